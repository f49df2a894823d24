"""Where the present parameters lead, worked out a little each frame."""

from lvgame.model.declaration import Point, System
from lvgame.model.integrate import State, rk4

_STRIDE = 0.2  # time × pace in one step: coarse, but well within a pixel
_LONGEST_STEP = 0.25  # time units
_MOST_STEPS = 4000
_MOST_POINTS = 800
_FINEST_DETAIL = 0.02  # of the largest population so far; nearer points are dropped
_COARSEST_RATIO = 1.5  # between neighbouring points, so that troughs are true on a log scale too
_DEEPEST_DETAIL = 1e-30  # animals
_LARGEST = 1e9  # animals


class Forecast:
    """The path from `state` for `horizon` time units, or once round if it is a closed orbit."""

    def __init__(self, system: System, state: State, horizon: float) -> None:
        self.path: list[tuple[float, float, float]] = [(0.0, state.x, state.y)]  # t, x, y
        self.done = False
        self._system, self._state, self._horizon = system, state, horizon
        self._t, self._steps = 0.0, 0
        self._extent: Point = (state.x, state.y)
        centre = system.theory.coexistence if system.model.conserved else None
        self._lap_line = centre[0] if centre else None
        self._crossings = 0

    def extend(self, steps: int) -> None:
        for _ in range(steps):
            if self.done:
                return
            before = self._state
            h = min(_LONGEST_STEP, _STRIDE / (self._system.pace(before.x, before.y) + 1e-9))
            x, y, *_ = self._state = rk4(self._system, before, h)
            self._t += h
            self._steps += 1
            if self._lap_line and (before.x < self._lap_line) != (x < self._lap_line):
                self._crossings += 1
            self.done = (
                self._t >= self._horizon
                or self._crossings > 2
                or self._steps >= _MOST_STEPS
                or len(self.path) >= _MOST_POINTS
                or max(x, y) > _LARGEST
            )
            wide, high = self._extent = max(self._extent[0], x), max(self._extent[1], y)
            _, last_x, last_y = self.path[-1]
            if self.done or _apart(x, last_x, wide) or _apart(y, last_y, high):
                self.path.append((self._t, x, y))


def _apart(one: float, other: float, extent: float) -> bool:
    low, high = (one, other) if one < other else (other, one)
    return high - low > extent * _FINEST_DETAIL or high > _COARSEST_RATIO * low + _DEEPEST_DETAIL
