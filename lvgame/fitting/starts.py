"""Where to begin looking. A cycle has many false optima, so the start decides the fit."""

from collections.abc import Iterator

import numpy as np

from lvgame.fitting.counts import Array, Counts
from lvgame.fitting.problem import Problem
from lvgame.fitting.scaling import Scaling, slopes, solve_logs
from lvgame.model.declaration import Model

_SAME = 1e-3  # of the growth rate; a model that comes this near another one contains it


def _matched(
    problem: Problem, rates: Array, populations: Array, times: Array, growth: Array, pull: float
) -> tuple[Array, float]:
    """The rates near `rates` that best give this growth per animal, and the share they miss."""
    count = len(rates)
    numbers = problem.allowed(np.concatenate((rates, problem.counts.first)))
    free = int(problem.free[:count].sum())
    # Where a species is rare, its growth is mostly noise.
    weights = np.sqrt(np.minimum(1, populations / problem.counts.means[:, None]))
    size = np.sqrt(((growth * weights) ** 2).sum(axis=1, keepdims=True))
    weights /= np.where(size > 0, size, problem.counts.frequencies[0])

    def rates_at(logs: Array) -> Array:
        moved = problem.moved(numbers, np.pad(logs, (0, int(problem.free.sum()) - free)))
        return problem.allowed(moved)[:count]

    def misses(logs: Array) -> Array:
        missed: Array = slopes(problem.model, rates_at(logs), populations, times) / populations
        return (missed - growth) * weights

    problem.tick()
    logs = solve_logs(misses, free, pull)
    return rates_at(logs), float(np.linalg.norm(misses(logs)))


def from_growth(problem: Problem, counts: Counts, rates: Array) -> Array:
    """Gradient matching: rates that explain the growth from each count to the next."""
    per_cycle = 12 * counts.span * counts.frequencies[0] / (2 * np.pi)
    times, rows = counts.thinned(max(25, int(per_cycle))).side_by_side()
    if len(times) < 2:
        return rates
    growth = np.diff(np.log(rows)) / np.diff(times)
    between = np.sqrt(rows[:, 1:] * rows[:, :-1])
    return _matched(problem, rates, between, (times[1:] + times[:-1]) / 2, growth, 0.02)[0]


def imitating(
    problem: Problem, other: Model, rates: Array, order: list[int], pull: float
) -> tuple[Array, float]:
    """The rates with which the model acts most like `other`, whose species are ours in `order`."""
    means = problem.counts.means
    populations = means[:, None] * np.exp(
        np.random.default_rng(0).uniform(-2, 1.5, (len(means), 40))
    )
    times = np.linspace(0, problem.counts.span, 40)
    growth = np.empty_like(populations)
    growth[order] = slopes(other, rates, populations[order], times) / populations[order]
    own = problem.scale[: len(problem.model.rates)]
    return _matched(problem, own, populations, times, growth, pull)


def contains(problem: Problem, other: Model, order: list[int]) -> bool:
    scaling = Scaling(other, other.defaults)
    rates = scaling.to(problem.counts.means[order], problem.counts.frequencies[0])
    every = list(range(len(rates)))
    rates[[scaling.is_spare(index, every) for index in every]] = 0
    return imitating(problem, other, rates, order, 0)[1] < _SAME


def reasoned(problem: Problem, counts: Counts) -> list[Array]:
    """From the growth of the counts, from the model at their scale, and from the model's file."""
    scaled = problem.scale[: len(problem.model.rates)]
    rates = [from_growth(problem, counts, scaled), scaled]
    if not problem.model.closed_forms:  # its author may have known the units
        rates += [from_growth(problem, counts, problem.scaling.rates), problem.scaling.rates]
    return [np.concatenate((each, counts.first)) for each in rates]


def scattered(
    problem: Problem, around: list[Array], random: np.random.Generator
) -> Iterator[Array]:
    """Endless variations on these numbers: other paces, other phases and other rates."""
    counts, count = problem.counts, len(problem.model.rates)
    strongest, *others = counts.frequencies[:3]
    doubled = problem.scaling.to(counts.means, 2 * strongest)
    powers = np.log2(doubled / problem.scale[:count])  # of time, in each rate's unit
    _, rows = counts.side_by_side()
    while True:
        base = around[random.integers(len(around))]
        pace = random.choice([strongest, strongest, strongest, *others]) / strongest
        pace *= np.exp(random.normal(0, 0.2))
        rates = (
            base[:count] * pace**powers * np.exp(random.normal(0, random.choice([0.1, 0.5]), count))
        )
        start = base[count:] if random.random() < 0.4 else rows[:, random.integers(rows.shape[1])]
        yield np.concatenate((rates, start * np.exp(random.normal(0, 0.3, len(start)))))
