"""Errors, files and languages: what every other package may use."""
