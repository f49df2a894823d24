"""The garden's small animals, seen from above."""

from collections.abc import Sequence

from lvgame.habitats.colours import WHITE, Colour, mix
from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.drawing import (
    Fade,
    Point,
    both_sides,
    dots,
    ellipse,
    line,
    shape,
    straight,
    turned,
    warped,
    wave,
)
from lvgame.habitats.ink import Ink


def _legs(legs: Sequence[Sequence[Point]], phase: float, colour: Colour, width: float) -> str:
    """One side's legs, and the other's. Each steps against its neighbours."""
    path = ""
    for i, joints in enumerate(legs):
        for side in (1, -1):
            leg = straight(*((x, side * y) for x, y in joints))
            path += turned(leg, 14 * wave(phase + i / 2), joints[0][0], side * joints[0][1])
    return line(path, colour, width)


def _domed(ink: Ink) -> Fade:
    return Fade(
        ((0, ink.light, 1), (0.6, ink.body, 1), (1, mix(ink.body, ink.shade, 0.4), 1)), radial=True
    )


def _aphid(ink: Ink, phase: float) -> str:
    legs = (
        ((16, 7), (23, 20), (34, 26)),
        ((8, 10), (7, 27), (12, 38)),
        ((0, 12), (-12, 30), (-27, 38)),
    )
    feeler = turned(line("M33,4 C42,8 49,13 50,25", ink.light, 2), 7 * wave(phase), 33, 4)
    return (
        _legs(legs, phase, ink.shade, 3)
        + both_sides(feeler + line("M-27,12 L-42,20", ink.light, 3.6))
        + shape(
            "M-45,0 C-38,-4 -34,-22 -14,-22 C2,-22 12,-13 22,-9 L22,9 C12,13 2,22 -14,22 "
            "C-34,22 -38,4 -45,0 Z",
            _domed(ink),
        )
        + line(
            "M-24,-14 C-28,-6 -28,6 -24,14 M-12,-17 C-16,-6 -16,6 -12,17 M0,-15 C-3,-6 -3,6 0,15",
            ink.shade,
            1.7,
        )
        + shape(ellipse(26, 0, 11, 11.5), ink.light)
        + both_sides(ink.eye(29, 7, 3.8))
    )


def _ladybird(ink: Ink, phase: float) -> str:
    legs = (
        ((18, 14), (25, 29), (35, 33)),
        ((0, 20), (1, 37), (-4, 43)),
        ((-14, 20), (-24, 34), (-35, 38)),
    )
    head = ellipse(22, 0, 15, 20) + ellipse(35, 0, 9, 11.5)
    feeler = line("M41,5 C46,6 49,9 51,14", ink.light, 1.8) + dots([(51, 14, 2.4)], ink.light)
    return (
        _legs(legs, phase, ink.shade, 3.2)
        + both_sides(feeler)
        + line(head, ink.light, 2.6)
        + shape(head, ink.dark)
        + both_sides(shape(ellipse(28, 11.5, 4.4, 4.8), WHITE) + dots([(39, 5, 2.6)], WHITE))
        + shape(
            "M21,0 C23,-20 12,-32 -8,-32 C-29,-32 -42,-17 -42,0 "
            "C-42,17 -29,32 -8,32 C12,32 23,20 21,0 Z",
            _domed(ink),
        )
        + line("M20,0 L-41,0", ink.dark, 1.8)
        + both_sides(dots([(6, 18, 4.8), (-10, 11, 5.8), (-26, 16, 4.4)], ink.dark))
        + dots([(14, 0, 5.4)], ink.dark)
        + line("M-20,-25 C-13,-28 -6,-28 -1,-27", WHITE, 2.4, 0.6)
    )


def _caterpillar(ink: Ink, phase: float) -> str:
    animal = ""
    for i in range(7):
        x, y = -44 + 12.5 * i + 2.5 * wave(phase - i / 5), 5 * wave(phase - i / 6)
        radius = 8 + min(i, 3)
        animal += line(
            straight((x - 2, y - radius - 5), (x, y), (x - 2, y + radius + 5)), ink.light, 3
        )
        animal += dots([(x, y, radius)], _domed(ink) if i % 2 else ink.shade)
        animal += dots([(x - 3, y - 4.5, 1.8), (x - 3, y + 4.5, 1.8)], ink.pale)
    face = line("M46,5 L55,14", ink.light, 2) + dots([(55, 14, 2.6)], ink.pale)
    return animal + dots([(39, 0, 13)], ink.light) + both_sides(face + ink.eye(43, 5.5, 3.2))


