"""Whole individuals that are born and die at random, at the rates of a model's terms."""

import math

import numpy as np

from lvgame.model.declaration import SPECIES, Point, System
from lvgame.model.integrate import MOST_SUB_STEPS, TOO_FAST, Runaway, State, rk4_step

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
        return self._counts[0] / self._individuals, self._counts[1] / self._individuals

    def step(self, system: System, dt: float) -> None:
        """Lets `dt` pass: event by event (Gillespie's method) if they are few, else in leaps."""
        left, work = dt, 0
        while left > 0:
            x, y = self.populations
            rates = system.rates(x, y)
            frequency = sum(rates) * self._individuals
            if not frequency:
                return
            if frequency * left > _FEW_EVENTS:
                leap = min(left, max(_LEAP / system.pace(x, y), dt / _MOST_LEAPS))
                if frequency * leap > _FEW_EVENTS:
                    work += self._leap(system, leap)
                    if work > MOST_SUB_STEPS:
                        raise Runaway(TOO_FAST)
                    left -= leap
                    continue
            left -= self._random.standard_exponential() / frequency
            if left > 0:
                self._one_event(system, rates)

    def _one_event(self, system: System, rates: tuple[float, ...]) -> None:
        draw = self._random.random() * sum(rates)
        for term, rate in zip(system.model.terms, rates, strict=True):
            draw -= rate
            if draw < 0:
                self._counts[term.species] += 1 if term.kind.is_gain else -1
                return

    def _leap(self, system: System, h: float) -> int:
        """Draws both counts `h` later, around RK4's means. Returns the cost in RK4 sub-steps."""
        before = self.populations
        after, work = rk4_step(system, State(*before), h)
        middle = (before[0] + after.x) / 2, (before[1] + after.y) / 2
        births = [0.0, 0.0]
        for term, rate in zip(system.model.terms, system.rates(*middle), strict=True):
            if term.kind.is_gain:
                births[term.species] += rate * h
        self._counts = [
            self._descendants(self._counts[s], after[s] / before[s], births[s] / middle[s])
            if self._counts[s]
            else 0
            for s in SPECIES
        ]
        return work

    def _descendants(self, count: int, growth: float, births: float) -> int:
        """Where a birth-and-death process takes `count`, given the mean growth and births of one.

        Each individual's line either dies out or has a geometric size. That is exact for steady
        rates, so a rare species dies out as often as it should while a common one forces leaps.
        """
        spread = (growth - 1) / math.log(growth) if growth != 1 else 1.0
        line = max(growth, 1 + births * spread)  # the mean size of a line that survives
        if max(count, count * growth, line) > _MOST_INDIVIDUALS:
            raise Runaway(f"a population grew past {_MOST_INDIVIDUALS:g} individuals")
        lines = self._random.binomial(count, growth / line)
        return lines and lines + self._random.negative_binomial(lines, 1 / line)
