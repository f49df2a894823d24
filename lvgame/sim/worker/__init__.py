"""Long calculations, kept off the frame loop: submit a function, poll its task, or cancel it."""
