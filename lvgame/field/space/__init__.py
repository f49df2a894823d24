"""The particles of a run in space."""
