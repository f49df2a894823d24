"""One run of one model, advanced in fixed steps."""

from collections import deque
from contextlib import suppress
from dataclasses import dataclass

from lvgame.model.breakdown import Breakdown, Cause
from lvgame.model.chance import Chance
from lvgame.model.declaration import Point, System
from lvgame.model.integrate import Flows, State, euler_step, rk4_step
from lvgame.model.space.grid import Grid
from lvgame.sim.averages import Averages
from lvgame.sim.commands import (
    NATURE,
    Command,
    Cull,
    Experiment,
    Jump,
    Release,
    Restart,
    SetExperiment,
    SetParameter,
    SetPopulations,
    StartFrom,
)
from lvgame.sim.history import History, Record, RunLog

RUNAWAY_ANIMALS = 1e7  # a run ends here, or at ten times its start or usual size if that is more
_SUB_STEPS_PER_ADVANCE = 1000  # about 4 ms; beyond it model time slows rather than the frame
_CHANCE_STEP_COST = 10  # in RK4 sub-steps
_INTERVENTIONS_KEPT = 64
_MERGE_SECONDS = 0.6  # at normal speed; a held key is one intervention, not dozens


@dataclass(frozen=True)
class Intervention:
    t: float
    command: SetParameter | Jump


class Simulation:
    state: State  # RK4's solution
    second: State | None  # Euler's, or that of the second start
    averages: Averages
    grid: Grid | None = None  # of a SpatialSimulation that is in space
    crests: Point = ()  # there, each species' population where it is thick
    _chance: Chance | None

    def __init__(self, system: System, seed: int = 0, second_start: float | None = None) -> None:
        """With `second_start`, another run begins that share higher, unless an experiment is on."""
        self.system = system
        self._second_start = second_start
        self.experiment = Experiment.SECOND_START if second_start else Experiment.NONE
        self.revision = 0  # counts the commands, so that readers know when to recompute
        self.flows = [0.0] * len(system.model.terms)  # animals that each term has moved so far
        self.releases: deque[tuple[int, Release]] = deque(maxlen=32)  # the latest, by revision
        self._seed = seed
        self._individuals = 1.0
        self._restart()

    def _restart(self) -> None:
        model = self.system.model
        self.t = 0.0
        self.stopped: Breakdown | None = None  # why the run cannot go on
        self.history = History(model)
        self.log = RunLog(model)
        self.interventions: deque[Intervention] = deque(maxlen=_INTERVENTIONS_KEPT)
        self._owed = 0.0  # model time that has passed but is not yet a whole step
        self._limit = max(RUNAWAY_ANIMALS, 10 * max(self.system.start), 100 * max(model.usual))
        self._count_steps_from_here()
        self._jump(self._first_state())

    def _first_state(self) -> State:
        return State(self.system.start)

    @property
    def dt(self) -> float:
        return self.system.dt

    @property
    def populations(self) -> Point:
        """What the field shows: the individuals in the chance experiment, else RK4's solution."""
        return self._chance.populations if self._chance else self.state.populations

    @property
    def twin(self) -> Point | None:
        """The trace that an experiment is compared with."""
        other = self.state if self._chance else self.second
        return other.populations if other else None

    @property
    def clock(self) -> float:
        """Model time as it flows between steps, for smooth drawing."""
        return self.t + self._owed

    def apply(self, command: Command) -> None:
        self.revision += 1
        match command:
            case Restart():
                self._restart()
            case StartFrom(values):
                self.system = self.system.model.bind({**self.system.values, **values})
                self._restart()
            case SetExperiment(experiment, individuals):
                here = self._shown_state()
                if experiment is Experiment.NONE and self._second_start and not self.grid:
                    experiment = Experiment.SECOND_START
                self.experiment, self._individuals = experiment, individuals
                self.history = History(self.system.model)
                self._jump(here)
            case SetParameter(name, value, player):
                self.system = self.system.model.bind({**self.system.values, name: value})
                if any(name == start.name for start in self.system.model.starts):
                    self._restart()
                    return
                self._count_steps_from_here()
                self._begin_stretch()
                if player is not NATURE:  # whose changes are gradual
                    self._note(command)
            case Release() | Cull() | SetPopulations():
                if isinstance(command, Release):
                    self.releases.append((self.revision, command))
                self._note(command)
                self._record(always=True)
                self._jump(self._after(command))
        self._check_size()  # a run that stopped for any other reason tries again

    def advance(self, time: float, stop: float | None = None) -> None:
        """Lets `time` model units pass, but takes no step once `stop` is reached.

        The steps taken do not depend on how the time is portioned.
        """
        self._owed += time
        dt = self.dt
        work = 0
        while self._owed >= dt * (1 - 1e-9) and not self.stopped:
            if work > _SUB_STEPS_PER_ADVANCE or (stop and self.t * (1 + 1e-9) >= stop):
                break
            if not self._is_ready():
                break
            work += self.step()
            self._owed -= dt
        if self.stopped or not 0 <= self._owed < dt:
            self._owed = 0.0

    def _is_ready(self) -> bool:
        """Whether the next step can be taken within this frame."""
        return True

    def step(self) -> int:
        """Takes one step of dt, and returns its cost in RK4 sub-steps."""
        if self.stopped:
            return 0
        dt, before, flows = self.dt, self.populations, self.flows.copy()
        try:
            work = self._move(flows)
        except Breakdown as breakdown:
            self.stopped = breakdown
            return 0
        if self.second:
            self.second, _ = self._beside(self.second)
        self.flows = flows
        self._steps += 1
        self.t = self._origin + self._steps * dt
        self.averages.add(before, self.populations, dt)
        self._check_size()
        self._record()
        return work

    def _move(self, flows: Flows) -> int:
        """Moves the populations on by a step, and adds to `flows`. Raises Breakdown."""
        if self._chance:
            self._chance.step(self.system, self.t, self.dt, flows)
            self.state, work = self._beside(self.state)
            return work + _CHANCE_STEP_COST
        self.state, work = rk4_step(self.system, self.state, self.t, self.dt, flows)
        return work

    def _beside(self, state: State) -> tuple[State, int]:
        """A step of the trace that is only compared with. If it cannot go on, it waits."""
        with suppress(Breakdown):
            if max(state.populations) <= self._limit:
                if self.experiment is Experiment.EULER:
                    return euler_step(self.system, state, self.t, self.system.dt), 1
                return rk4_step(self.system, state, self.t, self.system.dt)
        return state, 1

    def _check_size(self) -> None:
        self.stopped = Breakdown(Cause.UNBOUNDED) if max(self.populations) > self._limit else None

    def _shown_state(self) -> State:
        return State(self._chance.populations) if self._chance else self.state

    def _after(self, command: Jump) -> State:
        return _after(self._shown_state(), command)

    def _jump(self, state: State) -> None:
        """Puts every trace at `state`."""
        self._chance, self.second = None, None
        if self.experiment is Experiment.CHANCE:
            self._chance = Chance(state.populations, self._individuals, self._seed + self.revision)
            state = State(self._chance.populations)
        elif self.experiment is Experiment.EULER:
            self.second = State(state.populations)
        elif self._second_start and not self.grid:
            self.second = State(tuple(n * (1 + self._second_start) for n in state.populations))
        self.state = state
        self._begin_stretch()
        self._record(always=True)

    def _begin_stretch(self) -> None:
        """Averages and drift are measured over a stretch in which nobody intervened."""
        self.stretch_start = self.state
        self.second_stretch_start = self.second
        self.averages = Averages(self.system)

    def _count_steps_from_here(self) -> None:
        """Time is a product, not a running sum, so that it stays exact for months."""
        self._origin, self._steps = self.t, 0

    def _note(self, command: SetParameter | Jump) -> None:
        last = self.interventions[-1] if self.interventions else None
        recent = last and self.t - last.t < _MERGE_SECONDS * self.system.model.tempo
        if last and recent and _same_kind(last.command, command):
            self.interventions.pop()
        self.interventions.append(Intervention(self.t, command))

    def _record(self, always: bool = False) -> None:
        main, twin = self.populations, self.twin
        self.history.add(self.t, main, twin or main, always)
        if always or self.log.is_due(self.t):
            self.log.add(self.record)

    @property
    def record(self) -> Record:
        values, in_space = self.system.values, self.grid is not None
        return Record(self.t, self.populations, self.twin, values, self.experiment, in_space)


def _after(state: State, command: Jump) -> State:
    match command:
        case Release(species, animals):
            return state.replacing(species, max(0.0, state.populations[species] + animals))
        case Cull(shares):
            return State(tuple(n * (1 - s) for n, s in zip(state.populations, shares, strict=True)))
        case SetPopulations(populations):
            return State(populations)


def _same_kind(first: SetParameter | Jump, second: SetParameter | Jump) -> bool:
    match first, second:
        case SetParameter(name=one), SetParameter(name=other):
            return one == other
        case Release(species=one_species), Release(species=other_species):
            return one_species == other_species and first.player == second.player
    return type(first) is type(second) and first.player == second.player
