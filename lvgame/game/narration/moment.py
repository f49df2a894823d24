"""All that narration may know, and the sentences that it makes of it."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property

from lvgame.model.analysis import Ending, Equilibrium
from lvgame.model.declaration import Point, System
from lvgame.model.terms import Kind
from lvgame.sim.commands import Experiment
from lvgame.sim.outlook import Outlook
from lvgame.sim.simulation import Simulation


@dataclass(frozen=True)
class Sentence:
    """The string narration.KEY, about these species. Each role is a placeholder of the string."""

    key: str
    roles: dict[str, int] = field(default_factory=dict)
    passing: bool = False  # time alone will make it untrue


def lasting(key: str, **roles: int) -> Sentence:
    return Sentence(key, roles)


def passing(key: str, **roles: int) -> Sentence:
    return Sentence(key, roles, passing=True)


@dataclass(frozen=True)
class Moment:
    system: System
    t: float
    populations: Point
    density: float  # particles for each animal, as drawn
    equilibria: tuple[Equilibrium, ...] = ()
    ending: Ending | None = None
    endings: tuple[Ending, ...] | None = None
    smooth: Point | None = None  # in the chance experiment, the populations without chance
    maths: bool = False  # the mathematics is on screen
    in_space: bool = False  # the populations are means, which do not follow the equations

    @classmethod
    def of(cls, sim: Simulation, outlook: Outlook, density: float, maths: bool) -> "Moment":
        smooth = sim.twin if sim.experiment is Experiment.CHANCE else None
        known = outlook.equilibria, outlook.ending, outlook.endings
        return cls(
            sim.system, sim.t, sim.populations, density, *known, smooth, maths, bool(sim.grid)
        )

    @property
    def everyone(self) -> range:
        return range(len(self.populations))

    @property
    def seasonal(self) -> bool:
        """The run ends in a cycle that the seasons drive."""
        return bool(self.ending and self.ending.cycle and self.ending.cycle.seasonal)

    @property
    def soaring(self) -> int:
        """In a run that grows without bound, the species that does; in closed forms, the prey."""
        breakdown = self.ending and self.ending.breakdown
        return self.system.model.names.index(breakdown.species) if breakdown else 0

    @cached_property
    def rates(self) -> tuple[float, ...]:
        """Of each term. Raises one of UNDEFINED."""
        return self.system.rates(*self.populations, self.t)

    def is_seen(self, species: int) -> bool:
        return round(self.density * self.populations[species]) > 0

    def is_gone(self, species: int) -> bool:
        """Absent, with no way to arrive."""
        terms = self.system.model.terms
        return not self.populations[species] and all(
            term.per_animal for term in terms if term.species == species
        )

    def is_doomed(self, species: int) -> bool:
        survivors = self.ending and self.ending.survivors
        return bool(self.populations[species] and survivors and not survivors[species])

    def change(self, species: int, without: Collection[Kind] = (), of: int | None = None) -> float:
        """In animals per time unit, without some kinds of term, or only those `of` a partner."""
        return sum(
            rate
            for term, rate in zip(self.system.model.terms, self.rates, strict=True)
            if term.species == species and not (term.kind in without and of in (None, term.partner))
        )

    def turnover(self, species: int) -> float:
        """Gains and losses together."""
        pairs = zip(self.system.model.terms, self.rates, strict=True)
        return sum(abs(rate) for term, rate in pairs if term.species == species)


def distance(populations: Point, point: Point) -> float:
    """The largest share by which a population differs from the point's."""
    pairs = list(zip(populations, point, strict=True))
    if any(now and not there for now, there in pairs):
        return math.inf
    return max((abs(now / there - 1) for now, there in pairs if there), default=0.0)
