"""One species' particles, as rows of one float32 array."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]
Indices = NDArray[np.intp]

# TRAIT is a lifelong random number from 0 to 1 that varies size, shade and path. AGE and HUNGER
# are seconds since birth and since the last meal, kept up only for the tracked particles. One
# whose AGE is still below 0 is not yet drawn as an animal.
X, Y, VX, VY, TRAIT, AGE, HUNGER = range(7)
ROWS = 7
TRACKED = 4096  # the particles that can be drawn as animals, and that stand for the rest
DRAWN_IN_A_SWARM = 200  # the first of them, which even a swarm shows as animals

_SMALLEST_BLOCK = 1024


class Flock:
    def __init__(self) -> None:
        self._block = np.zeros((ROWS, _SMALLEST_BLOCK), np.float32)
        self.count = 0

    @property
    def rows(self) -> Floats:
        """The living particles, one to a column. A view: writing to it moves them."""
        return self._block[:, : self.count]

    def add(self, newcomers: Floats) -> None:
        end = self.count + newcomers.shape[1]
        if end > self._block.shape[1]:
            self._reserve(end)
        self._block[:, self.count : end] = newcomers
        self.count = end

    def remove(self, indices: Indices) -> None:
        """Drops distinct particles, and fills their places from the end."""
        end = self.count - len(indices)
        if len(indices) == 1:  # most frames of a small flock
            self._block[:, indices[0]] = self._block[:, end]
            self.count = end
            return
        in_tail = indices >= end
        surviving = np.ones(len(indices), bool)
        surviving[indices[in_tail] - end] = False
        holes, movers = indices[~in_tail], surviving.nonzero()[0] + end
        for row in self._block:
            row[holes] = row[movers]
        self.truncate(end)

    def truncate(self, count: int) -> None:
        self.count = count
        if self._block.shape[1] > 16 * max(count, TRACKED):
            self._reserve(count)

    def _reserve(self, count: int) -> None:
        block = np.empty((ROWS, max(_SMALLEST_BLOCK, count + count // 2)), np.float32)
        block[:, : self.count] = self.rows
        self._block = block


def squared_distances(origins: Floats, others: Floats) -> Floats:
    """From each origin (rows) to each other particle (columns)."""
    dx: Floats = others[X] - origins[X, :, None]
    dy = others[Y] - origins[Y, :, None]
    dx *= dx
    dy *= dy
    dx += dy
    return dx


def flat_places(rows: Floats, x_scale: float, y_scale: float, columns: int) -> Indices:
    """Each particle's index in a flattened grid, given the grid's cells to a field unit."""
    places = (rows[Y] * np.float32(y_scale)).astype(np.int32)  # twice as fast as 64 bits
    places *= columns
    places += (rows[X] * np.float32(x_scale)).astype(np.int32)
    return np.asarray(places, np.intp)
