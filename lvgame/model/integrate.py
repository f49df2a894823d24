"""Fixed steps by classical RK4, and by Euler's method for comparison."""

import math
from collections.abc import Callable, Iterable
from functools import partial
from operator import add
from typing import NamedTuple

from lvgame.model.breakdown import Breakdown, Cause, undefined
from lvgame.model.declaration import Point, System
from lvgame.model.formula.source import UNDEFINED

# A trough can go deeper than a float. Below this floor a population no longer affects any rate,
# so it waits here while `State.sunk` counts how far down it really is.
FLOOR = 1e-300
CEILING = 1e150  # its square is still a float
MOST_SUB_STEPS = 20_000

# In units of time × pace: the longest step taken whole, and the sub-steps of any longer one.
_LONGEST_WHOLE_STEP = 0.15
_SUB_STEP = 0.04
_ARRIVED = 1e-200  # no step's growth leads from the floor to here

Flows = list[float]  # animals that each term has added, or if negative taken away


class State(NamedTuple):
    populations: Point
    sunk: Point = ()  # ln(true population / FLOOR) of each, while any is held at the floor

    @property
    def logs(self) -> Point:
        """The populations' logarithms, true even below the floor. All must be present."""
        logs = tuple(map(math.log, self.populations))
        return tuple(map(add, logs, self.sunk)) if self.sunk else logs

    def replacing(self, species: int, animals: float) -> "State":
        def put(numbers: Point, value: float) -> Point:
            return (*numbers[:species], value, *numbers[species + 1 :])

        return State(put(self.populations, animals), self.sunk and put(self.sunk, 0.0))


# Twice as fast as State(...), which is a tenth of a small model's step.
_new_state: Callable[[tuple[Point, Point]], State] = partial(tuple.__new__, State)


def rk4_step(
    system: System, state: State, t: float, dt: float, flows: Flows | None = None
) -> tuple[State, int]:
    """The state `dt` later, and how many RK4 sub-steps it took to get there accurately.

    Each term's flow is added to `flows`. Raises Breakdown.
    """
    try:
        reach = dt * system.pace(*state.populations, t)
        if reach <= _LONGEST_WHOLE_STEP:
            return _rk4(system, state, t, dt, flows), 1
        taken = 0
        while True:
            needed = math.ceil(min(2 * MOST_SUB_STEPS, reach / _SUB_STEP))
            if taken + needed > MOST_SUB_STEPS:
                raise _too_fast(system, state, t)
            if needed <= 1:
                return _rk4(system, state, t, dt, flows), taken + 1
            h = dt / needed
            state = _rk4(system, state, t, h, flows)
            t, dt, taken = t + h, dt - h, taken + 1
            reach = dt * system.pace(*state.populations, t)
    except UNDEFINED as error:
        raise undefined(system, state.populations, t, dt, error) from None


def stride(system: System, state: State, t: float, longest: float) -> tuple[State, float]:
    """One coarse step for a sketch of the future, and its length. Raises Breakdown."""
    try:
        h = min(longest, 0.2 / (system.pace(*state.populations, t) + 1e-9))
        return _rk4(system, state, t, h, None), h
    except UNDEFINED as error:
        raise undefined(system, state.populations, t, longest, error) from None


def _rk4(system: System, state: State, t: float, h: float, flows: Flows | None) -> State:
    """One classical RK4 step, which the caller keeps short against `system.pace`."""
    before, sunk = state
    if flows is None:
        after = system.rk4(before, t, h)
    else:
        after, moved = system.rk4_with_flows(before, t, h)
        flows[:] = map(add, flows, moved)
    for animals in after:
        if sunk or not FLOOR <= animals <= CEILING:
            return _at_the_limits(system, after, sunk, t + h)
    return _new_state((after, ()))


def _at_the_limits(system: System, populations: Point, sunk: Point, t: float) -> State:
    _check_size(populations)
    present = tuple(max(0.0, animals) for animals in populations)
    held = []
    for species, (animals, depth) in enumerate(
        zip(populations, sunk or (0.0,) * len(present), strict=True)
    ):
        if animals < 0 and system.derivative(*present, t)[species] < 0:
            raise Breakdown(Cause.NEGATIVE, system.model.names[species])
        if animals <= 0 or animals > _ARRIVED:
            held.append((present[species], 0.0))
        else:
            depth += math.log(animals / FLOOR)
            held.append((FLOOR, depth) if depth < 0 else (FLOOR * math.exp(depth), 0.0))
    populations, sunk = zip(*held, strict=True)
    return State(populations, sunk if any(sunk) else ())


def _check_size(populations: Iterable[float]) -> None:
    if not all(abs(animals) <= CEILING for animals in populations):  # NaN fails too
        raise Breakdown(Cause.UNBOUNDED)


def _too_fast(system: System, state: State, t: float) -> Breakdown:
    """Unless the hurry is that of a species running out, as under a loss of sqrt(x)."""
    here = state.populations
    for species, slope in enumerate(system.derivative(*here, t)):
        fewer = state.replacing(species, here[species] / 100).populations
        if slope < 0 and system.pace(*fewer, t) > 2 * system.pace(*here, t):
            return Breakdown(Cause.NEGATIVE, system.model.names[species])
    return Breakdown(Cause.TOO_FAST)


def euler_step(system: System, state: State, t: float, dt: float) -> State:
    """One plain Euler step, with all its error. An overshoot below zero stops at zero."""
    try:
        after = system.euler(state.populations, t, dt)
    except UNDEFINED as error:
        raise undefined(system, state.populations, t, dt, error) from None
    for animals in after:
        if not animals <= CEILING:
            raise Breakdown(Cause.EULER_BLEW_UP)
        if animals < 0:
            after = tuple(max(0.0, each) for each in after)
    return _new_state((after, ()))
