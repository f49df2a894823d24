"""The [space] table of a model file, and starts that are formulas."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from lvgame.base import values
from lvgame.base.errors import InputError, quote
from lvgame.base.table import Reader, Table, among
from lvgame.model.files.equations import START_LIMITS, Equations, species_named
from lvgame.model.formula.parse import parse
from lvgame.model.formula.tree import Formula, Number
from lvgame.model.space.declaration import MOST_CELLS, PLACE_NAMES, Pattern, Space

_KEYS = ("width", "height", "cells", "spread", "barrier", "only_where", "swirls", "wavelength")
_EXAMPLES = {"width": "128", "height": "72", "cells": "256", "spread": "0.1"}
_LENGTH_LIMITS = (1e-6, 1e9)
_COLUMN_LIMITS = (4, 4096)
_MOST_SWIRLS = 24


def set_aside_patterns(file: Table) -> dict[str, str]:
    """The starts that are formulas. A number stands in for each until its mean is known."""
    typed = file.values.get("start")
    if "space" not in file.values or not isinstance(typed, dict):
        return {}
    patterns = {name: text for name, text in typed.items() if _is_formula(text)}
    file.values["start"] = typed | dict.fromkeys(patterns, 1)
    return patterns


def _is_formula(value: object) -> bool:
    try:
        values.number(*START_LIMITS)("start", value)
    except InputError:
        return isinstance(value, str)
    return False


def read_space(
    file: Table, equations: Equations, patterns: Mapping[str, str]
) -> tuple[Space | None, Equations]:
    """The space, if there is one with no mistake, and the equations with the patterns' means."""
    if "space" not in file.values:
        return None, equations
    space = _read_table(file.table("space", among("key", _KEYS)), equations)
    if file.has_mistakes:
        return None, equations
    found: dict[str, Pattern] = {}
    for spelling, text in patterns.items():
        from lvgame.model.space.start import start_values  # only a pattern pays for numpy

        name = species_named(spelling, equations.formulas)
        with file.checking(key := f"start.{name}"):
            formula = parse(text, [*equations.values, *PLACE_NAMES])
            plane = start_values(space, formula, equations.values, key)
            found[name] = Pattern(formula, float(f"{plane.mean():.6g}"))
    if found and space.swirls:
        file.complain("space.swirls", "needs a number for each start, not a formula")
    starts = zip(equations.formulas, equations.start, strict=True)
    return (
        replace(space, patterns=tuple(map(found.get, equations.formulas))),
        equations._replace(start=tuple(found[s].mean if s in found else n for s, n in starts)),
    )


def _read_table(table: Table, equations: Equations) -> Space:
    for key, example in _EXAMPLES.items():
        if key not in table.values:
            table.complain(key, f"is missing; add a line such as {key} = {example} under [space]")
    length = values.number(*_LENGTH_LIMITS)
    of_places = _formula([*equations.values, *PLACE_NAMES])
    only_where = table.table("only_where", lambda name: species_named(name, equations.formulas))
    space = Space(
        width=table.get("width", length, 1.0),
        height=table.get("height", length, 1.0),
        columns=table.get("cells", values.whole(*_COLUMN_LIMITS), _COLUMN_LIMITS[0]),
        spread=_read_spread(table, equations),
        patterns=(),
        only_where=tuple(only_where.get(name, of_places, None) for name in equations.formulas),
        barrier=table.get("barrier", of_places, None),
        swirls=table.get("swirls", values.whole(0, _MOST_SWIRLS), 0),
        wavelength=table.get("wavelength", length, 0.0),
    )
    if not table.has_mistakes and (space.cells > MOST_CELLS or space.rows > _COLUMN_LIMITS[1]):
        table.complain(
            "cells",
            f"{space.columns:,} across makes {space.rows:,} up and {space.cells:,} in all; the"
            f" limits are {_COLUMN_LIMITS[1]:,} a side and {MOST_CELLS:,} in all",
        )
    return space


def _read_spread(table: Table, equations: Equations) -> tuple[Formula, ...]:
    """One for all species, or a table with one for each."""
    read = _formula(equations.values)
    none: Formula = Number(0)
    if not isinstance(table.values.get("spread"), dict):
        return (table.get("spread", read, none),) * len(equations.formulas)
    each = table.table("spread", lambda name: species_named(name, equations.formulas))
    for name in equations.formulas:
        if name not in each.values:
            each.complain(name, "is missing; give it a number, or 0 if it stays where it is")
    return tuple(each.get(name, read, none) for name in equations.formulas)


def _formula(names: Collection[str]) -> Reader[Formula]:
    def read(name: str, text: object) -> Formula:
        if isinstance(text, bool) or not isinstance(text, str | int | float):
            raise InputError(f"{name} must be a number or a formula in quotes, not {quote(text)}")
        if not isinstance(text, str):
            return Number(values.number(0, 1e12)(name, text))
        return parse(text, list(names))

    return read
