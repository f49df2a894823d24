"""The picture of the field: ground, creatures and effects."""
