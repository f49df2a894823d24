"""A preset: a model with its numbers, its words and its look."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from lvgame.base.language import ENGLISH, Language
from lvgame.habitats.cast import Cast, cast
from lvgame.model.declaration import Model, System, Values

CUSTOM = "custom"

Texts = Mapping[str, Mapping[str, str]]  # by field, then by language code ("" for any language)


@dataclass(frozen=True)
class Observations:
    """Measured populations. `times` are model times, in rising order."""

    times: tuple[float, ...]
    counts: tuple[tuple[float, ...], ...]  # for each species, one for each time
    year_at_t0: float | None = None


@dataclass(frozen=True, eq=False)
class Preset:
    id: str
    model: Model
    values: Values  # one for each of the model's parameters
    speed: float | None = None
    density: float | None = None
    habitat: str | None = None
    animals: tuple[str | None, ...] = ()  # by species, where any is named
    second_start: float | None = None  # a share; a second run starts this much higher
    observed: Observations | None = None
    # A user's own words: title, caption, credit, unit, time_unit, species.NAME and gauge.NAME.
    texts: Texts = field(default_factory=dict)
    built_in: bool = False  # its words are in the language files
    path: Path | None = None  # of the user's model file
    edited: bool = False  # the values are no longer those that the title and caption describe

    def text(self, name: str, language: Language) -> str | None:
        if own := self.texts.get(name):
            codes = (language.code, "", ENGLISH, *own)
            return next(own[code] for code in codes if code in own)
        key = f"preset.{self.id}.{name.removeprefix('species.')}"
        return language.strings.get(key) if self.built_in else None

    def system(self) -> System:
        return self.model.bind(self.values)

    @cached_property
    def cast(self) -> Cast:
        animals = self.animals or (None,) * len(self.model.species)
        return cast(self.habitat, animals, self.model.food_web)


Catalogue = Mapping[str, Preset]
