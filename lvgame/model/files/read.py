"""From a model file to a preset that plays it."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path

from lvgame.base import values
from lvgame.base.errors import InputError, choose, quote
from lvgame.base.numbers import clamp
from lvgame.base.table import ReadFile, Table, among, read_document, read_file, reporting
from lvgame.habitats.catalogue import animal_named, animals, habitats
from lvgame.model.breakdown import Breakdown, Cause
from lvgame.model.closed_forms import closed_forms
from lvgame.model.declaration import Model, Species
from lvgame.model.files.equations import (
    START_LIMITS,
    VALUE_LIMITS,
    Equations,
    read_equations,
    read_terms,
    species_named,
)
from lvgame.model.files.gauges import described, divisors, gauge_tables
from lvgame.model.files.observed import read_observations
from lvgame.model.formula.names import symbol_for
from lvgame.model.integrate import State, rk4_step
from lvgame.model.parameters import Parameter, gauge_around, round_down
from lvgame.model.preset import Preset, Texts
from lvgame.model.scales import DENSITY_LIMITS, SPEED_LIMITS, find_scales
from lvgame.model.space.declaration import USUAL_STEP, Space
from lvgame.model.space.limits import check_space
from lvgame.model.space.read import read_space, set_aside_patterns

FORMAT_VERSION = 1
LONGEST_TEXTS = {"title": 80, "caption": 300, "credit": 200, "unit": 40, "time_unit": 40}
LONGEST_LABEL = 40  # the name of a species or a gauge

_KEYS = (
    *LONGEST_TEXTS, "version", "also_called", "habitat", "speed", "density", "dt", "second_start",
    "equations", "parameters", "start", "species", "gauges", "terms", "space", "observed",
)  # fmt: skip
_USUAL_DT = 0.01  # of the tempo
_DT_LIMITS = (1e-6, 1.0)  # likewise
_PARTICLES_IN_SPACE = 120_000  # at most, unless the file says


def read_model_file(path: Path, read: ReadFile = read_file, built_in: bool = False) -> Preset:
    """Raises InputError with one line for each mistake."""
    document = read_document(path, read)
    with reporting() as mistakes:
        file = Table(path, mistakes, top_keys=_KEYS).fill(document, among("key", _KEYS))
        file.get("version", values.version(FORMAT_VERSION), FORMAT_VERSION)
        patterns = set_aside_patterns(file)
        equations = read_equations(file)
        if equations is None:
            raise InputError("\n".join(mistakes))
        space, equations = read_space(file, equations, patterns)
        preset = _preset(file, path, equations, space, built_in)
        if not (built_in or mistakes):
            with file.checking("equations"):
                _check_first_step(preset)
            with file.checking():
                if space:
                    check_space(space, preset.system())
        return preset


def _preset(
    file: Table, path: Path, equations: Equations, space: Space | None, built_in: bool
) -> Preset:
    tables = file.table("species", lambda name: species_named(name, equations.formulas))
    species = {
        name: tables.table(name, among("key", ("name", "symbol", "animal")))
        for name in equations.formulas
    }
    model = _model(file, path.stem, equations, species)
    speed = density = None
    if built_in:
        model = replace(model, built_in=True, closed_forms=closed_forms(model.name))
    else:
        usual, tempo, speed, density = find_scales(model.bind(model.defaults))
        model = replace(model, usual=usual, tempo=tempo)
        if space:
            density = clamp(round_down(_PARTICLES_IN_SPACE / sum(usual)), *DENSITY_LIMITS)
    gauges = gauge_tables(file, model.parameters)
    model = _with_gauges(file, model, gauges, USUAL_STEP if space else _USUAL_DT)
    texts = {key: read_words(file, key, longest) for key, longest in LONGEST_TEXTS.items()}
    for kind, described_in in (("species", species), ("gauge", gauges)):
        for name, table in described_in.items():
            texts[f"{kind}.{name}"] = read_words(table, "name", LONGEST_LABEL)
    return Preset(
        id=path.stem,
        model=model,
        values=model.defaults,
        speed=file.get("speed", values.number(*SPEED_LIMITS), speed),
        density=file.get("density", values.number(*DENSITY_LIMITS), density),
        habitat=file.get("habitat", read_habitat, None),
        animals=tuple(
            table.get("animal", read_animal, None) or guess_animal(name, texts)
            for name, table in species.items()
        ),
        second_start=file.get("second_start", values.number(1e-12, 1), None),
        observed=read_observations(file, model.names) if "observed" in file.values else None,
        texts={key: text for key, text in texts.items() if text},
        space=space,
        built_in=built_in,
        path=None if built_in else path,
    )


def _model(file: Table, name: str, equations: Equations, tables: Mapping[str, Table]) -> Model:
    """With gauges that suit the file's own numbers."""
    species = tuple(
        Species(each, table.get("symbol", values.text(8), symbol_for(each)))
        for each, table in tables.items()
    )
    below_a_line = divisors(equations.formulas.values())
    rates = tuple(
        gauge_around(each, symbol_for(each), value, VALUE_LIMITS, each in below_a_line)
        for each, value in equations.values.items()
    )
    numbers, starts = dict(equations.values), []
    for each, animals_at_start in zip(species, equations.start, strict=True):
        start = _free(f"{each.name}0", (*numbers, *tables))
        starts.append(gauge_around(start, f"{each.symbol}₀", animals_at_start, START_LIMITS))
        numbers[start] = animals_at_start
    step = Parameter(_free("dt", (*numbers, *tables)), "dt", (0.005, 0.08), _DT_LIMITS, 0.005)
    numbers[step.name] = _USUAL_DT
    terms = read_terms(file, equations)
    other_names = file.each("also_called", values.text(60), 0, 20) or ()
    model = Model(name, species, terms, rates, tuple(starts), step, numbers, equations.start)
    return replace(model, also_called=other_names)


