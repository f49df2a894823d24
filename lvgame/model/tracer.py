"""Follows an orbit to about ten digits, for measuring it.

Coordinates are u = ln(x/x*) and v = ln(y/y*), in which no trough underflows and a long slump is a
straight line. Steps adapt, and are linearly implicit midpoint steps extrapolated to zero length
(Bader and Deuflhard's method), because prey that wait at their capacity make the equations stiff.
"""

import math
from collections.abc import Callable, Generator
from typing import NamedTuple, TypeVar

from lvgame.model.analysis import COMPLEX_STEP, Matrix
from lvgame.model.declaration import Point, System

_T = TypeVar("_T")
Work = Generator[None, None, _T]  # a job that pauses often, and returns its result

_TOLERANCE = 1e-11  # of one step, relative to the coordinate
_NOISE = 1e-15  # rounding error in a coordinate
_SUB_STEPS = (2, 6, 10, 14, 22, 34)
_WILD = 1e3  # times the coordinates; no sound sub-step is this long
_LOG_RANGE = 230.0
_LEAST = math.exp(-_LOG_RANGE)  # a smaller population has the same rates per animal
_EVALUATIONS_PER_PAUSE = 150  # about 0.3 ms
_MOST_PAUSES = 3000  # bounds every loop here: about a second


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
        self._pauses = 0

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

    def follow(self, start: Place, ahead: Callable[[Place], float]) -> Work[Place]:
        """The place where `ahead` stops being positive, with time counted from `start`."""
        here = start._replace(t=0.0)
        while True:
            there, growth = self._attempt(here, self._step)
            step, self._step = self._step, self._step * growth
            yield from self._pause()
            if there is not None:
                if ahead(there) <= 0:
                    return (yield from self._refine(here, step, ahead(there), ahead))
                here = there

    def _refine(
        self, here: Place, gap: float, beyond: float, ahead: Callable[[Place], float]
    ) -> Work[Place]:
        """Finds the crossing within `gap` of `here` by the Illinois form of regula falsi."""
        before = ahead(here)
        if before <= 0:
            return here
        close, narrow = _TOLERANCE * min(before, -beyond), _TOLERANCE * gap
        side = 0
        while True:
            step = gap * before / (before - beyond)
            while (there := self._attempt(here, step)[0]) is None:
                step /= 2
                yield from self._pause()
            yield from self._pause()
            value = ahead(there)
            if abs(value) <= close or gap <= narrow:
                return there
            if value > 0:
                here, gap, before = there, gap - step, value
                beyond, side = beyond / 2 if side > 0 else beyond, 1
            else:
                gap, beyond = step, value
                before, side = before / 2 if side < 0 else before, -1

    def _pause(self) -> Work[None]:
        if self._evaluations >= _EVALUATIONS_PER_PAUSE:
            self._evaluations = 0
            self._pauses += 1
            if self._pauses > _MOST_PAUSES:
                raise Lost
            yield

    def _attempt(self, here: Place, step: float) -> tuple[Place | None, float]:
        """The place `step` later if it was reached accurately, and a factor for the next step."""
        jacobian = self.jacobian(here.u, here.v)
        row: list[complex] = []  # of Neville's table; a complex number carries u and v together
        for level, count in enumerate(_SUB_STEPS):
            self._evaluations += count + 2
            above, row = row, [self._midpoint(here, jacobian, step, count)]
            for back, coarse in enumerate(above, 1):
                ratio = (count / _SUB_STEPS[level - back]) ** 2
                row.append(row[-1] + (row[-1] - coarse) / (ratio - 1))
            if level < 2:
                continue
            u, v, doubt = here.u + row[-1].real, here.v + row[-1].imag, row[-1] - row[-2]
            error = math.hypot(
                doubt.real / (_TOLERANCE * (abs(here.u) + abs(u)) + _NOISE),
                doubt.imag / (_TOLERANCE * (abs(here.v) + abs(v)) + _NOISE),
            )
            if error <= 1:
                growth = 0.9 * (error + 1e-4) ** (-1 / (2 * level + 1))
                to_spare = count != _SUB_STEPS[-1]
                return self.place(u, v, here.t + step), growth * (1.5 if to_spare else 1)
            if not error < 1e3 ** (len(_SUB_STEPS) - 1 - level):
                break
        return None, 0.4

    def _midpoint(self, here: Place, jacobian: Matrix, step: float, count: int) -> complex:
        """The change in u + iv over `step`, in `count` sub-steps."""
        h = step / count
        (a, b), (c, d) = jacobian
        scale = 1 / ((1 - h * a) * (1 - h * d) - h * h * b * c or math.nan)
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
            return complex(math.nan)
        return complex(total_u, total_v)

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
