"""Named sets of parameters, and how a user's choices become a system."""

import json
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from lvgame.base.assets import ASSETS
from lvgame.base.errors import InputError, choose, unknown
from lvgame.base.language import ENGLISH, Language
from lvgame.base.numbers import read_number
from lvgame.model.declaration import Model, System, Values
from lvgame.model.models import models

CUSTOM = "custom"


@dataclass(frozen=True)
class Observations:
    """Measured populations. `times` are model times, in rising order."""

    times: tuple[float, ...]
    prey: tuple[float, ...]
    predator: tuple[float, ...]
    year_at_t0: float | None = None


@dataclass(frozen=True, eq=False)
class Preset:
    id: str
    model: Model
    values: Values  # one for each of the model's parameters
    speed: float | None = None
    observed: Observations | None = None
    # An operator's own words: field, then language code ("" for any language).
    texts: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    edited: bool = False  # the values are no longer those that the title and caption describe

    def text(self, name: str, language: Language) -> str | None:
        """The `title`, `caption`, `prey`, `predator` or `credit`, if this preset has one."""
        if own := self.texts.get(name):
            codes = (language.code, "", ENGLISH, *own)
            return next(own[code] for code in codes if code in own)
        return language.strings.get(f"preset.{self.id}.{name}")

    def system(self) -> System:
        return self.model.bind(self.values)


Catalogue = Mapping[str, Preset]


@cache
def shipped_presets() -> Catalogue:
    """The built-in presets by id. Each model's first is its default."""
    presets = {}
    for entry in json.loads((ASSETS / "presets.json").read_text(encoding="utf-8"))["presets"]:
        model = models()[entry["model"]]
        values = {name: float(entry["parameters"].get(name, 0)) for name in model.parameters}
        observed = None
        if seen := entry.get("observed"):
            times = tuple(map(float, range(len(seen["prey"]))))
            observed = Observations(
                times, tuple(seen["prey"]), tuple(seen["predator"]), seen["year_at_t0"]
            )
        presets[entry["id"]] = Preset(entry["id"], model, values, entry.get("speed"), observed)
    return presets


def default_preset(catalogue: Catalogue, model: Model) -> Preset:
    everything = (*catalogue.values(), *shipped_presets().values())
    return next(preset for preset in everything if preset.model is model)


def parameter_name(model: Model, spelling: str) -> str:
    """The parameter meant by a name or a symbol, in any letter case."""
    typed = _plain(spelling)
    for parameter in model.parameters.values():
        if typed in (_plain(parameter.name), _plain(parameter.symbol)):
            return parameter.name
    raise unknown(f"{model.name} parameter", spelling, model.parameters)


def _plain(spelling: str) -> str:
    """Folds letter case and turns subscripts into digits."""
    return unicodedata.normalize("NFKC", str(spelling)).strip().casefold()


def read_values(model: Model, changes: Iterable[tuple[str, object]]) -> dict[str, float]:
    """Typed parameter names and values, checked against the hard limits."""
    values = {}
    for spelling, value in changes:
        name = parameter_name(model, spelling)
        values[name] = read_number(name, value, *model.parameters[name].limits)
    return values


def resolve(
    catalogue: Catalogue,
    preset: str | None = None,
    model: str | None = None,
    changes: Iterable[tuple[str, object]] = (),
) -> Preset:
    """The preset named, else the model's default, else the first; with `changes` applied."""
    wanted = None if model is None else models()[choose("model", model, models())]
    if preset is not None:
        chosen = catalogue[choose("preset", preset, catalogue)]
        if wanted and chosen.model is not wanted:
            raise InputError(
                f"preset '{chosen.id}' belongs to the {chosen.model.name} model, not {wanted.name};"
                " give only one of the two"
            )
    else:
        chosen = default_preset(catalogue, wanted) if wanted else next(iter(catalogue.values()))
    values = {**chosen.values, **read_values(chosen.model, changes)}
    return chosen if values == chosen.values else replace(chosen, values=values, edited=True)
