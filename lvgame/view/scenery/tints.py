"""The dimmer, cooler colours that a species' light fades through."""

from lvgame.habitats.colours import Colour


def _cooled(colour: Colour, power: float, gains: Colour, floor: Colour) -> Colour:
    parts = zip(colour, gains, floor, strict=True)
    red, green, blue = (round((part / 255) ** power * gain + least) for part, gain, least in parts)
    return red, green, blue


def dimmed(colour: Colour) -> Colour:
    return _cooled(colour, 1.6, (178, 150, 160), (0, 10, 34))


def hazy(colour: Colour) -> Colour:
    return _cooled(colour, 2.2, (160, 128, 155), (0, 4, 26))


def dying(colour: Colour) -> Colour:
    return _cooled(colour, 2.2, (76, 56, 78), (0, 6, 42))
