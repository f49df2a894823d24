"""Follows a run with SciPy's LSODA, which copes with stiff equations too."""

import math
import warnings
from collections.abc import Callable, Sequence
from operator import mul
from typing import Any

import numpy as np
from scipy.integrate import odeint

from lvgame.model.analysis.seasons import seasons
from lvgame.model.analysis.slopes import jacobian
from lvgame.model.analysis.stability import TRACE, Array
from lvgame.model.declaration import Point, System
from lvgame.model.formula.source import ON_NUMBERS, UNDEFINED, define
from lvgame.model.integrate import State

ROUGH, FINE = 1e-9, 1e-12  # tolerances: for a long run, and for measuring a cycle

_LOG_RANGE = -math.log(TRACE)  # beyond it, a population has the same rates per animal
_LEAP = 100  # times the steepest slope between samples


class Lost(Exception):
    """The run cannot be followed any further."""


class Spent(Lost):
    """The evaluations that were allowed are used up."""


class Flow:
    """A place has one coordinate for each species that is present or may yet arrive.

    That is ln(population / usual), in which no trough underflows, for a species whose terms all
    vanish with it. For any other, which may start at zero or reach it, it is population / usual.
    """

    def __init__(self, system: System, state: State, evaluations: int) -> None:
        model = system.model
        self.system, self.seasons = system, seasons(system)
        self.left = evaluations
        self._longest_step = (self.seasons.shortest or math.inf) / 8  # no season is stepped over
        plain = {term.species for term in model.terms if not term.per_animal}
        self.species = [s for s, animals in enumerate(state.populations) if animals or s in plain]
        self.in_logs = np.array([species not in plain for species in self.species], bool)
        self._usual = np.array(model.usual)[self.species]
        shares = np.array(state.populations)[self.species] / self._usual
        sunk = np.array(state.sunk or (0.0,) * len(model.usual))[self.species]
        self.start: Array = np.where(self.in_logs, np.log(shares) + sunk, shares)
        self._velocity, self._with_tangent = self._compile()

    def logs(self, places: Array) -> Array:
        """ln(population / usual) of every coordinate."""
        return np.where(self.in_logs, places, np.log(np.maximum(places, TRACE)))

    def point(self, place: Array) -> Point:
        point = np.zeros(len(self.system.start))
        point[self.species] = self._usual * np.exp(
            np.clip(self.logs(place), -_LOG_RANGE, _LOG_RANGE)
        )
        return tuple(point.tolist())

    def velocity(self, place: Array, t: float) -> Array:
        try:
            return np.array(self._velocity(place, t))
        except UNDEFINED:
            raise Lost from None

    def run(self, place: Array, times: Array, tolerance: float = ROUGH) -> Array:
        """A row for each time, from `place` at the first. Raises Lost."""
        return self._solve(self._velocity, place, times, tolerance)

    def run_with_tangent(
        self, place: Array, tangent: Array, times: Array
    ) -> tuple[Array, Array, float]:
        """Also turns a tiny difference: its direction at the end, and the ln of its growth."""
        size = len(place)
        tolerances = np.repeat([ROUGH, 1e-4], [size, size + 1])
        rows = self._solve(self._with_tangent, np.r_[place, tangent, 0.0], times, tolerances)
        tangent = rows[-1, size:-1]
        return rows[:, :size], tangent / np.linalg.norm(tangent), float(rows[-1, -1])

    def _solve(
        self, slopes: Callable[..., Any], start: Array, times: Array, tolerance: float | Array
    ) -> Array:
        def counted(place: Array, t: float) -> Any:
            self.left -= 1
            if self.left < 0:
                raise Spent
            return slopes(place, t)

        try:
            with warnings.catch_warnings(action="ignore"):
                rows, notes = odeint(
                    counted,
                    start,
                    times,
                    rtol=tolerance,
                    atol=tolerance,
                    hmax=self._longest_step if self._longest_step < math.inf else 0,
                    mxstep=10**6,
                    full_output=True,
                )
        except UNDEFINED:
            raise Lost from None
        if notes["message"] != "Integration successful." or not np.isfinite(rows).all():
            raise Lost
        places = rows[:, : len(self.species)]
        steepest = abs(np.diff(places, axis=0)).max() / (times[1] - times[0])
        if (
            steepest
            and self._longest_step * steepest > 2
            and self._has_leapt(places, times, steepest)
        ):
            self._longest_step = 1 / steepest
            return self._solve(slopes, start, times, tolerance)
        return np.asarray(rows)

    def _has_leapt(self, places: Array, times: Array, steepest: float) -> bool:
        """The way out of a deep trough is so straight that the solver may step past its end.

        It then reports a peak at which the equations would have the species crash at once.
        """
        return len(times) > 2 and any(
            top and self.velocity(places[top], times[top])[index] < -_LEAP * steepest
            for index, top in enumerate(places.argmax(axis=0))
        )

    def _compile(self) -> tuple[Callable[..., Any], Callable[..., Any]]:
        """Written out, as it runs up to a million times. u0 is a coordinate, s0 its population."""
        usual, moving = self.system.model.usual, self.species
        everyone = range(len(usual))
        populations = "".join(f"s{s}, " if s in moving else "0.0, " for s in everyone)
        shared, units = [], {}
        for s, in_logs in zip(moving, self.in_logs, strict=True):
            low, high = (-_LOG_RANGE, _LOG_RANGE) if in_logs else (0.0, 1 / TRACE)
            bounded = f"({low} if u{s} < {low} else {high} if u{s} > {high} else u{s})"
            shared.append(f"s{s} = {usual[s]!r} * {'exp' if in_logs else ''}{bounded}")
            units[s] = f"s{s}" if in_logs else repr(usual[s])  # animals to one of the coordinate
        shared.append(f"{''.join(f'f{s}, ' for s in everyone)}= derivative({populations}t)")
        shared += [f"g{s} = f{s} / {units[s]}" for s in moving]

        def each(pattern: str, joint: str = ", ") -> str:
            return joint.join(pattern.format(s) for s in moving)

        # The tangent w keeps its length, and its rate of stretching is integrated beside it.
        moved = "".join(f"w{s} * {units[s]}, " if s in moving else "0.0, " for s in everyone)
        turning = [f"rows, moved = jacobian({populations}t), ({moved})"]
        for s, in_logs in zip(moving, self.in_logs, strict=True):
            own = f" - g{s} * w{s}" if in_logs else ""
            turning.append(f"d{s} = dot(rows[{s}], moved) / {units[s]}{own}")
        turning.append(f"stretch = ({each('w{0} * d{0}', ' + ')}) / ({each('w{0} * w{0}', ' + ')})")
        bodies = (
            [f"{each('u{0}')}, = place.tolist()", *shared, f"return [{each('g{0}')}]"],
            [
                f"{each('u{0}')}, {each('w{0}')}, _ = place.tolist()",
                *shared,
                *turning,
                f"return [{each('g{0}')}, {each('d{0} - stretch * w{0}')}, stretch]",
            ],
        )
        functions: dict[str, Any] = {
            **ON_NUMBERS,
            "derivative": self.system.derivative,
            "jacobian": jacobian(self.system),
            "dot": _dot,
        }
        velocity, with_tangent = (
            define("slopes", "\n    ".join(["def slopes(place, t):", *body]), functions)
            for body in bodies
        )
        return velocity, with_tangent


def _dot(one: Sequence[float], other: Sequence[float]) -> float:
    return float(sum(map(mul, one, other)))
