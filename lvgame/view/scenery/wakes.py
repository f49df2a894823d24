"""The tapering trails of creatures that are few enough to have their own."""

from collections import deque
from functools import partial
from itertools import repeat

import pygame

from lvgame.field.flock import VX, VY, Floats, X, Y
from lvgame.view.compat import stamp
from lvgame.view.scenery import art
from lvgame.view.scenery.sprites import SpriteSheet

_INTERVAL = 1 / 30  # seconds between the marks of a trail
_MARKS = 18


class Wake:
    """One species' trails. Marks stay where they were left, and shrink with age."""

    def __init__(self, species: int) -> None:
        self._sheet = SpriteSheet(partial(art.wake, species), art.WAKE_REACH, 1.09, 2 * _MARKS)
        self._marks: deque[tuple[int, list[tuple[int, int]]]] = deque(maxlen=_MARKS)
        self._waited = 0.0  # intervals since the newest marks

    def update(self, rows: Floats, scale: float, radius: float, seconds: float) -> None:
        """Marks where `rows` were at each interval's end. `scale` is pixels to a field unit."""
        self._waited = min(self._waited + seconds / _INTERVAL, _MARKS)
        while self._waited >= 1:
            self._waited -= 1
            places = rows[X : Y + 1] - rows[VX : VY + 1] * (self._waited * _INTERVAL)
            size = self._sheet.size(radius)
            left, top = (places * scale - self._sheet.half(size)).astype(int).tolist()
            self._marks.appendleft((size, list(zip(left, top, strict=True))))

    def draw(self, canvas: pygame.Surface, length: float) -> None:
        """`length` (0 to 1) shortens the trails."""
        for age, (size, corners) in enumerate(self._marks):
            if age + self._waited >= length * _MARKS:
                break
            if corners:
                sprite = self._sheet.picture(size, (age + self._waited) / (length * _MARKS))
                stamp(canvas, zip(repeat(sprite), corners), pygame.BLEND_MAX)
