"""The mathematics: equations, parameters, integrators, analysis and presets."""
