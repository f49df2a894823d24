"""Draws one frame's text, panels and shapes in design units, and notes what can be touched."""

from collections.abc import Callable
from typing import NamedTuple

import pygame

from lvgame.base.language import Language
from lvgame.game.actions import Intent
from lvgame.view.kit import theme, typeface
from lvgame.view.kit.box import Box
from lvgame.view.kit.cache import FrameCache
from lvgame.view.kit.shapes import Shape, plate_picture, shape_picture
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
LEADING = 1.2  # a line's height, in type sizes

_LEAST_SHARE = 0.68  # of its size, to which text shrinks before it is cut short
_PANEL_RADIUS = 16

Answer = Intent | Callable[[float, float], Intent]  # a function is told where the touch is


class Hotspot(NamedTuple):
    box: Box
    answer: Answer
    draggable: bool


class Words(NamedTuple):
    """Text as it was drawn, for checking that a screen fits."""

    text: str
    place: pygame.Rect
    pixels: int
    whole: bool


class _Set(NamedTuple):
    lines: list[pygame.Surface]
    pixels: int
    whole: bool


class Pen:
    def __init__(
        self,
        canvas: pygame.Surface,
        scale: float,
        language: Language,
        cache: FrameCache,
        refreshes: int = 0,
    ) -> None:
        self.canvas, self.scale, self.language, self.cache = canvas, scale, language, cache
        self.refreshes = refreshes  # no layer keeps a picture from an earlier one
        self.renewed = False  # whether a layer has had its turn in this frame
        self.hotspots: list[Hotspot] = []  # the last lies on top
        self.panels: list[pygame.Rect] = []
        self.words: list[Words] = []

    def pixels(self, box: Box) -> pygame.Rect:
        s = self.scale
        return pygame.Rect(
            round(box.x * s), round(box.y * s), max(1, round(box.w * s)), max(1, round(box.h * s))
        )

    def on_touch(self, box: Box, answer: Answer, draggable: bool = False) -> None:
        self.hotspots.append(Hotspot(box, answer, draggable))

    def paste(self, picture: pygame.Surface, place: pygame.Rect) -> None:
        self.canvas.blit(picture, place)

    def fill(self, box: Box, colour: Colour) -> None:
        # A fill that starts off the canvas is shifted rather than cut, so cut it first.
        self.canvas.fill(colour, self.pixels(box).clip(self.canvas.get_clip()))

    def plate(
        self,
        box: Box,
        colour: Colour,
        radius: float = 10,
        opacity: int = 255,
        edge: Colour | None = None,
    ) -> None:
        area = self.pixels(box)
        corner = round(radius * self.scale)
        picture = self.cache.made(plate_picture, area.size, corner, colour, opacity, edge)
        self.paste(picture, area)

    def panel(self, box: Box, edge: Colour = theme.EDGE) -> None:
        self.plate(box, theme.PANEL, _PANEL_RADIUS, theme.PANEL_OPACITY, edge)
        self.panels.append(self.pixels(box))

    def bar(self, box: Box, share: float, colour: Colour, track: Colour = theme.EDGE) -> None:
        area = self.pixels(box)
        pygame.draw.rect(self.canvas, track, area, 0, area.h // 2)
        area.w = round(area.w * min(1.0, share))
        if area.w > 0:
            pygame.draw.rect(self.canvas, colour, area, 0, area.h // 2)

    def shape(
        self, shape: Shape, x: float, y: float, radius: float, colour: Colour, degrees: int = 0
    ) -> None:
        size = max(1, round(radius * self.scale))
        picture = self.cache.made(shape_picture, shape, size, colour, degrees)
        left, top = round(x * self.scale) - size - 1, round(y * self.scale) - size - 1
        self.paste(picture, picture.get_rect().move(left, top))

    def width(self, text: str, size: float, weight: Weight = Weight.REGULAR) -> float:
        return self.cache.made(typeface.width, text, round(size * self.scale), weight) / self.scale

    def text(
        self,
        text: str,
        box: Box,
        size: float = theme.BODY,
        colour: Colour = theme.TEXT,
        align: float = LEFT,
        weight: Weight = Weight.REGULAR,
    ) -> float:
        """Sets as many lines as `box` holds, about its middle, and returns their width.

        Text that does not fit is made smaller, and only then cut short.
        """
        s = self.scale
        least = round(min(size, max(theme.TICK - 2, size * _LEAST_SHARE)) * s)
        lines, pixels, whole = self.cache.made(
            _set, text, round(size * s), least, weight, colour, round(box.w * s), round(box.h * s)
        )
        y = box.cy * s - (len(lines) - 1) * pixels * LEADING / 2
        widest = 0
        for line in lines:
            wide, high = line.get_size()
            place = pygame.Rect(
                (box.x + box.w * align) * s - wide * align, y - high / 2, wide, high
            )
            self.paste(line, place)
            self.words.append(Words(text, place, pixels, whole))
            widest = max(widest, wide)
            y += pixels * LEADING
        return widest / s

    def label(
        self,
        text: str,
        x: float,
        y: float,
        size: float = theme.TICK,
        colour: Colour = theme.MUTED,
        align: float = LEFT,
        weight: Weight = Weight.REGULAR,
    ) -> float:
        """One short line at its full size, centred on `y`. Returns its width."""
        s = self.scale
        pixels = round(size * s)
        line = self.cache.made(typeface.render, text, pixels, weight, colour)
        wide, high = line.get_size()
        place = pygame.Rect(x * s - wide * align, y * s - high / 2, wide, high)
        self.paste(line, place)
        self.words.append(Words(text, place, pixels, True))
        return wide / s

    def upright(self, text: str, box: Box, colour: Colour) -> None:
        """An axis label that reads from bottom to top."""
        area, pixels = self.pixels(box), round(theme.TICK * self.scale)
        (line,), pixels, whole = self.cache.made(_set_upright, text, pixels, colour, area.h)
        place = line.get_rect(center=area.center)
        self.paste(line, place)
        self.words.append(Words(text, place, pixels, whole))


def _set(
    text: str, pixels: int, least: int, weight: Weight, colour: Colour, wide: int, high: int
) -> _Set:
    while True:
        most_lines = max(1, int(high / (pixels * LEADING)))
        fits = typeface.width(text, pixels, weight) <= wide
        lines = [text] if fits else typeface.wrap(text, pixels, weight, wide)
        words_whole = sum(len(line.split()) for line in lines) == len(text.split())
        if (len(lines) <= most_lines and words_whole) or pixels <= least:
            break
        pixels = max(least, pixels - 1 - pixels // 30)
    whole = len(lines) <= most_lines
    if not whole:
        rest = " ".join(lines[most_lines - 1 :])
        lines[most_lines - 1 :] = [typeface.shorten(rest, pixels, weight, wide)]
    elif words_whole and len(lines) > 1:
        lines = typeface.evened(lines, pixels, weight)
    return _Set([typeface.render(line, pixels, weight, colour) for line in lines], pixels, whole)


def _set_upright(text: str, pixels: int, colour: Colour, room: int) -> _Set:
    level = _set(text, pixels, round(pixels * 0.85), Weight.REGULAR, colour, room, 0)
    return level._replace(lines=[pygame.transform.rotate(level.lines[0], 90)])
