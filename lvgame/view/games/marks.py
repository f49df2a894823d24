"""Small drawings that mean the same in every game."""

import cmath
import math

from lvgame.habitats.drawing import dots, ellipse, line, shape, straight
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import eased_out

RAYS = [cmath.rect(1, math.tau * ray / 9) for ray in range(9)]
HEART = shape("M0,11 C-20,-2 -12,-17 0,-7 C12,-17 20,-2 0,11 Z", (255, 214, 228))
SPARKLE = shape(
    "M0,-20 C2,-6 6,-2 20,0 C6,2 2,6 0,20 C-2,6 -6,2 -20,0 C-6,-2 -2,-6 0,-20 Z", (255, 236, 170)
)

_BUBBLE = dots([(0, 0, 12)], (190, 230, 255), 0.2) + line(ellipse(0, 0, 12), (210, 240, 255), 2.4)
_BURST = line(
    "".join(straight((62 * r.real, 62 * r.imag), (100 * r.real, 100 * r.imag)) for r in RAYS),
    (255, 246, 214),
    9,
)
_BURST_SHARE = 0.35  # of a moment
_MOST_HEARTS = 40


def draw_burst(easel: Easel, place: complex, age: float, size: float = 1.0) -> None:
    if (share := age / _BURST_SHARE) < 1:
        easel.picture(_BURST, place, size * (0.3 + 0.5 * eased_out(share)), opacity=1 - share)


def draw_bubbles(easel: Easel, place: complex, age: float) -> None:
    for index, ray in enumerate(RAYS):
        drift = ray * (30 + 9 * index) * eased_out(age) - 70j * age
        easel.picture(_BUBBLE, place + drift, 0.6 + index % 3 / 3, opacity=1 - age)


def draw_hearts(easel: Easel, species: int, height: float) -> None:
    """Over the last few of a species, which are to be left to breed."""
    for x, y in easel.frame.shared.field.flocks[species].rows[:2, :_MOST_HEARTS].T.tolist():
        easel.picture(HEART, complex(x, y - height))
