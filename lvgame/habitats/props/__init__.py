"""Things that more than one habitat is built from."""
