"""What every challenge is made of: a round, its players, their bodies and the bots."""
