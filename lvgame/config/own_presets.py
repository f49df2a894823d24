"""A museum's own presets."""

import re
from collections.abc import Collection
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path

from lvgame.base import values
from lvgame.base.errors import InputError, quote
from lvgame.base.table import ReadFile, Table, among
from lvgame.game.settings import SPEED_LIMITS
from lvgame.model.files.read import (
    LONGEST_LABEL,
    LONGEST_TEXTS,
    guess_animal,
    read_animal,
    read_habitat,
    read_words,
)
from lvgame.model.preset import CUSTOM, Catalogue, Observations, Preset
from lvgame.model.presets import find_model, parameter_name, shipped_presets
from lvgame.model.space.limits import check_space

MOST_PRESETS = 100
MOST_OBSERVATIONS = 1000

_FIRST_TWO = ("prey", "predator")  # what a config may call the first two species of any model
_KEYS = (
    "model",
    "parameters",
    "speed",
    "observed",
    "habitat",
    "animals",
    *_FIRST_TWO,
    *LONGEST_TEXTS,
)
_CLOCKS = {"years": (-1e5, 1e5), "times": (0, 1e5)}
_COUNT_LIMITS = (0, 1e9)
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
        presets[name] = _read_preset(name, table, base, languages)
    return presets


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
    if (
        model.built_in and not base.space
    ):  # the look and the pace of its default preset are that preset's own
        base = Preset(
            name, model, base.values, density=base.density, second_start=base.second_start
        )
    given = table.table("parameters", partial(parameter_name, model))
    numbers = {
        key: given.get(key, values.number(*model.parameters[key].limits), value)
        for key, value in base.values.items()
    }
    with table.checking("parameters"):
        if base.space and not table.has_mistakes:
            check_space(base.space, model.bind(numbers))
    texts = {key: read_words(table, key, most, languages) for key, most in LONGEST_TEXTS.items()}
    for key, species in zip(_FIRST_TWO, model.names, strict=False):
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
        observed=_read_observations(table, model.names) if "observed" in table.values else None,
        texts=all_texts,
        built_in=False,
    )


def _read_observations(preset: Table, species: tuple[str, ...]) -> Observations | None:
    table = preset.table("observed", among("key", (*_CLOCKS, *species)))
    clock = "years" if "years" in table.values else "times"
    if set(table.values) != {clock, *species}:
        table.complain("", f"expected these lists: {', '.join(species)}, and either years or times")
        return None
    columns = []
    for key in (clock, *species):
        limits = _CLOCKS[key] if key == clock else _COUNT_LIMITS
        column = table.each(key, values.number(*limits), 2, MOST_OBSERVATIONS)
        if column is None or len(column) < len(table.values[key]):
            return None  # the mistake is already noted
        columns.append(column)
    times, *counts = columns
    if any(len(column) != len(times) for column in counts):
        *most, last = (f"{len(c)} {key}" for c, key in zip(columns, (clock, *species), strict=True))
        table.complain("", f"the lists must be equally long, not {', '.join(most)} and {last}")
    for earlier, later in pairwise(times):
        if later <= earlier:
            table.complain(clock, f"expected rising numbers, but {later:g} follows {earlier:g}")
    if clock == "times":
        return Observations(times, tuple(counts))
    return Observations(tuple(year - times[0] for year in times), tuple(counts), times[0])
