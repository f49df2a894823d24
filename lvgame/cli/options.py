"""Checks the flags that several commands share, and lays them over the config."""

from argparse import Namespace
from dataclasses import replace

from lvgame.base.errors import choose
from lvgame.base.language import shipped_languages
from lvgame.base.lazy import merged
from lvgame.base.numbers import read_number, read_whole
from lvgame.cli.start import read_density, read_path, read_start
from lvgame.config.load import DISPLAY_LIMITS, load_settings, read_quality, read_rotation, read_size
from lvgame.game import settings as limits
from lvgame.game.lessons.lesson import Lesson
from lvgame.game.lessons.read import read_lesson, shipped_lessons
from lvgame.game.settings import DisplaySettings, Settings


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
    catalogue = merged({settings.start.id: settings.start}, settings.presets, settings.catalogue)
    start = read_start(flags, catalogue)
    settings = replace(settings, start=start, display=_display(settings.display, flags))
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
        settings = replace(settings, density=read_density(flags))
    if flags.quality is not None:
        settings = replace(settings, quality=read_quality("--quality", flags.quality))
    if flags.particle_cap is not None:
        cap = read_whole("--particle-cap", flags.particle_cap, *limits.PARTICLE_LIMITS)
        settings = replace(settings, particle_cap=cap)
    return settings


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
