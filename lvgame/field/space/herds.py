"""A field for a run in space with few animals, each of which can be followed by eye.

The grid lies on the open band of the habitat. Animals are born where it has more than there are
and die where it has fewer, and none of them crosses a barrier. Where they run is only for the eye.
"""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from lvgame.field.blur import averaging, centres
from lvgame.field.effects import Effect
from lvgame.field.field import Field
from lvgame.field.flock import ROWS, TRAIT, VX, VY, Floats, Indices, X, Y
from lvgame.model.declaration import Point
from lvgame.model.space.grid import Grid

Vectors = NDArray[np.complex64]

_NEAR, _SCENT = 1.4, 3.5  # cells, over which animals are counted, and over which they smell others
_ITSELF = 1 / (math.tau * _NEAR**2)  # of the count around an animal
_STRANDED = 0.04  # of its species' thickest cell
_CROWDED, _THINNING = 1.7, 0.25  # times too many, and the share of those that die in each call
_CHASE, _FLIGHT, _ELBOWING, _AMBLE = 400.0, 230.0, 190.0, 42.0  # field units a second
_FAINT_SCENT = 0.012  # a slope, in crests from cell to cell, that only half leads
_TURNING = 7.0  # a second
_BUMP_SPEED = 150.0  # field units a second
_REBOUND = 0.9
_MOST_MARKS = 2  # of a species' births in each call


@lru_cache(maxsize=16)
def _smoothing(cells: int, reach: float) -> tuple[Floats, Floats]:
    """Matrices that blur along a side, and that give the blurred slope."""
    blur = averaging(centres(cells, cells), centres(cells, cells), reach)
    return blur, np.gradient(blur, axis=0)


def _blurred(planes: Floats, reach: float) -> Floats:
    (down, _), (across, _) = (_smoothing(cells, reach) for cells in planes.shape[-2:])
    return down @ planes @ across.T


def _slopes(planes: Floats, reach: float) -> Vectors:
    """As x + iy, for each plane and cell."""
    (down, by_row), (across, by_column) = (_smoothing(n, reach) for n in planes.shape[-2:])
    slopes = down @ planes @ by_column.T + 1j * (by_row @ planes @ across.T)
    return np.asarray(slopes.reshape(len(planes), -1), np.complex64)


def _led(slopes: Vectors) -> Vectors:
    return np.asarray(slopes / (np.abs(slopes) + _FAINT_SCENT))


