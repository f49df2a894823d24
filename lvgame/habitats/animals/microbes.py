"""Pond life under the microscope: clear cells with bright rims."""

import math
from collections.abc import Sequence
from itertools import pairwise

from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.drawing import (
    Point,
    both_sides,
    dots,
    ellipse,
    line,
    shape,
    smooth,
    straight,
    towards,
    turned,
    warped,
    wave,
)
from lvgame.habitats.ink import Ink


def _cell(ink: Ink, outline: Sequence[Point]) -> str:
    path = smooth(outline, closed=True)
    inside = warped(path, lambda x, y: (0.86 * x, 0.68 * y))
    return shape(path, ink.body) + shape(inside, ink.shade) + line(path, ink.light, 2.4)


def _cilia(ink: Ink, edge: Sequence[Point], each: int, length: float, phase: float) -> str:
    """`each` hairs to a stretch of an edge that runs clockwise. A ripple passes along them."""
    path = ""
    for i, ((x, y), (next_x, next_y)) in enumerate(pairwise(edge)):
        outwards = math.degrees(math.atan2(next_y - y, next_x - x)) - 90
        for share in (hair / each for hair in range(each)):
            root = x + (next_x - x) * share, y + (next_y - y) * share
            lean = 32 * wave(phase + (i + share) * each / 7)
            path += straight(root, towards(root, outwards + lean, length))
    return line(path, ink.light, 1.5)


def _paramecium(ink: Ink, phase: float) -> str:
    slipper = [(-46, 1), (-37, -13), (-17, -19), (4, -15), (24, -16), (40, -12), (46, 0)]
    slipper += [(38, 12), (22, 12), (6, 11), (-15, 19), (-36, 15)]
    rays = "".join(straight((-30, 0), towards((-30, 0), 60 * i, 8)) for i in range(6))
    return (
        _cilia(ink, [*slipper, slipper[0]], 4, 10, phase)
        + _cell(ink, slipper)
        + shape(ellipse(-7, -2, 11, 7), ink.pale)
        + line(rays, ink.pale, 1.4)
        + line("M30,8 C20,3 12,3 4,8", ink.deep, 3)
        + dots([(-30, 0, 3), (30, -4, 4)], ink.pale)
        + dots([(13, -6, 3), (-19, 9, 2.6), (-21, -10, 2.2), (21, -8, 1.8)], ink.deep)
    )


def _stentor(ink: Ink, phase: float) -> str:
    upper = [(-50, -1), (-28, -4), (-4, -8), (16, -15), (33, -28)]
    trumpet = [*upper, (38, 0), *((x, -y) for x, y in reversed(upper))]
    rim = [(35 + 9 * math.cos(i * math.tau / 12), 28 * wave(i / 12)) for i in range(-4, 5)]
    beads = [(-16 + 8 * i, 2 * wave(i / 5), 2 + 0.3 * i) for i in range(5)]
    animal = (
        _cell(ink, trumpet)
        + line("M-10,-4 C8,-7 18,-11 28,-18 M-10,4 C8,7 18,11 28,18", ink.light, 1.2)
        + dots(beads, ink.pale)
        + _cilia(ink, rim, 3, 11, phase)
        + shape(ellipse(35, 0, 9, 28), ink.deep)
        + line(ellipse(35, 0, 9, 28), ink.pale, 2.6)
    )
    return warped(animal, lambda x, y: (x, y + 7 * ((35 - x) / 85) ** 2 * wave(phase + x / 120)))


def _euglena(ink: Ink, phase: float) -> str:
    spindle = [(-54, 0), (-36, -6), (-14, -14), (8, -12), (22, -4), (22, 4), (8, 12), (-14, 14)]
    whip = [(23 + 5 * i, 2.4 * min(i, 4) * wave(phase - i / 5)) for i in range(8)]
    plastids = [(-28, 0), (-17, -7), (-16, 7), (2, 6), (0, -6)]
    return (
        line(smooth(whip), ink.pale, 2)
        + _cell(ink, [*spindle, (-36, 6)])
        + shape("".join(ellipse(x, y, 5, 2.6) for x, y in plastids), ink.light)
        + dots([(-8, 0, 4.4)], ink.pale)
        + ink.eye(14, -2, 3.4)
    )


