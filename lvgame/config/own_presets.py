"""A museum's own presets."""

import re
from collections.abc import Collection
from dataclasses import replace
from functools import partial
from pathlib import Path

from lvgame.base import values
from lvgame.base.errors import InputError, quote
from lvgame.base.table import ReadFile, Table, among
from lvgame.config.data_files import with_data_file
from lvgame.game.settings import SPEED_LIMITS
from lvgame.model.files.observed import read_observations
from lvgame.model.files.read import (
    LONGEST_LABEL,
    LONGEST_TEXTS,
    guess_animal,
    read_animal,
    read_habitat,
    read_words,
)
from lvgame.model.preset import CUSTOM, Catalogue, Preset
from lvgame.model.presets import find_model, parameter_name, shipped_presets
from lvgame.model.space.limits import check_space

MOST_PRESETS = 100

FIRST_TWO = ("prey", "predator")  # what a config may call the first two species of any model
_KEYS = (
    "model",
    "parameters",
    "speed",
    "observed",
    "data",
    "habitat",
    "animals",
    *FIRST_TWO,
    *LONGEST_TEXTS,
)
_ID = re.compile(r"\w[\w-]{0,39}")


def read_own_presets(
    config: Table, languages: Collection[str], folder: Path, read: ReadFile
) -> Catalogue:
    """One that has the id of a built-in preset, a game or an act of attract mode replaces it."""
    tables = config.table("own_presets", _new_id)
    if len(tables.values) > MOST_PRESETS:
        tables.complain("", f"expected at most {MOST_PRESETS}, not {len(tables.values)}")
        return {}
    presets = {}
    for name in tables.values:
        table = tables.table(name, among("key", _KEYS))
        base = table.get("model", lambda _, model: find_model(model, {}, folder, read), None)
        if "model" not in table.values:
            base = next(iter(shipped_presets().values()))
        if base and base.model.built_in and not base.space:
            base = _plain(base)
        if base and "data" in table.values:
            base = with_data_file(table, base, folder, read)
        presets[name] = _read_preset(name, table, base, languages)
    return presets


def _plain(base: Preset) -> Preset:
    """The look and the pace of a built-in model's default preset are that preset's own."""
    return Preset(
        base.id, base.model, base.values, density=base.density, second_start=base.second_start
    )


def _new_id(spelling: str) -> str:
    name = spelling.strip().lower().replace("_", "-")
    if not _ID.fullmatch(name):
        raise InputError(f"the id {quote(spelling)} must be up to 40 letters, digits and hyphens")
    if name == CUSTOM:
        raise InputError(f"the id {quote(spelling)} is taken; choose another, such as 'our-{name}'")
    return name


def _read_preset(
    name: str, table: Table, base: Preset | None, languages: Collection[str]
) -> Preset:
    """`base` is the model's default preset; None if the model is a mistake."""
    if base is None:  # which would fault every parameter too
        return replace(next(iter(shipped_presets().values())), id=name)
    model = base.model
    given = table.table("parameters", partial(parameter_name, model))
    numbers = {
        key: given.get(key, values.number(*model.parameters[key].limits), value)
        for key, value in base.values.items()
    }
    with table.checking("parameters"):
        if base.space and not table.has_mistakes:
            check_space(base.space, model.bind(numbers))
    texts = {key: read_words(table, key, most, languages) for key, most in LONGEST_TEXTS.items()}
    for key, species in zip(FIRST_TWO, model.names, strict=False):
        texts[f"species.{species}"] = read_words(table, key, LONGEST_LABEL, languages)
    all_texts = {**base.texts, **{key: text for key, text in texts.items() if text}}
    if "title" not in table.values and "title" not in all_texts:
        table.complain("title", 'is missing; expected a line such as title = "Our pond"')
    count = len(model.species)
    guesses = zip(model.names, base.animals or (None,) * count, strict=True)
    return replace(
        base,
        id=name,
        values=numbers,
        speed=table.get("speed", values.number(*SPEED_LIMITS), base.speed),
        habitat=table.get("habitat", read_habitat, base.habitat),
        animals=table.each("animals", read_animal, count, count)
        or tuple(animal or guess_animal(species, all_texts) for species, animal in guesses),
        observed=read_observations(table, model.names)
        if "observed" in table.values
        else base.observed,
        texts=all_texts,
        built_in=False,
    )
