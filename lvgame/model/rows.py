"""A whole run as a stream of rows."""

import math
from collections import namedtuple
from collections.abc import Callable, Iterator
from itertools import count
from typing import Any, NamedTuple, Protocol

from lvgame.base.errors import InputError, RunError, choose, quote
from lvgame.base.numbers import read_number, read_whole
from lvgame.model.breakdown import Breakdown
from lvgame.model.declaration import Model, Point, System
from lvgame.model.integrate import State, euler_step, rk4_step
from lvgame.model.preset import Preset
from lvgame.model.scales import DEFAULT_DENSITY, DENSITY_LIMITS

METHODS = ("rk4", "euler")
SEED_LIMITS = (0, 2**32 - 1)
LONGEST_RUN = 1e9  # time units
MOST_STEPS = 10**9  # and the most rows; about an hour's work

_SHORTEST_SPACING = 1e-9
_SAME_TIME = 1e-13  # relative


class Row(NamedTuple):
    """The row of the four first models. In competition they are species 1 and species 2."""

    t: float
    prey: float
    predator: float


def _row_maker(model: Model) -> Callable[..., Any]:
    """A species whose name Python keeps for itself, such as lambda, is reached by its index."""
    names = ("t", *model.names)
    return Row if names == Row._fields else namedtuple("Row", names, rename=True)


class _Run(Protocol):
    def advance(self, t: float, time: float) -> None: ...

    def peek(self, t: float, time: float, /) -> Point:
        """The populations less than a step after `t`, leaving the run as it is."""


class _Smooth:
    def __init__(self, system: System, method: str) -> None:
        self._system, self._euler = system, method == "euler"
        self._state = State(system.start)

    def advance(self, t: float, time: float) -> None:
        self._state = self._after(t, time)

    def peek(self, t: float, time: float, /) -> Point:
        return (self._after(t, time) if time else self._state).populations

    def _after(self, t: float, time: float) -> State:
        if self._euler:
            return euler_step(self._system, self._state, t, time)
        return rk4_step(self._system, self._state, t, time)[0]


class _Random:
    def __init__(self, system: System, density: float, seed: int) -> None:
        from lvgame.model.chance import Chance  # here, so that only chance pays for numpy

        self._system, self._chance = system, Chance(system.start, density, seed)

    def advance(self, t: float, time: float) -> None:
        self._chance.step(self._system, t, time)

    def peek(self, _t: float, _time: float, /) -> Point:
        """The latest counts: a side draw could show an extinction that the run then undoes."""
        return self._chance.populations


def rows(
    preset: Preset,
    *,
    until: object,
    every: object,
    method: object,
    chance: object,
    density: object,
    seed: object,
) -> Iterator[Any]:
    """Checks a user's values at once, then computes each row when it is asked for."""
    system = preset.system()
    dt = system.dt
    end = read_number("until", until, 0, LONGEST_RUN)
    spacing = dt if every is None else read_number("every", every, _SHORTEST_SPACING, LONGEST_RUN)
    for name, interval, unit in (("dt", dt, "steps"), ("every", spacing, "rows")):
        if end / interval > MOST_STEPS:
            raise InputError(
                f"until={end:g} with {name}={interval:g} needs {end / interval:.3g} {unit}; the"
                f" limit is {MOST_STEPS:,}, so lower until or raise {name}"
            )
    method = choose("method", method, METHODS)
    density = (preset.density or DEFAULT_DENSITY) if density is None else density
    density = read_number("density", density, *DENSITY_LIMITS)
    seed = read_whole("seed", seed, *SEED_LIMITS)
    if chance not in (True, False):
        raise InputError(f"chance must be True or False, not {quote(chance)}")
    if chance and method == "euler":
        raise InputError("chance cannot be combined with method 'euler'; give only one of the two")
    run: _Run
    if preset.space:
        from lvgame.model.space.run import Means  # here, so that only space pays for numpy

        if chance or method == "euler":
            raise InputError(
                f"{'chance' if chance else 'method euler'} is for one well-mixed pot, and cannot be"
                " combined with a model that has [space]"
            )
        run = Means(system, preset.space, end, spacing)
    else:
        run = _Random(system, density, seed) if chance else _Smooth(system, method)
    return _stream(run, _row_maker(system.model), dt, end, spacing)


def _stream(
    run: _Run, row: Callable[..., Any], dt: float, end: float, spacing: float
) -> Iterator[Any]:
    taken = 0
    try:
        for t in _times(end, spacing):
            steps = math.floor(t / dt * (1 + _SAME_TIME))
            while taken < steps:
                run.advance(taken * dt, dt)
                taken += 1
            rest = t - steps * dt
            if rest <= _SAME_TIME * t:
                rest = 0.0
            elif t == end:
                run.advance(steps * dt, rest)
                rest = 0.0
            yield row(t, *run.peek(steps * dt, rest))
    except Breakdown as breakdown:
        raise RunError(f"stopped at t={taken * dt:.6g}: {breakdown}") from None


def _times(end: float, spacing: float) -> Iterator[float]:
    for index in count():
        t = float(f"{index * spacing:.15g}")  # 0.3, not 0.30000000000000004
        if t >= end * (1 - _SAME_TIME):
            break
        yield t
    yield end
