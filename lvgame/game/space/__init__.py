"""Playing with a run in space."""
