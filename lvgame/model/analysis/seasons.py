"""How a system depends on time."""

import math
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from lvgame.model.declaration import System
from lvgame.model.formula.source import UNDEFINED, evaluate
from lvgame.model.formula.tree import TIME, Call, names_in, parts

_MOST_TURNS = 400  # of a short season within a long one, such as days in a year
_MOMENTS = (0.0, 0.137, 0.731, 2.93, 41.3, 977.1, 31_013.7)  # not round, so that no sine is zero


class Seasons(NamedTuple):
    matter: bool  # false if the formulas have no t, or the present values switch it off
    period: float | None = None  # after which every rate repeats
    shortest: float | None = None  # the period of the fastest sine or cosine


def seasons(system: System) -> Seasons:
    if not system.model.depends_on_time or _repeats(system, 1.618, 0):
        return Seasons(False)
    periods = _periods(system)
    if not periods:
        return Seasons(True)
    longest = max(periods)
    ratios = [Fraction(each / longest).limit_denominator(_MOST_TURNS) for each in periods]
    common = longest * math.lcm(*(ratio.numerator or 1 for ratio in ratios))
    # A squared sine repeats twice as often as its angle.
    period = next((each for each in (common / 2, common) if _repeats(system, each, 1e-8)), None)
    return Seasons(True, period, min(periods))


def _periods(system: System) -> list[float]:
    model = system.model
    values = {**system.values, **dict(zip(model.names, model.usual, strict=True))}
    periods = []
    for part in (part for term in model.terms for part in parts(term.formula)):
        if isinstance(part, Call) and part.function in ("sin", "cos") and TIME in names_in(part):
            with suppress(*UNDEFINED):
                before, after = (evaluate(part.arguments[0], {**values, TIME: t}) for t in (0, 1))
                periods.append(math.tau / abs(after - before))
    return [period for period in periods if 0 < period < math.inf]


def _repeats(system: System, shift: float, tolerance: float) -> bool:
    """Whether the rates are the same `shift` later, at each moment tried."""
    place = [animals * (0.83 + 0.07 * index) for index, animals in enumerate(system.model.usual)]
    try:
        for moment in _MOMENTS:
            now, later = (system.rates(*place, shift * turns) for turns in (moment, moment + 1))
            allowed = tolerance * max(map(abs, now))
            if any(abs(one - other) > allowed for one, other in zip(now, later, strict=True)):
                return False
    except UNDEFINED:
        return False
    return True
