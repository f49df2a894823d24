"""A parameter: its hard limits, and the gauge on which it is changed."""

import math
from dataclasses import dataclass, replace

from lvgame.base.numbers import clamp

_FINE_STEPS = 5  # fine steps in one ordinary step
_STEPS_ACROSS = 50  # at most, on a gauge that is made to measure
_KNOB = 0.015  # of the gauge; a touch this near the given value means that value


@dataclass(frozen=True)
class Parameter:
    name: str
    symbol: str
    span: tuple[float, float]  # of the gauge
    limits: tuple[float, float]  # of the command line, config file and API
    step: float | None  # one key press; None for a logarithmic gauge
    given: float | None = None  # a value that the keys stop at although it is not round

    def nudged(self, value: float, direction: int, fine: bool = False) -> float:
        """The next round value up or down. A value beyond the gauge only moves back towards it."""
        step = self.step or _round_step(value * (1 + direction * 1e-6))
        if fine:
            step /= _FINE_STEPS
        notch = _tidy(direction * (math.floor(direction * value / step + 1e-6) + 1) * step)
        if self.given is not None and min(value, notch) < self.given < max(value, notch):
            return self.given
        low, high = self.span
        return clamp(notch, min(low, value), max(high, value))

    def position(self, value: float) -> float:
        """Where `value` sits on the gauge, from 0 to 1."""
        low, high = self.span
        value = clamp(value, low, high)
        if self.step is None:
            return math.log(value / low) / math.log(high / low)
        return (value - low) / (high - low)

    def value_at(self, position: float) -> float:
        """The round value nearest to a place on the gauge."""
        low, high = self.span
        position = clamp(position, 0, 1)
        if self.given is not None and abs(position - self.position(self.given)) < _KNOB:
            return self.given
        value = low + position * (high - low) if self.step else low * (high / low) ** position
        step = (self.step or _round_step(value)) / _FINE_STEPS
        return clamp(_tidy(round(value / step) * step), low, high)

    def spanning(self, value: float) -> "Parameter":
        """This gauge, widened if need be to hold `value` with room on both sides."""
        (low, high), (least, most) = self.span, self.limits
        if low <= value <= high and (self.step is None or not 0 < value < self.step / 2):
            return self
        if 0 < value < high:  # too small to see on even steps
            return replace(
                self, span=(max(least, round_down(value / 3)), high), step=None, given=value
            )
        low = max(least, -round_up(-2 * value)) if value < 0 else min(low, value)
        high = min(most, round_up(2 * value)) if value > high else high
        step = round_up((high - low) / _STEPS_ACROSS) if self.step or low <= 0 else None
        return replace(self, span=(low, high), step=step, given=value)


def gauge_around(
    name: str, symbol: str, value: float, limits: tuple[float, float], divides: bool = False
) -> Parameter:
    """A gauge from about 0 to two to five times `value`. One that `divides` stops short of 0."""
    reach = round_up(2 * abs(value)) if value else 1.0
    step = round_up(reach / _STEPS_ACROSS)
    low = step if divides else -reach if value < 0 else 0.0
    span = (-reach, -step) if divides and value < 0 else (low, reach)
    return Parameter(name, symbol, span, limits, step, value)


def round_up(value: float) -> float:
    """The least of 1, 2, 5, 10, 20 and so on, times any power of ten, that reaches `value`."""
    decade = 10.0 ** math.floor(math.log10(value))
    return next(_tidy(m * decade) for m in (1, 2, 5, 10) if m * decade >= value * (1 - 1e-9))


def round_down(value: float) -> float:
    decade = 10.0 ** math.floor(math.log10(value))
    return next(_tidy(m * decade) for m in (10, 5, 2, 1) if m * decade <= value * (1 + 1e-9))


def _round_step(value: float) -> float:
    """A round step of 4 to 10 percent of `value`."""
    return round_down(value) / 10


def _tidy(value: float) -> float:
    return float(f"{value:.10g}") + 0.0
