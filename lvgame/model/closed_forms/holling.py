"""Rosenzweig and MacArthur's model: each catch takes time to eat (Holling's type II)."""

from lvgame.model.declaration import Values
from lvgame.model.theory import Outcome, Theory, Threshold

_NO_HANDLING = 1e-100  # below this βh, the K needed for a limit cycle could overflow


def theory(values: Values) -> Theory:
    alpha, beta, delta, capacity, h = (values[n] for n in ("alpha", "beta", "delta", "K", "h"))
    growth, death = alpha - values["harvest"], values["gamma"] + values["harvest"]
    if growth <= 0:
        return Theory(Outcome.BOTH_DIE_OUT, None, (None, None))
    alone = (capacity * growth / alpha, None)
    quick = Threshold("predators_eat_fast_enough", "delta", delta, death * beta * h)
    if not quick.holds:
        return Theory(Outcome.PREDATORS_DIE_OUT, None, alone, (quick,))
    x = death / quick.margin
    fed = Threshold("predators_persist", "K", capacity, x * alpha / growth)
    if not fed.holds:
        return Theory(Outcome.PREDATORS_DIE_OUT, None, alone, (fed,))
    y = (growth - alpha * x / capacity) * (1 + beta * h * x) / beta
    if beta * h < _NO_HANDLING:
        return Theory(Outcome.COEXISTENCE, (x, y), alone, (fed,))
    rich = Threshold("limit_cycle", "K", capacity, (2 * x + 1 / (beta * h)) * alpha / growth)
    outcome = Outcome.LIMIT_CYCLE if rich.holds else Outcome.COEXISTENCE
    return Theory(outcome, (x, y), alone, (rich,))
