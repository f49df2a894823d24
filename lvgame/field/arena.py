"""The field's walls and its grid."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from lvgame.field.flock import Floats, Indices, X, Y, flat_places

AREA = 1920 * 1080  # in field units, whatever the screen: a unit is one pixel at 1080p
CELL = 16.0  # field units

_NARROWEST_BAND = 0.2  # of the height


@dataclass(frozen=True)
class Arena:
    aspect: float = 16 / 9
    # The band that no panel covers, as shares of the height. Animals are steered to stay in it.
    open_top: float = 0.0
    open_bottom: float = 1.0
    sky: float = 0.0  # the share of the height, from the top, that no particle enters
    open_left: float = 0.0  # the share of the width, from the left, that a panel covers

    @cached_property
    def width(self) -> float:
        return math.sqrt(AREA * self.aspect)

    @cached_property
    def height(self) -> float:
        return AREA / self.width

    @cached_property
    def open_band(self) -> tuple[float, float]:
        return self.open_top * self.height, self.open_bottom * self.height

    @cached_property
    def grid_shape(self) -> tuple[int, int]:
        return int(self.height / CELL) + 1, int(self.width / CELL) + 1

    def under(self, horizon: float) -> "Arena":
        """With the sky shut off down to this share of the height, or as far as panels allow."""
        sky = max(0.0, min(horizon, self.open_bottom - _NARROWEST_BAND))
        return replace(self, open_top=max(self.open_top, sky), sky=sky) if sky else self

    def cells(self, rows: Floats) -> Indices:
        """Each particle's place in the flattened grid."""
        return flat_places(rows, 1 / CELL, 1 / CELL, self.grid_shape[1])

    def bounce(self, rows: Floats) -> None:
        """Reflects particles that are beyond a wall. A unit's margin keeps them on a pixel."""
        walls = (X, 0.0, self.width - 1), (Y, self.sky * self.height, self.height - 1)
        for axis, near, wall in walls:
            place, speed = rows[axis], rows[axis + 2]
            if np.minimum.reduce(place, initial=near) < near:
                out = (place < near).nonzero()[0]
                place[out] = np.minimum(2 * near - place[out], wall)
                speed[out] = np.abs(speed[out])
            if np.maximum.reduce(place, initial=0) > wall:
                out = (place > wall).nonzero()[0]
                place[out] = np.maximum(2 * wall - place[out], near)
                speed[out] = -np.abs(speed[out])
