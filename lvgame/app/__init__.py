"""The wiring and the loops: live, on a virtual clock, benchmark and soak."""
