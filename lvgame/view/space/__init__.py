"""How a run in space looks: its glow, barriers, tools and plots."""
