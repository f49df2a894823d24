"""Signs that stand for a word. Each is drawn within 50 units of its middle."""

import math
from collections.abc import Callable
from functools import lru_cache

import pygame

from lvgame.habitats.colours import MINT, RED, Colour
from lvgame.habitats.drawing import dots, ellipse, line, shape, smooth, straight, turned
from lvgame.view.kit import theme
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.scenery.raster import rasterised


def _wave(height: Callable[[float], float], turns: float, lag: float = 0) -> str:
    """`height` is the reach at a share of the way across."""
    shares = (step / 40 for step in range(41))
    return smooth(
        [(90 * s - 45, -height(s) * math.sin(math.tau * (turns * s - lag))) for s in shares]
    )


def _arrow(ink: Colour) -> str:
    return line("M0,36 L0,-34 M-30,-6 L0,-36 L30,-6", ink, 17)


def _equal(ink: Colour) -> str:
    return line("M-30,-16 L30,-16 M-30,16 L30,16", ink, 16)


def _mouth(ink: Colour, way: int) -> str:
    """Toothed jaws, open to the right, or with `way` -1 to the left."""
    half = ""
    for up in (1, -1):
        gum = [(x * way, y * up) for x, y in ((-40, 0), (-20, 22), (8, 36), (38, 42))]
        teeth = ((-22, 20), (-6, 4), (-2, 30), (14, 11), (17, 37), (35, 17), (38, 42), (8, 36))
        half += shape(straight(*((x * way, y * up) for x, y in teeth)) + "Z", theme.TEXT)
        half += line(smooth(gum), ink, 12)
    return half


def _gauges(ink: Colour) -> str:
    knobs = ((-16, -30, 11), (22, 0, 11), (-2, 30, 11))
    tracks = "".join(f"M-44,{y} L44,{y} " for _, y, _ in knobs)
    return line(tracks, ink, 6, 0.6) + dots(knobs, theme.ACCENT)


def _cup(ink: Colour) -> str:
    bowl = "M-25,-40 L25,-40 C25,-6 16,8 5,12 L5,28 L20,34 L20,42 L-20,42 L-20,34 L-5,28 L-5,12 "
    handles = "M24,-31 L42,-31 C42,-12 32,-4 18,-2 M-24,-31 L-42,-31 C-42,-12 -32,-4 -18,-2"
    return line(handles, ink, 6) + shape(bowl + "C-16,8 -25,-6 -25,-40 Z", theme.ACCENT)


def _finger(ink: Colour) -> str:
    hand = (
        "M-18,12 L-18,-36 C-18,-47 -3,-47 -3,-36 L-3,-14 C0,-21 10,-20 11,-10 "
        "C15,-16 23,-14 24,-5 C28,-10 36,-8 36,1 L36,20 C36,32 30,36 28,44 L-12,44 "
        "C-16,34 -28,24 -37,8 C-42,-2 -31,-7 -25,2 Z"
    )
    knuckles = "M-3,-14 L-3,4 M11,-10 L11,5 M24,-5 L24,7"
    return line(hand, theme.NIGHT, 9) + shape(hand, ink) + line(knuckles, theme.NIGHT, 3)


_SIGNS: dict[str, Callable[[Colour], str]] = {
    "more": _arrow,
    "plenty": _arrow,
    "fewer": lambda ink: turned(_arrow(ink), 180),
    "next": lambda ink: turned(_arrow(ink), 90),
    "same": _equal,
    "gone": lambda ink: line("M-28,-28 L28,28 M-28,28 L28,-28", ink, 17),
    "stay": lambda ink: shape(
        "M0,42 C-62,0 -44,-40 -20,-38 C-10,-37 -3,-30 0,-22 C3,-30 10,-37 20,-38 "
        "C44,-40 62,0 0,42 Z",
        ink,
    ),
    "wilder": lambda ink: line(_wave(lambda s: 12 + 34 * s, 2), ink, 10),
    "calmer": lambda ink: line(_wave(lambda s: 44 * (1 - s) ** 2, 2), ink, 10),
    "apart": lambda ink: line("M-32,-15 L32,-15 M-32,15 L32,15 M18,-40 L-18,40", ink, 13),
    "together": _equal,
    "eats": lambda ink: _mouth(ink, 1),
    "eats_left": lambda ink: _mouth(ink, -1),
    "tick": lambda ink: line("M-32,4 L-10,26 L33,-24", ink, 18),
    "surprise": lambda ink: line("M0,-36 L0,8", ink, 18) + dots([(0, 35, 10)], ink),
    "question": lambda ink: (
        line("M-21,-20 C-19,-46 23,-44 22,-19 C21,-4 0,-4 0,12", ink, 15) + dots([(0, 37, 9)], ink)
    ),
    "plus": lambda ink: line("M-32,0 L32,0 M0,-32 L0,32", ink, 17),
    "minus": lambda ink: line("M-32,0 L32,0", ink, 17),
    "time": lambda ink: (
        line(ellipse(0, 0, 42), ink, 7) + line("M0,-26 L0,0 L18,12", theme.ACCENT, 8)
    ),
    "curves": lambda _: (
        line(_wave(lambda _: 26, 1.25, 0.2), RED, 8) + line(_wave(lambda _: 36, 1.25), MINT, 8)
    ),
    "globe": lambda ink: (
        line(ellipse(0, 0, 19, 42) + "M-38,-15 L38,-15 M-38,15 L38,15", theme.ACCENT, 5)
        + line(ellipse(0, 0, 42), ink, 7)
    ),
    "home": lambda ink: (
        line("M-44,-2 L0,-41 L44,-2 M-31,-12 L-31,40 L31,40 L31,-12", ink, 7)
        + shape("M-10,37 L-10,8 L10,8 L10,37 Z", theme.ACCENT)
    ),
    "power": lambda ink: (
        line("M-22,-27 C-56,2 -32,42 0,42 C32,42 56,2 22,-27", ink, 7)
        + line("M0,-42 L0,0", theme.ACCENT, 8)
    ),
    "cup": _cup,
    "finger": _finger,
    "play": lambda ink: shape("M-22,-38 L42,0 L-22,38 Z", ink),
    "gauges": _gauges,
}


@lru_cache(maxsize=64)
def _picture(name: str, pixels: int, ink: Colour) -> pygame.Surface:
    area = pygame.Rect(-pixels // 2 - 2, -pixels // 2 - 2, pixels + 4, pixels + 4)
    return rasterised(_SIGNS[name](ink), pixels / 100, area, premultiplied=False)


def draw_sign(pen: Pen, name: str, x: float, y: float, size: float, ink: Colour) -> None:
    picture = _picture(name, max(2, round(size * pen.scale)), ink)
    pen.paste(picture, picture.get_rect(center=(round(x * pen.scale), round(y * pen.scale))))


def draw_badge(
    pen: Pen, name: str, x: float, y: float, radius: float, face: Colour = theme.TEXT
) -> None:
    """A dark sign on a bright disc, which stands out from any habitat."""
    pen.shape(Shape.DISC, x, y, radius * 1.12, theme.NIGHT)
    pen.shape(Shape.DISC, x, y, radius, face)
    draw_sign(pen, name, x, y, radius * 1.35, theme.NIGHT)
