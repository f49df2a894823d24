"""One running simulation: commands in, history and flows out."""
