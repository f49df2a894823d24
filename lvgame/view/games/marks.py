"""Small drawings that mean the same in every game."""

import cmath
import math

from lvgame.game.rounds.player import Player
from lvgame.habitats.cast import Member
from lvgame.habitats.colours import Colour
from lvgame.habitats.drawing import dots, ellipse, line, shape, straight
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import eased_out
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape

RAYS = [cmath.rect(1, math.tau * ray / 9) for ray in range(9)]
HEART = shape("M0,11 C-20,-2 -12,-17 0,-7 C12,-17 20,-2 0,11 Z", (255, 214, 228))
SPARKLE = shape(
    "M0,-20 C2,-6 6,-2 20,0 C6,2 2,6 0,20 C-2,6 -6,2 -20,0 C-6,-2 -2,-6 0,-20 Z", (255, 236, 170)
)

BUBBLE = dots([(0, 0, 12)], (190, 230, 255), 0.2) + line(ellipse(0, 0, 12), (210, 240, 255), 2.4)
_BURST = line(
    "".join(straight((62 * r.real, 62 * r.imag), (100 * r.real, 100 * r.imag)) for r in RAYS),
    (255, 246, 214),
    9,
)
WARNING: Colour = (255, 84, 72)
_CHEVRON = "M-10,-22 L12,0 L-10,22"
_BAR = straight((-66, -66), (66, 66))
_BAN = line(ellipse(0, 0, 94), WARNING, 20) + line(_BAR, WARNING, 11)
_BURST_SHARE = 0.35  # of a moment
_MOST_HEARTS = 40


def draw_burst(easel: Easel, place: complex, age: float, size: float = 1.0) -> None:
    if (share := age / _BURST_SHARE) < 1:
        easel.picture(_BURST, place, size * (0.3 + 0.5 * eased_out(share)), opacity=1 - share)


def draw_ban(easel: Easel, member: Member, place: complex, radius: float) -> None:
    """A road sign that says not to catch this animal."""
    easel.shape(Shape.DISC, place, 1.12 * radius, theme.TEXT)
    easel.shape(Shape.DISC, place, 0.9 * radius, theme.PANEL)
    easel.animal(member, place, 1.55 * radius, 0, 0, theme.TEXT)
    easel.picture(_BAN, place, radius / 100)


def draw_way(easel: Easel, start: complex, way: complex, colour: Colour) -> None:
    """Three arrows that creep along from `start`."""
    creep = 0 if easel.calm else 1.5 * easel.clock % 1
    degrees = 10 * round(math.degrees(cmath.phase(way)) / 10)
    for index in range(3):
        place = start + cmath.rect(42 * (index + creep), cmath.phase(way))
        easel.picture(
            line(_CHEVRON, theme.NIGHT, 17) + line(_CHEVRON, colour, 11), place, 1, degrees
        )


def point_to_nearest(easel: Easel, player: Player, start: complex, places: list[complex]) -> None:
    """For a person. A bot needs no telling."""
    way = min((place - start for place in places), key=abs, default=0j)
    if not player.bot and abs(way) > 270:
        draw_way(easel, start + 130 * way / abs(way), way, player.colour)


def draw_bubbles(easel: Easel, place: complex, age: float) -> None:
    for index, ray in enumerate(RAYS):
        drift = ray * (30 + 9 * index) * eased_out(age) - 70j * age
        easel.picture(BUBBLE, place + drift, 0.6 + index % 3 / 3, opacity=1 - age)


def draw_hearts(easel: Easel, species: int, height: float) -> None:
    """Over the last few of a species, which are to be left to breed."""
    for x, y in easel.frame.shared.field.flocks[species].rows[:2, :_MOST_HEARTS].T.tolist():
        easel.picture(HEART, complex(x, y - height))