class Herds(Field):
    _grid: Grid
    _wanted: Floats  # particles, by species, row and column
    _crests: Floats  # particles to a cell, where each species is thick
    bumps: Sequence[complex] = ()  # where hunters have just run into a barrier

    def spread_as(self, grid: Grid, crests: Point, flows: Sequence[float], density: float) -> None:
        each = np.float32(density / grid.open.size)
        self._grid, self._wanted = grid, grid.populations * each
        self._crests = np.array(crests, np.float32)[:, None, None] * each
        for species, mean in enumerate(grid.means):
            self._renew(species, round(density * mean))

    def _cells(self, x: Floats, y: Floats) -> Indices:
        (top, bottom), (rows, columns) = self.arena.open_band, self._grid.open.shape
        row = np.minimum(np.maximum((y - top) * (rows / (bottom - top)), 0), rows - 1)
        column = np.minimum(np.maximum(x * (columns / self.arena.width), 0), columns - 1)
        return np.asarray(row.astype(np.intp) * columns + column.astype(np.intp))

    def _counted(self, cells: Indices) -> Floats:
        land = self._grid.open
        return np.bincount(cells, None, land.size).astype(np.float32).reshape(land.shape)

    def _renew(self, species: int, total: int) -> None:
        flock, wanted = self.flocks[species], self._wanted[species]
        if not (total or flock.count):
            return
        cells = self._cells(flock.rows[X], flock.rows[Y])
        around, due = _blurred(np.stack([self._counted(cells), wanted]), _NEAR) + np.float32(1e-9)
        here = np.where(self._grid.open, wanted, due).take(cells)
        stranded = here < _STRANDED * wanted.max()
        excess = (around.take(cells) - _ITSELF) / np.minimum(due.take(cells), 2 * here + 1e-9)
        doomed = np.count_nonzero(stranded | (excess > _CROWDED))
        deaths = max(flock.count - total, int(self._random.binomial(doomed, _THINNING)))
        if deaths:
            dead = np.where(stranded, np.inf, excess).argsort()[-deaths:]
            self._mourn(species, flock.rows.take(dead, axis=1), cells.take(dead))
            flock.remove(dead)
        if births := total - flock.count:
            self._bear(species, births, wanted * (due / (around + 0.3 * due)) ** 3)

    def _mourn(self, species: int, bodies: Floats, cells: Indices) -> None:
        manner, thickness = self.manners[species], self._wanted / self._crests
        starved = manner.foods and thickness[manner.foods[0]].take(cells).mean() < 0.3
        self.effects.start(Effect.EMBER if starved else Effect.FADE, species, bodies, drift=0.3)
        for foe in manner.foes:
            caught = bodies[:, thickness[foe].take(cells) > 0.1]
            self.effects.start(Effect.SPARK, foe, caught[:, :1], drift=0.3)

    def _bear(self, species: int, count: int, weights: Floats) -> None:
        (top, bottom), (rows, columns), random = self.arena.open_band, weights.shape, self._random
        # Evenly spaced draws give each cell its share, to within one animal.
        upto = weights.ravel().cumsum(dtype=np.float64)
        draws = (np.arange(count) + random.random()) * (upto[-1] / count)
        young = np.zeros((ROWS, count), np.float32)
        young[Y], young[X] = np.divmod(upto[:-1].searchsorted(draws, "right"), columns)
        young[[X, Y, TRAIT]] += random.random((3, count), np.float32)
        young[X] *= self.arena.width / columns
        young[Y] = top + young[Y] * ((bottom - top) / rows)
        self.flocks[species].add(young)
        if self._started and not self.manners[species].hunts:
            self.effects.start(Effect.PULSE, species, young[:, :_MOST_MARKS:3])

    def _roam(self, seconds: float, total: int) -> None:
        scents = _slopes(self._wanted / self._crests, _SCENT)
        homes = [self._cells(flock.rows[X], flock.rows[Y]) for flock in self.flocks]
        counted = np.stack([self._counted(cells) for cells in homes])
        room = _slopes((self._wanted - counted) / self._crests, _NEAR)
        self.bumps = []
        for species, (flock, manner) in enumerate(zip(self.flocks, self.manners, strict=True)):
            rows, cells = flock.rows, homes[species]
            amble = np.exp(1j * (4000 * rows[TRAIT] + self.clock * (2 * rows[TRAIT] - 1)))
            wanted = _AMBLE * amble + _ELBOWING * 2 * room[species].take(cells)
            for food in manner.foods:
                wanted += _CHASE * _led(scents[food].take(cells))
            for foe in manner.foes:
                wanted -= _FLIGHT * _led(0.3 * scents[foe].take(cells))
            wanted *= 0.8 + 0.4 * rows[TRAIT]
            turn = -math.expm1(-_TURNING * seconds)
            rows[VX] += (wanted.real - rows[VX]) * turn
            rows[VY] += (wanted.imag - rows[VY]) * turn
            hard = self._keep_in(rows, cells, seconds)
            if manner.hunts:
                self.bumps += (rows[X, hard] + 1j * rows[Y, hard]).tolist()

    def _keep_in(self, rows: Floats, cells: Indices, seconds: float) -> Indices:
        """Turns back those about to leave the land or enter a barrier. Returns who hit one hard."""
        is_open, y, velocity = self._grid.open, rows[Y], rows[VX : VY + 1]
        top, bottom = self.arena.open_band
        rows[VY, (y < top + 12) & (rows[VY] < 0) | (y > bottom) & (rows[VY] > 0)] *= -_REBOUND
        ahead = self._cells(*(rows[X : Y + 1] + velocity * np.float32(seconds)))
        stopped: Indices = (is_open.take(cells) & ~is_open.take(ahead)).nonzero()[0]
        hard = stopped[np.hypot(*velocity[:, stopped]) > _BUMP_SPEED]
        velocity[:, stopped] *= -0.3
        return np.asarray(hard)
