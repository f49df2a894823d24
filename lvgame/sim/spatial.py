"""A simulation that can be spread over a grid, and stirred back into one pot."""

from operator import add
from random import Random

import numpy as np

from lvgame.base.errors import InputError
from lvgame.model.breakdown import Breakdown
from lvgame.model.declaration import Point, System
from lvgame.model.integrate import Flows, State
from lvgame.model.space import brushes
from lvgame.model.space.brushes import Stroke
from lvgame.model.space.declaration import Space
from lvgame.model.space.grid import Grid, Mask, Place
from lvgame.model.space.start import first_grid
from lvgame.model.space.stepper import Step, Stepper, Work
from lvgame.model.space.swirls import crests, space_for
from lvgame.sim.commands import (
    Brush,
    Command,
    Cull,
    Experiment,
    Jump,
    Mix,
    Release,
    SetExperiment,
    SetPopulations,
    SpreadOut,
    Tool,
)
from lvgame.sim.history import History
from lvgame.sim.simulation import Simulation

_WORK_PER_ADVANCE = 1_000_000  # cells, in each of RK4's four stages: seven steps of 256 × 144
_CELLS_TO_A_SUB_STEP = 250  # a step of so many is counted as one sub-step of a pot
_CELLS_FOR_RATES = 40_000
_RELEASE_RADIUS = 0.2  # as a stroke's


