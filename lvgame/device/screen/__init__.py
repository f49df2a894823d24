"""The window, and the screen that it is on."""
