"""A model in every cell of a grid, with animals that spread between the cells."""
