"""Keeps a field's counts at round(density × population), whatever the simulation does."""

import math

from lvgame.field.field import Field
from lvgame.model.declaration import Point
from lvgame.sim.commands import Release
from lvgame.sim.simulation import Intervention, Simulation


def capped_density(wanted: float, populations: Point, cap: int) -> float:
    """`wanted`, or the largest two-digit density that keeps the particles within `cap`."""
    animals = sum(populations)
    if wanted * animals < cap:
        return wanted
    fitting = (cap - 1) / animals  # rounding both counts up can add one
    exponent = math.floor(math.log10(fitting)) - 1
    return float(f"{math.floor(fitting / 10.0**exponent)}e{exponent}")


class Follower:
    def __init__(self, seed: int) -> None:
        self.field = Field(seed)
        self.density = 0.0  # as drawn now
        self._sim: Simulation | None = None
        self._t = self._clock = 0.0
        self._populations: Point = (0.0, 0.0)
        self._mark: Intervention | None = None

    def follow(self, sim: Simulation, density: float, cap: int, place: Point | None = None) -> None:
        """Call after each command and each advance. A release is shown at `place`."""
        now = sim.populations
        self.density = density = capped_density(density, now, cap)
        same_run = sim is self._sim and sim.t >= self._t
        mark = sim.interventions[-1] if sim.interventions else None
        time = max(0.0, sim.clock - self._clock)
        # Where a collapse has just lifted the cap, the old populations would not fit under it.
        if same_run and (time or sim.t > self._t) and density * sum(self._populations) < 2 * cap:
            self.field.match(self._populations, density)
            self.field.live(sim.system, self._populations, now, density, time)
        else:
            if same_run and mark and mark is not self._mark and isinstance(mark.command, Release):
                species = mark.command.species
                newcomers = round(density * now[species]) - self.field.counts[species]
                if newcomers > 0:
                    self.field.release(species, newcomers, place)
            self.field.match(now, density)
        self._sim, self._t, self._clock = sim, sim.t, sim.clock
        self._populations, self._mark = now, mark
