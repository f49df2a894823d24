"""Where the present parameters lead, worked out a little each frame."""

from lvgame.model.breakdown import Breakdown
from lvgame.model.declaration import Point, System
from lvgame.model.integrate import State, stride

_LONGEST_STEP = 0.25  # of the model's tempo
_MOST_STEPS = 4000
_MOST_POINTS = 800
_FINEST_DETAIL = 0.02  # of the largest population so far; nearer points are dropped
_COARSEST_RATIO = 1.5  # between neighbouring points, so that troughs are true on a log scale too
_DEEPEST_DETAIL = 1e-30  # animals
_LARGEST = 1e9  # animals, or times the usual number if that is more


class Forecast:
    """The path from `state` at time `t`, for `horizon` time units or once round a closed orbit."""

    def __init__(self, system: System, state: State, horizon: float, t: float = 0.0) -> None:
        self.path: list[Point] = [(t, *state.populations)]
        self.done = False
        self._system, self._state, self._end = system, state, t + horizon
        self._t, self._steps = t, 0
        self._extent = state.populations
        self._largest = _LARGEST * max(1.0, max(system.model.usual) / 1000)
        closed_forms, theory = system.model.closed_forms, system.theory
        centre = theory.coexistence if theory and closed_forms and closed_forms.conserved else None
        self._lap_line = centre[0] if centre else None
        self._crossings = 0

    def extend(self, steps: int) -> None:
        try:
            for _ in range(steps):
                if not self.done:
                    self._step()
        except Breakdown:
            self.done = True

    def _step(self) -> None:
        before = self._state.populations
        longest = _LONGEST_STEP * self._system.model.tempo
        self._state, h = stride(self._system, self._state, self._t, longest)
        here = self._state.populations
        self._t += h
        self._steps += 1
        if self._lap_line and (before[0] < self._lap_line) != (here[0] < self._lap_line):
            self._crossings += 1
        self.done = (
            self._t >= self._end
            or self._crossings > 2
            or self._steps >= _MOST_STEPS
            or len(self.path) >= _MOST_POINTS
            or max(here) > self._largest
        )
        self._extent = tuple(map(max, self._extent, here))
        if self.done or any(map(_apart, here, self.path[-1][1:], self._extent)):
            self.path.append((self._t, *here))


def _apart(one: float, other: float, extent: float) -> bool:
    low, high = (one, other) if one < other else (other, one)
    return high - low > extent * _FINEST_DETAIL or high > _COARSEST_RATIO * low + _DEEPEST_DETAIL
