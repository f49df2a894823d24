"""The tapering trails of animals that are few enough to have their own."""

from collections import deque
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.field.flock import VX, VY, Floats, X, Y
from lvgame.habitats.cast import Member
from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Bearing
from lvgame.view.kit.compat import opaque, stamp
from lvgame.view.scenery import tints

_FRAMES = 24
_FOAM: Colour = (130, 180, 210)
_WIDEST = 40  # pixels
_BLOCK = 8  # pixels that are blended at once


class _Trail(NamedTuple):
    seconds: float  # how long it lasts
    marks: int
    radius: float  # of a fresh mark, in lengths of its animal
    aft: float  # lengths from the animal's middle back to the mark
    drop: float  # lengths from the animal's middle down to the mark
    flatness: float
    brightness: float


_STREAK = _Trail(0.42, 9, 0.15, 0.25, 0, 1, 0.5)
_FOOTPRINTS = _Trail(1.3, 6, 0.075, 0.15, 0.3, 2, 0.8)


@lru_cache(maxsize=48 * _FRAMES)
def _mark(trail: _Trail, colour: Colour, half: int, frame: int) -> tuple[pygame.Surface, int]:
    """A spot that narrows, dims and cools, and the pixels by which it has drawn in on each side."""
    left = 1 - frame / _FRAMES
    radius = max(1.5, half * (0.45 + 0.55 * left))
    steps = np.arange(-int(radius), int(radius) + 1) / radius
    light = np.clip(1 - steps[:, None] ** 2 - (trail.flatness * steps) ** 2, 0, 1) ** 1.2
    tint = mix(tints.dimmed(colour), tints.dying(colour), 1 - left)
    mark = opaque((-(-len(steps) // _BLOCK) * _BLOCK, len(steps)))
    light *= trail.brightness * left**0.8
    pygame.surfarray.pixels3d(mark)[: len(steps)] = light[..., None] * tint
    return mark, half - int(radius)


class Wake:
    """One species' trails. Marks stay where they were left, so they outlive their animal."""

    def __init__(self, member: Member) -> None:
        bearing = member.animal.bearing
        # Behind a fish or a mammal, a red trail would look like blood.
        self._colour = _FOAM if bearing in (Bearing.RUNS, Bearing.SWIMS) else member.colour
        self._trail = trail = _FOOTPRINTS if bearing is Bearing.RUNS else _STREAK
        self._interval = trail.seconds / trail.marks
        # Newest first: the radius of the marks when fresh, and their corners, in pixels.
        self._marks: deque[tuple[int, list[tuple[int, int]]]] = deque(maxlen=trail.marks)
        self._waited = 0.0  # seconds since the newest marks

    def update(self, rows: Floats, scale: float, length: float, seconds: float) -> None:
        """`scale` is pixels to a field unit, and `length` an animal's, in pixels."""
        self._waited = min(self._waited + seconds, self._trail.seconds)
        half = int(clamp(length * self._trail.radius, 1, _WIDEST))
        while self._waited >= self._interval:
            self._waited -= self._interval
            places = (rows[X : Y + 1] - rows[VX : VY + 1] * self._waited) * scale - half
            speeds = np.hypot(rows[VX], rows[VY]) + 1
            places -= rows[VX : VY + 1] * (self._trail.aft * length / speeds)
            places[Y] += self._trail.drop * length
            left, top = places.astype(int).tolist()
            self._marks.appendleft((half, list(zip(left, top, strict=True))))

    def draw(self, canvas: pygame.Surface, share: float) -> None:
        """`share` (0 to 1) shortens the trails."""
        lifetime, (width, height) = share * self._trail.seconds, canvas.get_size()
        for index, (half, corners) in enumerate(self._marks):
            age = index * self._interval + self._waited
            if age >= lifetime:
                break
            mark, inset = _mark(self._trail, self._colour, half, int(age / lifetime * _FRAMES))
            # Drawing on this spares moving every corner.
            shifted = canvas.subsurface(inset, inset, width - inset, height - inset)
            stamp(shifted, zip(repeat(mark), corners), pygame.BLEND_ADD)
