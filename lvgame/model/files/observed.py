"""The table `observed`, of a model file or of a config's own preset."""

import math
from itertools import pairwise

from lvgame.base import values
from lvgame.base.errors import choose
from lvgame.base.table import Table
from lvgame.model.declaration import MOST_SPECIES
from lvgame.model.preset import Observations

MOST_COUNTS = 1000  # of each species, that a data file puts on the screen

_LONGEST_LIST = MOST_COUNTS * MOST_SPECIES  # each may have times of its own
_CLOCKS = {"years": (-1e15, 1e15), "times": (0, 1e15)}
_ORIGIN = "time_at_t0"
_COUNT = values.number(0, 1e12)


def read_observations(owner: Table, species: tuple[str, ...]) -> Observations | None:
    keys = (*_CLOCKS, _ORIGIN, *species)
    table = owner.table("observed", lambda key: key if key in keys else choose("key", key, keys))
    clock = "years" if "years" in table.values else "times"
    if set(table.values) - {_ORIGIN} != {clock, *species}:
        table.complain("", f"expected these lists: {', '.join(species)}, and either years or times")
        return None
    columns = []
    for key in (clock, *species):
        read = values.number(*_CLOCKS[key]) if key == clock else _count
        column = table.each(key, read, 2, _LONGEST_LIST)
        if column is None or len(column) < len(table.values[key]):
            return None  # the mistake is already noted
        if all(map(math.isnan, column)):
            table.complain(key, "holds only gaps")
        columns.append(column)
    times, *counts = columns
    if any(len(column) != len(times) for column in counts):
        *most, last = (f"{len(c)} {key}" for c, key in zip(columns, (clock, *species), strict=True))
        table.complain("", f"the lists must be equally long, not {', '.join(most)} and {last}")
    for earlier, later in pairwise(times):
        if later < earlier or times[0] == times[-1]:
            table.complain(clock, f"expected rising numbers, but {later:g} follows {earlier:g}")
    if clock == "years":
        return Observations(tuple(year - times[0] for year in times), tuple(counts), times[0])
    origin = table.get(_ORIGIN, values.number(*_CLOCKS["years"]), 0.0)
    return Observations(times, tuple(counts), time_at_t0=origin)


def _count(name: str, value: object) -> float:
    return math.nan if isinstance(value, float) and math.isnan(value) else _COUNT(name, value)
