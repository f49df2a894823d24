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
        self._recount()

    def _recount(self) -> None:
        self.populations: Point = tuple([count / self._individuals for count in self._counts])

    def step(self, system: System, t: float, dt: float, flows: Flows | None = None) -> None:
        """Lets `dt` pass: event by event (Gillespie's method) if they are few, else in leaps.

        Each term's flow is added to `flows`. Raises Breakdown.
        """
        left, work = dt, 0
        try:
            while left > 0:
                here, now = self.populations, t + dt - left
                # Halfway through what is left, so that a season is not always a step behind.
                rates = system.rates(*here, now + left / 2)
                if 0 in self._counts:
                    rates = self._possible(system, rates)
                total = sum(map(abs, rates))
                frequency = total * self._individuals
                if not frequency:
                    return
                leap = self._longest_leap(system, now, dt) if frequency * left > _FEW_EVENTS else 0
                if frequency * leap > _FEW_EVENTS:
                    leap = min(leap, left)
                    work += self._leap(system, now, leap, flows)
                    if work > MOST_SUB_STEPS:
                        raise Breakdown(Cause.TOO_FAST)
                    left -= leap
                elif (left := left - self._random.standard_exponential() / frequency) > 0:
                    self._one_event(system, rates, total, flows)
        except UNDEFINED as error:
            raise undefined(system, self.populations, t, dt, error) from None

    def _longest_leap(self, system: System, t: float, dt: float) -> float:
        return max(_LEAP / (system.pace(*self.populations, t) or 1e-9), dt / _MOST_LEAPS)

    def _possible(self, system: System, rates: Point) -> Point:
        """Nobody can be taken from a species that is gone."""
        terms = zip(system.model.terms, rates, strict=True)
        return tuple(r if r > 0 or self._counts[term.species] else 0.0 for term, r in terms)

    def _one_event(self, system: System, rates: Point, total: float, flows: Flows | None) -> None:
        draw = self._random.random() * total
        for index, rate in enumerate(rates):
            draw -= abs(rate)
            if draw < 0:
                change = 1 if rate > 0 else -1
                self._counts[system.model.terms[index].species] += change
                self._recount()
                if flows is not None:
                    flows[index] += change / self._individuals
                return

    def _leap(self, system: System, t: float, h: float, flows: Flows | None) -> int:
        """Draws every count `h` later, around RK4's means. Returns the cost in RK4 sub-steps."""
        before = self.populations
        (after, _), work = rk4_step(system, State(before), t, h, flows)
        middle = [(first + after[s]) / 2 for s, first in enumerate(before)]
        births, arrivals = [0.0] * len(before), [0.0] * len(before)
        terms = system.model.terms
        for index, rate in enumerate(system.rates(*middle, t + h / 2)):
            if rate > 0:
                (births if terms[index].per_animal else arrivals)[terms[index].species] += rate * h
        for species, count in enumerate(self._counts):
            mean = after[species]
            arrived = arrivals[species] if count and arrivals[species] < mean else mean
            drawn = self._arrivals(arrived * self._individuals) if arrived else 0
            if mean > arrived:
                growth = (mean - arrived) / before[species]
                drawn += self._descendants(count, growth, births[species] / middle[species])
            self._counts[species] = drawn
        self._recount()
        return work

    def _arrivals(self, mean: float) -> int:
        if mean > _MOST_INDIVIDUALS:
            raise Breakdown(Cause.TOO_MANY)
        return int(self._random.poisson(mean))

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
