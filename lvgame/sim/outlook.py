"""What can be said about a running simulation, kept up to date at a bounded cost per frame."""

from dataclasses import replace

import numpy as np

from lvgame.model.analysis import study
from lvgame.model.analysis.findings import Ending, Equilibrium, overall, small_period
from lvgame.model.closed_forms import pair
from lvgame.model.declaration import System
from lvgame.model.integrate import State
from lvgame.model.preset import Observations
from lvgame.model.theory import Outcome
from lvgame.sim.analyst import Analyst
from lvgame.sim.commands import Experiment
from lvgame.sim.fit import Fit, fit
from lvgame.sim.forecast import Forecast
from lvgame.sim.job import Job
from lvgame.sim.simulation import Simulation

STILLNESS = 0.25  # seconds without a command before the analyst is asked; a held key is quicker

_FORECAST_STEPS = 80  # a frame; about half a millisecond
_GROWTH_FRAMES = 6  # between showings of a forecast that is growing, since each redraws a plot
# In seconds at normal speed:
_FORECAST_HORIZON = 120.0
_FORECAST_LIFE = 20.0  # before it is made afresh from where the run has got to
_CHANCE_FORECAST_LIFE = 0.5

# What stands for an answer when the analysis fails:
_UNDECIDED = Ending(Outcome.UNDECIDED)
_NO_EQUILIBRIA: tuple[Equilibrium, ...] = ()
_NO_ENDINGS: tuple[Ending, ...] = ()


class Outlook:
    """Closed forms answer at once. All else is empty or None until `consult` has its answer."""

    def __init__(self, sim: Simulation, observed: Observations | None = None) -> None:
        self._sim, self._observed = sim, observed
        self.fit: Fit | None = None
        self._fitting: Job[Fit] | None = None
        self._compared: System | None = None
        self.equilibria: tuple[Equilibrium, ...] = ()
        self.ending: Ending | None = None  # of this run
        self.endings: tuple[Ending, ...] | None = None  # that, then those of other starts
        self.mixed: Ending | None = None  # of a run in space, had its start been well mixed
        self.measured = False  # the ending has its cycle, if one can be had
        self._rates: tuple[float, ...] | None = None
        self._has_equilibria = False
        self._others: tuple[Ending, ...] | None = None  # the endings of scattered starts
        self._forecast_made, self._grown = 0.0, 0
        self._begin()
        self.update()

    @property
    def outcome(self) -> Outcome | None:
        return overall(self.ending, self.endings) if self.ending and self.endings else None

    @property
    def small_period(self) -> float | None:
        return small_period(self.equilibria)

    def update(self, ahead: bool = True) -> None:
        """The forecast and R² get a frame's worth of work, if `ahead`."""
        sim = self._sim
        life = _CHANCE_FORECAST_LIFE if sim.experiment is Experiment.CHANCE else _FORECAST_LIFE
        if sim.revision != self._revision or _present(self._here()) != _present(self._from):
            self._begin()
        elif self._forecast.done and sim.t > self._forecast_made + life * sim.system.model.tempo:
            self._look_ahead()
            self._stale_path = False  # the old path is still true, so it stays until replaced
        if ahead:
            self._extend()
            self._compare()
        if sim.system.theory and not sim.grid:
            cycle = self.ending.cycle if self.ending else None
            self.ending = replace(pair.ending(sim.system, self._here()), cycle=cycle)
            self.endings = study.including(
                self.ending, self._others or (), sim.system, self._here()
            )

    def consult(self, analyst: Analyst, seconds: float, measure: bool = False) -> None:
        """Call after `update`. A closed form's cycle is asked for only with `measure`."""
        self._still_for += seconds
        if self._still_for < STILLNESS:
            analyst.drop()
            return
        system = self._sim.system
        start = State(system.start)
        if system.theory and self._sim.grid:
            self.mixed = pair.ending(system, start)
        if system.theory and not (
            measure and self.outcome in (Outcome.CYCLES, Outcome.LIMIT_CYCLE)
        ):
            return
        key = system.model, self._rates
        of_preset = system.model.built_in and not self._revision
        if not self._has_equilibria:
            found = analyst.ask(key, of_preset, _NO_EQUILIBRIA, study.equilibria, system)
            if found is None:
                return
            self.equilibria, self._has_equilibria = found, True
        if self._sim.grid:  # whose means do not follow the equations
            question = study.ending, system, self.equilibria, start, 0.0
            self.mixed = analyst.ask((key, (start, 0.0)), of_preset, _UNDECIDED, *question)
            return
        if not self.measured:
            run = self._from, self._from_t if system.model.depends_on_time else 0.0
            question = study.ending, system, self.equilibria, *run
            ending = analyst.ask((key, run), of_preset, _UNDECIDED, *question)
            if ending is None:
                return
            self.ending, self.measured = ending, True
            self.update(ahead=False)  # a closed form has the last word on all but the cycle
        if self._others is None:
            self._others = analyst.ask(
                key, of_preset, _NO_ENDINGS, study.endings, system, self.equilibria
            )
        if self.ending and self._others is not None and not self.endings:
            self.endings = study.including(self.ending, self._others, system, self._from)

    def _extend(self) -> None:
        if not self._forecast.done:
            self._forecast.extend(_FORECAST_STEPS)
            self._grown += 1
            if (self._stale_path and self._grown % _GROWTH_FRAMES == 1) or self._forecast.done:
                self.path = np.array(self._forecast.path)[:, 1:]  # rows of every population

    def _compare(self) -> None:
        """Each is finished before the next, so that R² answers while a gauge is dragged."""
        if self._observed and not self._fitting and self._compared is not self._sim.system:
            self._compared = self._sim.system
            self._fitting = Job(fit(self._compared, self._observed))
        if self._fitting:
            self._fitting.proceed()
            if self._fitting.done:
                self.fit, self._fitting = self._fitting.result, None

    def _here(self) -> State:
        sim = self._sim
        return State(sim.populations) if sim.experiment is Experiment.CHANCE else sim.state

    def _begin(self) -> None:
        sim, system = self._sim, self._sim.system
        self._revision, self._still_for = sim.revision, 0.0
        self._from, self._from_t = self._here(), sim.t
        self.ending, self.endings, self.measured = None, None, False
        if (rates := tuple(system.model.rate_values(system.values))) != self._rates:
            self._rates, self._has_equilibria, self.mixed = rates, bool(system.theory), None
            self.equilibria = study.equilibria(system) if system.theory else ()
            self._others = study.endings(system, self.equilibria) if system.theory else None
        self._look_ahead()
        self._stale_path = True

    def _look_ahead(self) -> None:
        sim = self._sim
        horizon = _FORECAST_HORIZON * sim.system.model.tempo
        self._forecast = Forecast(sim.system, self._here(), horizon, sim.t)
        if sim.grid:
            self._forecast.done = True
            self.path = np.array([sim.populations])
        self._forecast_made, self._grown = sim.t, 0


def _present(state: State) -> list[bool]:
    return [animals > 0 for animals in state.populations]
