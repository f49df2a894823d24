"""The fit itself: one function whose arguments and result can go to another process."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from lvgame.base.errors import InputError, RunError
from lvgame.fitting.counts import Counts
from lvgame.fitting.problem import LOST, Guess, Problem
from lvgame.fitting.runs import FINE, r2_by_species
from lvgame.fitting.search import search
from lvgame.fitting.uncertainty import Uncertainty, assess
from lvgame.model.declaration import Model, Values
from lvgame.model.preset import Observations

# Takes the share that is done and the best R² so far, if any. It may raise, to end the fit.
Progress = Callable[[float, float | None], None]

_GOOD, _ROUGH = 0.8, 0.6  # R²
_LEAST_FOR_ONE = 0.3  # a species' own R²; below this the fit is poor whatever the mean
_NO_LOSS = 1e-7  # of R²


class Verdict(StrEnum):
    GOOD = "good"
    ROUGH = "rough"
    POOR = "poor"


@dataclass(frozen=True)
class Fitted:
    values: Values  # every rate and start; not dt
    scales: Values  # the size at which each of them would matter to these counts
    r2_by_species: tuple[float, ...]
    uncertainty: Mapping[str, Uncertainty | None]  # for each that was fitted; None if unknown
    idle: tuple[str, ...]  # not pinned, because they are too large or too small to do anything
    streaky: bool  # the misses come in runs, so the model lacks something

    @property
    def r2(self) -> float:
        return sum(self.r2_by_species) / len(self.r2_by_species)

    @property
    def unpinned(self) -> list[str]:
        return [name for name, each in self.uncertainty.items() if not (each and each.pinned)]

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.r2_by_species)


def verdict_of(r2_by_species: Sequence[float]) -> Verdict:
    mean = sum(r2_by_species) / len(r2_by_species)
    if mean < _ROUGH or min(r2_by_species) < _LEAST_FOR_ONE:
        return Verdict.POOR
    return Verdict.GOOD if mean >= _GOOD else Verdict.ROUGH


def fit_model(
    model: Model,
    observed: Observations,
    held: Values | None = None,
    progress: Progress | None = None,
) -> Fitted:
    """The rates and starts with the highest mean R². Those in `held` keep the values given.

    Takes seconds, and calls `progress` every few milliseconds. Raises InputError if the counts
    are too few or never change, and RunError if no run reaches the last of them.
    """
    counts = Counts.of(observed)
    for name, values in zip(model.names, counts.values, strict=True):
        if values.min() == values.max():
            raise InputError(f"every count of {name} is {values[0]:g}, so there is nothing to fit")
    share, best = 0.0, None

    def report(done: float, cost: float) -> None:
        nonlocal share, best
        share, best = done, (max(1 - cost, best or -np.inf) if cost < LOST else best)

    problem = Problem(
        model, counts, held or {}, lambda: progress(share, best) if progress else None
    )
    if counts.size <= problem.free.sum():
        raise InputError(
            f"{counts.size} counts are too few to fit {problem.free.sum()} numbers;"
            " add counts, choose a simpler model, or hold some with --set"
        )
    numbers = _within_limits(problem, search(problem, report)).numbers
    missed = problem.misses(numbers, counts, FINE)
    if missed is None:
        raise RunError(f"every run of {model.name} that was tried broke down before the last count")
    names = [parameter.name for parameter in problem.parameters]
    found, scales = (dict(zip(names, v.tolist(), strict=True)) for v in (numbers, problem.scale))
    return Fitted(found, scales, r2_by_species(missed, counts), *assess(problem, numbers, missed))


def _within_limits(problem: Problem, best: Guess) -> Guess:
    """Brings a number that has run off back to what --set takes, where that costs nothing."""
    for index, parameter in enumerate(problem.parameters):
        numbers = best.numbers.copy()
        numbers[index] = np.clip(numbers[index], *parameter.limits)
        if numbers[index] != best.numbers[index]:
            tamer = problem.tried(numbers, problem.counts, FINE)
            best = tamer if tamer.cost < best.cost + _NO_LOSS else best
    return best
