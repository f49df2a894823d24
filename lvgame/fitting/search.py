"""The search for the best numbers: many starts, a few steps from each, and the best to the end."""

from collections.abc import Callable, Iterator
from itertools import islice

import numpy as np

from lvgame.base.numbers import between
from lvgame.fitting import starts
from lvgame.fitting.counts import Array, Counts
from lvgame.fitting.problem import LOST, Guess, Problem
from lvgame.fitting.runs import FINE
from lvgame.model.declaration import Model
from lvgame.model.presets import models

Report = Callable[[float, float], None]  # takes the share that is done, and the least cost so far

_SIMPLER = (("logistic", "holling"), ("classic",))  # the first two each contain the last
_SEARCHED_COUNTS = 300  # of each species, or 10 a cycle; the last steps use them all
_DRAWS, _FOLLOWED = 120, 5  # in one round of scattered starts
_ROUNDS = 4
_CLOSE_FIT = 0.15  # a cost below this leaves no room for a quite different optimum
_PULL = 0.02


def search(problem: Problem, report: Report) -> Guess:
    """The same problem always gives the same answer."""
    simpler = _simpler_models(problem)
    shares = np.linspace(0, 1, len(simpler) + 2).tolist()

    def reporting(part: int) -> Report:
        return lambda share, cost: report(between((shares[part], shares[part + 1]), share), cost)

    inherited = [_from_simpler(problem, *each, reporting(n)) for n, each in enumerate(simpler)]
    best = Guess(LOST, problem.scale)
    for share, guess in _guesses(problem, [numbers for each in inherited for numbers in each]):
        best = min(best, guess, key=_cost)
        reporting(len(simpler))(share, best.cost)
    # A simpler model's own answer is judged at full precision too, so that it cannot be lost.
    finalists = (best.numbers, *(each[0] for each in inherited))
    best = min((problem.tried(each, problem.counts, FINE) for each in finalists), key=_cost)
    return problem.descend(best.numbers, problem.counts, 40, FINE)


def _cost(guess: Guess) -> float:
    return guess.cost


def _simpler_models(problem: Problem) -> list[tuple[Model, list[int]]]:
    """The richest built-in models that this one contains, each with our species in its order."""
    model = problem.model
    if len(model.species) != 2 or len(model.food_web) != 1:
        return []
    ((eater, eaten),) = model.food_web
    for names in _SIMPLER:
        others = [
            models()[name] for name in names if not (model.closed_forms and model.name == name)
        ]
        if found := [other for other in others if starts.contains(problem, other, [eaten, eater])]:
            return [(other, [eaten, eater]) for other in found]
    return []


def _from_simpler(problem: Problem, model: Model, order: list[int], report: Report) -> list[Array]:
    """Its best fit in our numbers: first exactly, and then with our own terms partly at work."""
    whole = problem.counts
    times, values, weights = zip(
        *((whole.times[s], whole.values[s], whole.weights[s]) for s in order), strict=True
    )
    numbers = search(
        Problem(model, Counts(times, values, weights), {}, problem.tick), report
    ).numbers
    rates, start = numbers[: len(model.rates)], np.empty(2)
    start[order] = numbers[len(model.rates) :]
    found = (starts.imitating(problem, model, rates, order, pull)[0] for pull in (0, 0.01, 0.1))
    return [np.concatenate((each, start)) for each in found]


def _guesses(problem: Problem, inherited: list[Array]) -> Iterator[tuple[float, Guess]]:
    """Each with the share of the search that is done."""
    cycle = 2 * np.pi / problem.counts.frequencies[0]
    counts = problem.counts.thinned(max(_SEARCHED_COUNTS, int(10 * problem.counts.span / cycle)))
    reasoned = starts.reasoned(problem, counts)
    found = []
    for numbers in inherited:
        found.append(problem.descend(numbers, counts, 25))
        yield 0.1 * len(found) / len(inherited), found[-1]
    for index, numbers in enumerate(reasoned, 1):
        found.append(_stretch_by_stretch(problem, numbers, counts, cycle))
        yield 0.1 + 0.2 * index / len(reasoned), found[-1]
    random = np.random.default_rng(0)
    for number in range(_ROUNDS):
        best = min(found, key=_cost)
        if number and best.cost < _CLOSE_FIT:
            break
        draws = islice(starts.scattered(problem, [*reasoned, best.numbers], random), _DRAWS)
        tried = sorted((problem.tried(numbers, counts) for numbers in draws), key=_cost)
        for index, guess in enumerate(tried[:_FOLLOWED], 1):
            found.append(problem.descend(guess.numbers, counts, 10))
            yield 0.3 + 0.6 * (number + index / _FOLLOWED) / _ROUNDS, found[-1]
    for guess in sorted(found, key=_cost)[:3]:
        yield 0.95, problem.descend(guess.numbers, counts, 40)


def _stretch_by_stretch(problem: Problem, numbers: Array, counts: Counts, cycle: float) -> Guess:
    """Fits the first cycle, then twice as much, and so on: the run is never far out of step."""
    end = 1.2 * cycle
    while end < 0.8 * counts.span:
        early = counts.until(end)
        if early.size > 1.5 * len(numbers):
            numbers = problem.descend(numbers, early, 8, pull=_PULL).numbers
        end *= 2
    return problem.descend(numbers, counts, 20)