def _spider(ink: Ink, phase: float) -> str:
    legs = (
        ((14, 4), (31, 19), (52, 15)),
        ((11, 6), (20, 30), (37, 41)),
        ((7, 6), (-1, 31), (-13, 45)),
        ((4, 4), (-20, 27), (-46, 30)),
    )
    return (
        _legs(legs, phase, ink.body, 3.2)
        + shape(ellipse(-17, 0, 21, 17), _domed(ink))
        + shape("M-32,0 L-22,-3 L-20,-10 L-17,-3 L-4,0 L-17,3 L-20,10 L-22,3 Z", ink.pale)
        + shape(ellipse(12, 0, 13, 11), ink.light)
        + both_sides(line("M23,4 L30,3", ink.pale, 2.6) + ink.eye(18, 4.4, 3))
    )


def _butterfly(ink: Ink, phase: float) -> str:
    wings = (
        shape("M0,2 C-4,34 -26,46 -36,30 C-42,18 -26,6 -8,2 Z", ink.shade)
        + shape("M10,2 C30,10 46,34 38,48 C28,54 6,46 0,34 C-3,22 -2,10 0,2 Z", ink.body)
        + dots([(27, 38, 6), (-23, 26, 5.5), (11, 34, 3.4)], ink.pale)
        + dots([(27, 38, 2.6), (-23, 26, 2.4)], ink.dark)
    )
    spread = 0.72 + 0.28 * wave(phase + 0.25)
    feeler = line("M21,1 C28,2 35,5 40,11", ink.pale, 1.5) + dots([(40, 11, 2.2)], ink.pale)
    body = line("M-22,0 L14,0", ink.pale, 6.5) + dots([(19, 0, 4.6)], ink.pale)
    return both_sides(warped(wings, lambda x, y: (x, y * spread)) + feeler) + body


def _dragonfly(ink: Ink, phase: float) -> str:
    wings = ""
    for x, sweep, lag in ((24, -10, 0), (16, 16, 0.5)):
        outline = f"M{x},3 C{x + 6},18 {x + 6},50 {x},51 C{x - 10},48 {x - 9},18 {x},3 Z"
        wing = (
            shape(outline, ink.pale, 0.5)
            + line(outline, ink.light, 1.2)
            + dots([(x + 1, 43, 2)], ink.body)
        )
        wings += turned(wing, sweep + 6 * wave(phase + lag), x, 0)
    rings = "".join(straight((x, -2.4), (x, 2.4)) for x in range(-42, 10, 9))
    return (
        both_sides(wings)
        + line("M10,0 L-50,0", ink.body, 6.5)
        + line(rings, ink.dark, 1.6)
        + shape(ellipse(20, 0, 13, 7.5), _domed(ink))
        + both_sides(dots([(37, 4.5, 6)], ink.light) + ink.eye(38, 5, 3.2))
    )


APHID = Animal(
    "aphid",
    _aphid,
    Bearing.TURNS,
    size=1.0,
    pace=0.6,
    beat=2.6,
    words="greenfly greenflies pest blattlaus puceron pulgon",
)
CATERPILLAR = Animal(
    "caterpillar",
    _caterpillar,
    Bearing.TURNS,
    size=1.5,
    pace=0.45,
    beat=1.3,
    words="raupe chenille oruga",
)
LADYBIRD = Animal(
    "ladybird",
    _ladybird,
    Bearing.TURNS,
    size=1.45,
    pace=0.95,
    beat=2.8,
    words="ladybug marienkafer coccinelle mariquita",
)
SPIDER = Animal(
    "spider", _spider, Bearing.TURNS, size=2.0, pace=1.1, beat=2.4, words="spinne araignee arana"
)
BUTTERFLY = Animal(
    "butterfly",
    _butterfly,
    Bearing.TURNS,
    size=1.4,
    pace=0.9,
    beat=2.0,
    words="butterflies moth schmetterling papillon mariposa",
)
DRAGONFLY = Animal(
    "dragonfly",
    _dragonfly,
    Bearing.TURNS,
    size=2.5,
    pace=1.4,
    beat=2.8,
    words="dragonflies libelle libellule libelula",
)
