"""A preset: a model with its numbers, its words and its look."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from lvgame.base.language import ENGLISH, Language
from lvgame.habitats.cast import Cast, cast
from lvgame.model.declaration import Model, System, Values
from lvgame.model.space.declaration import Space

CUSTOM = "custom"

Texts = Mapping[str, Mapping[str, str]]  # by field, then by language code ("" for any language)


@dataclass(frozen=True)
class Observations:
    """Measured populations. `times` are model times and never fall; one may come twice."""

    times: tuple[float, ...]
    counts: tuple[tuple[float, ...], ...]  # for each species, one for each time; NaN in a gap
    year_at_t0: float | None = None
    time_at_t0: float = 0.0  # what records that are not in years call the start, such as day 16

    def of(self, species: int) -> tuple[tuple[float, ...], tuple[float, ...]]:
        """The times at which this species was counted, and its counts."""
        pairs = zip(self.times, self.counts[species], strict=True)
        times, counts = zip(*((t, n) for t, n in pairs if not math.isnan(n)), strict=True)
        return times, counts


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
    space: Space | None = None  # where it runs; None for one well-mixed pot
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
