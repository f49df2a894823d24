"""Why a run cannot go on, in words that name the equation and the cure."""

from enum import Enum
from itertools import product

from lvgame.base.errors import RunError
from lvgame.model.declaration import Point, System
from lvgame.model.formula.source import UNDEFINED, evaluate
from lvgame.model.formula.tree import TIME


class Cause(Enum):
    UNBOUNDED = "a population grew without bound, past 1e+150"
    EULER_BLEW_UP = "Euler's method blew up, past 1e+150"
    TOO_MANY = "a population grew past 1e+17 individuals"
    TOO_FAST = "the populations change too fast for this dt; choose a smaller one"
    NEGATIVE = (
        "the equation of {0} drives it below zero; make each loss vanish with {0},"
        " as h*{0} or h*{0}/(1 + {0}) does"
    )
    DIVISION = (
        "the equation of {0} divides by zero; change that value, or add a small number to the"
        " divisor"
    )
    NO_VALUE = (
        "the equation of {0} takes the log of zero, or a log, root or power of a negative number;"
        " keep that part above zero, as with max(..., 1e-9)"
    )


class Breakdown(RunError):
    def __init__(self, cause: Cause, species: str = "") -> None:
        super().__init__(cause, species)
        self.cause, self.species = cause, species

    def __str__(self) -> str:
        return self.cause.value.format(self.species)


def undefined(
    system: System, populations: Point, t: float, dt: float, error: Exception
) -> Breakdown:
    """Finds the equation that raised `error` within a step of `dt` from here."""
    if isinstance(error, OverflowError):
        return Breakdown(Cause.UNBOUNDED)
    model = system.model
    cause = Cause.DIVISION if isinstance(error, ZeroDivisionError) else Cause.NO_VALUE
    places = [populations]
    try:
        slopes = system.derivative(*populations, t)
        places += (
            tuple(n + reach * dt * slope for n, slope in zip(populations, slopes, strict=True))
            for reach in (0.5, 1, 2)
        )
    except UNDEFINED:
        pass
    for place, time, term in product(places, (t, t + dt / 2, t + dt), model.terms):
        values = {TIME: time, **system.values, **dict(zip(model.names, place, strict=True))}
        try:
            evaluate(term.formula, values)
        except UNDEFINED:
            if min(place) < 0:
                return Breakdown(Cause.NEGATIVE, model.names[place.index(min(place))])
            return Breakdown(cause, model.names[term.species])
    return Breakdown(cause, " or ".join(model.names))
