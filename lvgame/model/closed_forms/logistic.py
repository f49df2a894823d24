"""Prey limited by a carrying capacity, and predators that crowd each other."""

from lvgame.model.declaration import Values
from lvgame.model.theory import Outcome, Theory, Threshold


def theory(values: Values) -> Theory:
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