class SpatialSimulation(Simulation):
    """While it has a `grid`, its populations and flows are means over the field."""

    def __init__(
        self,
        system: System,
        seed: int = 0,
        second_start: float | None = None,
        space: Space | None = None,
    ) -> None:
        self._own_space = self._space = space
        self._stepper: Stepper | None = None
        self._work: Work | None = None  # on the next step, which may take several frames
        self._worked: Step | Breakdown | None = None
        self._allowance = 0
        self._open_before_mixing: Mask | None = None  # so that a visitor's barriers come back
        self._random = Random(seed)
        self.spot: Place = (0.62, 0.45)
        self.spot_history = History(system.model)
        self.was_in_space = False
        super().__init__(system, seed, second_start)

    @property
    def dt(self) -> float:
        return max(self.system.dt, self.grid.space.shortest_step if self.grid else 0)

    def rates(self) -> Point:
        """Each term's, now. In space they are means over the field. Raises one of UNDEFINED."""
        if not self.grid:
            return self.system.rates(*self.populations, self.t)
        cells, is_open = self.grid.sample(_CELLS_FOR_RATES)
        with np.errstate(all="ignore"):
            rates = self.system.on_arrays.rates(*cells, self.t)
            return tuple(
                float(np.nan_to_num(r * is_open, posinf=0, neginf=0).mean()) for r in rates
            )

    def watch(self, spot: Place) -> None:
        """Moves the spot whose populations are recorded. The run is not changed."""
        self.spot = spot
        self._record_spot(always=True)

    def apply(self, command: Command) -> None:
        self._work = self._worked = None
        match command:
            case Brush():
                if self.grid:
                    self._brush(self.grid, command)
                return
            case SpreadOut(player) if not self.grid:
                self._record(always=True)
                start = None if self._own_space else self.populations
                self._space = self._own_space or space_for(self.system, self.populations)
                self._jump(self._lay_out(start, self._open_before_mixing))
                self._count_steps_from_here()
                self._note(SetPopulations(self.populations, player))
            case Mix(player) if self.grid:
                self._mix()
                self._note(SetPopulations(self.populations, player))
            case SetExperiment(experiment) if self.grid and experiment is not Experiment.NONE:
                self._mix()  # chance and Euler's method are experiments on one pot
        super().apply(command)

    def _first_state(self) -> State:
        return self._lay_out(None) if self._space else super()._first_state()

    def _lay_out(self, start: Point | None, is_open: Mask | None = None) -> State:
        space, system = self._space, self.system
        assert space
        try:
            grid = first_grid(space, system, start)
        except InputError:  # a gauge has taken a start's formula to where it has no value
            grid = first_grid(space, system.model.bind(system.model.defaults), system.start)
        if is_open is not None and is_open.any():
            grid.open[:] = is_open
            grid.populations *= is_open
            grid.changed(barriers=True)
        self.grid, self._stepper = grid, Stepper(grid)
        self.crests, self.was_in_space = crests(system, grid), True
        self.experiment = Experiment.NONE
        self.spot = grid.inland_near(self.spot)
        self.spot_history = History(system.model)
        return State(grid.means)

    def _mix(self) -> None:
        assert self.grid
        self._open_before_mixing = self.grid.open
        self.grid = self._stepper = self._space = None
        self.experiment = Experiment.SECOND_START if self._second_start else Experiment.NONE
        self._jump(self.state)
        self._count_steps_from_here()

    def _after(self, command: Jump) -> State:
        if not (grid := self.grid):
            return super()._after(command)
        if isinstance(command, Release) and command.animals > 0:
            place = command.place or self._open_place(grid)
            brushes.drop(
                grid, Stroke(place, place, _RELEASE_RADIUS), command.species, command.animals
            )
        else:
            grid.scale_to(super()._after(command).populations)
        return State(grid.means)

    def _open_place(self, grid: Grid) -> Place:
        rows, columns = grid.open.nonzero()
        if not len(rows):
            return self.spot
        cell = self._random.randrange(len(rows))
        return (columns[cell] + 0.5) / grid.space.columns, (rows[cell] + 0.5) / grid.space.rows

    def _brush(self, grid: Grid, brush: Brush) -> None:
        """The plots mark what it adds and takes as they would any release or cull."""
        before, stroke, species = grid.means, brush.stroke, brush.species
        match brush.tool:
            case Tool.PAINT:
                brushes.paint(grid, stroke, species, self.crests[species])
                if added := grid.means[species] - before[species]:
                    self._note(Release(species, added, stroke.end, brush.player))
            case Tool.CLEAR:
                brushes.clear(grid, stroke)
                shares = tuple(
                    1 - n / was if was else 0.0 for n, was in zip(grid.means, before, strict=True)
                )
                if any(shares):
                    self._note(Cull(shares, brush.player))
            case Tool.BUILD:
                brushes.build(grid, stroke)
            case Tool.REMOVE:
                brushes.remove(grid, stroke)
            case Tool.STIR:
                brushes.stir(grid, stroke, brush.seconds)
        self.state = State(grid.means)
        if brush.tool in (Tool.PAINT, Tool.CLEAR):
            self._begin_stretch()
        self._check_size()

    def advance(self, time: float, stop: float | None = None) -> None:
        self._allowance = _WORK_PER_ADVANCE
        super().advance(max(time, self.dt - self._owed) if self._work and time else time, stop)

    def _is_ready(self) -> bool:
        """Works on the next step for as long as this frame allows."""
        if not self._stepper:
            return True
        try:
            while not self._worked and self._allowance > 0:
                self._work = self._work or self._stepper.work(self.system, self.t, self.dt)
                self._allowance -= next(self._work) + 2000  # the calls cost as much as so many
        except StopIteration as finished:
            self._work, self._worked = None, finished.value
        except Breakdown as breakdown:
            self._work, self._worked = None, breakdown
        return self._worked is not None

    def _move(self, flows: Flows) -> int:
        if not (self.grid and self._stepper):
            return super()._move(flows)
        step = self._worked or self._stepper.step(self.system, self.t, self.dt)
        self._work = self._worked = None
        if isinstance(step, Breakdown):
            raise step
        self._stepper.take(step)
        flows[:] = map(add, flows, step.flows)
        self.state = State(self.grid.means)
        return self.grid.open.size // _CELLS_TO_A_SUB_STEP

    def _record(self, always: bool = False) -> None:
        super()._record(always)
        self._record_spot(always)

    def _record_spot(self, always: bool) -> None:
        if self.grid:
            here = self.grid.at(self.spot)
            self.spot_history.add(self.t, here, here, always)
