"""The display, the controls and the loudspeaker."""
