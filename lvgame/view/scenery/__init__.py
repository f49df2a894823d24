"""The picture of the field: ground, animals and effects."""
