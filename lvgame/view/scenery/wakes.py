"""The tapering trails of creatures that are few enough to have their own."""

from collections import deque
from functools import lru_cache, partial
from itertools import repeat

import pygame

from lvgame.field.flock import VX, VY, Floats, X, Y
from lvgame.view.compat import stamp
from lvgame.view.scenery import art
from lvgame.view.scenery.sprites import painted

_INTERVAL = 1 / 30  # seconds between the marks of a trail
_MARKS = 16
_FRAMES = 24
_HIDDEN = 1.5  # intervals for which a mark is still under its creature


@lru_cache(maxsize=32 * _FRAMES)
def _mark(species: int, half: int, frame: int) -> pygame.Surface:
    paint = partial(art.wake, species, frame / _FRAMES)
    return painted(paint, (half + 0.5) / art.WAKE_REACH, half)


class Wake:
    """One species' trails. Marks stay where they were left, so they outlive their creature."""

    def __init__(self, species: int) -> None:
        self._species = species
        # Newest first: half the side of the marks' picture, and their corners, in pixels.
        self._marks: deque[tuple[int, list[tuple[int, int]]]] = deque(maxlen=_MARKS)
        self._waited = 0.0  # intervals since the newest marks

    def update(self, rows: Floats, scale: float, size: float, seconds: float) -> None:
        """`scale` is pixels to a field unit, and `size` a prey's radius in field units."""
        self._waited = min(self._waited + seconds / _INTERVAL, _MARKS)
        half = max(1, int(size * scale * art.WAKE_REACH))
        while self._waited >= 1:
            self._waited -= 1
            places = rows[X : Y + 1] - rows[VX : VY + 1] * (self._waited * _INTERVAL)
            left, top = (places * scale - half).astype(int).tolist()
            self._marks.appendleft((half, list(zip(left, top, strict=True))))

    def draw(self, canvas: pygame.Surface, length: float) -> None:
        """`length` (0 to 1) shortens the trails."""
        for index, (half, corners) in enumerate(self._marks):
            age = index + self._waited
            if age >= length * _MARKS:
                break
            if age >= _HIDDEN:
                mark = _mark(self._species, half, int(age / (length * _MARKS) * _FRAMES))
                stamp(canvas, zip(repeat(mark), corners), pygame.BLEND_MAX)
