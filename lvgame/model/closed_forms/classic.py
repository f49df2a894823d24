"""Lotka and Volterra's model: unlimited food for the prey, unlimited appetite for the predators."""

import math

from lvgame.model.declaration import Values
from lvgame.model.theory import Outcome, Theory


def _net_rates(values: Values) -> tuple[float, float]:
    """The prey's growth rate and the predators' death rate, after the harvest."""
    return values["alpha"] - values["harvest"], values["gamma"] + values["harvest"]


def theory(values: Values) -> Theory:
    growth, death = _net_rates(values)
    if growth <= 0:
        outcome = Outcome.BOTH_DIE_OUT if growth < 0 else Outcome.PREDATORS_DIE_OUT
        return Theory(outcome, None, (None, None))
    return Theory(Outcome.CYCLES, (death / values["delta"], growth / values["beta"]), (None, None))


def conserved(values: Values, log_x: float, log_y: float) -> float:
    growth, death = _net_rates(values)
    prey_part = values["delta"] * math.exp(log_x) - death * log_x
    return prey_part + values["beta"] * math.exp(log_y) - growth * log_y
