"""The built-in models and presets, and how a user's choices become one of them."""

import json
import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any

from lvgame.base.assets import ASSETS
from lvgame.base.errors import InputError, choose, note, quote, unknown
from lvgame.base.language import ENGLISH, shipped_languages
from lvgame.base.lazy import OnDemand
from lvgame.base.numbers import read_number
from lvgame.base.table import ReadFile, read_file
from lvgame.model.declaration import Model
from lvgame.model.files.read import read_model_file
from lvgame.model.formula.names import plain
from lvgame.model.preset import Catalogue, Observations, Preset
from lvgame.model.space.limits import check_space


@cache
def _model_files() -> Catalogue:
    paths = {path.stem: path for path in sorted((ASSETS / "models").glob("*.toml"))}
    return OnDemand(paths, lambda name: read_model_file(paths[name], built_in=True))


@cache
def _listed() -> Mapping[str, Any]:
    """The entries of presets.json, by id."""
    entries = json.loads((ASSETS / "presets.json").read_text(encoding="utf-8"))["presets"]
    return {entry["id"]: entry for entry in entries}


@cache
def shipped_presets() -> Catalogue:
    """By id. Each model's first is its default; a model with none listed is its own preset."""
    with_presets = {entry["model"] for entry in _listed().values()}
    alone = [name for name in _model_files() if name not in with_presets]
    return OnDemand((*_listed(), *alone), _shipped_preset)


def _shipped_preset(name: str) -> Preset:
    if not (entry := _listed().get(name)):
        return _model_files()[name]
    file = _model_files()[entry["model"]]
    observed = None
    if seen := entry.get("observed"):
        counts = tuple(tuple(seen[species]) for species in file.model.names)
        times = tuple(map(float, range(len(counts[0]))))
        observed = Observations(times, counts, seen["year_at_t0"])
    return replace(
        file,
        id=name,
        values={**file.values, **{k: float(v) for k, v in entry["parameters"].items()}},
        speed=entry.get("speed", file.speed),
        habitat=entry["habitat"],
        animals=tuple(entry["animals"]),
        observed=observed,
    )


@cache
def models() -> Mapping[str, Model]:
    """The built-in ones, by name, in the order of their presets."""
    names = (*(entry["model"] for entry in _listed().values()), *_model_files())
    return OnDemand(names, lambda name: _model_files()[name].model)


def default_preset(catalogue: Catalogue, model: Model) -> Preset:
    everything = chain(catalogue.values(), shipped_presets().values())
    return next(preset for preset in everything if preset.model is model)


def find_model(
    spelling: object, catalogue: Catalogue, folder: Path = Path(), read: ReadFile = read_file
) -> Preset:
    """The default preset of a built-in model, or the preset of a model file in `folder`."""
    if isinstance(spelling, os.PathLike) or (isinstance(spelling, str) and _is_path(spelling)):
        return read_model_file(folder / os.path.expanduser(spelling), read)  # noqa: PTH111
    for model in models().values():
        if _letters(spelling) in map(_letters, (model.name, *model.also_called)):
            return default_preset(catalogue, model)
    raise InputError(f"{unknown('model', spelling, models())}; a model file ends in .toml")


def _is_path(spelling: str) -> bool:
    return bool(re.search(r"\.\w+$|[/\\]", spelling.strip()))


def _letters(name: object) -> str:
    return "".join(filter(str.isalnum, str(name).casefold()))


def parameter_name(model: Model, spelling: str) -> str:
    """The parameter meant by a name or a symbol; in any letter case, where that leaves no doubt."""
    typed = plain(str(spelling))
    if typed in model.parameters:
        return typed
    for fold in (str, str.casefold):
        alike = [
            each.name
            for each in model.parameters.values()
            if fold(typed) in (fold(each.name), fold(plain(each.symbol)))
        ]
        if len(alike) == 1:
            return alike[0]
    if len(typed) == 1:  # a guess would mislead, for every book has its own letters
        choices = ", ".join(_with_meaning(model, name) for name in model.parameters)
        raise InputError(
            f"unknown {model.name} parameter {quote(spelling)} (choose from {choices})"
        )
    raise unknown(f"{model.name} parameter", spelling, model.parameters)


def _with_meaning(model: Model, name: str) -> str:
    meaning = _meaning(model, name)
    return f"{name}: {meaning}" if meaning else name


def label_key(model: Model, name: str) -> str | None:
    """The string that names a built-in model's parameter."""
    keys = (f"gauge.{model.name}.{name}", f"parameter.{name}") if model.built_in else ()
    return next((key for key in keys if key in shipped_languages()[ENGLISH].strings), None)


def _meaning(model: Model, name: str) -> str | None:
    key = label_key(model, name)
    return key and shipped_languages()[ENGLISH].text(key).lower()


def read_values(model: Model, changes: Iterable[tuple[str, object]]) -> dict[str, float]:
    """Typed parameter names and values, checked against the hard limits."""
    values = {}
    for spelling, value in changes:
        name = parameter_name(model, spelling)
        values[name] = read_number(name, value, *model.parameters[name].limits)
    return values


def echo_letters(model: Model, spellings: Iterable[str]) -> None:
    """Says what each one-letter name means here, since a book's e or m may be another thing."""
    for letter in map(str.strip, spellings):
        name = parameter_name(model, letter)
        if len(letter) == 1 and letter != "K" and (meaning := _meaning(model, name)):
            note(f"{letter} is {meaning if name == letter else f'{name}: {meaning}'}")


def resolve(
    catalogue: Catalogue,
    preset: str | None = None,
    model: object = None,
    changes: Iterable[tuple[str, object]] = (),
) -> Preset:
    """The preset named, else the model's default, else the first; with `changes` applied."""
    chosen = next(iter(catalogue.values())) if model is None else find_model(model, catalogue)
    if preset is not None:
        wanted, chosen = chosen.model, catalogue[choose("preset", preset, catalogue)]
        if model is not None and chosen.model is not wanted:
            raise InputError(
                f"preset '{chosen.id}' belongs to the {chosen.model.name} model, not {wanted.name};"
                " give only one of the two"
            )
    values = {**chosen.values, **read_values(chosen.model, changes)}
    if values == chosen.values:
        return chosen
    chosen = replace(chosen, values=values, edited=True)
    if chosen.space:
        check_space(chosen.space, chosen.system())
    return chosen
