"""The time series and the phase plane."""
