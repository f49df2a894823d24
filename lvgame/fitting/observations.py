"""From a file's records to a model's observations."""

import math
from collections import Counter

from lvgame.model.declaration import Model
from lvgame.model.preset import Observations
from lvgame.records.series import Records, Series, Wanted


def wanted_by(model: Model) -> Wanted:
    return Wanted(model.names, tuple(sorted((eaten, eater) for eater, eaten in model.food_web)))


def observations(records: Records, most: int | None = None) -> Observations:
    """With `most`, a longer series is thinned evenly to that many counts."""
    columns = [_by_moment(series, most) for series in records.series]
    moments = sorted(set().union(*columns))
    counts = tuple(tuple(column.get(moment, math.nan) for moment in moments) for column in columns)
    times = tuple(time for time, _ in moments)
    if records.time_unit == "years" and records.origin >= 1000:
        return Observations(times, counts, year_at_t0=records.origin)
    return Observations(times, counts, time_at_t0=records.origin)


def _by_moment(series: Series, most: int | None) -> dict[tuple[float, int], float]:
    """A moment is a time, and which of the counts at that time."""
    size = len(series.times)
    kept = min(size, most or size)
    seen, found = Counter[float](), {}
    for index in (round(n * (size - 1) / (kept - 1)) for n in range(kept)):
        time = series.times[index]
        found[time, seen[time]] = series.counts[index]
        seen[time] += 1
    return found
