"""A preset that plays a model beside a file's records, in their names, sizes and times."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from lvgame.base.errors import InputError
from lvgame.base.language import shipped_languages
from lvgame.fitting.counts import Counts
from lvgame.fitting.observations import observations, wanted_by
from lvgame.fitting.problem import Problem
from lvgame.model.declaration import Model, Values
from lvgame.model.files.gauges import divisors
from lvgame.model.files.observed import MOST_COUNTS
from lvgame.model.files.read import LONGEST_LABEL, LONGEST_TEXTS, guess_animal
from lvgame.model.parameters import Parameter, gauge_around
from lvgame.model.preset import Observations, Preset, Texts
from lvgame.model.presets import label_key
from lvgame.model.scales import find_scales
from lvgame.records.reader import read_records
from lvgame.records.series import Choices, Records

_ROOM = 1e3  # a limit is moved until it is this far from the value, as a factor
_CYCLES = 1.2  # with fewer in the records, their pace is that of a rise or a fall
_RISE = 6.0  # a rise that fills the records is about this many e-folds


def check_well_mixed(base: Preset) -> None:
    if base.space:
        raise InputError(f"'{base.id}' runs in space; records need a model without [space]")


def open_records(path: Path, base: Preset, choices: Choices) -> tuple[Preset, Records]:
    check_well_mixed(base)
    records = read_records(path, wanted_by(base.model), choices)
    return with_records(base, records, path), records


def open_with_any(path: Path, bases: Sequence[Preset]) -> tuple[Preset, Records]:
    """With the first of these models that the file has the columns for."""
    refusals = []
    for base in (each for each in bases if not each.space):
        try:
            return open_records(path, base, Choices())
        except InputError as refusal:
            refusals.append(refusal)
    raise refusals[-1]


def with_records(base: Preset, records: Records, path: Path) -> Preset:
    """`base`'s model from the first counts, with round rates of the right size, not yet fitted.

    If `base`'s own rates already suit the records, they stay. The model is a copy with gauges
    of its own, and so no longer counts as built in.
    """
    check_well_mixed(base)
    texts = own_words(base, records, path)
    habitat, animals = own_look(base, texts)
    scaled = _beside(base, observations(records, MOST_COUNTS))
    return replace(scaled, id=path.stem, habitat=habitat, animals=animals, texts=texts)


def with_model(preset: Preset, base: Preset) -> Preset:
    """The records, words and look of `preset` with `base`'s model, which has the same species."""
    assert preset.observed
    scaled, texts = _beside(base, preset.observed), {**preset.texts, **_gauge_words(base)}
    return replace(
        preset, model=scaled.model, values=scaled.values, speed=scaled.speed, texts=texts,
        path=None, edited=True,
    )  # fmt: skip


def _beside(base: Preset, observed: Observations) -> Preset:
    problem = Problem(base.model, Counts.of(observed), {})
    model = _on_scale(problem, _first_values(problem, base.values))
    usual, tempo, speed, density = find_scales(model.bind(model.defaults))
    model = _at_tempo(replace(model, usual=usual), tempo)
    return Preset(base.id, model, model.defaults, speed, density, observed=observed)


def _first_values(problem: Problem, own: Values) -> dict[str, float]:
    counts, names = problem.counts, [each.name for each in problem.parameters]
    frequency = counts.frequencies[0]
    if frequency * counts.span < 2 * np.pi * _CYCLES:
        frequency = max(frequency, _RISE / counts.span)
    rates = problem.scaling.to(counts.means, frequency) * (problem.scaling.given != 0)
    rough = np.concatenate(([float(f"{rate:.2g}") for rate in rates], counts.first))
    given = np.concatenate((problem.model.rate_values(own), counts.first))
    if problem.tried(given, counts).cost < min(1, problem.tried(rough, counts).cost):
        return dict(zip(names, given.tolist(), strict=True))
    return dict(zip(names, rough.tolist(), strict=True))


def _on_scale(problem: Problem, values: Values) -> Model:
    model = problem.model
    below_a_line = divisors(term.formula for term in model.terms)

    def gauge(old: Parameter, typical: float) -> Parameter:
        low, high = old.limits
        limits = min(low, typical / _ROOM) if low > 0 else low, max(high, typical * _ROOM)
        divides = low > 0 or (low < 0 and old.name in below_a_line)
        new = gauge_around(old.name, old.symbol, typical, limits, divides)
        return replace(new, given=values[old.name])

    scales = zip(model.rates, problem.scale.tolist(), strict=False)
    peaks = (float(counts.max()) for counts in problem.counts.values)
    return replace(
        model,
        rates=tuple(gauge(rate, values[rate.name] or scale) for rate, scale in scales),
        starts=tuple(gauge(s, peak / 2) for s, peak in zip(model.starts, peaks, strict=True)),
        defaults={**model.defaults, **values},
        built_in=False,
    )


def _at_tempo(model: Model, tempo: float) -> Model:
    """With the step, and its gauge, as much longer as the tempo is faster."""
    step, factor = model.step, tempo / model.tempo

    def scaled(value: float) -> float:
        return float(f"{value * factor:.10g}")

    step = replace(
        step,
        span=(scaled(step.span[0]), scaled(step.span[1])),
        limits=(scaled(step.limits[0]), scaled(step.limits[1])),
        step=step.step and scaled(step.step),
    )
    defaults = {**model.defaults, step.name: scaled(model.defaults[step.name])}
    return replace(model, step=step, defaults=defaults, tempo=tempo)


def own_look(base: Preset, texts: Texts) -> tuple[str | None, tuple[str | None, ...]]:
    """The habitat and animals that the columns name, else a model file's. Mites are no sardines."""
    animals = tuple(guess_animal(name, texts) for name in base.model.names)
    if any(animals) or not base.path:
        return None, animals
    return base.habitat, base.animals or animals


def _gauge_words(base: Preset) -> dict[str, dict[str, str]]:
    model, languages = base.model, shipped_languages()
    texts = {key: dict(text) for key, text in base.texts.items() if key.startswith("gauge.")}
    for rate in model.rates:
        # A key of the model's own speaks of its story's animals, which are not these.
        if label_key(model, rate.name) == (key := f"parameter.{rate.name}"):
            texts[f"gauge.{rate.name}"] = {code: each.text(key) for code, each in languages.items()}
    return texts


def own_words(base: Preset, records: Records, path: Path) -> Texts:
    """The file's names and units, and the model's words for its rates."""
    model, languages = base.model, shipped_languages()
    texts = _gauge_words(base)
    stem = "".join(c if c.isprintable() else " " for c in path.stem).strip()
    texts["title"] = {"": stem[: LONGEST_TEXTS["title"]].strip() or "?"}
    for name, series in zip(model.names, records.series, strict=True):
        texts[f"species.{name}"] = {"": series.name[:LONGEST_LABEL].strip()}
    if len(units := {series.unit for series in records.series}) == 1 and all(units):
        texts["unit"] = {"": units.pop()[: LONGEST_TEXTS["unit"]].strip()}
    if records.time_unit:
        key = f"records.{records.time_unit}"
        texts["time_unit"] = {code: each.text(key) for code, each in languages.items()}
    elif len(records.time_name) > 1:
        texts["time_unit"] = {"": records.time_name[: LONGEST_TEXTS["time_unit"]].strip()}
    return texts
