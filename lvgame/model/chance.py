"""Whole individuals that are born and die at random, at the rates of a model's terms."""

import math

import numpy as np

from lvgame.model.breakdown import Breakdown, Cause, undefined
from lvgame.model.declaration import Point, System
from lvgame.model.formula.source import UNDEFINED
from lvgame.model.integrate import MOST_SUB_STEPS, Flows, State, rk4_step

_FEW_EVENTS = 6  # up to this many expected, each is drawn on its own
_LEAP = 0.15  # in units of time × pace
_MOST_LEAPS = 32  # in one step; beyond it leaps get longer rather than more
_MOST_INDIVIDUALS = 1e17  # numpy draws 64-bit counts


class Chance:
    def __init__(self, populations: Point, individuals: float, seed: int) -> None:
        """`individuals` stand for one animal of the equations."""
        self._individuals = individuals
        self._counts = [round(population * individuals) for population in populations]
        self._random = np.random.default_rng(seed)

    @property
    def populations(self) -> Point:
        return tuple(count / self._individuals for count in self._counts)

    def step(self, system: System, t: float, dt: float, flows: Flows | None = None) -> None:
        """Lets `dt` pass: event by event (Gillespie's method) if they are few, else in leaps.

        Each term's flow is added to `flows`. Raises Breakdown.
        """
        try:
            self._step(system, t + dt, dt, flows)
        except UNDEFINED as error:
            raise undefined(system, self.populations, t, dt, error) from None

    def _step(self, system: System, end: float, dt: float, flows: Flows | None) -> None:
        left, work = dt, 0
        while left > 0:
            here, t = self.populations, end - left
            # Halfway through what is left, so that a season is not always a step behind.
            rates = self._possible(system, system.rates(*here, t + left / 2))
            frequency = sum(map(abs, rates)) * self._individuals
            if not frequency:
                return
            if frequency * left > _FEW_EVENTS:
                leap = min(left, max(_LEAP / (system.pace(*here, t) or 1e-9), dt / _MOST_LEAPS))
                if frequency * leap > _FEW_EVENTS:
                    work += self._leap(system, t, leap, flows)
                    if work > MOST_SUB_STEPS:
                        raise Breakdown(Cause.TOO_FAST)
                    left -= leap
                    continue
            left -= self._random.standard_exponential() / frequency
            if left > 0:
                self._one_event(system, rates, flows)

    def _possible(self, system: System, rates: tuple[float, ...]) -> list[float]:
        """Nobody can be taken from a species that is gone."""
        terms = zip(system.model.terms, rates, strict=True)
        return [rate if rate > 0 or self._counts[term.species] else 0.0 for term, rate in terms]

    def _one_event(self, system: System, rates: list[float], flows: Flows | None) -> None:
        draw = self._random.random() * sum(map(abs, rates))
        for index, rate in enumerate(rates):
            draw -= abs(rate)
            if draw < 0:
                change = 1 if rate > 0 else -1
                self._counts[system.model.terms[index].species] += change
                if flows is not None:
                    flows[index] += change / self._individuals
                return

    def _leap(self, system: System, t: float, h: float, flows: Flows | None) -> int:
        """Draws every count `h` later, around RK4's means. Returns the cost in RK4 sub-steps."""
        before = self.populations
        (after, _), work = rk4_step(system, State(before), t, h, flows)
        middle = [(first + last) / 2 for first, last in zip(before, after, strict=True)]
        births, arrivals = [0.0] * len(before), [0.0] * len(before)
        for term, rate in zip(system.model.terms, system.rates(*middle, t + h / 2), strict=True):
            if rate > 0:
                (births if term.per_animal else arrivals)[term.species] += rate * h
        for species, count in enumerate(self._counts):
            mean = after[species]
            arrived = min(arrivals[species], mean) if count else mean
            self._counts[species] = self._arrivals(arrived * self._individuals)
            if count and mean > arrived:
                growth = (mean - arrived) / before[species]
                self._counts[species] += self._descendants(
                    count, growth, births[species] / middle[species]
                )
        return work

    def _arrivals(self, mean: float) -> int:
        if mean > _MOST_INDIVIDUALS:
            raise Breakdown(Cause.TOO_MANY)
        return int(self._random.poisson(mean)) if mean else 0

    def _descendants(self, count: int, growth: float, births: float) -> int:
        """Where a birth-and-death process takes `count`, given the mean growth and births of one.

        Each individual's line either dies out or has a geometric size. That is exact for steady
        rates, so a rare species dies out as often as it should while a common one forces leaps.
        """
        spread = (growth - 1) / math.log(growth) if growth != 1 else 1.0
        line = max(growth, 1 + births * spread)  # the mean size of a line that survives
        if max(count, count * growth, line) > _MOST_INDIVIDUALS:
            raise Breakdown(Cause.TOO_MANY)
        lines = self._random.binomial(count, growth / line)
        return lines and lines + self._random.negative_binomial(lines, 1 / line)
