"""Whole individuals that are born and die at random, at the rates of a model's terms."""

import numpy as np

from lvgame.model.declaration import Point, System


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
        rates = system.rates(*self.populations)
        for term, rate in zip(system.model.terms, rates, strict=True):
            events = int(self._random.poisson(rate * self._individuals * dt))
            change = events if term.kind.is_gain else -events
            self._counts[term.species] = max(0, self._counts[term.species] + change)
