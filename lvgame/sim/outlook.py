"""What can be said about a running simulation, kept up to date at a bounded cost per frame."""

from typing import Generic, TypeVar

import numpy as np

from lvgame.model.analysis import equilibria, outcome, small_period
from lvgame.model.integrate import State
from lvgame.model.orbit import Orbit, measure
from lvgame.model.preset import Observations
from lvgame.model.tracer import Work
from lvgame.sim.commands import Experiment
from lvgame.sim.fit import Fit, fit
from lvgame.sim.forecast import Forecast
from lvgame.sim.simulation import Simulation

_T = TypeVar("_T")

_FORECAST_STEPS = 250  # a frame; about two milliseconds
_FORECAST_HORIZON = 120.0  # time units
_FORECAST_LIFE = 20.0  # time units before it is made afresh from where the run has got to
_CHANCE_FORECAST_LIFE = 0.5
_TURNS = 5  # of a job in one frame; about 0.3 ms each


class Job(Generic[_T]):
    """A long calculation that is given a few turns each frame."""

    def __init__(self, work: Work[_T | None]) -> None:
        self._work = work
        self.result: _T | None = None
        self.done = False

    def proceed(self) -> None:
        try:
            for _ in range(0 if self.done else _TURNS):
                next(self._work)
        except StopIteration as finished:
            self.result, self.done = finished.value, True


class Outlook:
    def __init__(self, sim: Simulation, observed: Observations | None = None) -> None:
        self._sim, self._observed = sim, observed
        self.fit: Fit | None = None
        self._begin()
        self.update()

    def _begin(self) -> None:
        system = self._sim.system
        self._revision = self._sim.revision
        self.equilibria = equilibria(system) if system.theory else ()  # empty until known
        self.small_period = small_period(system) if system.theory else None
        self._fitting = Job(fit(system, self._observed)) if self._observed else None
        self._look_ahead()
        self.orbit: Job[Orbit] = Job(measure(system, self._sim.state))
        self._stale_path = True

    def _look_ahead(self) -> None:
        sim = self._sim
        here = State(sim.populations) if sim.experiment is Experiment.CHANCE else sim.state
        self.outcome = outcome(sim.system, here) if sim.system.theory else None
        horizon = _FORECAST_HORIZON * sim.system.model.tempo
        self._forecast = Forecast(sim.system, here, horizon, sim.t)
        self._forecast_made = sim.t

    def update(self, measure_orbit: bool = False) -> None:
        sim = self._sim
        life = _CHANCE_FORECAST_LIFE if sim.experiment is Experiment.CHANCE else _FORECAST_LIFE
        if sim.revision != self._revision:
            self._begin()
        elif self._forecast.done and sim.t > self._forecast_made + life:
            self._look_ahead()
            self._stale_path = False  # the old path is still true, so it stays until replaced
        if not self._forecast.done:
            self._forecast.extend(_FORECAST_STEPS)
            if self._stale_path or self._forecast.done:
                self.path = np.array(self._forecast.path)[:, 1:]  # rows of every population
        if self._fitting and not self._fitting.done:
            self._fitting.proceed()
            if self._fitting.done:
                self.fit = self._fitting.result
        if measure_orbit:
            self.orbit.proceed()
