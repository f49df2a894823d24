"""How a model is declared: its parameters and its named terms.

A term's formula is a Python expression in x, y and the parameters. The derivative, the equation
on screen, the events in the field and chance mode are all made from these formulas.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from functools import cached_property
from typing import Any

from lvgame.model.parameters import RUN_PARAMETERS, Parameter

PREY, PREDATOR = 0, 1
SPECIES = (PREY, PREDATOR)

Values = Mapping[str, float]
Point = tuple[float, float]

ROUNDING = 1e-12  # a relative difference this small is taken for rounding error


class Kind(Enum):
    """What happens to an animal in one event of a term."""

    BORN = auto()
    BORN_OF_FOOD = auto()
    CAUGHT = auto()
    STARVED = auto()
    CROWDED_OUT = auto()
    OUTCOMPETED = auto()
    HARVESTED = auto()

    @property
    def is_gain(self) -> bool:
        return self in (Kind.BORN, Kind.BORN_OF_FOOD)


@dataclass(frozen=True)
class Term:
    species: int
    kind: Kind
    formula: str  # animals per time unit; never negative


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
    coexistence: Point | None  # the isolated equilibrium with both species present
    alone: tuple[float | None, float | None]  # where each species settles without the other
    thresholds: tuple[Threshold, ...] = ()


@dataclass(frozen=True, eq=False)
class Model:
    name: str
    rates: tuple[Parameter, ...]
    terms: tuple[Term, ...]
    theory: Callable[[Values], Theory]
    rivals: bool = False  # two competitors, not prey and predators
    room: Callable[[Values, float, float], float] | None = None  # share of the capacity unused
    # The quantity that orbits conserve, from the values, ln x and ln y.
    conserved: Callable[[Values, float, float], float] | None = None

    @cached_property
    def parameters(self) -> Mapping[str, Parameter]:
        """Everything that can be set, by name, in the order of the gauges."""
        return {parameter.name: parameter for parameter in (*self.rates, *RUN_PARAMETERS)}

    @cached_property
    def _compiled(self) -> Callable[..., Any]:
        """Plain lambdas made from the formulas: four times faster than a loop over the terms."""
        sums = (
            " ".join(
                f"{'+' if term.kind.is_gain else '-'} ({term.formula})"
                for term in self.terms
                if term.species == species
            )
            for species in SPECIES
        )
        rates = (term.formula for term in self.terms)
        per_animal = (
            "({0}) / {1} if {1} else 0.0".format(term.formula, "xy"[term.species])
            for term in self.terms
        )
        source = (
            f"lambda {', '.join(parameter.name for parameter in self.rates)}: ("
            f"lambda x, y: ({', '.join(sums)}), "
            f"lambda x, y: ({', '.join(rates)}), "
            f"lambda x, y: max({', '.join(per_animal)}))"
        )
        compiled: Callable[..., Any] = eval(source, {"max": max})  # our own formulas, never input
        return compiled

    def bind(self, values: Values) -> "System":
        functions = self._compiled(*(values[parameter.name] for parameter in self.rates))
        return System(self, dict(values), *functions)


@dataclass(frozen=True, eq=False)
class System:
    """A model with numbers. `derivative` and `rates` also take arrays or complex numbers."""

    model: Model
    values: Values
    derivative: Callable[[Any, Any], tuple[Any, Any]]
    rates: Callable[[Any, Any], tuple[Any, ...]]  # one for each of the model's terms
    pace: Callable[[float, float], float]  # the fastest term, per animal and time unit

    @cached_property
    def theory(self) -> Theory:
        return self.model.theory(self.values)

    @property
    def start(self) -> Point:
        return self.values["prey0"], self.values["predator0"]
