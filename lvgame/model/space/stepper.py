"""Classical RK4 on a grid: the model's terms in each cell, and spreading between neighbours.

Spreading is the flow through each side of a cell, so what one cell loses the next one gains.
"""

import math
from collections.abc import Generator
from typing import Any, NamedTuple

import numpy as np

from lvgame.model.breakdown import Breakdown, Cause, undefined
from lvgame.model.declaration import System
from lvgame.model.formula.source import UNDEFINED
from lvgame.model.integrate import CEILING, Flows
from lvgame.model.space.declaration import MOST_SUB_STEPS
from lvgame.model.space.grid import Cells, Grid

_BAND = 20_000  # cells that are worked on together, so that they stay in the processor's cache
_LONGEST_STEP = 0.6  # in time × the terms' pace, in the cell where that is fastest
_LATER_STAGES = ((0.5, 2), (0.5, 2), (1.0, 1))  # how far each looks ahead, and its weight of 6
_FLOORS = {4: 1e-30, 8: 1e-290}  # by a number's bytes; less is nothing, before floats turn slow


class Step(NamedTuple):
    """A step that is worked out, and not yet taken."""

    populations: Cells
    flows: Flows  # of each term, as means over the field


Work = Generator[int, None, Step]  # yields the cells that it has just worked on


