"""What an answer can say of a species, and how a run shows whether it is so."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
from numpy.typing import NDArray

Counts = NDArray[np.float64]  # of the animals that are drawn, evenly spaced in time

_CHANGED = 0.15  # the least change that a child would see, as a share
_UNCHANGED = 0.05
_WIDER = 2.0  # times the other swing
_EXACT, _NEAR = 0.95, 0.5  # R²


class Measure(Enum):
    """What the screen compares."""

    LEVEL = auto()  # the average, before and after
    SWING = auto()  # the fewest and the most, before and after
    GAP = auto()  # the run and its twin
    RECORDS = auto()  # the run and real counts


@dataclass(frozen=True)
class Evidence:
    """One species in a finished lesson."""

    before: Counts
    after: Counts  # the last part, by when it has settled
    twin: Counts  # beside `after`
    r2: float = math.nan  # against the records that come after the change


@dataclass(frozen=True)
class Claim:
    name: str
    measure: Measure
    holds: Callable[[Evidence], bool]
    needs_before: bool = False


def _above(high: Counts, low: Counts) -> bool:
    return bool(high.mean() - low.mean() >= max(1.0, _CHANGED * high.mean()))


def _always_more(seen: Evidence) -> bool:
    return _above(seen.after.min(keepdims=True), seen.before)


def _same(seen: Evidence) -> bool:
    return bool(abs(seen.after.mean() - seen.before.mean()) <= _UNCHANGED * seen.before.mean())


def _gone(seen: Evidence) -> bool:
    return round(float(seen.after.max())) == 0


def _wider(wide: Counts, narrow: Counts) -> bool:
    return bool(np.ptp(wide) >= max(1.0, _WIDER * np.ptp(narrow), _CHANGED * wide.max()))


def _gap(seen: Evidence) -> float:
    return float(np.abs(seen.after - seen.twin).max() / max(1.0, seen.after.max()))


CLAIMS = {
    claim.name: claim
    for claim in (
        Claim("more", Measure.LEVEL, lambda seen: _above(seen.after, seen.before), True),
        Claim("plenty", Measure.LEVEL, _always_more, True),
        Claim("fewer", Measure.LEVEL, lambda seen: _above(seen.before, seen.after), True),
        Claim("same", Measure.LEVEL, _same, True),
        Claim("gone", Measure.LEVEL, _gone),
        Claim("stay", Measure.LEVEL, lambda seen: not _gone(seen)),
        Claim("wilder", Measure.SWING, lambda seen: _wider(seen.after, seen.before), True),
        Claim("calmer", Measure.SWING, lambda seen: _wider(seen.before, seen.after), True),
        Claim("apart", Measure.GAP, lambda seen: _gap(seen) >= _CHANGED),
        Claim("together", Measure.GAP, lambda seen: _gap(seen) <= _UNCHANGED),
        Claim("exact", Measure.RECORDS, lambda seen: seen.r2 >= _EXACT),
        Claim("near", Measure.RECORDS, lambda seen: _NEAR <= seen.r2 < _EXACT),
        Claim("astray", Measure.RECORDS, lambda seen: seen.r2 < _NEAR),
    )
}
