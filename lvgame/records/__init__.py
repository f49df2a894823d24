"""Counts over time, read from the files that people keep them in."""
