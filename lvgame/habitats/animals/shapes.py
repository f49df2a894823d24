"""Plain shapes, for a model that is about no animal in particular."""

from lvgame.habitats.colours import WHITE, mix
from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.drawing import dots, ellipse, halo, line, shape, straight, towards
from lvgame.habitats.ink import Ink


def _lit(ink: Ink, path: str) -> str:
    return shape(path, mix(ink.body, ink.shade, 0.6)) + line(path, ink.light, 5)


def _dot(ink: Ink, _phase: float) -> str:
    return _lit(ink, ellipse(0, 0, 42)) + halo(0, 0, 42, WHITE, 1) + dots([(0, 0, 12)], WHITE, 0.6)


def _ring(ink: Ink, _phase: float) -> str:
    return line(ellipse(0, 0, 38), ink.body, 17) + line(ellipse(0, 0, 38), ink.pale, 4)


def _diamond(ink: Ink, _phase: float) -> str:
    return _lit(ink, "M50,0 L0,32 L-50,0 L0,-32 Z") + halo(0, 0, 28, WHITE, 1)


def _dart(ink: Ink, _phase: float) -> str:
    outline = "M54,0 C24,16 -8,27 -44,31 L-22,0 L-44,-31 C-8,-27 24,-16 54,0 Z"
    return _lit(ink, outline) + shape("M40,0 L2,4.5 L-16,0 L2,-4.5 Z", ink.pale)


def _star(ink: Ink, _phase: float) -> str:
    points = [towards((0, 0), 36 * i, 22 if i % 2 else 50) for i in range(10)]
    return _lit(ink, straight(*points) + "Z") + halo(0, 0, 24, WHITE, 1)


def _crescent(ink: Ink, _phase: float) -> str:
    outline = "M-32,-44 C60,-50 60,50 -32,44 C16,28 16,-28 -32,-44 Z"
    return _lit(ink, outline) + line("M14,-20 C23,-8 23,8 14,20", ink.pale, 4)


DOT = Animal("dot", _dot, Bearing.UPRIGHT, size=0.5, pace=1.0, beat=0, glow=3)
RING = Animal("ring", _ring, Bearing.UPRIGHT, size=0.65, pace=1.0, beat=0, glow=2)
DIAMOND = Animal("diamond", _diamond, Bearing.TURNS, size=0.8, pace=1.0, beat=0, glow=2)
DART = Animal("dart", _dart, Bearing.TURNS, size=1.1, pace=1.33, beat=0, glow=2)
STAR = Animal("star", _star, Bearing.TURNS, size=1.2, pace=1.2, beat=0, glow=2)
CRESCENT = Animal("crescent", _crescent, Bearing.TURNS, size=1.25, pace=1.25, beat=0, glow=2)
