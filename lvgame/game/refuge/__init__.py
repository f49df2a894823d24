"""The parts of the game `refuge`."""
