"""The menu's pages. Together they reach everything that a key does."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from lvgame.base.language import Phrase
from lvgame.base.numbers import clamp
from lvgame.game.actions import Action
from lvgame.game.lab import NAMED_SPEEDS, Plots
from lvgame.game.scenes.explore import RELEASES, load, operate
from lvgame.game.scenes.menu import Item, Page, Words
from lvgame.game.scenes.scene import Stage
from lvgame.game.shared import Request
from lvgame.game.wording import preset_text, species_names, speed_phrase
from lvgame.model.declaration import Model
from lvgame.model.preset import Preset
from lvgame.model.presets import default_preset
from lvgame.sim.commands import Experiment

_VOLUME_STEP = 0.1
_HARVEST = "harvest"


def _item(
    key: str,
    value: Words = "",
    run: Callable[[], object] | None = None,
    adjust: Callable[[int], object] | None = None,
    opens: Callable[[], Page] | None = None,
    closes: bool = False,
    shortcut: Action | None = None,
) -> Item:
    label, detail = Phrase(f"menu.{key}.label"), Phrase(f"menu.{key}.detail")
    return Item(label, detail, value, run, adjust, opens, closes, shortcut, key)


def _page(key: str, items: list[Item]) -> Page:
    return Page(Phrase(f"menu.{key}.label"), items)


def _on_or_off(on: bool) -> Phrase:
    return Phrase("value.on" if on else "value.off")


def _switch(key: str, owner: object, name: str, shortcut: Action | None = None) -> Item:
    on = getattr(owner, name)
    return _item(key, _on_or_off(on), partial(setattr, owner, name, not on), shortcut=shortcut)


class Pages:
    def __init__(self, stage: Stage) -> None:
        self._stage, self._shared, self._lab = stage, stage.shared, stage.lab
        self._settings = stage.shared.settings

    def _key(self, key: str, action: Action, closes: bool = True, value: Words = "") -> Item:
        """An item that does what a key does."""
        run = partial(operate, self._lab, self._shared, action)
        return _item(key, value, run, closes=closes, shortcut=action)

    def _request(self, key: str, request: Request, shortcut: Action | None) -> Item:
        run = partial(self._shared.requests.append, request)
        return _item(key, run=run, closes=True, shortcut=shortcut)

    def main(self) -> Page:
        items = [_item("challenges", opens=self._challenges)] if self._settings.challenges else []
        items += [
            replace(_item("presets", opens=self._models), picture=self._lab.preset),
            _item("animals", opens=self._animals),
            _item("time", opens=self._time),
            _item("mathematics", opens=self._mathematics),
            _item("experiments", opens=self._experiments),
            _item("settings", opens=self._preferences),
            _item("help", run=self._stage.open_help, shortcut=Action.HELP),
            _item("attract", run=self._stage.start_attract),
        ]
        if not self._shared.kiosk:
            items.append(self._request("quit", Request.QUIT, None))
        return replace(_page("main", items), pictured=True)

    def quit(self) -> Page:
        leave = self._request("quit", Request.QUIT, None)
        return Page(Phrase("menu.leave"), [leave, _item("stay", closes=True)])

    def _challenges(self) -> Page:
        items = [
            Item(
                Phrase(f"challenge.{challenge}.title"),
                Phrase(f"challenge.{challenge}.goal"),
                run=partial(self._stage.start_challenge, challenge),
                stars=max((e.stars for e in self._shared.scores.best_today(challenge)), default=0),
            )
            for challenge in self._settings.challenges
        ]
        if self._settings.scores:
            items.append(_item("scores", run=self._stage.open_scores))
        return _page("challenges", items)

    def _models(self) -> Page:
        models = list(dict.fromkeys(preset.model for preset in self._settings.presets.values()))
        if len(models) == 1:
            return self._presets(models[0])
        items = [
            Item(
                Phrase(f"model.{model.name}.title"),
                Phrase(f"model.{model.name}.detail"),
                opens=partial(self._presets, model),
                picture=default_preset(self._settings.presets, model),
            )
            for model in models
        ]
        return replace(_page("presets", items), pictured=True)

    def _presets(self, model: Model) -> Page:
        language = self._shared.preferences.language
        presets = [preset for preset in self._settings.presets.values() if preset.model is model]
        items = [
            Item(
                preset_text(preset, "title", language),
                preset_text(preset, "caption", language),
                run=partial(load, self._lab, self._shared, preset),
                closes=True,
                picture=preset,
            )
            for preset in presets
        ]
        start = presets.index(self._lab.preset) if self._lab.preset in presets else 0
        return Page(Phrase(f"model.{model.name}.title"), items, start, pictured=True)

    def _animals(self) -> Page:
        lab = self._lab
        names = species_names(lab.preset, self._shared.preferences.language)
        keys = {(lab.pair[which], way): key for key, (which, way) in reversed(RELEASES.items())}
        items = [
            Item(
                Phrase(f"menu.{verb}.label", {"name": name}),
                Phrase(f"menu.{verb}.detail"),
                run=partial(lab.release, species, way),
                shortcut=keys.get((species, way)),
            )
            for verb, way in (("release", 1), ("remove", -1))
            for species, name in enumerate(names)
        ]
        density = Phrase("value.number", {"number": lab.density})
        items.append(_item("density", density, adjust=lab.step_density, shortcut=Action.DENSITY))
        return _page("animals", items)

    def _time(self) -> Page:
        lab = self._lab
        items = [
            self._key("resume" if lab.paused else "pause", Action.PAUSE),
            self._key("step", Action.STEP, closes=False),
            _item("speed", speed_phrase(lab.speed), adjust=lab.step_speed),
            *(
                _item(name, run=partial(lab.set_speed, speed), closes=True)
                for speed, name in NAMED_SPEEDS.items()
            ),
            self._key("restart", Action.RESTART),
            self._key("defaults", Action.DEFAULTS),
            _switch("auto_pause", lab, "auto_pause"),
        ]
        return _page("time", items)

    def _mathematics(self) -> Page:
        lab = self._lab
        plots = Phrase(f"value.{lab.plots}")
        items = [
            self._key("equations", Action.MATHS, value=_on_or_off(lab.maths)),
            _item("plots", plots, adjust=lab.step_plots, shortcut=Action.PLOTS),
            _switch("log_scale", lab, "log_scale"),
        ]
        if len(lab.sim.populations) > 2:
            names = species_names(lab.preset, self._shared.preferences.language)
            pair = ", ".join(names[species] for species in lab.pair)
            items.append(_item("pair", pair, adjust=lab.next_pair, shortcut=Action.NEXT_PAIR))
        return _page("mathematics", items)

    def _experiments(self) -> Page:
        lab = self._lab
        items = []
        if lab.preset.model.built_in and any(gauge.name == _HARVEST for gauge in lab.gauges):
            items.append(_item("harvest", run=self._begin_harvest, closes=True))
        for experiment in (Experiment.CHANCE, Experiment.EULER):
            on = lab.sim.experiment is experiment
            run = partial(self._begin, Experiment.NONE if on else experiment)
            items.append(_item(experiment, _on_or_off(on), run, closes=True))
        for preset in self._settings.presets.values():
            if preset.observed:
                title = preset_text(preset, "title", self._shared.preferences.language)
                run = partial(self._begin_records, preset)
                items.append(Item(title, Phrase("menu.real_data"), run=run, closes=True))
        return _page("experiments", items)

    def _begin_harvest(self) -> None:
        self._lab.choose(_HARVEST)
        self._ask(_HARVEST)

    def _begin_records(self, preset: Preset) -> None:
        load(self._lab, self._shared, preset)
        self._ask("records")

    def _begin(self, experiment: Experiment) -> None:
        lab = self._lab
        step = lab.preset.model.step
        if lab.sim.experiment is Experiment.EULER:
            lab.set_value(step.name, lab.preset.values[step.name])
        lab.experiment(experiment)
        if experiment is Experiment.EULER:
            # With short steps, or from a run that has settled, Euler's method looks right.
            lab.choose(step.name)
            lab.set_value(step.name, max(step.span[1], lab.sim.system.dt))
            lab.restart()
        self._ask(None if experiment is Experiment.NONE else experiment)

    def _ask(self, question: str | None) -> None:
        self._lab.question = question
        if question:
            self._lab.plots, self._lab.maths = Plots.LARGE, False

    def _preferences(self) -> Page:
        shared, preferences = self._shared, self._shared.preferences
        volume = Phrase("value.percent", {"number": round(preferences.volume * 100)})
        language = preferences.language.name
        items = [
            _item("language", language, adjust=shared.next_language, shortcut=Action.LANGUAGE),
            _item("volume", volume, adjust=self._turn_volume),
            _switch("mute", preferences, "muted", Action.MUTE),
            _switch("reduced_motion", preferences, "reduced_motion"),
        ]
        if not shared.kiosk:
            items += [
                self._request("fullscreen", Request.FULLSCREEN, Action.FULLSCREEN),
                self._request("screenshot", Request.SCREENSHOT, Action.SCREENSHOT),
                self._request("export", Request.EXPORT, Action.EXPORT),
            ]
        return _page("settings", items)

    def _turn_volume(self, direction: int) -> None:
        preferences = self._shared.preferences
        # In a kiosk the staff's setting is the loudest that a visitor can have.
        loudest = self._settings.volume if self._shared.kiosk else 1.0
        volume = round(preferences.volume + direction * _VOLUME_STEP, 2)
        preferences.volume = clamp(volume, 0, loudest)
