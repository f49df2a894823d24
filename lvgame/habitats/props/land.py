"""Skies, hills and stones."""

from collections.abc import Callable, Iterator
from random import Random

from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Piece, Stage
from lvgame.habitats.drawing import (
    Fade,
    Paint,
    dots,
    ellipse,
    fade,
    shape,
    smooth,
    straight,
    towards,
    wave,
)

BLACK: Colour = (0, 0, 0)
MOONLIGHT: Colour = (226, 232, 255)


def wash(stage: Stage, *stops: tuple[float, Colour], over: str = "") -> Piece:
    """The whole stage, in colours given at shares of its height, with soft shapes `over` it."""
    corners = (0, 0), (stage.width, 0), (stage.width, stage.height), (0, stage.height)
    paint = Fade(tuple((at, colour, 1) for at, colour in stops))
    return Piece(shape(straight(*corners), paint) + over, softness=8)


def stars(stage: Stage, bottom: float) -> Piece:
    chance = stage.random
    places = [
        (x, chance.uniform(0, bottom), 0.8 + chance.random() ** 4 * 1.6) for x in stage.across(16)
    ]
    return Piece(dots(places, MOONLIGHT, 0.7))


def rolling(stage: Stage, y: float, height: float, length: float) -> Callable[[float], float]:
    """A skyline about `y`, with swells about `length` apart."""
    first, second = stage.random.random(), stage.random.random()
    return lambda x: y + height * (wave(x / length + first) + 0.4 * wave(2.3 * x / length + second))


def slope(stage: Stage, skyline: Callable[[float], float], depth: float, paint: Paint) -> str:
    """The land under a skyline, to `depth` below its lowest point."""
    edge = [(x, skyline(x)) for x in range(-60, round(stage.width) + 120, 60)]
    bottom = max(y for _, y in edge) + depth
    return shape(f"{smooth(edge)} L{edge[-1][0]},{bottom:.1f} L-60,{bottom:.1f} Z", paint)


def swells(stage: Stage, top: float, far: Colour, near: Colour, count: int) -> Iterator[Piece]:
    """Low ridges from `top` to the foot of the stage, each with a crest that catches the light."""
    for i in range(count):
        share = i / count
        colour = mix(far, near, share**0.8)
        y = top + (stage.height - top) * (share + 0.12) ** 1.35
        crest = Fade(((0, colour, 0.9), (0.45, mix(colour, BLACK, 0.2), 0.6), (1, near, 0)))
        skyline = rolling(stage, y, 12 + 26 * share, 1100 + 700 * share)
        yield Piece(slope(stage, skyline, 70 + 130 * share, crest), softness=2)


def stone(chance: Random, colour: Colour, cap: Colour) -> str:
    """About 100 wide, standing on the origin, and lit from above."""
    top = [towards((0, 0), 180 + 30 * i, chance.uniform(40, 52)) for i in range(7)]
    top = [(x, 0.8 * y) for x, y in top]
    crown = [*top[1:6], (top[4][0], top[4][1] + 15), (top[2][0], top[2][1] + 12)]
    return (
        shape(ellipse(0, 4, 62, 11), BLACK, 0.25)
        + shape(
            smooth([*top, (22, 7), (-24, 7)], closed=True), fade(colour, mix(colour, BLACK, 0.4))
        )
        + shape(smooth(crown, closed=True), cap)
    )
