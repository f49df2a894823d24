"""Keeps panels and screens that come and go from flashing."""

import math
from collections import deque
from collections.abc import Hashable

import pygame

from lvgame.view import theme
from lvgame.view.compat import translucent

_FADE_SECONDS = 0.9
_MOST_SHADES = 8
_HURRIED_CHANGES = 5  # of screen within a second; the seventh would begin a fourth flash
_VEIL_OPACITY = 150  # leaves about a seventh of the light, in which text can still be read
_STRIP_ROWS = 32


class Shades:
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
        self._left = {area: left - step for area, left in fading[:_MOST_SHADES] if left > step}
        for area, left in self._left.items():
            _darken(canvas, pygame.Rect(*area), theme.PANEL_OPACITY * left)


class Veil:
    """Dims the whole picture while screens change so fast that their text would flash."""

    def __init__(self) -> None:
        self._screen: Hashable = None
        self._clock = 0.0  # seconds
        self._changes = deque([-math.inf], maxlen=_HURRIED_CHANGES)
        self._until = 0.0

    def update(self, screen: Hashable, seconds: float) -> bool:
        """Whether there is a veil to draw."""
        self._clock += seconds
        if screen != self._screen:
            self._screen = screen
            self._changes.append(self._clock)
            if self._clock - self._changes[0] <= 1:
                self._until = self._clock + 0.4 + _FADE_SECONDS  # whole until the next change
        return self._clock < self._until

    def draw(self, canvas: pygame.Surface) -> None:
        left = min(1.0, (self._until - self._clock) / _FADE_SECONDS)
        _darken(canvas, canvas.get_rect(), _VEIL_OPACITY * left)


def _darken(canvas: pygame.Surface, area: pygame.Rect, opacity: float) -> None:
    strip = translucent((area.w, _STRIP_ROWS))
    strip.fill((*theme.NIGHT, round(opacity)))
    for top in range(area.top, area.bottom, _STRIP_ROWS):
        canvas.blit(strip, (area.x, top), (0, 0, area.w, area.bottom - top))
