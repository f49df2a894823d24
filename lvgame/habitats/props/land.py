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
        crest = Fade(
            ((0, colour, 0.9), (0.4, mix(colour, BLACK, 0.25), 0.7), (1, mix(near, BLACK, 0.2), 0))
        )
        skyline = rolling(stage, y, 12 + 26 * share, 1100 + 700 * share)
        yield Piece(slope(stage, skyline, 70 + 130 * share, crest), softness=2)


def stone(chance: Random, colour: Colour, cap: Colour) -> str:
    """About 100 wide, standing on the origin, and lit from above."""
    rim = [towards((0, 0), 176 + 31.3 * i, chance.uniform(43, 53)) for i in range(7)]
    rim = [(x, 0.9 * y) for x, y in rim]
    outline = smooth([*rim, (24, 8), (-24, 8)], closed=True)
    under = [
        (0.8 * x + chance.uniform(-4, 4), 0.5 * y + chance.uniform(-5, 5)) for x, y in rim[2:5]
    ]
    return (
        shape(ellipse(0, 5, 58, 9), BLACK, 0.2)
        + shape(outline, fade(mix(colour, cap, 0.4), colour, mix(colour, BLACK, 0.3)))
        + shape(
            smooth([*rim[1:6], *reversed(under)], closed=True), fade(cap, mix(cap, colour, 0.45))
        )
    )
