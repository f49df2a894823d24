"""Free exploration: one simulation, and everything that a player can do to it."""

from dataclasses import replace
from enum import StrEnum, auto
from itertools import combinations

from lvgame.base.language import Phrase
from lvgame.game.cues import Cue
from lvgame.game.matching import Matching
from lvgame.game.narration.moment import Moment
from lvgame.game.narration.narrator import Narrator
from lvgame.game.pauses import AutoPause, Turn, TurnWatcher
from lvgame.game.settings import NORMAL_SPEED
from lvgame.game.shared import Shared
from lvgame.model.declaration import Point
from lvgame.model.parameters import Parameter, round_down, round_up
from lvgame.model.preset import CUSTOM, Preset
from lvgame.model.presets import default_preset
from lvgame.model.scales import DEFAULT_DENSITY
from lvgame.sim.analyst import ANALYST
from lvgame.sim.commands import (
    Command,
    Experiment,
    Mix,
    Release,
    Restart,
    SetExperiment,
    SetParameter,
    SpreadOut,
    StartFrom,
)
from lvgame.sim.outlook import Outlook
from lvgame.sim.spatial import SpatialSimulation

SPEEDS = (0, 1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, 50)
NAMED_SPEEDS = {3.0: "slow", NORMAL_SPEED: "normal", 30.0: "fast"}
DENSITIES = (1, 4, 25, 200, 2000, 10_000)
AUTO_PAUSE_EVERY = 50.0  # time units

_RELEASE_SHARE = 0.4  # of a species' usual number
_ALL_BUT_EMPTY = 4  # particles; with fewer than this, time hurries on to the next growth
_HURRY_AFTER = 1.0  # seconds, or none once the field is empty
_HURRY = 12.0  # times the speed
_HASTE = 72.0  # instead, while those that grow are far from being seen
_FAR_OFF = 1e-5  # particles
_CALM_WAVES = 0.5  # times the speed, with reduced motion
_PARTICLES_IN_SPACE = 120_000  # a few hundred could not draw a wave


class Plots(StrEnum):
    MINI = auto()
    LARGE = auto()
    HIDDEN = auto()


