"""Births and deaths that keep one flock's particles where its species is.

Particles are born where the population has grown since the last time, and die where it has
shrunk. A gentler correction then makes up for where they have swum to.
"""

import math
from functools import lru_cache, partial

import numpy as np

from lvgame.field.arena import AREA, Arena
from lvgame.field.flock import AGE, ROWS, TRAIT, VX, VY, Floats, Flock, Indices, X, Y, flat_places
from lvgame.field.space.placement import Placement
from lvgame.field.space.streams import Blur
from lvgame.field.steering import CHUNK

_CORRECTING_SECONDS = 0.05
_TURNOVER = 0.25  # a second: births and deaths that cancel
_TURNING = 5.0  # a second; how quickly a particle takes up the stream
_FINEST_REACH = 14.0  # field units, over which particles are counted against the grid
_COUNTED = 2.0  # particles to a square of that reach; with fewer, the count would be mostly noise
_POURED = 24  # so many of a flock's first particles take turns to be poured
_NOTHING = np.float32(1e-12)  # particles


class Renewal:
    def __init__(
        self, flock: Flock, arena: Arena, placement: Placement, random: np.random.Generator
    ) -> None:
        self._flock, self._arena, self._random = flock, arena, random
        self._blur, self._shape = lru_cache(2)(partial(Blur, placement)), placement.shape
        self._draws = random.random(2 * CHUNK, np.float32)  # used over and over, from any offset
        self._wanted: Floats | None = None  # particles at each point of the mesh, the last time
        self._poured = -1  # the last one's index
        self.waited = 0.0  # seconds of motion since then

    def renew(self, plane: Floats, total: int, flow: Floats) -> tuple[Indices, Floats]:
        """Leaves `total` particles, spread as `plane` is.

        Returns the indices that the dead had, and the first few of them as they were.
        """
        flock, seconds = self._flock, self.waited
        wanted = plane / (plane.sum() or 1) * np.float32(total)
        places = self._steer(flow, seconds)
        counted = np.bincount(places, None, plane.size).astype(np.float32).reshape(plane.shape)
        before = counted if self._wanted is None else self._wanted
        surviving = np.minimum(wanted / (before + _NOTHING), 1)
        born = np.maximum(wanted - before, 0)
        if seconds and self._wanted is not None:
            excess = self._excess(counted, before, total) * -math.expm1(
                -seconds / _CORRECTING_SECONDS
            )
            turnover = -math.expm1(-_TURNOVER * seconds)
            surviving *= (1 - turnover) * (1 - np.maximum(excess, 0))
            born += wanted * (turnover - np.minimum(excess, 0))
        self._wanted, self.waited = wanted, 0.0
        dead = self._dying(places, surviving.ravel())
        bodies = flock.rows[:, dead[:64]]
        self._replace(dead, total, born if born.any() else wanted, flow)
        return dead, bodies

    def pour(self, plane: Floats, flow: Floats) -> None:
        """Moves one particle that is drawn as an animal to where `plane` has just grown most."""
        index = self._poured = (self._poured + 1) % _POURED
        if self._wanted is not None and self._flock.count > 10 * _POURED:
            grown = plane / (plane.sum() or 1) - self._wanted / (self._wanted.sum() or 1)
            if grown.max() > 0:
                most = (grown > 0.5 * grown.max()).astype(np.float32)
                self._flock.rows[:, index] = self._newborn(1, most, flow)[:, 0]
                self._flock.rows[AGE, index] = 1  # full-grown

    def adjust(self, total: int, flow: Floats) -> None:
        """Reaches a count that is very near, with no look at where anyone is."""
        if total != self._flock.count and self._wanted is not None:
            self._replace(np.zeros(0, np.intp), total, self._wanted, flow)

    def _steer(self, flow: Floats, seconds: float) -> Indices:
        """Returns each particle's point of the mesh."""
        rows, (down, across), arena = self._flock.rows, self._shape, self._arena
        places = np.empty(rows.shape[1], np.intp)
        turn = np.float32(-math.expm1(-_TURNING * seconds))
        for start in range(0, len(places), CHUNK):
            chunk, here = rows[:, start : start + CHUNK], places[start : start + CHUNK]
            here[:] = flat_places(chunk, across / arena.width, down / arena.height, across)
            if turn:
                pace = chunk[TRAIT] * (0.8 * turn)
                pace += 0.6 * turn
                for speed, stream in zip(chunk[VX : VY + 1], flow, strict=True):
                    pull = stream.take(here, mode="wrap")
                    pull *= pace
                    speed *= 1 - turn
                    speed += pull
        return places

    def _excess(self, counted: Floats, wanted: Floats, total: int) -> Floats:
        """From -1 where there are none of the particles wanted, to 1 where none is wanted."""
        reach = math.sqrt(_COUNTED * AREA / max(1, total)) / _FINEST_REACH
        blur = self._blur(_FINEST_REACH * 2 ** max(0, round(math.log2(reach))))
        counted, wanted = blur(counted), blur(wanted + _NOTHING)
        return np.asarray((counted - wanted) / np.maximum(counted, wanted))

    def _dying(self, places: Indices, surviving: Floats) -> Indices:
        dies = np.empty(len(places), bool)
        for start in range(0, len(places), CHUNK):
            chances = surviving.take(places[start : start + CHUNK], mode="wrap")
            draws = self._draws[self._random.integers(CHUNK) :][: len(chances)]
            np.greater_equal(draws, chances, out=dies[start : start + CHUNK])
        return dies.nonzero()[0]

    def _replace(self, dead: Indices, total: int, born: Floats, flow: Floats) -> None:
        flock = self._flock
        newborn = self._newborn(max(0, total - flock.count + len(dead)), born, flow)
        reused = min(len(dead), newborn.shape[1])
        for row, values in zip(flock.rows, newborn, strict=True):
            row[dead[:reused]] = values[:reused]
        if len(dead) > reused:
            flock.remove(dead[reused:])
        flock.add(newborn[:, reused:])
        flock.truncate(total)  # the order is random, so the last are a fair sample

    def _newborn(self, count: int, weights: Floats, flow: Floats) -> Floats:
        rows, random, (down, across) = (
            np.zeros((ROWS, count), np.float32),
            self._random,
            self._shape,
        )
        if count:
            # Evenly spaced draws give each point its share, to within one particle.
            upto = weights.ravel().cumsum(dtype=np.float64)
            draws = (np.arange(count) + random.random()) * (upto[-1] / count)
            places = random.permutation(upto[:-1].searchsorted(draws, "right"))
            rows[Y], rows[X] = np.divmod(places, across)
            # The sum of two draws fades from one point into the next, and so shows no edges.
            draws = random.random((5, count), np.float32)
            rows[X : Y + 1] += draws[:2] + draws[2:4] - 0.5
            rows[X] *= self._arena.width / across
            rows[Y] *= self._arena.height / down
            rows[TRAIT] = draws[4]
            rows[VX : VY + 1] = flow.take(places, axis=1) * (0.6 + 0.8 * draws[4])
            self._arena.bounce(rows)
        return rows
