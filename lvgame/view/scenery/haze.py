"""The glow that animals spread around them."""

import math

import numpy as np

from lvgame.field.arena import Arena
from lvgame.field.blur import averaging, centres
from lvgame.field.field import Field
from lvgame.field.flock import Floats, flat_places

_CELL = 22.0  # field units
_REACH = (46.0, 16.0)  # field units, for a few animals and for a swarm
_SAMPLE = 8192  # particles of a species that stand for the rest
_SECONDS = 0.3  # how quickly it follows them; too slow to flash


def coarse_shape(arena: Arena) -> tuple[int, int]:
    """The rows and columns of the grid on which haze and food are worked out."""
    return max(2, round(arena.height / _CELL)), max(2, round(arena.width / _CELL))


class _Side:
    def __init__(self, length: float, cells: int, points: int) -> None:
        self.cells = cells
        places = centres(cells, length)
        self._wide, self._narrow = (averaging(places, places, reach) for reach in _REACH)
        self.enlarge = averaging(np.linspace(0, length, points), places, 0.55 * _CELL)

    def blur(self, swarm: float) -> Floats:
        return self._wide + (self._narrow - self._wide) * np.float32(swarm)


class Haze:
    """`light` holds each species' glow, from 0 to 1, on the coarse grid."""

    def __init__(self, arena: Arena, shape: tuple[int, int]) -> None:
        rows, columns = coarse_shape(arena)
        self._y, self._x = (
            _Side(arena.height, rows, shape[0]),
            _Side(arena.width, columns, shape[1]),
        )
        self.light = np.zeros((0, rows, columns), np.float32)

    def update(self, field: Field, seconds: float) -> None:
        x, y, arena = self._x, self._y, field.arena
        cells = y.cells * x.cells
        density = np.empty((len(field.flocks), y.cells, x.cells), np.float32)
        # The more there are, the less each one shines.
        shine = (0.075 + 0.225 * field.swarm) * cells / (sum(field.counts) + 30)
        for plane, flock in zip(density, field.flocks, strict=True):
            sample = flock.rows[:, :_SAMPLE]
            places = flat_places(sample, x.cells / arena.width, y.cells / arena.height, x.cells)
            plane.ravel()[:] = np.bincount(places, None, cells)
            plane *= shine * flock.count / max(1, sample.shape[1])
        density = y.blur(field.swarm) @ density @ x.blur(field.swarm).T
        density += 1e-4  # a light that decayed for ever would reach the slow denormal floats
        if self.light.shape != density.shape:
            self.light = np.zeros_like(density)
        self.light += (density / (1 + density) - self.light) * (1 - math.exp(-seconds / _SECONDS))

    def enlarged(self, planes: Floats) -> Floats:
        """Planes of the coarse grid, on the grid of `shape` rows and columns."""
        return self._y.enlarge @ (planes @ self._x.enlarge.T)
