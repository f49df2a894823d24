"""A museum's own presets."""

import re
from collections.abc import Collection, Mapping
from functools import partial
from itertools import pairwise

from lvgame.base import values
from lvgame.base.errors import InputError, quote
from lvgame.base.table import Table, among
from lvgame.game.settings import ATTRACT_ACTS, CHALLENGE_IDS, SPEED_LIMITS
from lvgame.model.models import models
from lvgame.model.presets import (
    CUSTOM,
    Catalogue,
    Observations,
    Preset,
    default_preset,
    parameter_name,
    shipped_presets,
)

MOST_PRESETS = 100
MOST_OBSERVATIONS = 1000

_LONGEST_TEXTS = {"title": 80, "caption": 300, "prey": 40, "predator": 40, "credit": 200}
_KEYS = ("model", "parameters", "speed", "observed", *_LONGEST_TEXTS)
_COLUMNS = {"years": (-1e5, 1e5), "times": (0, 1e5), "prey": (0, 1e9), "predator": (0, 1e9)}
_ID = re.compile(r"\w[\w-]{0,39}")


def read_own_presets(config: Table, languages: Collection[str]) -> Catalogue:
    tables = config.table("own_presets", _new_id)
    if len(tables.values) > MOST_PRESETS:
        tables.complain("", f"expected at most {MOST_PRESETS}, not {len(tables.values)}")
        return {}
    return {
        name: _read_preset(name, tables.table(name, among("key", _KEYS)), languages)
        for name in tables.values
    }


def _new_id(spelling: str) -> str:
    name = spelling.strip().lower().replace("_", "-")
    if not _ID.fullmatch(name):
        raise InputError(f"the id {quote(spelling)} must be up to 40 letters, digits and hyphens")
    if name in (CUSTOM, *shipped_presets(), *ATTRACT_ACTS, *CHALLENGE_IDS):
        raise InputError(f"the id {quote(spelling)} is taken; choose another, such as 'our-{name}'")
    return name


def _read_preset(name: str, table: Table, languages: Collection[str]) -> Preset:
    chosen = table.get("model", values.choice("model", models()), "")
    model = models()[chosen] if chosen else next(iter(shipped_presets().values())).model
    numbers = dict(default_preset({}, model).values)
    if chosen or "model" not in table.values:  # a misspelt model would fault every parameter
        given = table.table("parameters", partial(parameter_name, model))
        for key in given.values:
            limits = model.parameters[key].limits
            numbers[key] = given.get(key, values.number(*limits), numbers[key])
    if "title" not in table.values:
        table.complain("title", 'is missing; expected a line such as title = "Our pond"')
    texts = {key: _read_text(table, key, languages) for key in _LONGEST_TEXTS}
    return Preset(
        name,
        model,
        numbers,
        table.get("speed", values.number(*SPEED_LIMITS), None),
        _read_observations(table) if "observed" in table.values else None,
        {key: text for key, text in texts.items() if text},
    )


def _read_text(table: Table, key: str, languages: Collection[str]) -> Mapping[str, str]:
    read = values.text(_LONGEST_TEXTS[key])
    if isinstance(typed := table.values.get(key), dict) and typed:
        by_language = table.table(key, among("language", languages))
        return {code: by_language.get(code, read, "") for code in by_language.values}
    for_all = table.get(key, read, "")
    return {"": for_all} if for_all else {}


def _read_observations(preset: Table) -> Observations | None:
    table = preset.table("observed", among("key", _COLUMNS))
    clock = "years" if "years" in table.values else "times"
    if set(table.values) != {clock, "prey", "predator"}:
        table.complain("", "expected three lists: prey, predator, and either years or times")
        return None
    columns = []
    for key in (clock, "prey", "predator"):
        column = table.each(key, values.number(*_COLUMNS[key]), 2, MOST_OBSERVATIONS)
        if column is None or len(column) < len(table.values[key]):
            return None  # the mistake is already noted
        columns.append(column)
    times, prey, predator = columns
    if not len(times) == len(prey) == len(predator):
        lengths = f"{len(times)} {clock}, {len(prey)} prey and {len(predator)} predator"
        table.complain("", f"the lists must be equally long, not {lengths}")
    for earlier, later in pairwise(times):
        if later <= earlier:
            table.complain(clock, f"expected rising numbers, but {later:g} follows {earlier:g}")
    if clock == "times":
        return Observations(times, prey, predator)
    return Observations(tuple(year - times[0] for year in times), prey, predator, times[0])
