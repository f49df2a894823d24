"""Finds the cycle that a stretch of a run is on or is closing in on, and measures it.

A cycle is a lap that returns to its own start. Its multipliers say what one lap does to a small
push: all below 1 for a limit cycle, and the largest exactly 1 for a neutral one.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import root

from lvgame.model.analysis.findings import Cycle
from lvgame.model.analysis.flow import FINE, Flow
from lvgame.model.analysis.stability import Array

MOST_LOOPS = 16  # or seasons, in one period

_NEAR = 0.02  # of the swing: a lap that misses its start by less is worth closing exactly
_CLOSED = 1e-7  # of the swing
_NOISE = 1e-10
_PUSH = 1e-4  # of the swing
_WIDEST = 5.0  # swing that a push grows with; after more, a lap may miss its sudden peak
_NEUTRAL = 1e-4  # a multiplier this near to 1 is 1
_SAMPLES = 4000  # of a lap, when it is measured
_ZOOM = 200  # samples between two others


class Stretch(NamedTuple):
    times: Array  # evenly spaced; under seasons, over whole ones
    places: Array
    alive: NDArray[np.bool_]  # the coordinates that have not faded away


class Found(NamedTuple):
    cycle: Cycle
    neutral: bool


def find_cycle(flow: Flow, stretch: Stretch) -> Found | None:
    """Raises Lost."""
    swings = np.ptp(stretch.places, axis=0) * stretch.alive
    swing = float(swings.max())
    gate = None if flow.seasons.matter else int(swings.argmax())
    times, places = returns(flow, stretch, gate)
    for loops in range(1, MOST_LOOPS + 1):
        laps = places[::-loops][:4, stretch.alive]
        misses = abs(np.diff(laps, axis=0)).max(axis=1) / swing  # the latest first
        if len(misses) < 3 or misses[0] > _NEAR:
            continue
        if misses[0] < misses[1] < misses[2] or misses.max() < 1e-4:
            lap = _Lap(flow, stretch, gate, swing, times[-1])
            if found := lap.close(times[-1] - times[-1 - loops]):
                return found
            if misses.max() < _NEAR / 10:
                return None  # a multiple of this lap would fare no better
    return None


def returns(flow: Flow, stretch: Stretch, gate: int | None) -> tuple[Array, Array]:
    """The last times and places at which a season begins, or `gate` rises through its middle."""
    times, places, _ = stretch
    wanted = 3 * MOST_LOOPS + 1
    if gate is None:
        every = round((flow.seasons.period or 0) / (times[1] - times[0])) or len(times)
        return times[::-every][:wanted][::-1], places[::-every][:wanted][::-1]
    level = (places[:, gate].min() + places[:, gate].max()) / 2
    below = places[:, gate] < level
    rows = []
    for index in np.flatnonzero(below[:-1] & ~below[1:])[-wanted:]:
        closer = np.linspace(times[index], times[index + 1], _ZOOM)
        path = flow.run(places[index], closer)
        rising = np.maximum.accumulate(path[:, gate])
        rows.append([np.interp(level, rising, column) for column in (closer, *path.T)])
    table = np.array(rows).reshape(len(rows), 1 + places.shape[1])
    return table[:, 0], table[:, 1:]


class _Lap:
    """From near the run's place at `t`. Without seasons, from the gate and of unknown length."""

    def __init__(
        self, flow: Flow, stretch: Stretch, gate: int | None, swing: float, t: float
    ) -> None:
        self._flow, self._alive, self._gate, self._swing = flow, stretch.alive, gate, swing
        self._scale = min(swing, _WIDEST)
        self._t = t % flow.seasons.period if flow.seasons.period else 0.0
        before = int(stretch.times.searchsorted(t)) - 1
        times = np.array([stretch.times[before], t])
        self._place: Array = flow.run(stretch.places[before], times, FINE)[-1]
        self._free = [index for index in np.flatnonzero(stretch.alive) if index != gate]

    def close(self, period: float) -> Found | None:
        place, closed = self._place, _CLOSED * self._swing + _NOISE
        end, period = self._around(place, period)
        already = abs(end - place)[self._alive].max() <= closed
        if not already:
            place = self._shoot(period)
            end, period = self._around(place, period)
            moved = abs(place - self._place).max()
            if abs(end - place)[self._alive].max() > closed or moved > 10 * _NEAR * self._swing:
                return None
        if (end > place + _NOISE)[~self._alive & self._flow.in_logs].any():
            return None  # a rare species is on its way back
        largest = self._largest_multiplier(place, period)
        neutral = abs(largest - 1) < _NEUTRAL
        if not (already if neutral else largest < 1):
            return None
        cycle = self._measure(place, period)
        return Found(cycle, neutral) if cycle else None

    def _around(self, place: Array, period: float) -> tuple[Array, float]:
        """Where and when a lap of about this period comes back to the gate."""
        flow, gate = self._flow, self._gate
        end = flow.run(place, self._t + np.array([0, period]), FINE)[-1]
        for _ in range(0 if gate is None else 6):
            velocity = flow.velocity(end, 0)
            late = (end[gate] - place[gate]) / velocity[gate]
            if not abs(late) < period / 4:
                break
            period -= late
            if abs(late) < 1e-8 * period:
                return end - late * velocity, period
            end = flow.run(end, np.array([0, -late]), FINE)[-1]
        return end, period

    def _pushed(self, place: Array, push: Array) -> Array:
        pushed = place.copy()
        pushed[self._free] += push * self._scale
        return pushed

    def _shoot(self, period: float) -> Array:
        def miss(unknowns: Array) -> Array:  # about 1, since the solver's steps are relative
            place = self._pushed(self._place, unknowns - 1)
            return np.asarray((self._around(place, period)[0] - place)[self._free])

        options = {"xtol": 1e-10, "eps": _PUSH**2, "factor": 0.1, "maxfev": 12 + len(self._free)}
        return self._pushed(
            self._place, root(miss, np.ones(len(self._free)), options=options).x - 1
        )

    def _largest_multiplier(self, place: Array, period: float) -> float:
        columns = []
        for push in _PUSH * np.eye(len(self._free)):
            out, back = (
                self._around(self._pushed(place, way * push), period)[0] for way in (1, -1)
            )
            columns.append((out - back)[self._free] / (2 * _PUSH * self._scale))
        return float(abs(np.linalg.eigvals(columns)).max())

    def _measure(self, place: Array, period: float) -> Cycle | None:
        """None if the lap has shrunk to a point."""
        flow = self._flow
        times = self._t + np.linspace(0, period, _SAMPLES + 1)
        path = flow.run(place, times, FINE)
        if np.ptp(path, axis=0)[self._alive].max() < self._swing / 2:
            return None
        ranges: list[tuple[float, float] | None] = [None] * len(flow.system.start)
        peaks = {}
        for index in np.flatnonzero(self._alive).tolist():
            species = flow.species[index]
            (_, low), (peaks[species], high) = (self._turn(times, path, index, w) for w in (-1, 1))
            usual = math.log(flow.system.model.usual[species])
            ranges[species] = low + usual, high + usual
        first = peaks[min(peaks)]
        lags = [
            (peaks[s] - first) % float(period) if s in peaks else None for s in range(len(ranges))
        ]
        return Cycle(float(period), tuple(ranges), tuple(lags), flow.seasons.matter)

    def _turn(self, times: Array, path: Array, index: int, way: int) -> tuple[float, float]:
        """The time and the ln of a coordinate's peak, or for a `way` of -1 its trough."""
        before = (int((way * path[:-1, index]).argmax()) - 1) % _SAMPLES
        closer = times[before] + np.linspace(0, 2 * (times[1] - times[0]), 10 * _ZOOM)
        logs = self._flow.logs(self._flow.run(path[before], closer, FINE))[:, index]
        best = (way * logs).argmax()
        return float(closer[best]), float(logs[best])
