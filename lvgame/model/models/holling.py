"""Rosenzweig and MacArthur's model: each catch takes time to eat (Holling's type II)."""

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
from lvgame.model.models.logistic import room_under_capacity
from lvgame.model.parameters import ALPHA, BETA, CAPACITY, DELTA, GAMMA, HARVEST, Parameter

HANDLING = Parameter("h", "h", (0, 2), (0, 100), 0.05)


def _theory(values: Values) -> Theory:
    alpha, beta, delta, capacity, h = (values[n] for n in ("alpha", "beta", "delta", "K", "h"))
    growth, death = alpha - values["harvest"], values["gamma"] + values["harvest"]
    if growth <= 0:
        return Theory(Outcome.BOTH_DIE_OUT, None, (None, None))
    alone = (capacity * growth / alpha, None)
    quick = Threshold("predators_eat_fast_enough", delta, death * beta * h)
    if quick.value <= quick.limit:
        return Theory(Outcome.PREDATORS_DIE_OUT, None, alone, (quick,))
    x = death / (delta - quick.limit)
    fed = Threshold("predators_persist", capacity, x * alpha / growth)
    if fed.value <= fed.limit:
        return Theory(Outcome.PREDATORS_DIE_OUT, None, alone, (fed,))
    y = (growth - alpha * x / capacity) * (1 + beta * h * x) / beta
    if h == 0:
        return Theory(Outcome.COEXISTENCE, (x, y), alone, (fed,))
    rich = Threshold("limit_cycle", capacity, (2 * x + 1 / (beta * h)) * alpha / growth)
    outcome = Outcome.LIMIT_CYCLE if rich.value > rich.limit else Outcome.COEXISTENCE
    return Theory(outcome, (x, y), alone, (rich,))


MODEL = Model(
    name="holling",
    rates=(ALPHA, BETA, DELTA, GAMMA, CAPACITY, HANDLING, HARVEST),
    terms=(
        Term(PREY, Kind.BORN, "alpha * x"),
        Term(PREY, Kind.CROWDED_OUT, "alpha * x**2 / K"),
        Term(PREY, Kind.CAUGHT, "beta * x * y / (1 + beta * h * x)"),
        Term(PREY, Kind.HARVESTED, "harvest * x"),
        Term(PREDATOR, Kind.BORN_OF_FOOD, "delta * x * y / (1 + beta * h * x)"),
        Term(PREDATOR, Kind.STARVED, "gamma * y"),
        Term(PREDATOR, Kind.HARVESTED, "harvest * y"),
    ),
    theory=_theory,
    room=room_under_capacity,
)
