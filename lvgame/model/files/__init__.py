"""Model files: the one TOML format of built-in models and users' own."""
