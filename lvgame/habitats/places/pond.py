"""A drop of pond water under the microscope."""

import math
from collections.abc import Iterator
from random import Random

from lvgame.habitats.animals.microbes import AMOEBA, COPEPOD, DIDINIUM, EUGLENA, PARAMECIUM, STENTOR
from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Food, Habitat, Motes, Pattern, Piece, Stage
from lvgame.habitats.drawing import (
    Point,
    dots,
    ellipse,
    halo,
    line,
    placed,
    shape,
    smooth,
    straight,
    towards,
    wave,
)
from lvgame.habitats.props.land import BLACK, wash

_GLASS: Colour = (96, 170, 200)
_ALGA: Colour = (84, 122, 62)


def _algae(kind: int, growth: float) -> str:
    """A colony of round cells or of rods, which are eaten one by one."""
    chance, colony = Random(kind), ""
    for i in range(1 + round(8 * growth)):
        x, y = towards((0, 0), 137.5 * i, 14 * i**0.5)
        outline = ellipse(0, 0, 11, 4.2) if kind == 0 else ellipse(0, 0, chance.uniform(5, 8))
        cell = shape(outline, _ALGA, 0.45) + line(outline, _ALGA, 1.6) + dots([(1, 0, 2)], _ALGA)
        colony += placed(cell, x, y, 0.6 + 0.4 * min(1.0, 3 * growth), chance.uniform(0, 180))
    return colony


def _filament(start: Point, heading: float, bend: float, cells: int) -> Iterator[Piece]:
    """Spirogyra: a thread of clear cells, each with a green coil."""
    wall = "M2,-19 L108,-19 C112,-10 112,10 108,19 L2,19 C-2,10 -2,-10 2,-19 Z"
    coil = smooth([(6 + 8.2 * i, 13 * wave(i / 4)) for i in range(13)])
    cell = (
        shape(wall, (20, 64, 60), 0.5) + line(coil, (40, 88, 54), 6) + line(wall, (40, 96, 100), 2)
    )
    for i in range(cells):
        yield Piece(placed(cell, *start, 1, heading + bend * i))
        start = towards(start, heading + bend * i, 111)


def _diatom(kind: int) -> str:
    if kind:
        hull = "M-56,0 C-30,-22 30,-22 56,0 C30,22 -30,22 -56,0 Z"
        ribs = "".join(
            straight((x, x * x / 190 - 14), (x, 14 - x * x / 190)) for x in range(-42, 43, 7)
        )
    else:
        hull = ellipse(0, 0, 38)
        spokes = (
            straight(towards((0, 0), a, 14), towards((0, 0), a, 33)) for a in range(0, 360, 18)
        )
        ribs = "".join(spokes) + ellipse(0, 0, 9)
    return shape(hull, _GLASS, 0.07) + line(hull, _GLASS, 2.2, 0.35) + line(ribs, _GLASS, 1.4, 0.25)


def _air_bubble() -> str:
    return (
        shape(ellipse(0, 0, 46), _GLASS, 0.08)
        + line(ellipse(0, 0, 46), BLACK, 9, 0.4)
        + line(ellipse(0, 0, 51) + "M-32,-12 C-29,-22 -22,-29 -12,-32", _GLASS, 2, 0.45)
    )


def _eyepiece(middle: Point, radius: float) -> Iterator[Piece]:
    """The dark barrel around the view, with a scale on its rim. It is drawn in arcs."""
    for start in range(0, 360, 15):

        def arc(reach: float, first: int = start) -> list[Point]:
            return [towards(middle, first + step, reach) for step in range(16)]

        ticks = "".join(
            straight(outer, towards(middle, start + i, radius - (34 if i % 5 == 0 else 16)))
            for i, outer in enumerate(arc(radius)[:-1])
        )
        yield Piece(
            line(straight(*arc(radius + 18)), (16, 24, 38), 36)
            + line(straight(*arc(radius + 38)), (34, 46, 66), 3)
            + line(ticks, mix(_GLASS, BLACK, 0.35), 2.2)
            + line(straight(*arc(radius)), mix(_GLASS, BLACK, 0.2), 4)
        )


def _view(stage: Stage) -> tuple[Point, float]:
    """The middle and the radius of what the microscope shows."""
    return (stage.width / 2, 0.46 * stage.height), 0.47 * max(stage.width, stage.height)


def _in_view(stage: Stage, x: float, y: float) -> bool:
    middle, radius = _view(stage)
    return math.dist(middle, (x, y)) < radius - 60


def _ground(stage: Stage) -> Iterator[Piece]:
    width, height, chance = stage.width, stage.height, stage.random
    middle, radius = _view(stage)
    blurs = "".join(
        dots([(x, y, chance.uniform(20, 70))], _GLASS, 0.045) for x, y in stage.scattered(210)
    )
    lamp = halo(*middle, 1.25 * radius, (14, 70, 88), 0.9)
    yield wash(stage, (0, (4, 22, 38)), (1, (4, 20, 34)), over=lamp + blurs)
    yield from _filament((0.02 * width, 0.62 * height), -62, 2, 9)
    yield from _filament((0.58 * width, 1.03 * height), -24, -4, 11)
    for i, (x, y) in enumerate(stage.scattered(360)):
        thing = _air_bubble() if i % 3 == 2 else _diatom(i % 3)
        yield Piece(placed(thing, x, y, chance.uniform(0.6, 1.2), chance.uniform(-40, 40)))
    outside = math.hypot(width, height)
    yield Piece(line(ellipse(*middle, radius + outside / 2 + 16), (2, 4, 9), outside), softness=6)
    yield from _eyepiece(middle, radius)


HABITAT = Habitat(
    "pond",
    grazers=(PARAMECIUM, STENTOR, EUGLENA),
    hunters=(DIDINIUM, AMOEBA, COPEPOD),
    ground=_ground,
    food=Food(_algae, 76, 104, (2, 9, 0), _in_view),
    lights=((Pattern.RIPPLES, (0, 14, 16)),),
    motes=Motes(line(ellipse(0, 0, 40), _GLASS, 14, 0.3), 50, 13, (5, -3)),
)
