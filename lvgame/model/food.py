"""How much food the land holds, and how much of it is left: what a carrying capacity stands for."""

import math
from functools import lru_cache

from lvgame.base.numbers import clamp
from lvgame.model.declaration import Model, Point, System
from lvgame.model.formula.source import UNDEFINED
from lvgame.model.terms import Kind

_SEARCH = [2.0**power for power in range(14, -15, -1)]  # times the usual population
_HALVINGS = 24


def room(system: System, populations: Point) -> float | None:
    """The share of the capacity that is unused, below 0 when it is exceeded. None with no limit."""
    limits = capacities(system)
    return max((1 - populations[s] / limit for s, limit in limits.items()), default=None)


def plenty(system: System) -> float | None:
    """From 0 to 1: a half for the capacity in the model's file, and 1 for about three times it."""
    now, usual = sum(capacities(system).values()), _usual_capacity(system.model)
    return clamp(0.5 + math.log2(now / (usual or now)) / 3.5, 0, 1) if now else None


@lru_cache(maxsize=4)
def _usual_capacity(model: Model) -> float:
    return sum(capacities(model.bind(model.defaults)).values())


@lru_cache(maxsize=4)
def capacities(system: System) -> dict[int, float]:
    """Where each species that eats no other would settle, alone and unharvested."""
    model = system.model
    eaters = {eater for eater, _ in model.food_web}
    found = {s: _capacity(system, s) for s in range(len(model.species)) if s not in eaters}
    return {species: limit for species, limit in found.items() if limit}


def _capacity(system: System, species: int) -> float | None:
    model = system.model
    own = [t.species == species and t.kind is not Kind.HARVESTED for t in model.terms]

    def grows(animals: float) -> bool:
        alone = [animals * (index == species) for index in range(len(model.species))]
        try:
            return bool(
                sum(r for r, counts in zip(system.rates(*alone), own, strict=True) if counts) > 0
            )
        except UNDEFINED:
            return False

    usual = system.usual[species] or model.usual[species]
    low = next((usual * times for times in _SEARCH if grows(usual * times)), None)
    if low is None or low == usual * _SEARCH[0]:
        return None
    high = 2 * low
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if grows(middle) else (low, middle)
    return high
