"""A fit as a model file that plays as it stands, with its records inside."""

import json
import math
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from lvgame.base.assets import ASSETS
from lvgame.base.table import read_document, read_file
from lvgame.fitting.observations import observations
from lvgame.fitting.on_scale import own_look, own_words
from lvgame.fitting.report import FittedFile
from lvgame.model.files.equations import species_named
from lvgame.model.files.observed import MOST_COUNTS
from lvgame.model.files.read import FORMAT_VERSION
from lvgame.model.formula.names import symbol_for
from lvgame.model.preset import Texts

_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")


def as_model_file(result: FittedFile) -> str:
    return "\n".join(_lines(result)) + "\n"


def _lines(result: FittedFile) -> Iterator[str]:
    base, model = result.base, result.base.model
    source = read_document(base.path or ASSETS / "models" / f"{model.name}.toml", read_file)
    tables = {key.strip().lower(): table for key, table in source.items()}
    texts = own_words(base, result.records, result.path)
    habitat, animals = own_look(base, texts)
    head: dict[str, Any] = {"version": FORMAT_VERSION}
    head |= {key: _words(texts, key) for key in ("title", "unit", "time_unit")}
    head["habitat"] = habitat
    yield f"# Made by lvgame fit, from the model {_value(model.name)}. R² = {result.fitted.r2:.4f}."
    yield from _pairs(head)
    yield from _table(
        "equations", dict(zip(model.names, tables["equations"].values(), strict=True))
    )
    yield "\n[parameters]"
    yield from (_fitted_line(result, rate.name, rate.name) for rate in model.rates)
    yield "\n[start]"
    for name, start in zip(model.names, model.starts, strict=True):
        yield _fitted_line(result, name, start.name)
    species = {
        each.name: {
            "name": _words(texts, f"species.{each.name}"),
            "symbol": _unusual(each.symbol, each.name),
            "animal": animal,
        }
        for each, animal in zip(model.species, animals, strict=True)
    }
    yield from _table("species", species)
    known = dict.fromkeys(model.names)
    terms = {species_named(name, known): kinds for name, kinds in tables.get("terms", {}).items()}
    yield from _table("terms", terms)
    yield from _table(
        "gauges", {rate.name: _gauge(result, texts, rate.name) for rate in model.rates}
    )
    yield from _observed(result)


def _fitted_line(result: FittedFile, key: str, name: str) -> str:
    fitted = result.fitted
    line = f"{_key(key)} = {_value(fitted.values[name])}"
    if name not in fitted.uncertainty:
        return f"{line}  # held"
    if found := fitted.uncertainty[name]:
        return f"{line}  # 95% range: {found.low:.3g} to {found.high:.3g}"
    return f"{line}  # the counts cannot pin this down"


def _gauge(result: FittedFile, texts: Texts, name: str) -> dict[str, Any]:
    """A range is given only where the value has run off, and so says nothing of the scale."""
    rate, fitted = result.base.model.parameters[name], result.fitted
    gauge = {"name": _words(texts, f"gauge.{name}"), "symbol": _unusual(rate.symbol, name)}
    scale = fitted.scales[name]
    if scale > 0 and (name in fitted.idle or not fitted.values[name]):
        large = fitted.values[name] > scale
        span = (
            [float(f"{scale / 3:.1g}"), fitted.values[name]]
            if large
            else [0, float(f"{3 * scale:.1g}")]
        )
        return {**gauge, "range": span, "step": "log" if large else None}
    return gauge


def _observed(result: FittedFile) -> Iterator[str]:
    observed = observations(result.records, MOST_COUNTS)
    yield "\n[observed]  # nan is a gap"
    if any(len(series.counts) > MOST_COUNTS for series in result.records.series):
        yield f"# Thinned evenly to {MOST_COUNTS} counts of each species. The fit used them all."
    if observed.year_at_t0 is None:
        yield from _pairs({"time_at_t0": observed.time_at_t0 or None})
        columns = {"times": observed.times}
    else:
        columns = {"years": tuple(observed.year_at_t0 + time for time in observed.times)}
    columns |= zip(result.base.model.names, observed.counts, strict=True)
    for name, numbers in columns.items():
        rows = textwrap.wrap(", ".join(map(_value, numbers)), 96, break_on_hyphens=False)
        yield f"{_key(name)} = [\n  " + "\n  ".join(rows) + "\n]"


def _unusual(symbol: str, name: str) -> str | None:
    return None if symbol == symbol_for(name) else symbol


def _words(texts: Texts, key: str) -> str | Mapping[str, str] | None:
    return texts[key].get("", texts[key]) if key in texts else None


def _table(heading: str, table: Mapping[str, Any]) -> list[str]:
    lines = list(_pairs(table))
    return [f"\n[{heading}]", *lines] if lines else []


def _pairs(table: Mapping[str, Any]) -> Iterator[str]:
    for key, value in table.items():
        if value is not None and (text := _value(value)) != "{  }":
            yield f"{_key(key)} = {text}"


def _key(name: str) -> str:
    return name if _BARE_KEY.fullmatch(name) else _value(name)


def _value(value: object) -> str:
    if isinstance(value, Mapping):
        return f"{{ {', '.join(_pairs(value))} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(_value, value))}]"
    if isinstance(value, float):
        return "nan" if math.isnan(value) else f"{value:.12g}"
    return json.dumps(value, ensure_ascii=False)  # JSON's strings and whole numbers are TOML's too
