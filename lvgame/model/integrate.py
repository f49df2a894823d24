"""Fixed steps by classical RK4, and by Euler's method for comparison."""

import math
from typing import NamedTuple

from lvgame.base.errors import RunError
from lvgame.model.declaration import System

# A trough can go deeper than a float. Below this floor a population no longer affects any rate,
# so it waits here while `State.sunk_*` counts how far down it really is.
FLOOR = 1e-300
CEILING = 1e150  # its square is still a float

# In units of time × pace: the longest step taken whole, and the sub-steps of any longer one.
_LONGEST_WHOLE_STEP = 0.15
_SUB_STEP = 0.04
MOST_SUB_STEPS = 20_000
TOO_FAST = "the populations change too fast for this dt; choose a smaller one"


class Runaway(RunError):
    """The populations are too large, or change too fast, to be followed further."""


class State(NamedTuple):
    x: float
    y: float
    sunk_x: float = 0.0  # ln(true x / FLOOR) while x is held at the floor, else 0
    sunk_y: float = 0.0

    @property
    def logs(self) -> tuple[float, float]:
        """ln x and ln y, true even below the floor. Both species must be present."""
        return math.log(self.x) + self.sunk_x, math.log(self.y) + self.sunk_y


def rk4(system: System, state: State, h: float) -> State:
    """One classical RK4 step, which the caller keeps short against `system.pace`."""
    derivative = system.derivative
    x, y, sunk_x, sunk_y = state
    half = h / 2
    ax, ay = derivative(x, y)
    bx, by = derivative(x + half * ax, y + half * ay)
    cx, cy = derivative(x + half * bx, y + half * by)
    dx, dy = derivative(x + h * cx, y + h * cy)
    x += h / 6 * (ax + 2 * (bx + cx) + dx)
    y += h / 6 * (ay + 2 * (by + cy) + dy)
    if x < FLOOR or sunk_x:
        x, sunk_x = _hold_at_floor(x, sunk_x)
    if y < FLOOR or sunk_y:
        y, sunk_y = _hold_at_floor(y, sunk_y)
    return State(x, y, sunk_x, sunk_y)


def _hold_at_floor(population: float, sunk: float) -> tuple[float, float]:
    if population <= 0:
        return 0.0, 0.0
    sunk += math.log(population / FLOOR)
    return (FLOOR, sunk) if sunk < 0 else (FLOOR * math.exp(sunk), 0.0)


def rk4_step(system: System, state: State, dt: float) -> tuple[State, int]:
    """The state `dt` later, and how many RK4 sub-steps it took to get there accurately."""
    if state.x > CEILING or state.y > CEILING:
        raise Runaway(f"a population grew without bound, past {CEILING:g}")
    reach = dt * system.pace(state.x, state.y)
    if reach <= _LONGEST_WHOLE_STEP:
        return rk4(system, state, dt), 1
    taken = 0
    while True:
        needed = math.ceil(min(reach / _SUB_STEP, 2 * MOST_SUB_STEPS))
        if taken + needed > MOST_SUB_STEPS:
            raise Runaway(TOO_FAST)
        if needed <= 1:
            return rk4(system, state, dt), taken + 1
        state = rk4(system, state, dt / needed)
        dt -= dt / needed
        taken += 1
        reach = dt * system.pace(state.x, state.y)


def euler_step(system: System, state: State, dt: float) -> State:
    """One plain Euler step, with all its error. An overshoot below zero stops at zero."""
    if state.x > CEILING or state.y > CEILING:
        raise Runaway(f"Euler's method blew up, past {CEILING:g}")
    dx, dy = system.derivative(state.x, state.y)
    return State(max(0.0, state.x + dt * dx), max(0.0, state.y + dt * dy))
