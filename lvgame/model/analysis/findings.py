"""What analysis finds, whether by algebra or by numbers."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from lvgame.model.breakdown import Breakdown
from lvgame.model.declaration import Point
from lvgame.model.theory import Outcome


class Stability(StrEnum):
    CENTRE = "centre"
    STABLE_SPIRAL = "stable spiral"
    STABLE_NODE = "stable node"
    UNSTABLE_SPIRAL = "unstable spiral"
    UNSTABLE_NODE = "unstable node"
    SADDLE = "saddle"
    DEGENERATE = "degenerate"  # an eigenvalue is zero, or there are none

    @property
    def attracts(self) -> bool:
        return self in (Stability.STABLE_SPIRAL, Stability.STABLE_NODE)


@dataclass(frozen=True)
class Equilibrium:
    point: Point
    stability: Stability
    eigenvalues: tuple[complex, ...]  # the larger real part first; none where a slope is infinite
    isolated: bool = True  # else it stands for a whole line or surface of equilibria


@dataclass(frozen=True)
class Cycle:
    """Each tuple has one entry for each species, which is None if it is absent or dies out."""

    period: float
    log_ranges: tuple[tuple[float, float] | None, ...]  # ln of trough and peak, however deep
    lags: tuple[float | None, ...]  # from the peak of the first species on the cycle to its own
    seasonal: bool = False  # its period is a whole number of seasons

    @property
    def ranges(self) -> tuple[tuple[float, float] | None, ...]:
        """A trough too deep for a float is 0."""
        return tuple(logs and (math.exp(logs[0]), math.exp(logs[1])) for logs in self.log_ranges)


@dataclass(frozen=True)
class Ending:
    """Where one run leads."""

    outcome: Outcome
    survivors: tuple[bool, ...] | None = None  # by species, where that is known
    point: Point | None = None  # at which it comes to rest
    cycle: Cycle | None = None
    lyapunov: float | None = None  # the largest exponent of chaos, per time unit
    breakdown: Breakdown | None = None

    @property
    def is_settled(self) -> bool:
        """Whether analysis could tell."""
        return self.outcome not in (Outcome.UNDECIDED, Outcome.DEPENDS_ON_START)

    def is_like(self, other: "Ending") -> bool:
        """Neutral cycles count as one ending, though every start has its own."""
        if self.point and other.point:
            return all(map(_alike, self.point, other.point))
        if self.outcome is other.outcome is Outcome.LIMIT_CYCLE and self.cycle and other.cycle:
            peaks = (
                [span[1] if span else 0.0 for span in cycle.ranges]
                for cycle in (self.cycle, other.cycle)
            )
            return all(map(_alike, *peaks))
        return (self.outcome, self.survivors) == (other.outcome, other.survivors)


def _alike(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-3)


def coexistence(equilibria: Sequence[Equilibrium]) -> Equilibrium | None:
    """An isolated equilibrium with every species: a stable one if any is, and a saddle last."""
    return min(
        (each for each in reversed(equilibria) if each.isolated and all(each.point)),
        key=lambda each: (not each.stability.attracts, each.stability is Stability.SADDLE),
        default=None,
    )


def small_period(equilibria: Sequence[Equilibrium]) -> float | None:
    """The period of a tiny swing about the coexistence point, if it swings at all."""
    shared = coexistence(equilibria)
    frequency = next((root.imag for root in shared.eigenvalues if root.imag), 0) if shared else 0
    return math.tau / frequency if frequency else None


def overall(ending: Ending, endings: Sequence[Ending]) -> Outcome:
    """A run that comes to rest, where another start would end otherwise, "depends on start"."""
    return Outcome.DEPENDS_ON_START if ending.point and len(endings) > 1 else ending.outcome
