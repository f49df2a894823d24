"""A picture for each tool."""

import pygame

from lvgame.game.space.toolbox import Choice
from lvgame.habitats.cast import Cast
from lvgame.habitats.colours import Colour
from lvgame.habitats.drawing import ellipse, line, placed, shape, whirl
from lvgame.sim.commands import Tool
from lvgame.view.kit import theme
from lvgame.view.kit.pen import Pen
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.scenery.raster import rasterised
from lvgame.view.space.barriers import WALL

_PINK: Colour = (255, 170, 190)


def _stones(*places: tuple[int, int, int]) -> str:
    """Each is a left, a top and a width."""
    stones = (f"M{x},{y} L{x + w},{y} L{x + w},{y + 21} L{x},{y + 21} Z" for x, y, w in places)
    return shape("".join(stones), WALL)


_ERASER = shape("M-42,-19 L-8,-19 L-8,19 L-42,19 Z", _PINK) + shape(
    "M-3,-19 L42,-19 L42,19 L-3,19 Z", theme.TEXT
)
_FOOT = _stones((-45, 17, 42), (3, 17, 42))
_DRAWINGS = {
    Tool.CLEAR: placed(_ERASER, 0, -4, 1, -42) + line("M-12,42 L40,42", theme.MUTED, 6),
    Tool.BUILD: _FOOT
    + _stones((-45, -10, 18), (-21, -10, 42), (27, -10, 18), (-45, -37, 42), (3, -37, 42)),
    Tool.REMOVE: _FOOT
    + _stones((-45, -10, 30))
    + placed(_stones((-21, -10, 42)), 20, -14, 1, 35)
    + line("M-16,-26 L-24,-42 M42,-34 L50,-44", theme.ACCENT, 6),
    Tool.STIR: whirl(44, theme.TEXT, 8),
}
_POT = (
    shape("M-36,-8 L36,-8 L34,26 C33,36 26,40 18,40 L-18,40 C-26,40 -33,36 -34,26 Z", theme.ACCENT)
    + line("M-47,4 L47,4", theme.ACCENT, 7)
    + line("M4,-10 L30,-44", theme.TEXT, 8)
    + line(ellipse(0, -10, 36, 5), theme.TEXT, 4)
)
_SPOON = placed(
    line("M0,-44 L0,14", theme.NIGHT, 8)
    + shape(ellipse(0, 26, 15, 21), theme.NIGHT)
    + line("M0,-44 L0,14", (222, 170, 100), 6)
    + shape(ellipse(0, 26, 14, 20), (222, 170, 100))
    + shape(ellipse(0, 27, 10, 15), (184, 128, 66)),
    0,
    0,
    1,
    30,
)
_LENS = line("M12,12 L40,40", theme.ACCENT, 18) + line(ellipse(-12, -12, 30, 30), theme.TEXT, 11)


def _waves(cast: Cast) -> str:
    """The way back from the pot: a spiral of the first and the last species."""
    first, last = (whirl(46, cast.members[each].colour, 11) for each in (0, -1))
    return first + placed(last, 0, 0, 1, 180)


def _picture(drawing: str, pixels: int) -> pygame.Surface:
    area = pygame.Rect(-pixels // 2, -pixels // 2, pixels, pixels)
    return rasterised(drawing, pixels / 100, area, premultiplied=False)


def draw_icon(
    pen: Pen, choice: Choice, cast: Cast, x: float, y: float, size: float, in_space: bool = True
) -> None:
    if choice.tool is Tool.PAINT:
        draw_portrait(pen, cast.members[choice.species], x, y, size * 1.15)
        return
    drawing = _DRAWINGS[choice.tool] if choice.tool else _POT if in_space else _waves(cast)
    _draw(pen, drawing, x, y, size)


def draw_spoon(pen: Pen, x: float, y: float, size: float) -> None:
    _draw(pen, _SPOON, x, y, size)


def draw_small_lens(pen: Pen, x: float, y: float, size: float) -> None:
    _draw(pen, _LENS, x, y, size)


def _draw(pen: Pen, drawing: str, x: float, y: float, size: float) -> None:
    picture = pen.cache.made(_picture, drawing, max(2, round(size * pen.scale)))
    pen.paste(picture, picture.get_rect(center=(round(x * pen.scale), round(y * pen.scale))))
