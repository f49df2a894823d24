"""Checks the flags that several commands share, and lays them over the config."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from lvgame.base.errors import InputError, choose, note, quote
from lvgame.base.language import shipped_languages
from lvgame.base.numbers import read_number, read_whole
from lvgame.cli.grammar import READING_FLAGS
from lvgame.config.load import DISPLAY_LIMITS, load_settings, read_quality, read_rotation, read_size
from lvgame.game import settings as limits
from lvgame.game.lessons.lesson import Lesson
from lvgame.game.lessons.read import read_lesson, shipped_lessons
from lvgame.game.settings import DisplaySettings, Settings
from lvgame.model.preset import Preset
from lvgame.model.presets import echo_letters, resolve
from lvgame.model.rows import SEED_LIMITS
from lvgame.records.series import Choices


def read_path(name: str, value: str | None) -> Path | None:
    if value is None:
        return None
    if not value.strip():
        raise InputError(f"{name} must be a path, not {quote(value)}")
    try:
        return Path(value).expanduser()
    except RuntimeError:  # a ~ that names nobody is only part of a name
        return Path(value)


def read_seed(flags: Namespace) -> int:
    return 0 if flags.seed is None else read_whole("--seed", flags.seed, *SEED_LIMITS)


def read_nth(flags: Namespace) -> int:
    return 1 if flags.nth is None else read_whole("--nth", flags.nth, 1, 1_000_000)


def read_lesson_flag(flags: Namespace, settings: Settings) -> Lesson | None:
    if (path := read_path("--lesson", flags.lesson)) is None:
        return None
    if path.suffix or len(path.parts) > 1:
        return read_lesson(path, settings.catalogue)
    known = {**shipped_lessons(), **settings.own_lessons}
    return known[choose("lesson", flags.lesson, known)]


def read_settings(flags: Namespace) -> Settings:
    return with_flags(load_settings(read_path("--config", flags.config)), flags)


def with_flags(settings: Settings, flags: Namespace) -> Settings:
    settings = replace(
        settings, start=_start(settings, flags), display=_display(settings.display, flags)
    )
    start = settings.start
    # So that Tab comes round to it again.
    if flags.data is not None or (flags.model is not None and start.path):
        as_written = replace(start, values=start.model.defaults, edited=False)
        settings = replace(settings, presets={**settings.presets, start.id: as_written})
    if flags.lang is not None:
        known = {**shipped_languages(), **settings.languages}
        code = choose("language", flags.lang, known)
        offered = {**settings.languages, code: known[code]}
        settings = replace(settings, language=code, languages=offered)
    if flags.speed is not None:
        speed = read_number("--speed", flags.speed, *limits.SPEED_LIMITS)
        settings = replace(settings, speed=speed)
    if flags.density is not None:
        density = read_number("--density", flags.density, *limits.DENSITY_LIMITS)
        settings = replace(settings, density=density)
    if flags.quality is not None:
        settings = replace(settings, quality=read_quality("--quality", flags.quality))
    if flags.particle_cap is not None:
        cap = read_whole("--particle-cap", flags.particle_cap, *limits.PARTICLE_LIMITS)
        settings = replace(settings, particle_cap=cap)
    return settings


def _start(settings: Settings, flags: Namespace) -> Preset:
    # The config's own start comes first, and so serves unless a flag names another.
    catalogue = {settings.start.id: settings.start, **settings.presets, **settings.catalogue}
    changes, choices = read_changes(flags), read_choices(flags)
    if data := read_path("--data", flags.data):
        start = _beside_records(resolve(catalogue, flags.preset, flags.model), data, choices)
        start = resolve({start.id: start}, changes=changes)
    elif stray := [flag for flag in READING_FLAGS if getattr(choices, flag[2:]) is not None]:
        raise InputError(f"{stray[0]} needs --data, the file that it speaks of")
    else:
        start = resolve(catalogue, flags.preset, flags.model, changes)
    echo_letters(start.model, (name for name, _ in changes))
    return start


def _beside_records(base: Preset, path: Path, choices: Choices) -> Preset:
    from lvgame.fitting.on_scale import open_records

    preset, records = open_records(path, base, choices)
    for line in records.notes:
        note(line)
    return preset


def read_choices(flags: Namespace) -> Choices:
    return Choices(**{flag[2:]: getattr(flags, flag[2:]) for flag in READING_FLAGS})


def read_changes(flags: Namespace) -> list[tuple[str, str]]:
    return [_change(text) for text in flags.set or ()]


def _change(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (equals and name.strip()):
        raise InputError(f"--set needs NAME=VALUE, such as alpha=1.2, not {quote(text)}")
    return name, value


def _display(display: DisplaySettings, flags: Namespace) -> DisplaySettings:
    if flags.windowed:
        display = replace(display, windowed=True)
    if flags.size is not None:
        display = replace(display, size=read_size("--size", flags.size))
    if flags.display is not None:
        index = read_whole("--display", flags.display, *DISPLAY_LIMITS)
        display = replace(display, index=index)
    if flags.rotate is not None:
        display = replace(display, rotate=read_rotation("--rotate", flags.rotate))
    return display
