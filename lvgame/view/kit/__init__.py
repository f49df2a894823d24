"""The drawing kit: text, plates, shapes and kept pictures."""
