"""One axis of a plot: its range, how that eases, and its round ticks."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from lvgame.base.language import Language, power_of_ten
from lvgame.model.integrate import FLOOR

_HEADROOM = 1.14
_SHRINK_BELOW = 0.55  # of the range; a smaller need than this rescales the axis
_GROW_SECONDS, _SHRINK_SECONDS = 0.12, 0.45
_SLOWEST = 0.08  # powers of ten a second; a plot is redrawn whole until its axes rest
_UNSEEN_GAP = 0.02  # powers of ten
_LEAST_TOP = 1e-9  # animals


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    log: bool = False  # `low` and `high` are then powers of ten
    scale: float = 1.0  # its ticks name this many times the values

    def share(self, values: Any) -> Any:
        """How far along the axis these values lie: 0 to 1 for those on it."""
        if self.log:
            values = np.log10(np.maximum(values, FLOOR))
        return (values - self.low) / (self.high - self.low)

    def value(self, share: Any) -> Any:
        along = self.low + share * (self.high - self.low)
        return 10.0**along if self.log else along

    def ticks(self, most: float) -> tuple[list[tuple[float, float]], float]:
        """At most about `most` round places, each with its share; and the step between them."""
        span = (self.high - self.low) * (1 if self.log else self.scale)
        low = self.low + math.log10(self.scale) if self.log else self.low * self.scale
        step = round_step(span / max(most, 2.5))
        if self.log:
            step = max(1.0, step)
        counts = range(math.ceil(low / step - 1e-9), math.floor((low + span) / step + 1e-9) + 1)
        return [(n * step, (n * step - low) / span) for n in counts], step


def round_step(least: float) -> float:
    """The smallest of 1, 2, 5, 10, 20 and so on that is at least `least`."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(m * decade for m in (1, 2, 5, 10, 20) if m * decade >= least)


def tick_text(language: Language, place: float, step: float, log: bool) -> str:
    if log:
        return language.number(10**place) if -2 <= place <= 3 else power_of_ten(round(place))
    if place == 0 or not 1e-4 <= step < 500_000:
        return language.number(place, scientific_from=1e4)
    return language.fixed(place, max(0, -math.floor(math.log10(step) + 1e-9)))


class Zoom:
    """Eases an axis towards a range that holds the data, and leaves it alone while that does."""

    def __init__(self, log: bool) -> None:
        self._log = log
        self._goal: list[float] = []  # powers of ten, even for a linear axis, so zooming is even
        self._now: list[float] = []

    @property
    def moving(self) -> bool:
        """Fast enough to be seen."""
        return abs(self._goal[1] - self._now[1]) > _UNSEEN_GAP

    def axis(self, least: float, most: float, seconds: float) -> Axis:
        """`least` is the smallest positive value to show, which only a log axis heeds."""
        top = math.log10(max(most, _LEAST_TOP))
        bottom = min(math.log10(max(least, FLOOR)), top - 1) if self._log else top - 1
        depth = top - bottom
        slack = 0.25 * depth if self._log else -math.log10(_SHRINK_BELOW)
        margin = 0.07 * depth if self._log else math.log10(_HEADROOM)
        if not self._goal:
            self._goal = [bottom - margin, top + margin]
            self._now = list(self._goal)
        for end, (need, outward) in enumerate(((bottom, -1), (top, 1))):
            if not margin / 4 <= (self._goal[end] - need) * outward <= slack:
                self._goal[end] = need + margin * outward
            gap = self._goal[end] - self._now[end]
            ease = _GROW_SECONDS if gap * outward > 0 else _SHRINK_SECONDS
            step = max(abs(gap) * -math.expm1(-seconds / ease), _SLOWEST * seconds)
            self._now[end] += math.copysign(min(step, abs(gap)), gap)
        low, high = self._now
        return Axis(min(low, high - 1), high, True) if self._log else Axis(0, 10**high)


def extent(*samples: Any) -> tuple[float, float]:
    """The smallest positive value and the largest value in some arrays or tuples."""
    values = np.concatenate(samples, axis=None)
    most = float(values.max(initial=0))
    return float(values.min(where=values > 0, initial=most or 1.0)), most or 1.0
