"""A model's run through the times of the counts, and how far it misses them."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from lvgame.fitting.counts import Array, Counts
from lvgame.model.declaration import Model
from lvgame.model.formula.source import UNDEFINED

ROUGH, FINE = 1e-6, 1e-10  # relative tolerances: for searching, and for the answer

_RUNAWAY = 1e6  # times the mean count
_DEEPEST = 1e-30  # likewise; a trough above this is followed in full
_CALLS_PER_COUNT = 100  # a run that needs more swings faster than the counts could show
_CALLS = (8000, 300_000)


class _Hopeless(Exception):
    pass


def run(
    model: Model, numbers: Sequence[float], times: Array, sizes: Array, tolerance: float, calls: int
) -> Array | None:
    """A row of populations for each time, from `numbers`: the rates and then the starts.

    None if the run breaks down, outgrows its typical `sizes` or needs too many `calls`.
    """
    from scipy.integrate import odeint

    rates = len(model.rates)
    names = (parameter.name for parameter in model.rates)
    derivative = model.bind(dict(zip(names, numbers, strict=False))).derivative
    ceiling = _RUNAWAY * float(sizes.sum())

    def slopes(state: Array, t: float) -> tuple[Any, ...]:
        nonlocal calls
        calls -= 1
        populations = state.tolist()
        if calls < 0 or not -ceiling < sum(populations) < ceiling:
            raise _Hopeless
        return derivative(*populations, t)

    with warnings.catch_warnings():
        warnings.simplefilter("error")  # odeint tells of failure by a warning
        try:
            path: Array = odeint(
                slopes, numbers[rates:], times, rtol=tolerance, atol=_DEEPEST * sizes, mxstep=calls
            )
        except (_Hopeless, Warning, *UNDEFINED):
            return None
    return path if (path > -1e-9 * sizes).all() else None


def misses(
    model: Model, numbers: Array, counts: Counts, tolerance: float, means: Array
) -> Array | None:
    """The run less the counts, weighted, one species after another."""
    calls = int(np.clip(_CALLS_PER_COUNT * len(counts.moments), *_CALLS))
    calls *= 5 if tolerance < ROUGH else 1
    path = run(model, numbers.tolist(), counts.moments, means, tolerance, calls)
    if path is None:
        return None
    each = zip(path.T, counts.places, counts.values, counts.weights, strict=True)
    return np.concatenate([(curve[at] - seen) * weight for curve, at, seen, weight in each])


def r2_by_species(missed: Array, counts: Counts) -> tuple[float, ...]:
    parts = by_species(missed, counts)
    return tuple(1 - len(parts) * float(part @ part) for part in parts)


def by_species(rows: Array, counts: Counts) -> list[Array]:
    return np.split(rows, np.cumsum([len(values) for values in counts.values])[:-1])
