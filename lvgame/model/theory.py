"""What can be said of a run's future, and the form that a model's closed forms take."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum

ROUNDING = 1e-12  # a relative difference this small is taken for rounding error


class Outcome(StrEnum):
    """Where a run leads in the long term."""

    CYCLES = "cycles"
    COEXISTENCE = "coexistence"
    LIMIT_CYCLE = "limit cycle"
    PREDATORS_DIE_OUT = "predators die out"
    BOTH_DIE_OUT = "both die out"
    PREY_ALONE = "prey alone"
    PREY_UNBOUNDED = "prey grow without bound"
    AT_EQUILIBRIUM = "at equilibrium"
    EMPTY = "empty"
    SPECIES_1_WINS = "species 1 wins"
    SPECIES_2_WINS = "species 2 wins"
    DEPENDS_ON_START = "depends on start"
    SETTLES = "settles"  # a model of one species
    SOME_DIE_OUT = "some die out"
    SOME_ABSENT = "the rest settle"
    ALL_DIE_OUT = "all die out"
    UNBOUNDED = "grows without bound"
    QUASI_PERIODIC = "quasi-periodic"
    CHAOS = "chaos"
    BREAKS_DOWN = "breaks down"
    UNDECIDED = "undecided"


@dataclass(frozen=True)
class Threshold:
    """A comparison that decides the outcome: it holds when `value` is above `limit`."""

    name: str
    parameter: str  # the name of the one whose value is compared
    value: float
    limit: float
    formula: str = ""  # of the limit, where that is short enough to show

    @property
    def margin(self) -> float:
        """`value` less `limit`; zero for a tie that floats miss, such as 55 against 0.55 × 100."""
        difference = self.value - self.limit
        return difference if abs(difference) > ROUNDING * abs(self.value) else 0.0

    @property
    def holds(self) -> bool:
        return self.margin > 0


@dataclass(frozen=True)
class Theory:
    """What algebra says about one set of parameters, whatever the start."""

    outcome: Outcome  # of a start with both species, away from any equilibrium
    coexistence: tuple[float, float] | None  # the isolated equilibrium with both species present
    alone: tuple[float | None, float | None]  # where each species settles without the other
    thresholds: tuple[Threshold, ...] = ()


@dataclass(frozen=True)
class ClosedForms:
    """An optional extra of a built-in model, from its parameters' values."""

    theory: Callable[[Mapping[str, float]], Theory]
    # The quantity that orbits conserve; it also takes the logarithm of each population.
    conserved: Callable[..., float] | None = None
