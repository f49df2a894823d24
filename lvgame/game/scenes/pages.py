"""The menu's pages. Together they reach everything that a key does."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from lvgame.base.language import Phrase
from lvgame.game.actions import Action
from lvgame.game.challenges import CHALLENGES
from lvgame.game.lab import Plots
from lvgame.game.props import Prop
from lvgame.game.scenes.explore import load, operate
from lvgame.game.scenes.menu import Item, Page, Picture, Words
from lvgame.game.scenes.scene import Stage
from lvgame.game.shared import Request
from lvgame.game.wording import model_title, preset_text, species_names, speed_phrase
from lvgame.habitats.cast import Cast, cast
from lvgame.model.preset import Preset
from lvgame.sim.commands import Experiment

_VOLUME_STEP = 0.1
_WAVES = "spirals"  # the preset that is offered beside the lessons
_MOST_PRESETS = 15  # that are all given a tile


def _item(
    key: str,
    value: Words = "",
    run: Callable[[], object] | None = None,
    adjust: Callable[[int], object] | None = None,
    opens: Callable[[], Page] | None = None,
    closes: bool = False,
    shortcut: Action | None = None,
    picture: Picture | None = None,
) -> Item:
    label, detail = Phrase(f"menu.{key}.label"), Phrase(f"menu.{key}.detail")
    return Item(label, detail, value, run, adjust, opens, closes, shortcut, picture)


def _page(key: str, items: list[Item], tiled: bool = False) -> Page:
    return Page(Phrase(f"menu.{key}.label"), items, tiled=tiled)


def _on_or_off(on: bool) -> Phrase:
    return Phrase("value.on" if on else "value.off")


def _switch(key: str, owner: object, name: str) -> Item:
    on = getattr(owner, name)
    return _item(key, _on_or_off(on), partial(setattr, owner, name, not on))


def cast_of_game(challenge: str) -> Cast:
    game = CHALLENGES[challenge]
    return cast(game.habitat, game.animals, game.equations().food_web)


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
        settings, here, items = self._settings, self._lab.preset.cast, []
        if lesson := next(iter(settings.lessons.values()), None):
            picture = Picture(lesson.preset.cast, "question")
            items.append(_item("lessons", opens=self.lessons, picture=picture))
        if settings.challenges:
            picture = Picture(cast_of_game(settings.challenges[0]), "play")
            items.append(_item("challenges", opens=self.challenges, picture=picture))
        elsewhere = (p.cast for p in settings.presets.values() if p.cast.habitat.horizon)
        items += [
            _item("presets", opens=self._presets, picture=Picture(next(elsewhere, here))),
            _item("animals", opens=self._animals, picture=Picture(here, "plus")),
            _item("time", opens=self._time, picture=Picture(sign="time")),
            _item("mathematics", opens=self._mathematics, picture=Picture(sign="curves")),
            _item("settings", opens=self._preferences, picture=Picture(sign="globe")),
        ]
        if self._shared.has_welcome:
            items.append(_item("welcome", run=self._stage.home, picture=Picture(sign="home")))
        elif not self._shared.kiosk:
            leave = self._request("quit", Request.QUIT, None)
            items.append(replace(leave, picture=Picture(sign="power")))
        return _page("main", items, tiled=True)

    def quit(self) -> Page:
        leave = self._request("quit", Request.QUIT, None)
        return Page(Phrase("menu.leave"), [leave, _item("stay", closes=True)])

    def lessons(self) -> Page:
        language = self._shared.preferences.language
        items = [
            Item(
                lesson.text("title", language),
                lesson.text("question", language),
                run=partial(self._stage.start_lesson, lesson),
                picture=Picture(lesson.preset.cast, prop=lesson.prop),
            )
            for lesson in self._settings.lessons.values()
        ]
        free = _item(
            "free", closes=True, shortcut=Action.NEXT_PRESET, picture=Picture(sign="gauges")
        )
        if waves := self._settings.presets.get(_WAVES):
            items.append(self._preset(waves))
        return Page(Phrase("menu.lessons.heading"), [free, *items], 1, tiled=True, from_home=True)

    def challenges(self) -> Page:
        items = [
            Item(
                Phrase(f"challenge.{challenge}.title"),
                Phrase(f"challenge.{challenge}.task"),
                run=partial(self._stage.start_challenge, challenge),
                picture=Picture(cast_of_game(challenge), prop=CHALLENGES[challenge].prop),
                stars=max((e.stars for e in self._shared.scores.best_today(challenge)), default=0),
            )
            for challenge in self._settings.challenges
        ]
        if self._settings.scores:
            items.append(_item("scores", run=self._stage.open_scores, picture=Picture(sign="cup")))
        return replace(_page("challenges", items, tiled=True), from_home=True)

    def _presets(self) -> Page:
        """Of many, one for each built-in model, those with records, and all of a museum's own."""
        offered, language = self._settings.presets, self._shared.preferences.language
        crowded, items = len(offered) > _MOST_PRESETS, []
        siblings = Counter(preset.model for preset in offered.values() if preset.built_in)
        for preset in offered.values():
            model, item = preset.model, self._preset(preset)
            if not (crowded and preset.built_in and siblings[model] > 1) or preset.observed:
                items.append(item)
            elif preset is next(p for p in offered.values() if p.model is model and p.built_in):
                detail = language.strings.get(f"model.{model.name}.detail", item.detail)
                title = model_title(preset, language) or item.label
                items.append(replace(item, label=title, detail=detail))
        return _page("presets", items, tiled=True)

    def _preset(self, preset: Preset) -> Item:
        language = self._shared.preferences.language
        waves = preset.id == _WAVES and preset.space
        return Item(
            preset_text(preset, "title", language),
            preset_text(preset, "caption", language),
            run=partial(self._load, preset),
            closes=True,
            picture=Picture(
                None if waves else preset.cast, prop=Prop.SPIRAL if preset.space else None
            ),
        )

    def _load(self, preset: Preset) -> None:
        load(self._lab, self._shared, preset)
        self._lab.begin_matching()

    def _animals(self) -> Page:
        lab, language = self._lab, self._shared.preferences.language
        names, title = (
            species_names(lab.preset, language),
            preset_text(lab.preset, "title", language),
        )
        turn = _item("preset", title, adjust=self._turn_preset, shortcut=Action.NEXT_PRESET)
        items = [replace(turn, wide=True)] if len(self._settings.presets) > 1 else []
        items += [
            Item(
                name,
                Phrase("menu.species"),
                adjust=partial(lab.release, species),
                species=species,
            )
            for species, name in enumerate(names)
        ]
        density = Phrase("value.number", {"number": lab.density})
        items.append(_item("density", density, adjust=lab.step_density, shortcut=Action.DENSITY))
        items.append(_item("mix" if lab.sim.grid else "spread", run=lab.switch_space, closes=True))
        return _page("animals", items)

    def _turn_preset(self, direction: int) -> None:
        action = Action.NEXT_PRESET if direction > 0 else Action.PREVIOUS_PRESET
        operate(self._lab, self._shared, action)

    def _time(self) -> Page:
        lab = self._lab
        pauses = Phrase(f"menu.pauses.{lab.auto_pause}")
        items = [
            self._key("resume" if lab.paused else "pause", Action.PAUSE),
            self._key("step", Action.STEP, closes=False),
            _item("speed", speed_phrase(lab.speed), adjust=lab.step_speed),
            self._key("restart", Action.RESTART),
            self._key("defaults", Action.DEFAULTS),
            _item("auto_pause", pauses, adjust=lab.step_auto_pause),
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
        if lab.preset.observed:
            items.insert(0, self._key("fit", Action.FIT))
        if len(lab.sim.populations) > 2:
            names = species_names(lab.preset, self._shared.preferences.language)
            pair = ", ".join(names[species] for species in lab.pair)
            items.append(_item("pair", pair, adjust=lab.next_pair, shortcut=Action.NEXT_PAIR))
        for experiment in (Experiment.CHANCE, Experiment.EULER):
            on = lab.sim.experiment is experiment
            run = partial(self._begin, Experiment.NONE if on else experiment)
            items.append(_item(experiment, _on_or_off(on), run, closes=True))
        if not self._shared.kiosk:
            items.append(self._request("export", Request.EXPORT, Action.EXPORT))
        return _page("mathematics", items)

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
        language, off = preferences.language.name, _on_or_off(False)
        items = [
            _item("language", language, adjust=shared.next_language, shortcut=Action.LANGUAGE),
            _item("help", run=self._stage.open_help, shortcut=Action.HELP),
            _item("volume", off if preferences.muted else volume, adjust=self._turn_volume),
            _switch("reduced_motion", preferences, "reduced_motion"),
            _item("attract", run=self._stage.start_attract),
        ]
        if not shared.kiosk:
            items += [
                self._request("fullscreen", Request.FULLSCREEN, Action.FULLSCREEN),
                self._request("screenshot", Request.SCREENSHOT, Action.SCREENSHOT),
            ]
        return _page("settings", items)

    def _turn_volume(self, direction: int) -> None:
        preferences = self._shared.preferences
        # In a kiosk the staff's setting is the loudest that a visitor can have.
        loudest = self._settings.volume if self._shared.kiosk else 1.0
        volume = round(preferences.volume + direction * _VOLUME_STEP, 2)
        if preferences.muted or volume <= 0:
            preferences.muted = direction < 0
        else:
            preferences.volume = min(volume, loudest)
