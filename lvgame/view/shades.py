"""Keeps panels that come and go over a bright swarm from flashing."""

from collections.abc import Hashable

import pygame

from lvgame.view import theme
from lvgame.view.compat import translucent

_FADE_SECONDS = 0.9
_MOST_SHADES = 8


class Shades:
    """A panel darkens the field at once, but the light comes back slowly when it has gone."""

    def __init__(self) -> None:
        self._screen: Hashable = None
        self._left: dict[tuple[int, ...], float] = {}  # by area: the share of its darkness left
        self._strip = translucent((1, 1))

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
        if self._strip.get_width() < canvas.get_width():
            self._strip = translucent((canvas.get_width(), 32))
        for (x, y, wide, high), left in self._left.items():
            self._strip.fill((*theme.NIGHT, round(theme.PANEL_OPACITY * left)))
            for top in range(0, high, 32):
                canvas.blit(self._strip, (x, y + top), (0, 0, wide, min(32, high - top)))
