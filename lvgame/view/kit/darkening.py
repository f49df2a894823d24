"""Darkening the field: behind text, and so that panels which come and go cannot flash."""

import math
from collections import deque
from collections.abc import Hashable

import pygame

from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.compat import translucent
from lvgame.view.kit.pen import Pen

_FADE_SECONDS = 0.9
_MOST_FADES = 8
_HURRIED_CHANGES = 5  # of screen within a second; the seventh would begin a fourth flash
_GUARD_OPACITY = 150  # leaves about a seventh of the light, in which text can still be read
_DIMMED_OPACITY = 215
_EDGE_OPACITY = 222
_STRIP_ROWS = 32


class PanelFade:
    """A panel darkens the field at once, but the light comes back slowly when it has gone."""

    def __init__(self) -> None:
        self._screen: Hashable = None
        self._left: dict[tuple[int, ...], float] = {}  # by area: the share of its darkness left

    def draw(
        self, canvas: pygame.Surface, screen: Hashable, before: list[pygame.Rect], seconds: float
    ) -> None:
        """`screen` changes whenever the panels might; `before` are those of the last frame."""
        if screen != self._screen:
            self._screen = screen
            self._left.update((tuple(area), 1.0) for area in before)
        if not self._left:
            return
        fading = sorted(self._left.items(), key=lambda item: -item[1] * item[0][2] * item[0][3])
        step = seconds / _FADE_SECONDS
        self._left = {area: left - step for area, left in fading[:_MOST_FADES] if left > step}
        for area, left in self._left.items():
            darken(canvas, pygame.Rect(*area), theme.PANEL_OPACITY * left)


class DimmedField:
    """The field under a screen of pictures. So little of it shows that it may stand still."""

    def __init__(self, canvas: pygame.Surface) -> None:
        darken(canvas, canvas.get_rect(), _DIMMED_OPACITY)
        self.picture = canvas.copy()


class FlashGuard:
    """Dims the whole picture while screens change so fast that their text would flash."""

    def __init__(self) -> None:
        self._screen: Hashable = None
        self._clock = 0.0  # seconds
        self._changes = deque([-math.inf], maxlen=_HURRIED_CHANGES)
        self._until = 0.0

    def draw(self, canvas: pygame.Surface, screen: Hashable, seconds: float) -> None:
        self._clock += seconds
        if screen != self._screen:
            self._screen = screen
            self._changes.append(self._clock)
            if self._clock - self._changes[0] <= 1:
                self._until = self._clock + 0.4 + _FADE_SECONDS  # whole until the next change
        if self._clock < self._until:
            left = min(1.0, (self._until - self._clock) / _FADE_SECONDS)
            darken(canvas, canvas.get_rect(), _GUARD_OPACITY * left)


def darken_edge(pen: Pen, box: Box, soft_edge: float, from_top: bool) -> None:
    """Behind text that lies on the open field."""
    area, soft = pen.pixels(box), round(soft_edge * pen.scale)
    pen.paste(pen.cache.made(_dark_edge, area.size, soft, from_top), area)


def _dark_edge(size: tuple[int, int], soft: int, from_top: bool) -> pygame.Surface:
    picture = translucent(size)
    for row in range(size[1]):
        depth = min(1.0, (size[1] - row if from_top else row) / soft)
        opacity = round(_EDGE_OPACITY * depth * depth * (3 - 2 * depth))
        picture.fill((*theme.NIGHT, opacity), (0, row, size[0], 1))
    return picture


def darken(canvas: pygame.Surface, area: pygame.Rect, opacity: float) -> None:
    strip = translucent((area.w, _STRIP_ROWS))
    strip.fill((*theme.NIGHT, round(opacity)))
    for top in range(area.top, area.bottom, _STRIP_ROWS):
        canvas.blit(strip, (area.x, top), (0, 0, area.w, area.bottom - top))
