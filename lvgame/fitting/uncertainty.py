"""How well the counts pin each number down.

The covariance is the sandwich estimate HC3 in the numbers' logarithms, which lets the noise differ
from count to count, as it does when large counts are the less exact. Misses that come in streaks
hold less information than separate ones, and widen it.
"""

from typing import NamedTuple

import numpy as np

from lvgame.fitting.counts import Array
from lvgame.fitting.problem import Problem
from lvgame.fitting.runs import FINE, by_species

CONFIDENCE = 0.95

_PINNED = 2  # a range that reaches past half or double pins nothing down
_WIDEST = np.log(10)  # and one that reaches further than this is not even known
_NUDGE = 1e-4
_FELT = 1e-6  # a change in the weighted misses that stands clear of the solver's error
_NO_EFFECT = 1e-3  # the change in them for a factor of e
_SINGULAR = 1e-4
_EXACT = 1e-10  # a cost below this is the solver's error, not noise


class Uncertainty(NamedTuple):
    error: float  # the standard error
    low: float  # the ends of the range that holds the true value with CONFIDENCE
    high: float

    @property
    def pinned(self) -> bool:
        return _PINNED**-2 < self.high / self.low < _PINNED**2


class Doubts(NamedTuple):
    ranges: dict[str, Uncertainty | None]  # for each fitted number; None where it could be anything
    idle: tuple[str, ...]  # so large or so small that they do nothing
    streaky: bool


def assess(problem: Problem, numbers: Array, missed: Array) -> Doubts:
    from scipy.special import stdtrit

    indices = np.flatnonzero(problem.free)
    streaks = [_streakiness(part) for part in by_species(missed, problem.counts)]
    streaky = any(streaks) and float(missed @ missed) > _EXACT
    if not len(indices):
        return Doubts({}, (), streaky)
    jacobian = np.array([_sensitivity(problem, numbers, missed, int(i)) for i in indices]).T
    sizes = np.linalg.norm(jacobian, axis=0)
    left, strengths, right = np.linalg.svd(
        jacobian / np.where(sizes, sizes, 1), full_matrices=False
    )
    told = strengths > _SINGULAR
    tangled = np.linalg.norm(right[~told], axis=0) > 0.01
    # How far each count moves each logarithm, and how far it moves its own fitted value.
    influence = (
        (right[told].T / strengths[told]) @ left[:, told].T / np.where(sizes, sizes, 1)[:, None]
    )
    leverage = np.minimum((left[:, told] ** 2).sum(axis=1), 0.99)
    widening = np.repeat([(1 + r) / (1 - r) for r in streaks], [*map(len, problem.counts.values)])
    errors = np.sqrt(influence**2 @ (widening * (missed / (1 - leverage)) ** 2))
    # Satterthwaite: an error that rests on a few counts is itself unsure.
    shares = influence**2 + 1e-150
    freedom = np.minimum(
        shares.sum(axis=1) ** 2 / (shares**2).sum(axis=1), len(missed) - told.sum()
    )
    reaches = errors * stdtrit(np.maximum(freedom, 1), (1 + CONFIDENCE) / 2)
    ranges: dict[str, Uncertainty | None] = {}
    idle = []
    for place, index in enumerate(indices):
        name, value = problem.parameters[index].name, float(numbers[index])
        ranges[name] = None
        if sizes[place] < _NO_EFFECT:
            idle.append(name)
        elif not tangled[place] and reaches[place] < _WIDEST:
            low, high = sorted(value * float(np.exp(way * reaches[place])) for way in (-1, 1))
            ranges[name] = Uncertainty(abs(value) * float(errors[place]), low, high)
    return Doubts(ranges, tuple(idle), streaky)


def _sensitivity(problem: Problem, numbers: Array, missed: Array, index: int) -> Array:
    """The change in the misses with this number's logarithm.

    One that has run off towards 0 or infinity is brought back until it is felt. What it would do
    still counts against the others, since the counts cannot rule a little of it out.
    """
    way = 1 if abs(numbers[index]) < abs(problem.scale[index]) else -1
    for step in (_NUDGE, -_NUDGE, 1e-2, *range(1, 30, 2)):
        moved = numbers.copy()
        moved[index] *= np.exp(way * step)
        beside = problem.misses(moved, problem.counts, FINE)
        if beside is not None and np.linalg.norm(beside - missed) > _FELT:
            change: Array = (beside - missed) / (way * np.expm1(step))
            return change
    return np.zeros_like(missed)


def _streakiness(missed: Array) -> float:
    """The correlation of each miss with the next, where that is more than chance; else 0."""
    if len(missed) < 8 or not missed.any():
        return 0.0
    products = missed[1:] * missed[:-1]
    if products.sum() < 2 * np.sqrt(products @ products):
        return 0.0
    return min(float(products.sum() / (missed @ missed)), 0.95)
