"""Matrices that blur or enlarge a grid along one side."""

import numpy as np
from numpy.typing import NDArray

from lvgame.field.flock import Floats

Places = NDArray[np.float64]


def centres(cells: int, length: float) -> Places:
    """The middles of equal cells that cover `length`."""
    return np.asarray((np.arange(cells) + 0.5) * (length / cells), np.float64)


def averaging(places: Places, sources: Places, reach: float) -> Floats:
    """Row i averages the sources around place i, with a Gaussian of deviation `reach`."""
    weights = np.exp(-0.5 * ((places[:, None] - sources) / reach) ** 2)
    weights[weights < 1e-5] = 0  # denormal floats are very slow
    return np.asarray(weights / weights.sum(axis=1, keepdims=True), np.float32)
