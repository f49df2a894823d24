"""The species' colours. Gold, white and cyan are left free for the controls and the players."""

Colour = tuple[int, int, int]

WHITE: Colour = (255, 255, 255)

MINT: Colour = (92, 255, 192)  # the prey
RED: Colour = (255, 75, 58)  # the predator
BLUE: Colour = (84, 160, 255)
VIOLET: Colour = (196, 124, 255)
ORANGE: Colour = (255, 152, 56)
PINK: Colour = (255, 150, 208)
LIME: Colour = (196, 236, 84)

# For further species, in the order in which they are given out.
RIVALS = (BLUE, VIOLET, LIME, PINK, ORANGE)
EATERS = (VIOLET, ORANGE, PINK, BLUE, LIME)

_LIFTED = {RED: (255, 122, 104)}


def mix(start: Colour, end: Colour, share: float) -> Colour:
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(start, end, strict=True))
    return red, green, blue


def for_text(colour: Colour) -> Colour:
    """The colour, lifted where it would be hard to read on a panel."""
    return _LIFTED.get(colour, colour)
