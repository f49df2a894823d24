"""A run in space for `simulate`, in double precision."""

import math

import numpy as np

from lvgame.base.errors import InputError
from lvgame.model.declaration import Point, System
from lvgame.model.space.declaration import Space
from lvgame.model.space.limits import check_spread
from lvgame.model.space.start import first_grid
from lvgame.model.space.stepper import Stepper

MOST_WORK = 5e10  # cells times sub-steps; about an hour


class Means:
    def __init__(self, system: System, space: Space, until: float, every: float) -> None:
        """Raises InputError for a run that is past the limits."""
        dt = system.dt
        steps = until / dt * math.ceil(max(1, check_spread(space, system.values, dt)))
        steps += until / every if every < dt else 0
        if steps * space.cells > MOST_WORK:
            raise InputError(
                f"until={until:g} needs {steps:.3g} steps of {space.cells:,} cells; the limit is"
                f" {MOST_WORK:g} steps of one cell, so lower until or the cells"
            )
        self._system = system
        self._grid = first_grid(space, system, kind=np.float64)
        self._stepper = Stepper(self._grid)

    def advance(self, t: float, time: float) -> None:
        self._stepper.take(self._stepper.step(self._system, t, time))

    def peek(self, t: float, time: float, /) -> Point:
        if not time:
            return self._grid.means
        later = self._stepper.step(self._system, t, time).populations
        return tuple(later.mean(axis=(1, 2)).tolist())
