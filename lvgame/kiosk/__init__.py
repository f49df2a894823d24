"""Running unattended: the supervisor, status, logs and daily counts."""
