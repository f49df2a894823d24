"""The habitats. Each file here defines one, as `HABITAT`."""
