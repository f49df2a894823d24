"""What a parameter is, and the ones that several models share."""

import math
from dataclasses import dataclass

from lvgame.base.numbers import clamp

_FINE_STEPS = 5  # fine steps in one ordinary step


@dataclass(frozen=True)
class Parameter:
    name: str
    symbol: str
    keys: tuple[float, float]  # the range of the gauge
    limits: tuple[float, float]  # the range of the command line, config file and API
    step: float | None  # one key press; None for a logarithmic gauge

    def nudged(self, value: float, direction: int, fine: bool = False) -> float:
        """The next round value up or down. A value beyond the gauge only moves back towards it."""
        step = self.step or _round_step(value * (1 + direction * 1e-6))
        if fine:
            step /= _FINE_STEPS
        notch = math.floor(direction * value / step + 1e-6) + 1
        low, high = self.keys
        return clamp(_tidy(direction * notch * step), min(low, value), max(high, value))

    def position(self, value: float) -> float:
        """Where `value` sits on the gauge, from 0 to 1."""
        low, high = self.keys
        value = clamp(value, low, high)
        if self.step is None:
            return math.log(value / low) / math.log(high / low)
        return (value - low) / (high - low)

    def value_at(self, position: float) -> float:
        """The round value nearest to a place on the gauge."""
        low, high = self.keys
        position = clamp(position, 0, 1)
        value = low + position * (high - low) if self.step else low * (high / low) ** position
        step = (self.step or _round_step(value)) / _FINE_STEPS
        return clamp(_tidy(round(value / step) * step), low, high)


def _round_step(value: float) -> float:
    """A round step of 4 to 10 percent of `value`."""
    decade = 10.0 ** math.floor(math.log10(value))
    return decade * (0.1 if value < 2 * decade else 0.2 if value < 5 * decade else 0.5)


def _tidy(value: float) -> float:
    return float(f"{value:.10g}") + 0.0


RATE_LIMITS = (1e-6, 100.0)
CAPACITY_LIMITS = (1e-3, 1e9)

ALPHA = Parameter("alpha", "α", (0.1, 2), RATE_LIMITS, 0.05)
BETA = Parameter("beta", "β", (0.01, 0.5), (1e-9, 100), None)
DELTA = Parameter("delta", "δ", (0.003, 0.5), (1e-9, 100), None)
GAMMA = Parameter("gamma", "γ", (0.1, 2), RATE_LIMITS, 0.05)
CAPACITY = Parameter("K", "K", (20, 250), CAPACITY_LIMITS, 5)
HARVEST = Parameter("harvest", "e", (0, 1), (0, 100), 0.025)

PREY0 = Parameter("prey0", "x₀", (0, 100), (0, 1e9), 1)
PREDATOR0 = Parameter("predator0", "y₀", (0, 100), (0, 1e9), 1)
DT = Parameter("dt", "dt", (0.005, 0.08), (1e-6, 1), 0.005)

STARTS = (PREY0, PREDATOR0)
RUN_PARAMETERS = (*STARTS, DT)
