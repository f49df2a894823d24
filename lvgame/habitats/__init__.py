"""The places that a model can play in, the animals that live there, and who plays whom."""
