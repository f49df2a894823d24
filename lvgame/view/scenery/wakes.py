"""The tapering trails of creatures that are few enough to have their own."""

from collections import deque
from functools import lru_cache, partial
from itertools import repeat

import pygame

from lvgame.field.flock import VX, VY, Floats, X, Y
from lvgame.view.kit.compat import stamp
from lvgame.view.scenery import art
from lvgame.view.scenery.sprites import painted, trimmed

_SECONDS = 0.5  # how long a trail lasts
_MARKS = (10, 9)  # in a trail, by species
_FRAMES = 24
_HIDDEN = 0.07  # seconds for which a mark is still under its creature


@lru_cache(maxsize=32 * _FRAMES)
def _mark(species: int, half: int, frame: int) -> tuple[pygame.Surface, int]:
    """The picture, and the dark margin in pixels that was cut from each side of it."""
    paint = partial(art.wake, species, frame / _FRAMES)
    mark, (middle, _) = trimmed(painted(paint, (half + 0.5) / art.WAKE_REACH, half))
    return mark, half - middle


def _shifted(canvas: pygame.Surface, margin: int) -> pygame.Surface:
    """Drawing on this makes up for a mark's margin, and spares shifting every corner."""
    width, height = canvas.get_size()
    shifted = canvas.subsurface(margin, margin, width - margin, height - margin)
    shifted.set_clip(canvas.get_clip().move(-margin, -margin))
    return shifted


class Wake:
    """One species' trails. Marks stay where they were left, so they outlive their creature."""

    def __init__(self, species: int) -> None:
        self._species = species
        self._interval = _SECONDS / _MARKS[species]
        # Newest first: half the side of the marks' picture, and their corners, in pixels.
        self._marks: deque[tuple[int, list[tuple[int, int]]]] = deque(maxlen=_MARKS[species])
        self._waited = 0.0  # seconds since the newest marks

    def update(self, rows: Floats, scale: float, size: float, seconds: float) -> None:
        """`scale` is pixels to a field unit, and `size` a prey's radius in field units."""
        self._waited = min(self._waited + seconds, _SECONDS)
        half = max(1, int(size * scale * art.WAKE_REACH))
        while self._waited >= self._interval:
            self._waited -= self._interval
            places = rows[X : Y + 1] - rows[VX : VY + 1] * self._waited
            left, top = (places * scale - half).astype(int).tolist()
            self._marks.appendleft((half, list(zip(left, top, strict=True))))

    def draw(self, canvas: pygame.Surface, length: float) -> None:
        """`length` (0 to 1) shortens the trails."""
        shifted, shift = canvas, 0
        for index, (half, corners) in enumerate(self._marks):
            age = index * self._interval + self._waited
            if age >= length * _SECONDS:
                break
            if age >= _HIDDEN:
                mark, margin = _mark(self._species, half, int(age / (length * _SECONDS) * _FRAMES))
                if margin != shift:
                    shifted, shift = _shifted(canvas, margin), margin
                stamp(shifted, zip(repeat(mark), corners), pygame.BLEND_MAX)
