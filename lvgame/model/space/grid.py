"""The state of a run in space: each species' population in each cell, and the barriers."""

import math
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lvgame.model.declaration import Point
from lvgame.model.space.declaration import Space

Cells = NDArray[np.floating[Any]]
Mask = NDArray[np.bool_]
Place = tuple[float, float]  # in shares of the width from the left, and of the height from the top

_INLAND = 7  # cells from a barrier


class Grid:
    """Row 0 is the northern edge. Whoever changes an array calls `changed`."""

    def __init__(self, space: Space, populations: Cells, is_open: Mask) -> None:
        self.space = space
        self.populations = populations  # by species, row and column; 0 under a barrier
        self.open = is_open  # False under a barrier
        self.revision = 0  # counts every change
        self.edits = (0,) * len(populations)  # count those that were no step, by species
        self.paintings = self.edits  # count those among them that added under a brush
        self.barrier_revision = 0
        self.means: Point = ()  # over the whole field, barriers included
        self.changed()

    def changed(
        self, barriers: bool = False, by_a_step: bool = False, painted: int | None = None
    ) -> None:
        """`painted` is a species that a brush has added to, and the only one that has changed."""
        self.revision += 1
        if not by_a_step:
            self.edits = tuple(n + (painted in (None, each)) for each, n in enumerate(self.edits))
            self.paintings = tuple(n + (painted == each) for each, n in enumerate(self.paintings))
        self.barrier_revision += barriers
        self.means = tuple(float(plane.sum()) / plane.size for plane in self.populations)

    def at(self, place: Place) -> Point:
        _, rows, columns = self.populations.shape
        row = min(rows - 1, max(0, int(place[1] * rows)))
        column = min(columns - 1, max(0, int(place[0] * columns)))
        return tuple(self.populations[:, row, column].tolist())

    def inland_near(self, place: Place) -> Place:
        """The nearest place that is well away from barriers, if there is any open one."""
        inland = self.open
        for _ in range(_INLAND):
            wider = np.pad(inland, 1, "edge")
            inner = inland & wider[:-2, 1:-1] & wider[2:, 1:-1] & wider[1:-1, :-2] & wider[1:-1, 2:]
            inland = inner if inner.any() else inland
        rows, columns = inland.nonzero()
        if len(rows) in (0, inland.size):
            return place
        xs, ys = (columns + 0.5) / self.space.columns, (rows + 0.5) / self.space.rows
        nearest = np.hypot(xs - place[0], ys - place[1]).argmin()
        return float(xs[nearest]), float(ys[nearest])

    def sample(self, most: int) -> tuple[Cells, Mask]:
        """Up to `most` cells from all over: their populations by species, and which are open."""
        stride = math.ceil(self.open.size / most)
        while math.gcd(stride, self.space.columns) > 1:  # or it would keep to a few columns
            stride += 1
        cells = self.populations.reshape(len(self.populations), -1)[:, ::stride]
        return cells.astype(float), self.open.ravel()[::stride]

    def scale_to(self, means: Point) -> None:
        """Keeps each species' pattern. One that is nowhere appears everywhere."""
        for plane, now, wanted in zip(self.populations, self.means, means, strict=True):
            if now > 1e-20 * wanted:
                plane *= wanted / now
            else:
                plane[self.open] = wanted / (self.open.mean() or 1)
        self.changed()


@lru_cache(maxsize=4)
def centres(space: Space) -> tuple[Cells, Cells]:
    """Each column's `east` as a row, and each row's `north` as a column. They are shared."""
    across, up = space.cell
    east = (np.arange(space.columns) + 0.5) * across
    north = (np.arange(space.rows)[::-1] + 0.5) * up
    return east[None, :], north[:, None]
