"""Follows an orbit to about ten digits, for measuring it.

Coordinates are u = ln(x/x*) and v = ln(y/y*), in which no trough underflows and a long slump is a
straight line. Steps adapt, and are linearly implicit midpoint steps extrapolated to zero length
(Bader and Deuflhard's method), because prey that wait at their capacity make the equations stiff.
Importing SciPy takes many times longer than measuring an orbit here.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from lvgame.model.closed_forms.pair import COMPLEX_STEP, Matrix
from lvgame.model.declaration import Point, System

_TOLERANCE = 1e-11  # of one step, relative to the coordinate
_NOISE = 1e-15  # rounding error in a coordinate
_SUB_STEPS = (2, 6, 10, 14, 22, 34)
_WILD = 1e3  # times the coordinates; no sound sub-step is this long
_LOG_RANGE = 230.0
_LEAST = math.exp(-_LOG_RANGE)  # a smaller population has the same rates per animal
_MOST_EVALUATIONS = 500_000  # bounds every loop here: about a second


class Lost(Exception):
    """The orbit cannot be followed accurately at a bounded cost."""


class Place(NamedTuple):
    t: float
    u: float
    v: float
    du: float
    dv: float


class Tracer:
    def __init__(self, system: System, centre: Point) -> None:
        self._derivative = system.derivative
        self._log_x, self._log_y = math.log(centre[0]), math.log(centre[1])
        self._step = 0.1 / system.pace(*centre)
        self._evaluations = 0

    def place(self, u: float, v: float, t: float = 0.0) -> Place:
        return Place(t, u, v, *self._velocity(u, v))

    def jacobian(self, u: float, v: float) -> Matrix:
        x, y = self._populations(u, v)
        turn = complex(1, COMPLEX_STEP)
        xu, yu = self._derivative(x * turn, y)
        xv, yv = self._derivative(x, y * turn)
        return (
            ((xu / turn).imag / COMPLEX_STEP / x, xv.imag / COMPLEX_STEP / x),
            (yu.imag / COMPLEX_STEP / y, (yv / turn).imag / COMPLEX_STEP / y),
        )

    def hidden_depth(self, v: float) -> float:
        """How far ln y lies below the least that the rates can tell."""
        return max(0.0, -_LOG_RANGE - self._log_y - v)

    def follow(self, start: Place, ahead: Callable[[Place], float]) -> Place:
        """The place where `ahead` stops being positive, with time counted from `start`."""
        here = start._replace(t=0.0)
        while True:
            there, growth = self._attempt(here, self._step)
            step, self._step = self._step, self._step * growth
            if there is not None:
                if ahead(there) <= 0:
                    return self._refine(here, step, ahead(there), ahead)
                here = there

    def _refine(
        self, here: Place, gap: float, beyond: float, ahead: Callable[[Place], float]
    ) -> Place:
        """Finds the crossing within `gap` of `here` by the Illinois form of regula falsi."""
        before = ahead(here)
        if before <= 0:
            return here
        close, narrow = _TOLERANCE * min(before, -beyond), _TOLERANCE * gap
        was_short = None
        while True:
            step = gap * before / (before - beyond)
            while (there := self._attempt(here, step)[0]) is None:
                step /= 2
            value = ahead(there)
            if abs(value) <= close or gap <= narrow:
                return there
            is_short = value > 0
            # An end that stays put twice running counts for half, or it would never move.
            weight = 0.5 if is_short == was_short else 1.0
            if is_short:
                here, before = there, value
                gap -= step
                beyond *= weight
            else:
                gap, beyond = step, value
                before *= weight
            was_short = is_short

    def _attempt(self, here: Place, step: float) -> tuple[Place | None, float]:
        """The place `step` later if it was reached accurately, and a factor for the next step."""
        if self._evaluations > _MOST_EVALUATIONS:
            raise Lost
        jacobian = self.jacobian(here.u, here.v)
        row: list[Point] = []  # of Neville's table: ever better changes in u and v
        for level, count in enumerate(_SUB_STEPS):
            self._evaluations += count + 2
            above, row = row, [self._midpoint(here, jacobian, step, count)]
            for back, (coarse_u, coarse_v) in enumerate(above, 1):
                fine_u, fine_v = row[-1]
                gain = (count / _SUB_STEPS[level - back]) ** 2 - 1
                row.append(
                    (fine_u + (fine_u - coarse_u) / gain, fine_v + (fine_v - coarse_v) / gain)
                )
            if level < 2:
                continue
            (rough_u, rough_v), (best_u, best_v) = row[-2:]
            u, v = here.u + best_u, here.v + best_v
            error = math.hypot(
                (best_u - rough_u) / (_TOLERANCE * (abs(here.u) + abs(u)) + _NOISE),
                (best_v - rough_v) / (_TOLERANCE * (abs(here.v) + abs(v)) + _NOISE),
            )
            if error <= 1:
                growth = 0.9 * (error + 1e-4) ** (-1 / (2 * level + 1))
                to_spare = count != _SUB_STEPS[-1]
                return self.place(u, v, here.t + step), growth * (1.5 if to_spare else 1)
            if not error < 1e3 ** (len(_SUB_STEPS) - 1 - level):
                break
        return None, 0.4

    def _midpoint(self, here: Place, jacobian: Matrix, step: float, count: int) -> Point:
        """The change in u and v over `step`, in `count` sub-steps."""
        h = step / count
        (a, b), (c, d) = jacobian
        scale = 1 / ((1 - h * a) * (1 - h * d) - h * h * b * c or math.nan)
        # From here on they are the inverse of (1 - h × jacobian).
        a, b, c, d = (1 - h * d) * scale, h * b * scale, h * c * scale, (1 - h * a) * scale
        _, u, v, du, dv = here
        total_u = last_u = h * (a * du + b * dv)
        total_v = last_v = h * (c * du + d * dv)
        velocity = self._velocity
        for _ in range(count - 1):
            du, dv = velocity(u + total_u, v + total_v)
            du, dv = h * du - last_u, h * dv - last_v
            last_u += 2 * (a * du + b * dv)
            last_v += 2 * (c * du + d * dv)
            total_u += last_u
            total_v += last_v
        du, dv = velocity(u + total_u, v + total_v)
        du, dv = h * du - last_u, h * dv - last_v
        total_u += a * du + b * dv
        total_v += c * du + d * dv
        # Sub-steps that explode cancel in the total, and would agree on a wrong answer.
        if abs(last_u) + abs(last_v) > _WILD * (abs(u) + abs(v) + abs(total_u) + abs(total_v)):
            return math.nan, math.nan
        return total_u, total_v

    def _populations(self, u: float, v: float) -> Point:
        u, v = u + self._log_x, v + self._log_y
        if u > _LOG_RANGE or v > _LOG_RANGE:
            return math.nan, math.nan  # only a step that is far too long gets here; this fails it
        return (
            _LEAST if u < -_LOG_RANGE else math.exp(u),
            _LEAST if v < -_LOG_RANGE else math.exp(v),
        )

    def _velocity(self, u: float, v: float) -> Point:
        x, y = self._populations(u, v)
        dx, dy = self._derivative(x, y)
        return dx / x, dy / y
