"""One true sentence on what is happening and why, held for long enough to read."""
