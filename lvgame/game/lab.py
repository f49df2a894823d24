"""Free exploration: one simulation, and everything that a player can do to it."""

from enum import StrEnum, auto

from lvgame.base.language import Phrase
from lvgame.game.cues import Cue
from lvgame.game.settings import NORMAL_SPEED
from lvgame.game.shared import Shared
from lvgame.model.declaration import PREY, Point
from lvgame.model.parameters import Parameter
from lvgame.model.presets import CUSTOM, Preset, default_preset
from lvgame.sim.commands import Command, Experiment, Release, Restart, SetExperiment, SetParameter
from lvgame.sim.outlook import Outlook
from lvgame.sim.simulation import Simulation

SPEEDS = (0, 1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, 50)
NAMED_SPEEDS = {3.0: "slow", NORMAL_SPEED: "normal", 30.0: "fast"}
DENSITIES = (1, 4, 25, 200, 2000, 10_000)
AUTO_PAUSE_EVERY = 50.0  # time units

_RELEASE_SHARE = 0.4  # of a species' usual number


class Plots(StrEnum):
    MINI = auto()
    LARGE = auto()
    HIDDEN = auto()


class Lab:
    def __init__(self, shared: Shared, preset: Preset | None = None) -> None:
        self._shared = shared
        settings = shared.settings
        self.density = settings.density
        self.auto_pause = settings.auto_pause
        self.plots = Plots.MINI
        self.maths = False
        self.log_scale = False
        self.last_released = PREY
        self._own_speed = NORMAL_SPEED if settings.speed is None else settings.speed
        self._chosen = ""
        self.load(preset or settings.start)
        if settings.speed is not None:
            self.speed = settings.speed

    def load(self, preset: Preset) -> None:
        self.preset = preset
        self.sim = Simulation(preset.system(), self._shared.seed)
        self.outlook = Outlook(self.sim, preset.observed)
        self.speed = self._own_speed if preset.speed is None else preset.speed
        self.paused = False
        offered = self._shared.settings.parameters
        parameters = preset.model.parameters.values()
        self.gauges = [p for p in parameters if offered is None or p.name in offered]
        self._show()

    @property
    def is_custom(self) -> bool:
        return self.preset.edited or self.sim.system.values != self.preset.values

    @property
    def preset_id(self) -> str:
        return CUSTOM if self.is_custom else self.preset.id

    @property
    def chosen(self) -> Parameter | None:
        """The chosen gauge, or the first if this model does not have that one."""
        first = self.gauges[0] if self.gauges else None
        return next((gauge for gauge in self.gauges if gauge.name == self._chosen), first)

    def choose(self, name: str) -> None:
        self._chosen = name

    def apply(self, command: Command, place: Point | None = None) -> None:
        self.sim.apply(command)
        self.outlook.update()
        self._show(place)

    def set_value(self, name: str, value: float) -> None:
        if value != self.sim.system.values[name]:
            self.apply(SetParameter(name, value))

    def restart(self) -> None:
        self.paused = False
        self.apply(Restart())

    def restore_defaults(self) -> None:
        self.load(default_preset(self._shared.settings.presets, self.preset.model))

    def release(self, species: int, direction: int = 1, place: Point | None = None) -> None:
        """Adds, or with direction -1 removes, a handful that suits the scale of this system."""
        system = self.sim.system
        usual = (system.theory.coexistence or system.start)[species]
        animals = max(1.0, float(f"{min(usual, 1e6) * _RELEASE_SHARE:.1g}"))
        if direction < 0:
            animals = min(animals, self.sim.populations[species])
        else:
            self.last_released = species
        if animals:
            self.apply(Release(species, direction * animals), place)
            self._shared.cues.append(Cue.RELEASE)

    def set_speed(self, speed: float) -> None:
        self.speed = self._own_speed = float(speed)

    def step_speed(self, direction: int) -> None:
        further = [speed for speed in SPEEDS[::direction] if (speed - self.speed) * direction > 0]
        if further:
            self.set_speed(further[0])

    def step_density(self, direction: int = 1) -> None:
        ladder = DENSITIES[::direction]
        further = (density for density in ladder if (density - self.density) * direction > 0)
        self.density = float(next(further, ladder[0]))
        if self.sim.experiment is Experiment.CHANCE:
            self.experiment(Experiment.CHANCE)
        self._show()

    def step_plots(self, direction: int = 1) -> None:
        order = list(Plots)
        self.plots = order[(order.index(self.plots) + direction) % len(order)]
        self.maths = False

    def toggle_maths(self) -> None:
        self.maths = not self.maths

    def experiment(self, experiment: Experiment) -> None:
        self.apply(SetExperiment(experiment, self.density))

    def step_once(self) -> None:
        """Pauses, or if already paused takes one step of dt."""
        if self.paused:
            self.sim.step()
            self._show()
        self.paused = True

    def update(self, seconds: float) -> None:
        sim = self.sim
        if not self.paused:
            time = seconds * self.speed / NORMAL_SPEED
            stop = (sim.t * (1 + 1e-9) // AUTO_PAUSE_EVERY + 1) * AUTO_PAUSE_EVERY
            was_running = not sim.ran_away
            sim.advance(time, stop if self.auto_pause else None)
            if self.auto_pause and sim.t * (1 + 1e-9) >= stop:
                self.paused = True
                self._shared.tell(Phrase("toast.auto_paused", {"t": stop}), 5)
            if was_running and sim.ran_away:
                self._shared.cues.append(Cue.WARNING)
        self.outlook.update(measure_orbit=self.maths)
        self._show()

    def _show(self, place: Point | None = None) -> None:
        self._shared.show(self.sim, self.density, place)
