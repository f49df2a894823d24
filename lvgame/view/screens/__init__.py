"""One file for each scene's screen."""
