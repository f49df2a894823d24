"""From the operator's config file to settings."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from lvgame.base import values
from lvgame.base.errors import InputError, choose, quote
from lvgame.base.numbers import read_whole
from lvgame.base.table import Reader, ReadFile, Table, among, read_document, read_file, reporting
from lvgame.config.controls import read_controls
from lvgame.config.languages import read_languages
from lvgame.config.offer import read_offer
from lvgame.config.own_lessons import read_own_lessons
from lvgame.config.own_presets import read_own_presets
from lvgame.game import settings as limits
from lvgame.game.actions import Device
from lvgame.game.pauses import AutoPause
from lvgame.game.quality import QUALITIES
from lvgame.game.scores import INITIALS_LENGTH
from lvgame.game.settings import DisplaySettings, Settings

FORMAT_VERSION = 1
DISPLAY_LIMITS = (0, 15)  # the index of a screen

_DEVICES = {"keyboard": Device.KEYBOARD, "gamepad": Device.GAMEPAD, "touch": Device.POINTER}


def read_size(name: str, value: object) -> tuple[int, int]:
    """A size in pixels, as "1920x1080" or [1920, 1080]."""
    sides = re.split("[xX×]", value) if isinstance(value, str) else value
    if not isinstance(sides, list) or len(sides) != 2:
        raise InputError(f'{name} must be width x height, such as "1920x1080", not {quote(value)}')
    width, height = (read_whole(f"{name}: each side", side, *limits.SIDE_LIMITS) for side in sides)
    return width, height


def read_rotation(name: str, value: object) -> int:
    if (typed := str(value).strip().removesuffix(".0")) not in map(str, limits.ROTATIONS):
        raise InputError(f"{name} must be one of {limits.ROTATIONS}, not {quote(value)}")
    return int(typed)


def read_quality(_name: str, value: object) -> str:
    return choose("quality", value, QUALITIES)


def _read_initials(name: str, value: object) -> str:
    return values.text(INITIALS_LENGTH)(name, value).upper()


def _read_device(_name: str, value: object) -> Device:
    return _DEVICES[choose("device", value, _DEVICES)]


def _read_auto_pause(name: str, value: object) -> AutoPause:
    if (word := str(value).strip().lower()) in tuple(AutoPause):
        return AutoPause(word)
    try:
        return AutoPause.TIMED if values.switch(name, value) else AutoPause.OFF
    except InputError:
        raise InputError(f'{name} must be true or false, or "peaks", not {quote(value)}') from None


# Keys that set the field of the same name.
_PLAIN: dict[str, Reader[Any]] = {
    "title": values.text(200),
    "idle_seconds": values.number(*limits.IDLE_LIMITS),
    "volume": values.share(0, 1),
    "speed": values.number(*limits.SPEED_LIMITS),
    "density": values.number(*limits.DENSITY_LIMITS),
    "particle_cap": values.whole(*limits.PARTICLE_LIMITS),
    "auto_pause": _read_auto_pause,
    "welcome": values.switch,
    "quality": read_quality,
    "text_size": values.share(*limits.TEXT_SIZE_LIMITS),
    "reduced_motion": values.switch,
    "hints": _read_device,
    "dead_zone": values.share(0.05, 0.95),
    "scores": values.switch,
    "initials": values.switch,
}
_DISPLAY: dict[str, Reader[Any]] = {
    "windowed": values.switch,
    "size": read_size,
    "index": values.whole(*DISPLAY_LIMITS),
    "rotate": read_rotation,
}
KEYS = (
    *_PLAIN, "version", "language", "languages", "language_files", "preset", "presets",
    "parameters", "challenges", "playlist", "blocked_initials", "display", "keys", "buttons",
    "own_presets", "lessons", "lesson_files",
)  # fmt: skip


def load_settings(path: Path | None, read: ReadFile = read_file) -> Settings:
    """The defaults if `path` is None. Raises InputError with one line for each mistake."""
    if path is None:
        return Settings()
    document = read_document(path, read)
    with reporting() as mistakes:
        config = Table(path, mistakes, top_keys=KEYS).fill(document, _top_key)
        config.get("version", values.version(FORMAT_VERSION), FORMAT_VERSION)
        languages = read_languages(config, path.parent, read)
        keys, buttons, raw_buttons = read_controls(config)
        display = config.table("display", among("key", _DISPLAY))
        settings = replace(
            Settings(**_fields(config, _PLAIN)),
            languages=languages,
            own_presets=read_own_presets(config, languages, path.parent, read),
            display=DisplaySettings(**_fields(display, _DISPLAY)),
            keys=keys,
            buttons=buttons,
            raw_buttons=raw_buttons,
            blocked_initials=frozenset(
                config.each("blocked_initials", _read_initials, 0, 5000) or ()
            ),
        )
        own_lessons = read_own_lessons(config, settings.catalogue, path.parent, read)
        return read_offer(config, replace(settings, own_lessons=own_lessons))


def _top_key(spelling: str) -> str:
    if spelling.lower() in _DISPLAY:
        raise InputError(f"{quote(spelling)} belongs under the heading [display]")
    return choose("key", spelling, KEYS)


def _fields(table: Table, readers: dict[str, Reader[Any]]) -> dict[str, Any]:
    found = {key: table.get(key, read, None) for key, read in readers.items()}
    return {key: value for key, value in found.items() if value is not None}
