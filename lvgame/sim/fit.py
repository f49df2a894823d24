"""How well a model, run from its start, matches observations."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lvgame.model.breakdown import Breakdown
from lvgame.model.declaration import System
from lvgame.model.integrate import State, stride
from lvgame.model.preset import Observations
from lvgame.sim.job import Work

_CURVE_POINTS = 400
_STEPS_BETWEEN_PAUSES = 100
_MOST_STEPS = 50_000
_LARGEST = 1e12  # animals


@dataclass(frozen=True)
class Fit:
    curve: NDArray[np.float64]  # rows of t and each population
    by_species: tuple[float | None, ...]  # R²; None where the observations never vary

    @property
    def r_squared(self) -> float | None:
        known = [r2 for r2 in self.by_species if r2 is not None]
        return sum(known) / len(known) if known else None


def fit(system: System, observed: Observations) -> Work[Fit | None]:
    """None if the run cannot be followed to the last observation."""
    times = np.union1d(np.linspace(0, observed.times[-1], _CURVE_POINTS), observed.times)
    state, t, steps = State(system.start), 0.0, 0
    rows = []
    for goal in times.tolist():
        while t < goal:
            try:
                state, h = stride(system, state, t, goal - t)
            except Breakdown:
                return None
            t, steps = t + h, steps + 1
            if steps > _MOST_STEPS or max(state.populations) > _LARGEST:
                return None
            if steps % _STEPS_BETWEEN_PAUSES == 0:
                yield
        rows.append((goal, *state.populations))
    curve = np.array(rows)
    beside = curve[times.searchsorted(observed.times), 1:].T
    return Fit(curve, tuple(map(r_squared, beside, np.array(observed.counts))))


def r_squared(curve: NDArray[np.float64], counts: NDArray[np.float64]) -> float | None:
    """Gaps in `counts` are NaN. None if the rest never vary."""
    known = ~np.isnan(counts)
    if not (known.any() and np.ptp(counts[known])):
        return None
    return float(1 - np.mean((curve - counts)[known] ** 2) / counts[known].var())
