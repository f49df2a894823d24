"""One module for each command, with a `run(flags)` that returns the exit status.

They are imported on demand, and check their input before they import pygame.
"""
