"""The particles that show a simulation. They never feed back into it."""
