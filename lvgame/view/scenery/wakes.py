"""The tapering trails of animals that are few enough to have their own."""

from collections import deque
from functools import lru_cache
from itertools import repeat

import numpy as np
import pygame

from lvgame.field.flock import VX, VY, Floats, X, Y
from lvgame.habitats.cast import Member
from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Bearing
from lvgame.view.kit.compat import opaque, stamp
from lvgame.view.scenery import tints

_SECONDS = 0.7  # how long a trail lasts
_MARKS = 18  # in a trail
_FRAMES = 24
_HIDDEN = 0.1  # seconds for which a mark is still under its animal
_WIDTH = 0.15  # half a fresh mark, in lengths of its animal
_WIDEST = 40  # pixels
_FEET = 0.24  # lengths below the middle of an animal that runs
_BRIGHTNESS = 0.3
_BLOCK = 8  # pixels that are blended at once


@lru_cache(maxsize=48 * _FRAMES)
def _mark(colour: Colour, half: int, frame: int) -> tuple[pygame.Surface, int]:
    """A spot that narrows, dims and cools with the frames, and the pixels to its middle."""
    left = 1 - frame / _FRAMES
    radius = max(1.5, half * (0.45 + 0.55 * left))
    middle = int(radius)
    steps = np.arange(-middle, middle + 1) / radius
    light = np.clip(1 - steps[:, None] ** 2 - steps**2, 0, 1) ** 1.5 * _BRIGHTNESS * left**0.8
    tint = mix(tints.dimmed(colour), tints.dying(colour), 1 - left)
    mark = opaque((-(-len(steps) // _BLOCK) * _BLOCK, len(steps)))
    pygame.surfarray.pixels3d(mark)[: len(steps)] = light[..., None] * tint
    return mark, middle


class Wake:
    """One species' trails. Marks stay where they were left, so they outlive their animal."""

    def __init__(self, member: Member) -> None:
        self._colour = member.colour
        self._drop = _FEET if member.animal.bearing is Bearing.RUNS else 0
        # Newest first: the marks' radius and their middles, in pixels.
        self._marks: deque[tuple[int, Floats]] = deque(maxlen=_MARKS)
        self._waited = 0.0  # seconds since the newest marks

    def update(self, rows: Floats, scale: float, length: float, seconds: float) -> None:
        """`scale` is pixels to a field unit, and `length` an animal's, in pixels."""
        self._waited = min(self._waited + seconds, _SECONDS)
        half = min(_WIDEST, int(length * _WIDTH * (0.6 if self._drop else 1)))
        while self._waited >= _SECONDS / _MARKS:
            self._waited -= _SECONDS / _MARKS
            places = (rows[X : Y + 1] - rows[VX : VY + 1] * self._waited) * scale
            places[Y] += self._drop * length
            self._marks.appendleft((half, np.asarray(places, np.float32)))

    def draw(self, canvas: pygame.Surface, share: float) -> None:
        """`share` (0 to 1) shortens the trails."""
        for index, (half, places) in enumerate(self._marks):
            age = index * _SECONDS / _MARKS + self._waited
            if age >= share * _SECONDS:
                break
            if age >= _HIDDEN * share:
                mark, middle = _mark(self._colour, half, int(age / (share * _SECONDS) * _FRAMES))
                corners = zip(*(places - middle).astype(int).tolist(), strict=True)
                stamp(canvas, zip(repeat(mark), corners), pygame.BLEND_ADD)
