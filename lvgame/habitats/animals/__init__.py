"""The animals. One is in the catalogue once a habitat lists it."""