def _free(name: str, taken: Collection[str]) -> str:
    """A file may have a parameter N0 or dt of its own. Ours then gets an underscore."""
    return _free(f"{name}_", taken) if name in taken else name


def _with_gauges(file: Table, model: Model, tables: Mapping[str, Table], usual_dt: float) -> Model:
    """Now that the model's scales are known."""
    tempo = model.tempo
    limits = (_DT_LIMITS[0] * min(1.0, tempo), _DT_LIMITS[1] * max(1.0, tempo))
    dt = file.get("dt", values.number(*limits), usual_dt * tempo)
    numbers = {**model.defaults, model.step.name: dt}
    low, high = (end * tempo for end in model.step.span)
    step = replace(model.step, span=(low, high), limits=limits, step=low)
    starts = (
        replace(gauge_around(start.name, start.symbol, usual, start.limits), given=start.given)
        if usual > numbers[start.name]
        else start
        for start, usual in zip(model.starts, model.usual, strict=True)
    )

    def final(gauge: Parameter) -> Parameter:
        return described(gauge, numbers[gauge.name], tables[gauge.name])

    rates, final_starts = tuple(map(final, model.rates)), tuple(map(final, starts))
    return replace(model, rates=rates, starts=final_starts, step=final(step), defaults=numbers)


def _check_first_step(preset: Preset) -> None:
    system = preset.system()
    try:
        rk4_step(system, State(system.start), 0.0, system.dt)
    except Breakdown as breakdown:
        if breakdown.cause is not Cause.TOO_FAST:  # which --set dt can still mend
            raise InputError(f"at the start, {breakdown}") from None


def read_words(
    table: Table, key: str, longest: int, languages: Collection[str] | None = None
) -> dict[str, str]:
    """One text for all languages, or a table of them by language code."""
    read = values.text(longest)
    if isinstance(typed := table.values.get(key), dict) and typed:
        by_language = table.table(
            key, str.lower if languages is None else among("language", languages)
        )
        return {code: by_language.get(code, read, "") for code in by_language.values}
    for_all = table.get(key, read, "")
    return {"": for_all} if for_all else {}


def read_habitat(_name: str, value: object) -> str:
    return choose("habitat", value, habitats())


def read_animal(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise InputError(f'{name} must be a name in quotes, such as "hare", not {quote(value)}')
    return animal_named(value) or choose("animal", value, animals())


def guess_animal(species: str, texts: Texts) -> str | None:
    """The animal that a species' names speak of."""
    names = (*texts.get(f"species.{species}", {}).values(), species)
    return next(filter(None, map(animal_named, names)), None)
