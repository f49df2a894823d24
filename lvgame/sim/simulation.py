"""One run of one model, advanced in fixed steps."""

from collections import deque
from dataclasses import dataclass

from lvgame.model.chance import Chance
from lvgame.model.declaration import Point, System
from lvgame.model.integrate import Runaway, State, euler_step, rk4_step
from lvgame.model.parameters import STARTS
from lvgame.sim.averages import Averages
from lvgame.sim.commands import (
    Command,
    Cull,
    Experiment,
    Release,
    Restart,
    SetExperiment,
    SetParameter,
    SetPopulations,
)
from lvgame.sim.history import History, Record, RunLog

RUNAWAY_ANIMALS = 1e7  # a run ends here, or at ten times its start if that is more
_SUB_STEPS_PER_ADVANCE = 1500  # about 4 ms; beyond it model time slows rather than the frame
_CHANCE_STEP_COST = 10  # in RK4 sub-steps
_MARKS = 64
_MARK_MERGE_TIME = 0.6  # time units; a held key leaves one mark, not dozens


@dataclass(frozen=True)
class Intervention:
    """An intervention, for the time series."""

    t: float
    command: Command


class Simulation:
    state: State  # RK4's solution
    euler: State | None
    averages: Averages
    _chance: Chance | None

    def __init__(self, system: System, seed: int = 0) -> None:
        self.system = system
        self.experiment = Experiment.NONE
        self.revision = 0  # counts the commands, so that readers know when to recompute
        self._seed = seed
        self._individuals = 1.0
        self._restart()

    def _restart(self) -> None:
        self.t = 0.0
        self.ran_away = False
        self.history = History()
        self.log = RunLog()
        self.interventions: deque[Intervention] = deque(maxlen=_MARKS)
        self._owed = 0.0  # model time that has passed but is not yet a whole step
        self._limit = max(RUNAWAY_ANIMALS, 10 * max(self.system.start))
        self._count_steps_from_here()
        self._jump(State(*self.system.start))

    @property
    def populations(self) -> Point:
        """What the field shows: the individuals in the chance experiment, else RK4's solution."""
        return self._chance.populations if self._chance else (self.state.x, self.state.y)

    @property
    def twin(self) -> Point | None:
        """The trace that an experiment is compared with."""
        if self._chance:
            return self.state.x, self.state.y
        return (self.euler.x, self.euler.y) if self.euler else None

    @property
    def clock(self) -> float:
        """Model time as it flows between steps, for smooth drawing."""
        return self.t + self._owed

    def apply(self, command: Command) -> None:
        self.revision += 1
        match command:
            case Restart():
                self._restart()
            case SetExperiment(experiment, individuals):
                here = self._shown_state()
                self.experiment, self._individuals = experiment, individuals
                self.history = History()
                self._jump(here)
            case SetParameter(name, value, marked):
                self.system = self.system.model.bind({**self.system.values, name: value})
                if any(name == start.name for start in STARTS):
                    self._restart()
                    return
                self._count_steps_from_here()
                self._begin_stretch()
                if marked:
                    self._mark(command)
            case Release() | Cull() | SetPopulations():
                self._mark(command)
                self._record(always=True)
                self._jump(_after(self._shown_state(), command))
        self.ran_away = max(self.populations) > self._limit  # a run that was too fast tries again

    def advance(self, time: float, stop: float | None = None) -> None:
        """Lets `time` model units pass, but takes no step once `stop` is reached.

        The steps taken do not depend on how the time is portioned.
        """
        self._owed += time
        dt = self.system.values["dt"]
        work = 0
        while self._owed >= dt * (1 - 1e-9) and not self.ran_away:
            if work > _SUB_STEPS_PER_ADVANCE or (stop and self.t * (1 + 1e-9) >= stop):
                break
            work += self.step()
            self._owed -= dt
        if self.ran_away or not 0 <= self._owed < dt:
            self._owed = 0.0

    def step(self) -> int:
        """Takes one step of dt, and returns its cost in RK4 sub-steps."""
        if self.ran_away:
            return 0
        dt = self.system.values["dt"]
        before = self.populations
        try:
            state, work = rk4_step(self.system, self.state, dt)
            if self._chance:
                self._chance.step(self.system, dt)
                work += _CHANCE_STEP_COST
        except Runaway:
            self.ran_away = True
            return 0
        if max(state.x, state.y) <= self._limit or not self._chance:
            self.state = state
        if self.euler and max(self.euler) <= self._limit:
            self.euler = euler_step(self.system, self.euler, dt)
        self._steps += 1
        self.t = self._origin + self._steps * dt
        self.averages.add(before, self.populations, dt)
        self.ran_away = max(self.populations) > self._limit
        self._record()
        return work

    def _shown_state(self) -> State:
        return State(*self._chance.populations) if self._chance else self.state

    def _jump(self, state: State) -> None:
        """Puts every trace at `state`."""
        self._chance = None
        if self.experiment is Experiment.CHANCE:
            seed = self._seed + self.revision
            self._chance = Chance((state.x, state.y), self._individuals, seed)
            state = State(*self._chance.populations)
        self.state = state
        self.euler = State(state.x, state.y) if self.experiment is Experiment.EULER else None
        self._begin_stretch()
        self._record(always=True)

    def _begin_stretch(self) -> None:
        """Averages and drift are measured over a stretch in which nobody intervened."""
        self.stretch_start = self.state
        self.euler_stretch_start = self.euler
        self.averages = Averages(self.system)

    def _count_steps_from_here(self) -> None:
        """Time is a product, not a running sum, so that it stays exact for months."""
        self._origin, self._steps = self.t, 0

    def _mark(self, command: Command) -> None:
        last = self.interventions[-1] if self.interventions else None
        if last and self.t - last.t < _MARK_MERGE_TIME and _same_kind(last.command, command):
            self.interventions.pop()
        self.interventions.append(Intervention(self.t, command))

    def _record(self, always: bool = False) -> None:
        main, twin = self.populations, self.twin
        self.history.add(self.t, main, twin or main, always)
        if always or self.log.is_due(self.t):
            self.log.add(Record(self.t, main, twin, self.system.values, self.experiment))


def _after(state: State, command: Release | Cull | SetPopulations) -> State:
    match command:
        case Release(species, animals):
            populations, sunk = [state.x, state.y], [state.sunk_x, state.sunk_y]
            populations[species], sunk[species] = max(0.0, populations[species] + animals), 0.0
            return State(*populations, *sunk)
        case Cull(prey, predator):
            return State(state.x * (1 - prey), state.y * (1 - predator))
        case SetPopulations(prey, predator):
            return State(prey, predator)


def _same_kind(first: Command, second: Command) -> bool:
    match first, second:
        case SetParameter(name=one), SetParameter(name=other):
            return one == other
        case Release(species=one_species), Release(species=other_species):
            return one_species == other_species
    return type(first) is type(second)
