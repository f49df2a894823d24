"""The glow that creatures spread through the water around them."""

import math

import numpy as np

from lvgame.field.arena import Arena
from lvgame.field.blur import averaging, centres
from lvgame.field.field import Field
from lvgame.field.flock import Floats, flat_places

_CELL = 22.0  # field units
_REACH = (42.0, 16.0)  # field units, for a few creatures and for a swarm
_SAMPLE = 8192  # particles of a species that stand for the rest
_SECONDS = 0.3  # how quickly it follows them; too slow to flash


class _Side:
    def __init__(self, length: float, points: int) -> None:
        self.cells = max(2, round(length / _CELL))
        places = centres(self.cells, length)
        self._wide, self._narrow = (averaging(places, places, reach) for reach in _REACH)
        self.enlarge = averaging(centres(points, length), places, 0.55 * _CELL)

    def blur(self, swarm: float) -> Floats:
        return self._wide + (self._narrow - self._wide) * np.float32(swarm)


class Haze:
    """Each species' light, from 0 to 1, on a grid of `shape` rows and columns."""

    def __init__(self, arena: Arena, shape: tuple[int, int]) -> None:
        self._y, self._x = _Side(arena.height, shape[0]), _Side(arena.width, shape[1])
        self._light = np.zeros((2, self._y.cells, self._x.cells), np.float32)
        self._widened = self._light @ self._x.enlarge.T

    def update(self, field: Field, seconds: float) -> None:
        x, y, arena = self._x, self._y, field.arena
        cells = y.cells * x.cells
        density = np.empty_like(self._light)
        # The more there are, the less each one shines.
        shine = (0.1 + 0.2 * field.swarm) * cells / (sum(field.counts) + 30)
        for plane, flock in zip(density, field.flocks, strict=True):
            sample = flock.rows[:, :_SAMPLE]
            places = flat_places(sample, x.cells / arena.width, y.cells / arena.height, x.cells)
            plane.ravel()[:] = np.bincount(places, None, cells)
            plane *= shine * flock.count / max(1, sample.shape[1])
        density = y.blur(field.swarm) @ density @ x.blur(field.swarm).T
        density += 1e-4  # a light that decayed for ever would reach the slow denormal floats
        self._light += (density / (1 + density) - self._light) * (1 - math.exp(-seconds / _SECONDS))
        self._widened = self._light @ x.enlarge.T

    def strip(self, rows: slice) -> Floats:
        return self._y.enlarge[rows] @ self._widened
