"""What a fit may change, within which bounds, and the way downhill from one guess."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from lvgame.fitting.counts import Array, Counts
from lvgame.fitting.runs import ROUGH, misses
from lvgame.fitting.scaling import Scaling
from lvgame.model.declaration import Model, Values

LOST = 1e6  # the cost of a run that breaks down

_REACH = 1e9  # how far a number may go from its scale, as a factor
_LARGEST = 1e12  # that a model file can hold


class Guess(NamedTuple):
    cost: float  # 1 − R²
    numbers: Array  # the rates, and then the starts


class Problem:
    """Numbers keep their sign, and are searched by logarithm. `tick` is called at each run."""

    def __init__(
        self, model: Model, counts: Counts, held: Values, tick: Callable[[], None] = lambda: None
    ) -> None:
        self.model, self.counts, self.tick = model, counts, tick
        self.parameters = (*model.rates, *model.starts)
        self.scaling = Scaling(model, model.defaults)
        rates = self.scaling.to(counts.means, counts.frequencies[0])
        self.scale = np.concatenate((rates, counts.means))
        loose = [i for i, each in enumerate(model.rates) if each.name not in held]
        spare = {model.rates[i].name: 0.0 for i in loose if self.scaling.is_spare(i, loose)}
        self.held = {**spare, **held}
        self.free = np.array([each.name not in self.held for each in self.parameters])
        self._fixed = np.array([self.held.get(each.name, 0.0) for each in self.parameters])
        self._least, self._most = np.array([*map(self._bounds, range(len(self.parameters)))]).T

    def _bounds(self, index: int) -> tuple[float, float]:
        """Of the number's size. A built-in model's limits suit gauges, not every unit of a file."""
        scale, limits = self.scale[index], self.parameters[index].limits
        low, high = sorted(np.sign(scale) * np.array(limits))
        if self.model.built_in or self.model.closed_forms:
            low, high = 0.0, _LARGEST
        size = float(np.clip(abs(scale), low, high))
        least = max(low, size / _REACH, 1e-100)
        return least, max(min(high, size * _REACH), least * (1 + 1e-9))

    def allowed(self, numbers: Array) -> Array:
        """The nearest numbers that are within bounds, with the held ones as they are held."""
        sizes = np.clip(np.abs(numbers), self._least, self._most)
        return np.where(self.free, np.sign(self.scale) * sizes, self._fixed)

    def moved(self, numbers: Array, logs: Array) -> Array:
        moved = numbers.copy()
        moved[self.free] *= np.exp(logs)
        return moved

    def misses(self, numbers: Array, counts: Counts, tolerance: float = ROUGH) -> Array | None:
        self.tick()
        return misses(self.model, numbers, counts, tolerance, self.counts.means)

    def tried(self, numbers: Array, counts: Counts, tolerance: float = ROUGH) -> Guess:
        numbers = self.allowed(numbers)
        missed = self.misses(numbers, counts, tolerance)
        return Guess(LOST if missed is None else min(LOST, float(missed @ missed)), numbers)

    def descend(
        self, numbers: Array, counts: Counts, steps: int, tolerance: float = ROUGH, pull: float = 0
    ) -> Guess:
        """At most this many steps downhill. `pull` keeps numbers that few counts cannot tell."""
        from scipy.optimize import least_squares

        start = self.tried(numbers, counts, tolerance)
        unknowns = int(self.free.sum())
        if start.cost == LOST or not unknowns:
            return start
        nudge, last = tolerance**0.5, {}

        def residuals(logs: Array) -> Array:
            missed = self.misses(self.moved(start.numbers, logs), counts, tolerance)
            if missed is None:
                return np.full(counts.size + unknowns, LOST)
            last["at"], last["misses"] = logs.copy(), np.concatenate((missed, pull * logs))
            return last["misses"]

        def jacobian(logs: Array) -> Array:
            here = last["misses"] if np.array_equal(last.get("at", ()), logs) else residuals(logs)
            beside = (residuals(logs + nudge * axis) for axis in np.eye(unknowns))
            return np.array([(each - here) / nudge * (each[0] != LOST) for each in beside]).T

        sizes = np.abs(start.numbers[self.free])
        low, high = (np.log(bound[self.free] / sizes) for bound in (self._least, self._most))
        # A start exactly on a bound would be moved off it, and its first step would then be tiny.
        found = least_squares(
            residuals, np.zeros(unknowns), jacobian, (low - 1e-6, high + 1e-6),
            ftol=tolerance * 100, xtol=tolerance * 100, gtol=None, max_nfev=steps,
        )  # fmt: skip
        end = self.tried(self.moved(start.numbers, found.x), counts, tolerance)
        return end if end.cost < start.cost else start
