"""The counts to be matched, as arrays, and what can be told from them without a model."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from lvgame.model.preset import Observations

Array = NDArray[np.float64]

_MOST_FREQUENCIES = 1500
_LEAST_SHARE = 0.02  # of a species' mean, where a count of 0 needs a logarithm


@dataclass(frozen=True, eq=False)
class Counts:
    times: tuple[Array, ...]  # for each species
    values: tuple[Array, ...]
    # Misses times these have a sum of squares of 1 − R², where R² is the mean of each species'.
    weights: tuple[float, ...]

    @classmethod
    def of(cls, observed: Observations) -> "Counts":
        pairs = [observed.of(species) for species in range(len(observed.counts))]
        times, values = (tuple(np.array(pair[part]) for pair in pairs) for part in (0, 1))
        return cls._weighted(times, values)

    @classmethod
    def _weighted(cls, times: tuple[Array, ...], values: tuple[Array, ...]) -> "Counts":
        spreads = (each.std() or each.mean() or 1.0 for each in values)
        sizes = (len(values) * len(each) for each in values)
        weights = (float(1 / (s * n**0.5)) for s, n in zip(spreads, sizes, strict=True))
        return cls(times, values, tuple(weights))

    @cached_property
    def moments(self) -> Array:
        """Every time once, from 0."""
        return np.unique(np.concatenate(([0.0], *self.times)))

    @cached_property
    def places(self) -> tuple[NDArray[np.intp], ...]:
        """Where each count's time stands among the `moments`."""
        return tuple(self.moments.searchsorted(times) for times in self.times)

    @cached_property
    def means(self) -> Array:
        return np.array([values.mean() or 1.0 for values in self.values])

    @property
    def span(self) -> float:
        return float(self.moments[-1])

    @property
    def size(self) -> int:
        return sum(map(len, self.values))

    @property
    def first(self) -> Array:
        """Each species' first count, raised above 0 so that it can grow."""
        firsts = np.array([values[0] for values in self.values])
        return np.where(firsts > 0, firsts, _LEAST_SHARE * self.means)

    def until(self, end: float) -> "Counts":
        kept = [times <= end for times in self.times]
        times = tuple(each[keep] for each, keep in zip(self.times, kept, strict=True))
        values = tuple(each[keep] for each, keep in zip(self.values, kept, strict=True))
        return Counts(times, values, self.weights)

    def thinned(self, most: int) -> "Counts":
        """At most this many of each species, as the means of neighbours."""
        if max(map(len, self.values)) <= most:
            return self

        def means(numbers: Array) -> Array:
            return np.array(
                [run.mean() for run in np.array_split(numbers, min(most, len(numbers)))]
            )

        return self._weighted(tuple(map(means, self.times)), tuple(map(means, self.values)))

    def side_by_side(self) -> tuple[Array, Array]:
        """Times, and a row of positive counts for each species, interpolated where need be."""
        times = np.unique(min(self.times, key=len))
        rows = np.array(
            [np.interp(times, *each) for each in zip(self.times, self.values, strict=True)]
        )
        return times, np.where(rows > 0, rows, _LEAST_SHARE * self.means[:, None])

    @cached_property
    def frequencies(self) -> list[float]:
        """In radians a time unit: those of the strongest swings, strongest first."""
        few = self.thinned(1000)
        most_cycles = max(1.0, max(len(np.unique(times)) for times in few.times) / 2.5)
        cycles = np.linspace(0.75, most_cycles, min(_MOST_FREQUENCIES, int(10 * most_cycles)))
        angular, power = 2 * np.pi * cycles / self.span, np.zeros(len(cycles))
        for times, values in zip(few.times, few.values, strict=True):
            if spread := np.sqrt(values).std():
                swings = (np.sqrt(values) - np.sqrt(values).mean()) / spread
                power += np.abs(np.exp(1j * np.outer(angular, times)) @ swings / len(times)) ** 2
        around = np.pad(power, 1)
        peaks = np.flatnonzero((around[1:-1] >= around[:-2]) & (around[1:-1] >= around[2:]))
        return [float(angular[peak]) for peak in sorted(peaks, key=lambda peak: -power[peak])]
