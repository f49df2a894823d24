"""Food that is too small to have a shape."""

from random import Random

from lvgame.habitats.colours import Colour
from lvgame.habitats.drawing import dots, halo, towards


def plankton(kind: int, growth: float, colour: Colour) -> str:
    """A cloud of glowing specks, which are eaten one by one."""
    chance, cloud = Random(kind), halo(0, 0, 62, colour, 0.16 * growth)
    for i in range(11):
        x, y = towards((0, 0), 137.5 * i + chance.uniform(-25, 25), 15 * i**0.5)
        radius = chance.uniform(1.1, 2.5) * min(1.0, 11 * growth - i)
        if radius > 0:
            cloud += dots([(x, y, 2.2 * radius)], colour, 0.1) + dots([(x, y, radius)], colour, 0.7)
    return cloud
