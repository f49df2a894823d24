"""A model: species, parameters and named terms. And a system, which is a model with numbers.

The derivative, the equation on screen, the events in the field and chance all come from the terms.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

from lvgame.model.compiler import Compiled, compile_terms
from lvgame.model.formula.source import ON_NUMBERS, Functions, on_arrays
from lvgame.model.formula.tree import TIME, names_in
from lvgame.model.parameters import Parameter
from lvgame.model.terms import Kind, Term
from lvgame.model.theory import ClosedForms, Theory

MOST_SPECIES = 6

Values = Mapping[str, float]
Point = tuple[float, ...]  # one number for each species


@dataclass(frozen=True)
class Species:
    name: str
    symbol: str


@dataclass(frozen=True, eq=False)
class Model:
    name: str
    species: tuple[Species, ...]
    terms: tuple[Term, ...]
    rates: tuple[Parameter, ...]  # the parameters of the formulas
    starts: tuple[Parameter, ...]  # one for each species
    step: Parameter  # dt
    defaults: Values  # the file's own, for every parameter
    usual: Point  # each species' typical population, at those values
    tempo: float = 1.0  # time units in a second at normal speed
    built_in: bool = False
    also_called: tuple[str, ...] = ()
    closed_forms: ClosedForms | None = None

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(species.name for species in self.species)

    @cached_property
    def parameters(self) -> Mapping[str, Parameter]:
        """Everything that can be set, by name, in the order of the gauges."""
        return {each.name: each for each in (*self.rates, *self.starts, self.step)}

    @cached_property
    def food_web(self) -> frozenset[tuple[int, int]]:
        """Pairs of an eater and what it eats."""
        met = [(term, term.partner) for term in self.terms if term.partner is not None]
        return frozenset(
            [(partner, term.species) for term, partner in met if term.kind is Kind.CAUGHT]
            + [(term.species, partner) for term, partner in met if term.kind is Kind.BORN_OF_FOOD]
        )

    @cached_property
    def rivals(self) -> bool:
        """The species compete, and nobody is eaten."""
        return not self.food_web and any(term.kind is Kind.OUTCOMPETED for term in self.terms)

    @cached_property
    def timed_species(self) -> tuple[int, ...]:
        """Those whose equations depend on the time."""
        if TIME in self.names or TIME in self.parameters:
            return ()
        return tuple(
            sorted({each.species for each in self.terms if TIME in names_in(each.formula)})
        )

    @property
    def depends_on_time(self) -> bool:
        return bool(self.timed_species)

    def bind(self, values: Values) -> "System":
        return System(self, dict(values), *self._for_numbers(*self.rate_values(values)))

    def rate_values(self, values: Values) -> list[float]:
        return [values[parameter.name] for parameter in self.rates]

    @cached_property
    def _for_numbers(self) -> Callable[..., Compiled]:
        return self._compile(ON_NUMBERS)

    @cached_property
    def for_arrays(self) -> Callable[..., Compiled]:
        """Takes the `rate_values`, which may be arrays too."""
        return self._compile(on_arrays())

    def _compile(self, functions: Functions) -> Callable[..., Compiled]:
        return compile_terms(self.names, [each.name for each in self.rates], self.terms, functions)

    def __getstate__(self) -> dict[str, Any]:
        """Compiled functions cannot be pickled; another process makes its own."""
        return {field.name: getattr(self, field.name) for field in fields(self)}


@dataclass(frozen=True, eq=False)
class System:
    """The functions are described in `Compiled`. They raise one of UNDEFINED for x/0 or log(0)."""

    model: Model
    values: Values
    derivative: Callable[..., tuple[Any, ...]]
    rates: Callable[..., tuple[Any, ...]]
    pace: Callable[..., float]
    rk4: Callable[[Point, float, float], Point]
    rk4_with_flows: Callable[[Point, float, float], tuple[Point, tuple[float, ...]]]
    euler: Callable[[Point, float, float], Point]

    @cached_property
    def on_arrays(self) -> Compiled:
        """All but `pace` take arrays. A term with no species in it stays a single number."""
        return self.model.for_arrays(*self.model.rate_values(self.values))

    @cached_property
    def theory(self) -> Theory | None:
        closed_forms = self.model.closed_forms
        return closed_forms.theory(self.values) if closed_forms else None

    @property
    def start(self) -> Point:
        return tuple(self.values[start.name] for start in self.model.starts)

    @property
    def dt(self) -> float:
        return self.values[self.model.step.name]

    @property
    def usual(self) -> Point:
        """Typical populations, known at once: for the size of a handful, a sound or a flock."""
        return (self.theory.coexistence or self.start) if self.theory else self.model.usual

    def __reduce__(self) -> tuple[Callable[[Values], "System"], tuple[Values]]:
        return self.model.bind, (self.values,)
