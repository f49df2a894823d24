"""The state of a run in space: each species' population in each cell, and the barriers."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from lvgame.model.declaration import Point
from lvgame.model.space.declaration import Space

Cells = NDArray[np.floating[Any]]
Mask = NDArray[np.bool_]
Place = tuple[float, float]  # in shares of the width from the left, and of the height from the top


class Grid:
    """Row 0 is the northern edge. Whoever changes an array calls `changed`."""

    def __init__(self, space: Space, populations: Cells, is_open: Mask) -> None:
        self.space = space
        self.populations = populations  # by species, row and column; 0 under a barrier
        self.open = is_open  # False under a barrier
        self.revision = 0  # counts every change
        self.edits = self.barrier_revision = 0  # count those that were no step, and of barriers
        self.means: Point = ()  # over the whole field, barriers included
        self.changed()

    def changed(self, barriers: bool = False, by_a_step: bool = False) -> None:
        self.revision += 1
        self.edits += not by_a_step
        self.barrier_revision += barriers
        self.means = tuple(float(plane.sum()) / plane.size for plane in self.populations)

    def at(self, place: Place) -> Point:
        _, rows, columns = self.populations.shape
        row = min(rows - 1, max(0, int(place[1] * rows)))
        column = min(columns - 1, max(0, int(place[0] * columns)))
        return tuple(self.populations[:, row, column].tolist())

    def scale_to(self, means: Point) -> None:
        """Keeps each species' pattern. One that is nowhere appears everywhere."""
        for plane, now, wanted in zip(self.populations, self.means, means, strict=True):
            if now > 1e-20 * wanted:
                plane *= wanted / now
            else:
                plane[self.open] = wanted / (self.open.mean() or 1)
        self.changed()


def centres(space: Space) -> tuple[Cells, Cells]:
    """Each column's `east` as a row, and each row's `north` as a column."""
    across, up = space.cell
    east = (np.arange(space.columns) + 0.5) * across
    north = (np.arange(space.rows)[::-1] + 0.5) * up
    return east[None, :], north[:, None]
