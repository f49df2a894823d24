"""The field's walls and its grid."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lvgame.field.flock import Floats, Indices, X, Y, flat_places

AREA = 1920 * 1080  # in field units, whatever the screen: a unit is one pixel at 1080p
CELL = 16.0  # field units


@dataclass(frozen=True)
class Arena:
    aspect: float = 16 / 9
    # The band that no panel covers, as shares of the height. Creatures are steered to stay in it.
    open_top: float = 0.0
    open_bottom: float = 1.0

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

    def cells(self, rows: Floats) -> Indices:
        """Each particle's place in the flattened grid."""
        return flat_places(rows, 1 / CELL, 1 / CELL, self.grid_shape[1])

    def bounce(self, rows: Floats) -> None:
        """Reflects particles that are beyond a wall. A unit's margin keeps them on a pixel."""
        for axis, wall in ((X, self.width - 1), (Y, self.height - 1)):
            place, speed = rows[axis], rows[axis + 2]
            if np.minimum.reduce(place, initial=0) < 0:
                out = (place < 0).nonzero()[0]
                place[out] = np.minimum(-place[out], wall)
                speed[out] = np.abs(speed[out])
            if np.maximum.reduce(place, initial=0) > wall:
                out = (place > wall).nonzero()[0]
                place[out] = np.maximum(2 * wall - place[out], 0)
                speed[out] = -np.abs(speed[out])
