"""Records as the points of a plot."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from lvgame.model.preset import Observations

Points = NDArray[np.float64]  # two rows: across and up

_MOST_POINTS = 400  # of a species; a longer record is sampled evenly
_BRIDGED = 1.6  # of the usual time between two counts


@lru_cache(maxsize=16)
def counted(observed: Observations, species: int) -> Points:
    """Times and counts."""
    return _sample(np.array(observed.of(species), float))


@lru_cache(maxsize=16)
def count_range(observed: Observations, species: int) -> tuple[float, float]:
    """The least count above zero, and the greatest."""
    counts = observed.of(species)[1]
    return min(filter(None, counts), default=0.0), max(counts)


@lru_cache(maxsize=16)
def paired(observed: Observations, across: int, up: int) -> Points:
    """One species' counts against another's.

    Where they were counted at different moments the second is interpolated, but never over a gap.
    """
    both = np.array([observed.counts[across], observed.counts[up]], float)
    times, (known, counts) = np.array(observed.times), np.array(observed.of(up), float)
    if len(known) > 1:
        later = known.searchsorted(times).clip(1, len(known) - 1)
        near = known[later] - known[later - 1] <= _BRIDGED * np.median(np.diff(known))
        wanted = np.isnan(both[1]) & near & (known[0] <= times) & (times <= known[-1])
        wanted &= np.minimum(times - known[later - 1], known[later] - times) > 0
        both[1, wanted] = np.interp(times[wanted], known, counts)
    return _sample(both[:, ~np.isnan(both).any(axis=0)])


def _sample(points: Points) -> Points:
    return points[:, :: (points.shape[1] - 1) // _MOST_POINTS + 1 or 1]
