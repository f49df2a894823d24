"""Keeps a field's counts at round(density × population), whatever the simulation does."""

import math
from operator import sub

from lvgame.field.field import Field
from lvgame.habitats.cast import Cast
from lvgame.model import food
from lvgame.model.declaration import Point
from lvgame.sim.simulation import Simulation

_ENDLESS = 0.8  # the food and the room shown for a model with no carrying capacity


def capped_density(wanted: float, populations: Point, cap: int) -> float:
    """`wanted`, or the largest two-digit density that keeps the particles within `cap`."""
    animals = sum(populations)
    rounding = len(populations) / 2  # what rounding every count up can add
    if wanted * animals + rounding <= cap:
        return wanted
    fitting = (cap - rounding) / animals
    exponent = math.floor(math.log10(fitting)) - 1
    return float(f"{math.floor(fitting / 10.0**exponent)}e{exponent}")


class Follower:
    def __init__(self, seed: int, kind: type[Field] = Field) -> None:
        self.field = kind(seed)
        self.density = 0.0  # as drawn now
        self._sim: Simulation | None = None
        self._t, self._revision = 0.0, 0
        self._populations: Point = ()
        self._flows: list[float] = []

    def follow(self, sim: Simulation, cast: Cast, density: float, cap: int) -> None:
        """Call after each command and each advance."""
        field, now = self.field, sim.populations
        field.take_on(sim.system.model, cast)
        self.density = density = capped_density(density, now, cap)
        goes_on = sim is self._sim and sim.t >= self._t
        if not sim.grid:
            field.mix(stirred=goes_on)
        if sim.grid:
            flows = list(map(sub, sim.flows, self._flows)) if goes_on else []
            field.spread_as(sim.grid, sim.crests, flows, density)
        elif goes_on:
            self._catch_up(sim, cap)
        else:
            field.match(now, density)
        plenty, room = food.plenty(sim.system), food.room(sim.system, now)
        field.food = _ENDLESS if plenty is None else plenty
        field.room = _ENDLESS if room is None else max(0.0, room)
        self._sim, self._t, self._revision = sim, sim.t, sim.revision
        self._populations, self._flows = now, sim.flows

    def let_go(self, density: float) -> None:
        """The field has been filled from elsewhere, so the next run is not caught up with."""
        self._sim, self.density = None, density

    def _catch_up(self, sim: Simulation, cap: int) -> None:
        """Shows what commands did since the last call, and then what the terms did."""
        field, density, now = self.field, self.density, sim.populations
        flows = [total - seen for total, seen in zip(sim.flows, self._flows, strict=True)]
        before = self._populations
        if sim.revision != self._revision:
            unlived = list(now)
            for term, flow in zip(sim.system.model.terms, flows, strict=True):
                unlived[term.species] -= flow
            before = tuple(max(0.0, animals) for animals in unlived)
        # Where a collapse has just lifted the cap, the old populations would not fit under it.
        lived = sim.t > self._t and density * sum(before) < 2 * cap
        for revision, release in sim.releases if sim.revision != self._revision else ():
            species = release.species
            missing = round(density * (before if lived else now)[species]) - field.counts[species]
            if revision > self._revision and min(missing, release.animals) > 0:
                count = min(missing, math.ceil(density * release.animals))
                field.release(species, count, release.place)
        field.match(before if lived else now, density)
        if lived:
            field.live(flows, now, density, sim.t - self._t)
