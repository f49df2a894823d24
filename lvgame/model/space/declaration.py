"""A space: its size, its cells, how fast each species spreads, and where they all begin."""

from dataclasses import dataclass
from functools import cached_property

from lvgame.model.declaration import Values
from lvgame.model.formula.source import evaluate
from lvgame.model.formula.tree import Formula

PLACE_NAMES = ("east", "north", "width", "height")  # unless a file takes one for a parameter
USUAL_STEP = 0.05  # of the model's tempo; a step of the whole grid is too dear for less
MOST_CELLS = 1_000_000
MOST_SUB_STEPS = 200  # to one step


@dataclass(frozen=True)
class Pattern:
    """A start that differs from place to place."""

    formula: Formula
    mean: float  # over the field, at the file's own values


@dataclass(frozen=True, eq=False)
class Space:
    width: float
    height: float
    columns: int
    spread: tuple[Formula, ...]  # each species' diffusion coefficient, from the parameters
    patterns: tuple[Pattern | None, ...]  # by species; None where the start is a number
    only_where: tuple[Formula | None, ...]  # a species starts only where this is above zero
    barrier: Formula | None = None  # stands where this is above zero
    swirls: int = 0  # centres, around each of which the places start at every point of the cycle
    wavelength: float = 0.0  # of those swirls
    shortest_step: float = 0.0  # for a model whose own dt was not chosen with a grid in mind

    @cached_property
    def rows(self) -> int:
        return max(1, round(self.columns * self.height / self.width))

    @property
    def cells(self) -> int:
        return self.rows * self.columns

    @cached_property
    def cell(self) -> tuple[float, float]:
        """Its width and height."""
        return self.width / self.columns, self.height / self.rows

    def coefficients(self, values: Values) -> list[float]:
        """Raises one of UNDEFINED."""
        return [float(evaluate(formula, values)) for formula in self.spread]

    def leaving(self, coefficient: float) -> float:
        """The share of a cell's animals that spread to its neighbours in a time unit."""
        return coefficient * sum(2 / side**2 for side in self.cell)