def _didinium(ink: Ink, phase: float) -> str:
    barrel = [(-40, 0), (-32, -19), (-10, -28), (14, -25), (29, -12)]
    barrel += [(x, -y) for x, y in reversed(barrel[1:])]
    girdles = fringes = ""
    for x, half in ((12, 26), (-18, 26)):
        girdles += smooth(
            [(x, -half), (x + 5, -half / 2), (x + 6, 0), (x + 5, half / 2), (x, half)]
        )
        for side in (1, -1):
            for i in range(5):
                root = x + 4 - 2.2 * i, side * half
                lean = side * (70 + 17 * i + 16 * wave(phase - i / 9))
                fringes += straight(root, towards(root, lean, 12))
    return (
        shape("M24,-16 C32,-9 41,-7 48,-3 C51,-1 51,1 48,3 C41,7 32,9 24,16 Z", ink.light)
        + line(fringes, ink.light, 1.5)
        + _cell(ink, barrel)
        + line("M-10,-13 C6,-12 -14,8 2,12", ink.light, 5.5)
        + line(girdles, ink.light, 2.4)
        + dots([(-28, 0, 4.5)], ink.pale)
        + dots([(-22, -11, 2), (-21, 11, 2.4), (23, -4, 2), (22, 6, 1.6)], ink.deep)
    )


def _amoeba(ink: Ink, phase: float) -> str:
    reaches = (52, 46, 25, 26, 36, 33, 24, 44, 50, 32, 24, 38, 40, 26, 24, 36)
    outline = [
        towards((0, 0), 22.5 * i, reach * (1 + 0.12 * wave(phase + i * 0.19)))
        for i, reach in enumerate(reaches)
    ]
    grains = [(*towards((0, 0), 137 * i, 10 + 1.3 * i), 1.5 + i % 3) for i in range(8)]
    return (
        _cell(ink, outline)
        + dots(grains, ink.light)
        + dots([(0, 0, 8)], ink.pale)
        + dots([(1, 0, 3.5)], ink.deep)
    )


def _copepod(ink: Ink, phase: float) -> str:
    drop = [
        (38, 0),
        (30, 13),
        (12, 17),
        (-8, 12),
        (-20, 5),
        (-20, -5),
        (-8, -12),
        (12, -17),
        (30, -13),
    ]
    bristles = "".join(
        straight((36 - y * y / 150, y), (29 - y * y / 150, y + 3)) for y in range(18, 46, 6)
    )
    oar = line("M34,6 C38,20 32,38 18,50", ink.light, 2.8) + line(bristles, ink.light, 1.1)
    eggs = dots([(-22 - 4 * i, 12 + i + 3 * (i % 2), 3.6) for i in range(4)], ink.light)
    return (
        both_sides(
            turned(oar, 14 * wave(phase), 34, 6)
            + eggs
            + line("M-38,1 L-54,7 M-38,1 L-50,11", ink.light, 1.5)
        )
        + line("M-18,0 L-38,0", ink.body, 6)
        + _cell(ink, drop)
        + line("M8,-16 L8,16 M-2,-14 L-2,14 M-11,-10 L-11,10", ink.light, 1.4)
        + ink.round_eye(27, 0, 4.6)
    )


PARAMECIUM = Animal(
    "paramecium",
    _paramecium,
    Bearing.TURNS,
    size=1.25,
    pace=0.85,
    beat=2.0,
    words="paramecia pantoffeltierchen paramecie paramecio",
)
STENTOR = Animal(
    "stentor", _stentor, Bearing.TURNS, size=1.45, pace=0.7, beat=1.4, words="trompetentierchen"
)
EUGLENA = Animal(
    "euglena",
    _euglena,
    Bearing.TURNS,
    size=1.3,
    pace=0.8,
    beat=2.0,
    words="euglenae augentierchen euglene",
)
DIDINIUM = Animal(
    "didinium",
    _didinium,
    Bearing.TURNS,
    size=1.5,
    pace=1.25,
    beat=2.4,
    words="didinia nasentierchen",
)
AMOEBA = Animal(
    "amoeba",
    _amoeba,
    Bearing.TURNS,
    size=2.1,
    pace=0.6,
    beat=0.7,
    words="amoebae ameba amobe amibe",
)
COPEPOD = Animal(
    "copepod",
    _copepod,
    Bearing.TURNS,
    size=2.5,
    pace=1.3,
    beat=1.5,
    words="cyclops hupferling copepode copepodo",
)