class Lab:
    def __init__(
        self, shared: Shared, preset: Preset | None = None, seed: int | None = None
    ) -> None:
        self._shared = shared
        self._seed = shared.seed if seed is None else seed
        settings = shared.settings
        self.auto_pause = settings.auto_pause
        self.turn: Turn | None = None  # at which the last update paused
        self._turns = TurnWatcher()
        self.plots = Plots.MINI
        self.maths = False
        self.log_scale = False
        self._own_density = settings.density or DEFAULT_DENSITY
        self._own_speed = NORMAL_SPEED if settings.speed is None else settings.speed
        self._chosen = ""
        self.matching: Matching | None = None  # while the screen is arranged for that
        self.load(preset or settings.start, settings.speed, settings.density)

    def load(
        self, preset: Preset, speed: float | None = None, density: float | None = None
    ) -> None:
        """`speed` and `density` beat the preset's own."""
        self.end_matching()
        self.preset = preset
        self.sim = SpatialSimulation(preset.system(), self._seed, preset.second_start, preset.space)
        self.outlook = Outlook(self.sim, preset.observed)
        self.narrator = Narrator()
        self.speed = next(
            each for each in (speed, preset.speed, self._own_speed) if each is not None
        )
        self.density = density or preset.density or self._own_density
        self.paused = False
        self.last_released = 0
        self.pair = 0, len(preset.model.species) - 1  # for the phase plot and the release keys
        self.question: str | None = None  # of an experiment; its strings are question.<this>
        self._empty_for = 0.0  # seconds
        self._far_off = False
        self.gauges = self._offered_gauges()
        self._show()

    def _offered_gauges(self) -> list[Parameter]:
        """A config names the gauges of built-in models; a file's own are its author's choice."""
        model, now = self.preset.model, self.sim.system.values
        offered = self._shared.settings.parameters if model.built_in else None
        return [
            parameter.spanning(self.preset.values[name]).spanning(now[name])
            for name, parameter in model.parameters.items()
            if offered is None or name in offered
        ]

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

    @property
    def counting_scale(self) -> float | None:
        """Animals seen for each in the model; None where the model's own numbers are shown."""
        own_unit = self.preset.observed or "unit" in self.preset.texts
        return None if self.maths or own_unit else self._shared.follower.density

    @property
    def reduced_motion(self) -> bool:
        return self._shared.preferences.reduced_motion

    @property
    def hurrying(self) -> bool:
        return self._empty_for > _HURRY_AFTER

    def next_pair(self, direction: int = 1) -> None:
        if pairs := list(combinations(range(len(self.sim.populations)), 2)):
            self.pair = pairs[(pairs.index(self.pair) + direction) % len(pairs)]

    def choose(self, name: str) -> None:
        self._chosen = name

    def apply(self, command: Command) -> None:
        self.sim.apply(command)
        self.outlook.update(ahead=False)  # that waits for this frame's own update
        self._show()

    def set_value(self, name: str, value: float) -> None:
        if value == self.sim.system.values[name]:
            return
        if self.matching:
            self.matching.take_over()
        self.apply(StartFrom({name: value}) if self.matching else SetParameter(name, value))

    def begin_matching(self) -> None:
        """Only where there are records. They are matched by the smooth run, in one pot."""
        if self.matching or not self.preset.observed:
            return
        self.maths, self.plots, self.question = False, Plots.MINI, None
        self.gauges = [each for each in self.gauges if each.name != self.preset.model.step.name]
        self.matching = Matching(self._shared, self.sim, self.preset, self.gauges)
        self.sim.apply(Mix())
        self.sim.apply(SetExperiment(Experiment.NONE))
        self.restart()

    def end_matching(self) -> None:
        if self.matching:
            self.matching.take_over()
            self.matching, self.gauges = None, self._offered_gauges()

    def fit(self) -> None:
        """Begins a fit, or stops the one that is under way."""
        self.begin_matching()
        if self.matching and self.matching.busy:
            self.matching.take_over()
        elif self.matching:
            self.paused = self.maths = False
            self.matching.fit()

    def restart(self) -> None:
        self.paused = False
        self.apply(Restart())

    def restore_defaults(self) -> None:
        model = self.preset.model
        if self.matching:
            self.matching.take_over()
            self.apply(StartFrom(self.preset.values))
        elif model.built_in:
            self.load(default_preset(self._shared.settings.presets, model))
        else:
            self.load(replace(self.preset, values=model.defaults, edited=False))

    def release(
        self, species: int, direction: int = 1, place: tuple[float, float] | None = None
    ) -> None:
        """Adds, or with direction -1 removes, a handful that suits the scale of this system."""
        if species >= len(self.sim.populations):
            return
        least = min(1.0, DEFAULT_DENSITY / (self.preset.density or DEFAULT_DENSITY))
        most = max(1e6, self.preset.model.usual[species])
        animals = max(
            least, float(f"{min(self.sim.system.usual[species], most) * _RELEASE_SHARE:.1g}")
        )
        if direction < 0:
            animals = min(animals, self.sim.populations[species])
        else:
            self.last_released = species
        if animals:
            self.apply(Release(species, direction * animals, place))
            self._shared.cues.append(Cue.RELEASE)

    def set_speed(self, speed: float) -> None:
        self.speed = self._own_speed = float(speed)

    def step_speed(self, direction: int) -> None:
        further = [speed for speed in SPEEDS[::direction] if (speed - self.speed) * direction > 0]
        if further:
            self.set_speed(further[0])

    def step_density(self, direction: int = 1) -> None:
        """Up or down the ladder, and round to its other end."""
        own = self.preset.density
        ladder = [float(each) for each in DENSITIES]
        if own:
            ladder = [round_down(own / 4), own, *(round_up(own * n / 4) for n in DENSITIES[2:])]
        by_chance = self.sim.experiment is Experiment.CHANCE
        if by_chance:  # each particle is an individual, and a change of view must not kill the last
            rarest = min(filter(None, self.sim.populations), default=1.0)
            ladder = [each for each in ladder if round(each * rarest)] or [self.density]
        ladder = ladder[::direction]
        further = (density for density in ladder if (density - self.density) * direction > 0)
        self.density = next(further, ladder[0])
        if not own:
            self._own_density = self.density
        if by_chance:
            self.experiment(Experiment.CHANCE)
        self._show()

    def step_plots(self, direction: int = 1) -> None:
        self.end_matching()
        order = list(Plots)
        self.plots = order[(order.index(self.plots) + direction) % len(order)]
        self.maths = False

    def step_auto_pause(self, direction: int = 1) -> None:
        order = list(AutoPause)
        self.auto_pause = order[(order.index(self.auto_pause) + direction) % len(order)]

    def toggle_maths(self) -> None:
        self.maths = not self.maths

    def experiment(self, experiment: Experiment) -> None:
        self.end_matching()
        self.apply(SetExperiment(experiment, self.density))

    def switch_space(self) -> None:
        """Puts the run into space, or stirs it into one pot."""
        self.question = None
        self.end_matching()
        self.sim.apply(Mix() if self.sim.grid else SpreadOut())
        if self.sim.grid and not self.preset.space and (animals := sum(self.sim.populations)):
            self.density = max(self.density, round_down(_PARTICLES_IN_SPACE / animals))
        self.outlook.update()
        self._show()

    def step_once(self) -> None:
        """Pauses, or if already paused takes one step of dt."""
        if self.paused:
            self.sim.step()
            self._show()
        self.paused = True

    def update(self, seconds: float) -> None:
        sim, self.turn = self.sim, None
        if not self.paused:
            time = seconds * self.speed / NORMAL_SPEED * self.preset.model.tempo
            time *= (_HASTE if self._far_off else _HURRY) if self.hurrying else 1
            time *= _CALM_WAVES if sim.grid and self.reduced_motion else 1
            before = sim.populations
            every = AUTO_PAUSE_EVERY * self.preset.model.tempo
            stop = (sim.t * (1 + 1e-9) // every + 1) * every
            was_running = not sim.stopped
            timed = self.auto_pause is AutoPause.TIMED
            if self.auto_pause is AutoPause.PEAKS:
                self.turn = self._turns.advance(sim, time, self.density)
                self.paused = self.turn is not None
            else:
                sim.advance(time, stop if timed else None)
            if timed and sim.t * (1 + 1e-9) >= stop:
                self.paused = True
                self._shared.tell(Phrase("toast.auto_paused", {"t": stop}), 5)
            if was_running and sim.stopped:
                self._shared.cues.append(Cue.WARNING)
            self._watch_emptiness(before, seconds)
        if self.matching:
            self._match(self.matching, seconds)
        self.outlook.update()
        self.outlook.consult(ANALYST, seconds, measure=self.maths)
        self._show(seconds)

    def _match(self, matching: Matching, seconds: float) -> None:
        matching.update(seconds)
        if preset := matching.successor:
            self.load(preset)
            self.begin_matching()
            assert self.matching
            self.matching.scores = matching.scores
            name = preset.model.name
            about = {key: Phrase(f"model.{name}.{key}") for key in ("title", "detail")}
            self._shared.tell(Phrase("matching.changed", {"model": name, **about}), 6)

    def _watch_emptiness(self, before: Point, seconds: float) -> None:
        """Only a wait for animals that are on their way back is cut short."""
        now = self.sim.populations
        growing = [later for earlier, later in zip(before, now, strict=True) if later > earlier]
        self._far_off = bool(growing) and max(growing) * self.density < _FAR_OFF
        unmoved = before == now and not self.sim.stopped and self.speed > 0  # between two steps
        studying = self.maths or self.question or self.matching
        if sum(now) * self.density >= _ALL_BUT_EMPTY or studying:
            self._empty_for = 0.0
        elif growing or (unmoved and self._empty_for and any(now)):
            self._empty_for += seconds + _HURRY_AFTER * (not any(self._shared.field.counts))
        else:
            self._empty_for = 0.0

    def _show(self, seconds: float = 0.0) -> None:
        self._shared.show(self.sim, self.preset.cast, self.density)
        moment = Moment.of(self.sim, self.outlook, self._shared.follower.density, self.maths)
        self.narrator.update(moment, seconds, self._pace)

    def _pace(self, populations: Point) -> float:
        """The most time units that a second may bring."""
        pace = 0.0 if self.paused else self.speed / NORMAL_SPEED * self.preset.model.tempo
        will_hurry = sum(populations) * self.density < _ALL_BUT_EMPTY and not self.maths
        return pace * (_HURRY if will_hurry else 1)