class Stepper:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        species, rows, self._columns = grid.populations.shape
        self._cells, kind = rows * self._columns, grid.populations.dtype
        self._floor = _FLOORS[kind.itemsize]
        # A spare row at each end gives every cell four neighbours.
        self._padded = np.zeros((species, self._cells + 2 * self._columns), kind)
        self._stage = self._padded[:, self._columns : -self._columns]
        self._now, self._slopes, self._sum = np.zeros((3, species, self._cells), kind)
        # How open each cell is to the west, and to the north.
        self._west = np.zeros(self._cells + 1, kind)
        self._north = np.zeros(self._cells + self._columns, kind)
        self._barrier_revision = -1
        self._system: System | None = None
        self._coefficients: list[float] = []
        self._pace = 0.0

    def step(self, system: System, t: float, dt: float) -> Step:
        """Raises Breakdown."""
        work = self.work(system, t, dt)
        try:
            while True:
                next(work)
        except StopIteration as finished:
            step: Step = finished.value
            return step

    def take(self, step: Step) -> None:
        self._grid.populations[:] = step.populations
        self._grid.changed(by_a_step=True)

    def work(self, system: System, t: float, dt: float) -> Work:
        """Works a step out piece by piece, and leaves the grid as it is. Raises Breakdown."""
        grid, now, stage = self._grid, self._now, self._stage
        self._prepare(system)
        leaving = grid.space.leaving(max(self._coefficients))
        now[:] = grid.populations.reshape(now.shape)
        flows, taken = np.zeros(len(system.model.terms)), 0
        while dt:
            stage[:] = now
            rates = yield from self._find_slopes(system, t, with_pace=True)
            # RK4 keeps every cell above zero while none loses all that it has in one sub-step.
            needed = dt * max(self._pace / _LONGEST_STEP, self._pace + leaving)
            if not taken + needed <= MOST_SUB_STEPS:
                raise Breakdown(Cause.TOO_FAST)
            h = dt / max(1, math.ceil(needed))
            self._sum[:] = self._slopes
            for ahead, weight in _LATER_STAGES:
                np.multiply(self._slopes, ahead * h, out=stage)
                stage += now
                rates += weight * (yield from self._find_slopes(system, t + ahead * h))
                for _ in range(weight):
                    self._sum += self._slopes
            self._sum *= h / 6
            now += self._sum
            now[now < self._floor] = 0
            flows += rates * (h / 6 / self._cells)
            t, dt, taken = t + h, dt - h, taken + 1
        if not float(now.max()) <= min(CEILING, math.sqrt(np.finfo(now.dtype).max)):
            raise Breakdown(Cause.UNBOUNDED)
        return Step(now.reshape(grid.populations.shape), self._as_taken(system, flows.tolist()))

    def _prepare(self, system: System) -> None:
        grid = self._grid
        if system is not self._system:
            try:
                self._coefficients = [max(0.0, c) for c in grid.space.coefficients(system.values)]
            except UNDEFINED:
                raise Breakdown(Cause.NO_VALUE, "space.spread") from None
            self._system = system
        if self._barrier_revision != grid.barrier_revision:
            self._barrier_revision = grid.barrier_revision
            across, up = grid.space.cell
            self._west[:-1].reshape(grid.open.shape)[:, 1:] = grid.open[:, 1:] & grid.open[:, :-1]
            north = self._north.reshape(-1, self._columns)
            north[1:-1] = grid.open[1:] & grid.open[:-1]
            north *= (across / up) ** 2

    def _find_slopes(
        self, system: System, t: float, with_pace: bool = False
    ) -> Generator[int, None, Cells]:
        """Of the stage, into `_slopes`. Returns each term's rate, summed over the cells."""
        terms = system.model.terms
        totals = np.zeros(len(terms))
        if with_pace:
            self._pace = _pace_of_the_means(system, self._grid, t)
        bands = math.ceil(self._cells / _BAND)
        for band in range(bands):
            cells = slice(self._cells * band // bands, self._cells * (band + 1) // bands)
            with np.errstate(all="ignore"):
                self._spread(cells)
                for index, (rate, total) in enumerate(self._rates(system, cells, t)):
                    own = terms[index].species
                    self._slopes[own, cells] += rate
                    totals[index] += total
                    if with_pace and terms[index].per_animal:
                        each = rate / (self._stage[own, cells] + self._floor)
                        self._pace = max(self._pace, float(each.max()), -float(each.min()))
            yield cells.stop - cells.start
        return totals

    def _spread(self, cells: slice) -> None:
        first, end, row = cells.start, cells.stop, self._columns
        for padded, slopes, coefficient in zip(
            self._padded, self._slopes[:, cells], self._coefficients, strict=True
        ):
            flow = padded[first + row : end + row + 1] - padded[first + row - 1 : end + row]
            flow *= self._west[first : end + 1]
            np.subtract(flow[1:], flow[:-1], out=slopes)
            flow = padded[first + row : end + 2 * row] - padded[first : end + row]
            flow *= self._north[first : end + row]
            slopes += flow[row:]
            slopes -= flow[:-row]
            slopes *= coefficient / self._grid.space.cell[0] ** 2

    def _rates(self, system: System, cells: slice, t: float) -> list[tuple[Any, float]]:
        """Each term's rate in these cells, and its sum."""
        here, is_open = self._stage[:, cells], self._grid.open.ravel()[cells]
        try:
            rates = system.on_arrays.rates(*here, t)
        except UNDEFINED as error:
            raise undefined(system, self._grid.means, t, 0.0, error) from None
        found = []
        for term, plain in zip(system.model.terms, rates, strict=True):
            rate = plain if term.per_animal else np.where(is_open, plain, 0)
            if not math.isfinite(total := float(rate.sum())):
                # As x*log(x) and x/(x + y) do, a term may have no value where there is nobody.
                rate = np.where(here[term.species] > 0, rate, 0) if term.per_animal else rate
                if not math.isfinite(total := float(rate.sum())):
                    raise _no_value(system, here[:, np.isfinite(rate).argmin()], t)
            found.append((rate, total))
        return found

    def _as_taken(self, system: System, flows: Flows) -> Flows:
        """A fixed harvest takes less than its formula says where a cell runs out."""
        terms = system.model.terms
        for species, before in enumerate(self._grid.means):
            own = [index for index, term in enumerate(terms) if term.species == species]
            if fixed := [
                index for index in own if flows[index] < 0 and not terms[index].per_animal
            ]:
                spared = float(self._now[species].mean()) - before - sum(flows[i] for i in own)
                share = 1 + spared / sum(flows[index] for index in fixed)
                for index in fixed:
                    flows[index] *= share
        return flows


def _pace_of_the_means(system: System, grid: Grid, t: float) -> float:
    """It includes how fast the seasons turn, which no cell's rates show."""
    try:
        return system.pace(*grid.means, t) if system.model.depends_on_time else 0.0
    except UNDEFINED:
        return 0.0


def _no_value(system: System, populations: Cells, t: float) -> Breakdown:
    place = tuple(populations.tolist())
    try:
        system.rates(*place, t)
    except UNDEFINED as error:
        return undefined(system, place, t, 0.0, error)
    return Breakdown(Cause.UNBOUNDED)
