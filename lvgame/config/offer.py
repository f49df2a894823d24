"""What visitors are offered: languages, presets, parameters, challenges, lessons and a playlist."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import TypeVar

from lvgame.base import values
from lvgame.base.errors import InputError, unknown
from lvgame.base.table import Table
from lvgame.game.challenges import CHALLENGES
from lvgame.game.lessons.lesson import Lesson
from lvgame.game.settings import ATTRACT_ACTS, Settings
from lvgame.model.presets import models, parameter_name

_LONGEST_LIST = 200

T = TypeVar("T")


def read_offer(config: Table, settings: Settings) -> Settings:
    """Narrows `settings`, which offers everything, to what the config chooses."""
    languages, language = _narrow(config, "language", settings.languages)
    presets, start = _narrow(config, "preset", settings.catalogue)
    parameters = config.each("parameters", _parameter, 0, _LONGEST_LIST)
    challenges = _names(config, "challenges", "challenge", CHALLENGES, 0)
    settings = replace(
        settings,
        lessons=_lessons(config, settings),
        languages=languages,
        language=language,
        presets=presets,
        start=presets[start],
        parameters=None if parameters is None else frozenset(parameters),
        challenges=settings.challenges if challenges is None else tuple(dict.fromkeys(challenges)),
    )
    return replace(settings, playlist=_playlist(config, settings))


def _names(
    config: Table, key: str, kind: str, choices: Collection[str], fewest: int
) -> tuple[str, ...] | None:
    return config.each(key, values.choice(kind, choices), fewest, _LONGEST_LIST)


def _narrow(config: Table, kind: str, known: Mapping[str, T]) -> tuple[dict[str, T], str]:
    """The languages or presets on offer, and the one to start with."""
    offered = {name: known[name] for name in _names(config, f"{kind}s", kind, known, 1) or known}
    first = next(iter(offered))
    start = config.get(kind, values.choice(kind, known), first)
    if start not in offered:
        config.complain(kind, f"'{start}' is not in the list of {kind}s; add it there")
        return offered, first
    return offered, start


def _lessons(config: Table, settings: Settings) -> dict[str, Lesson]:
    """The museum's own come first, unless a list says otherwise."""
    own = settings.own_lessons
    known = {**own, **{name: each for name, each in settings.lessons.items() if name not in own}}
    if "lesson_files" in config.values and config.has_mistakes:
        return known  # the id of a faulty file would be a mistake too
    chosen = _names(config, "lessons", "lesson", known, 0)
    return known if chosen is None else {name: known[name] for name in chosen}


def _parameter(_: str, spelling: object) -> str:
    for model in models().values():
        try:
            return parameter_name(model, str(spelling))
        except InputError:
            continue
    names = (name for model in models().values() for name in model.parameters)
    raise unknown("parameter", spelling, names)


def _playlist(config: Table, settings: Settings) -> tuple[str, ...]:
    impossible = {}
    if not settings.challenges:
        impossible = dict.fromkeys(("bot", "scores"), "a challenge in the list of challenges")
    if not settings.scores:
        impossible["scores"] = "scores = true"
    if not settings.lessons:
        impossible["lesson"] = "a lesson in the list of lessons"
    known = (*ATTRACT_ACTS, *settings.catalogue, *CHALLENGES)
    chosen = _names(config, "playlist", "act, preset or challenge", known, 1)
    if chosen is None:
        offered = {*ATTRACT_ACTS, *settings.presets} - set(impossible)
        return tuple(act for act in settings.playlist if act in offered)
    for act, need in impossible.items():
        if act in chosen and act not in settings.own_presets:
            config.complain("playlist", f"'{act}' needs {need}")
    return chosen
