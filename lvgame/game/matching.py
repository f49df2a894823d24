"""Matching a model to its records: by hand, or by a fit that then moves the gauges."""

from dataclasses import replace
from enum import Enum, auto
from weakref import WeakKeyDictionary

from lvgame.base.errors import InputError, note
from lvgame.fitting.fit import Fitted, fit_model
from lvgame.game.cues import Cue
from lvgame.game.shared import Shared
from lvgame.model.declaration import Values
from lvgame.model.parameters import Parameter
from lvgame.model.preset import Preset
from lvgame.sim.analyst import ANALYST
from lvgame.sim.commands import Restart, StartFrom
from lvgame.sim.job import Job
from lvgame.sim.simulation import Simulation
from lvgame.sim.tip import Tip, find_tip
from lvgame.sim.worker.task import Task

SETTLING_SECONDS = 2.4

_GAIN = 0.005  # of R²; any less is no improvement
_TIP_AFTER = 2.5  # seconds without a hand on a gauge

_FITS: WeakKeyDictionary[Preset, Fitted] = WeakKeyDictionary()  # the next visitor need not wait


class Progress(Enum):
    BY_HAND = auto()
    SEARCHING = auto()
    SETTLING = auto()
    FITTED = auto()
    TOO_FEW = auto()  # counts, or they never change
    FAILED = auto()


class Matching:
    """The run goes round and round the records' span, so it is always the curve that R² scores."""

    def __init__(
        self, shared: Shared, sim: Simulation, preset: Preset, gauges: list[Parameter]
    ) -> None:
        """`gauges` are the lab's, and are widened where a fitted value lies beyond one."""
        assert preset.observed
        self._shared, self._sim, self._preset, self._gauges = shared, sim, preset, gauges
        self._observed = preset.observed
        self.progress = Progress.BY_HAND
        self.age = 0.0  # seconds in this state
        self.best: Fitted | None = None  # once the gauges have been there
        self.scores: dict[str, float] = {}  # the best R² of each model that has been fitted
        self.other = _next_model(shared, preset)
        self._successor: Task[Preset] | None = None
        self._task: Task[Fitted] | None = None
        self._from: Values = {}
        self._tip: Job[Tip] | None = None

    @property
    def tip(self) -> Tip | None:
        stuck = self.progress is Progress.BY_HAND and self.age > _TIP_AFTER
        return self._tip.result if stuck and self._tip else None

    @property
    def as_good(self) -> str | None:
        """A model that was fitted earlier, and on which this one's best does not improve."""
        others = {name: r2 for name, r2 in self.scores.items() if name != self._preset.model.name}
        leader = max(others, key=lambda name: round(others[name], 3), default=None)
        return leader if leader and self.best and self.best.r2 < others[leader] + _GAIN else None

    @property
    def successor(self) -> Preset | None:
        """These records with the `other` model, once that is asked for and ready."""
        return self._successor.result if self._successor else None

    def try_other(self) -> None:
        from lvgame.fitting.on_scale import with_model

        if self.other:
            self.take_over()
            presets = replace(self._preset), replace(self.other)  # without their caches
            self._successor = ANALYST.worker.submit(with_model, *presets)

    @property
    def busy(self) -> bool:
        return self.progress in (Progress.SEARCHING, Progress.SETTLING)

    def fit(self) -> None:
        if self._preset in _FITS:
            self._settle()
            return
        model, offered = self._preset.model, {gauge.name for gauge in self._gauges}
        withheld = (each.name for each in (*model.rates, *model.starts) if each.name not in offered)
        held = {name: self._preset.values[name] for name in withheld}
        self._task = ANALYST.worker.submit(fit_model, model, self._observed, held)
        self._enter(Progress.SEARCHING)

    def take_over(self) -> None:
        """A hand on a gauge ends a fit, wherever it has got to."""
        for task in (self._task, self._successor):
            if task:
                task.cancel()
        self._task = self._successor = self._tip = None
        self._enter(Progress.BY_HAND)

    def update(self, seconds: float) -> None:
        self.age += seconds
        if (task := self._task) and task.done:
            self._task = None
            self._receive(task)
        if self.progress is Progress.SETTLING:
            self._glide(min(1.0, self.age / SETTLING_SECONDS))
        elif self._sim.t >= self._observed.times[-1] > 0:
            self._sim.apply(Restart())
        if self.progress is Progress.BY_HAND and self.age > _TIP_AFTER / 2:
            self._look_for_a_tip()

    def _look_for_a_tip(self) -> None:
        self._tip = self._tip or Job(find_tip(self._sim.system, self._observed, self._gauges))
        self._tip.proceed()

    def _receive(self, task: Task[Fitted]) -> None:
        if task.result:
            _FITS[self._preset] = task.result
            self._settle()
            return
        note(f"the fit failed: {task.error}")
        self._shared.cues.append(Cue.WARNING)
        self._enter(Progress.TOO_FEW if isinstance(task.error, InputError) else Progress.FAILED)

    def _settle(self) -> None:
        fitted, self._from = _FITS[self._preset], self._sim.system.values
        # One that has run off to where it does nothing only pushes its knob to the end.
        self._gauges[:] = (
            gauge.spanning(fitted.values[gauge.name])
            if gauge.name in fitted.uncertainty and gauge.name not in fitted.idle
            else gauge
            for gauge in self._gauges
        )
        self._enter(Progress.SETTLING)

    def _glide(self, share: float) -> None:
        fitted = _FITS[self._preset]
        if share < 1:
            eased = share * share * (3 - 2 * share)
            on_the_way = {n: _between(self._from[n], v, eased) for n, v in fitted.values.items()}
            self._sim.apply(StartFrom(on_the_way))
            return
        self._sim.apply(StartFrom(fitted.values))
        self.best = fitted
        self.scores[self._preset.model.name] = fitted.r2
        self._shared.cues.append(Cue.RIGHT_ANSWER)
        self._enter(Progress.FITTED)

    def _enter(self, progress: Progress) -> None:
        self.progress, self.age = progress, 0.0


def _next_model(shared: Shared, preset: Preset) -> Preset | None:
    """Of the built-in models on offer that have the same species and the same meals."""
    model, settings = preset.model, shared.settings
    if settings.parameters is not None:  # another model would bring gauges that are withheld
        return None
    alike: dict[str, Preset] = {}
    for each in settings.presets.values():
        same = (each.model.names, each.model.food_web) == (model.names, model.food_web)
        if same and each.model.built_in and not each.space:
            alike.setdefault(each.model.name, each)
    names = list(alike)
    after = names.index(model.name) + 1 if model.name in alike else 0
    return next((alike[name] for name in names[after:] + names if name != model.name), None)


def _between(start: float, end: float, share: float) -> float:
    """By equal factors where that can be done, since rates act by their ratios."""
    if start * end > 0:
        return float(start * (end / start) ** share)
    return start + (end - start) * share
