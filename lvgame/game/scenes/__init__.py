"""The scenes: what the controls mean at each moment."""
