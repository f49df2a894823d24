"""The marks of a birth, a catch and a release, at a share (0 to 1) of their short lives."""

from lvgame.habitats.colours import WHITE, Colour, mix
from lvgame.habitats.drawing import dots, halo, line, placed, shape, straight, towards

_GOLD: Colour = (255, 226, 150)
_BLACK: Colour = (0, 0, 0)
_HEART = "M0,11 C-20,-2 -11,-17 0,-7 C11,-17 20,-2 0,11 Z"


def birth(colour: Colour, progress: float) -> str:
    """A heart that swells and rises."""
    opacity = min(1.0, 2.5 * (1 - progress))
    edge = line(_HEART, mix(colour, _BLACK, 0.8), 3.5, 0.8 * opacity)
    heart = edge + shape(_HEART, mix(colour, WHITE, 0.55), opacity)
    return placed(heart, 0, -24 - 40 * progress**0.7, min(1.65, 0.7 + 4 * progress))


def catch(colour: Colour, progress: float) -> str:
    """A burst, and crumbs in the colour of what was caught."""
    left = 1 - progress
    spread = 1 - left * left
    spikes = [towards((0, 0), 22.5 * i, (22, 48, 22, 36)[i % 4] * left**0.6) for i in range(16)]
    burst = straight(*spikes)
    crumbs = [
        (*towards((0, 0), 51.4 * i, 18 + (30 + 12 * (i % 2)) * spread), 4.6 * left**0.6)
        for i in range(7)
    ]
    flash = shape(burst, _GOLD, min(1.0, 1.6 * left**2)) + shape(
        placed(burst, 0, 0, 0.5), WHITE, left**2
    )
    return flash + dots(crumbs, colour)


def bead(colour: Colour, progress: float) -> str:
    """One of a widening ring."""
    return halo(0, 0, 50, colour, 1 - progress) + dots([(0, 0, 14)], colour, 1 - progress)
