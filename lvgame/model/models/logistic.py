"""Prey limited by a carrying capacity, and predators that crowd each other."""

from lvgame.model.declaration import (
    PREDATOR,
    PREY,
    Kind,
    Model,
    Outcome,
    Term,
    Theory,
    Threshold,
    Values,
)
from lvgame.model.parameters import ALPHA, BETA, CAPACITY, DELTA, GAMMA, HARVEST, Parameter

CROWDING = Parameter("m", "m", (0, 0.2), (0, 100), 0.005)


def room_under_capacity(values: Values, x: float, _y: float) -> float:
    return 1 - x / values["K"]


def _theory(values: Values) -> Theory:
    alpha, beta, delta, capacity, m = (values[n] for n in ("alpha", "beta", "delta", "K", "m"))
    growth, death = alpha - values["harvest"], values["gamma"] + values["harvest"]
    if growth <= 0:
        return Theory(Outcome.BOTH_DIE_OUT, None, (None, None))
    alone = (capacity * growth / alpha, None)
    fed = Threshold("predators_persist", "K", capacity, death / delta * alpha / growth)
    if not fed.holds:
        return Theory(Outcome.PREDATORS_DIE_OUT, None, alone, (fed,))
    y = (delta * growth - death * alpha / capacity) / (beta * delta + m * alpha / capacity)
    return Theory(Outcome.COEXISTENCE, ((death + m * y) / delta, y), alone, (fed,))


MODEL = Model(
    name="logistic",
    rates=(ALPHA, BETA, DELTA, GAMMA, CAPACITY, CROWDING, HARVEST),
    terms=(
        Term(PREY, Kind.BORN, "alpha * x"),
        Term(PREY, Kind.CROWDED_OUT, "alpha * x**2 / K"),
        Term(PREY, Kind.CAUGHT, "beta * x * y"),
        Term(PREY, Kind.HARVESTED, "harvest * x"),
        Term(PREDATOR, Kind.BORN_OF_FOOD, "delta * x * y"),
        Term(PREDATOR, Kind.STARVED, "gamma * y"),
        Term(PREDATOR, Kind.CROWDED_OUT, "m * y**2"),
        Term(PREDATOR, Kind.HARVESTED, "harvest * y"),
    ),
    theory=_theory,
    room=room_under_capacity,
)
