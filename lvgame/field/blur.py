"""Matrices that blur or enlarge a grid along one side, and their products with it."""

import numpy as np
from numpy.typing import NDArray

from lvgame.field.flock import Floats

Places = NDArray[np.float64]

_BLOCK = 24  # rows of a matrix that are multiplied at a time


def centres(cells: int, length: float) -> Places:
    """The middles of equal cells that cover `length`."""
    return np.asarray((np.arange(cells) + 0.5) * (length / cells), np.float64)


def averaging(places: Places, sources: Places, reach: float) -> Floats:
    """Row i averages the sources around place i, with a Gaussian of deviation `reach`."""
    weights = np.exp(-0.5 * ((places[:, None] - sources) / reach) ** 2)
    weights[weights < 1e-5] = 0  # denormal floats are very slow
    return np.asarray(weights / weights.sum(axis=1, keepdims=True), np.float32)


class _Band:
    """A matrix that is zero but for a slanting band, which alone is multiplied."""

    def __init__(self, matrix: Floats) -> None:
        self._rows = len(matrix)
        self._blocks = []
        for top in range(0, self._rows, _BLOCK):
            rows = slice(top, top + _BLOCK)
            used = np.flatnonzero(matrix[rows].any(axis=0))
            columns = slice(used[0], used[-1] + 1) if len(used) else slice(0, 1)
            self._blocks.append((rows, columns, matrix[rows, columns].copy()))

    def times(self, planes: Floats) -> Floats:
        product = np.empty((*planes.shape[:-2], self._rows, planes.shape[-1]), np.float32)
        for rows, columns, block in self._blocks:
            np.matmul(block, planes[..., columns, :], out=product[..., rows, :])
        return product


class BothSides:
    """`down @ planes @ across.T`, several times faster where each reaches only a few cells."""

    def __init__(self, down: Floats, across: Floats) -> None:
        self._down, self._across = _Band(down), _Band(across)

    def __call__(self, planes: Floats) -> Floats:
        return self._down.times(self._across.times(planes.swapaxes(-1, -2)).swapaxes(-1, -2))
