"""Checks the flags that say which run to start. Only a config makes this load the game."""

from argparse import Namespace
from pathlib import Path
from typing import NamedTuple

from lvgame.base.errors import InputError, choose, note, quote
from lvgame.base.language import ENGLISH, Language, shipped_languages
from lvgame.base.numbers import read_number, read_whole
from lvgame.cli.grammar import READING_FLAGS
from lvgame.model.preset import Catalogue, Preset
from lvgame.model.presets import echo_letters, resolve, shipped_presets
from lvgame.model.rows import SEED_LIMITS
from lvgame.model.scales import DENSITY_LIMITS
from lvgame.records.series import Choices


class Calculation(NamedTuple):
    """The part of the settings that `simulate` and `analyze` need."""

    start: Preset
    language: Language
    density: float | None


def read_calculation(flags: Namespace) -> Calculation:
    if flags.config is not None:
        from lvgame.cli.options import read_settings

        settings = read_settings(flags)
        return Calculation(settings.start, settings.languages[settings.language], settings.density)
    start, languages = read_start(flags, shipped_presets()), shipped_languages()
    code = ENGLISH if flags.lang is None else choose("language", flags.lang, languages)
    return Calculation(start, languages[code], read_density(flags))


def read_density(flags: Namespace) -> float | None:
    if flags.density is None:
        return None
    return read_number("--density", flags.density, *DENSITY_LIMITS)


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


def read_start(flags: Namespace, catalogue: Catalogue) -> Preset:
    """The catalogue's first preset serves unless a flag names another."""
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
