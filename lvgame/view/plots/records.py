"""Records as the points of a plot."""

import math
from functools import lru_cache, partial

import numpy as np
from numpy.typing import NDArray

from lvgame.base.language import Language
from lvgame.base.numbers import clamp
from lvgame.model.preset import Observations
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.theme import Colour
from lvgame.view.plots.axis import Axis
from lvgame.view.plots.chart import Chart

Points = NDArray[np.float64]  # two rows: across and up

_MOST_POINTS = 400  # of a species; a longer record is sampled evenly
_BRIDGED = 1.6  # of the usual time between two counts


@lru_cache(maxsize=16)
def counted(observed: Observations, species: int) -> Points:
    """Times and counts."""
    return _sample(np.array(observed.of(species), float))


@lru_cache(maxsize=16)
def count_range(observed: Observations, species: int) -> tuple[float, float]:
    """The least count above zero, and the greatest."""
    counts = observed.of(species)[1]
    return min(filter(None, counts), default=0.0), max(counts)


@lru_cache(maxsize=16)
def paired(observed: Observations, across: int, up: int) -> Points:
    """One species' counts against another's.

    Where they were counted at different moments the second is interpolated, but never over a gap.
    """
    both = np.array([observed.counts[across], observed.counts[up]], float)
    times, (known, counts) = np.array(observed.times), np.array(observed.of(up), float)
    if len(known) > 1:
        later = known.searchsorted(times).clip(1, len(known) - 1)
        near = known[later] - known[later - 1] <= _BRIDGED * np.median(np.diff(known))
        wanted = np.isnan(both[1]) & near & (known[0] <= times) & (times <= known[-1])
        wanted &= np.minimum(times - known[later - 1], known[later] - times) > 0
        both[1, wanted] = np.interp(times[wanted], known, counts)
    return _sample(both[:, ~np.isnan(both).any(axis=0)])


def _sample(points: Points) -> Points:
    return points[:, :: (points.shape[1] - 1) // _MOST_POINTS + 1 or 1]


def draw_points(
    chart: Chart, points: Points, of: int, shape: Shape, colour: Colour, largest: float
) -> None:
    """As large as `of` such points can be, each on a dark rim that parts it from its curve."""
    radius = clamp(0.45 * chart.area.w / of, 2.5, largest) * (1 if shape is Shape.DISC else 1.4)
    if radius > 4:
        chart.marks(shape, points, radius + 2, theme.PANEL)
    chart.marks(shape, points, radius, colour)


def rule_times(chart: Chart, observed: Observations | None) -> None:
    """Years are ruled at round years, wherever the records begin."""
    pen, year = chart.pen, observed.year_at_t0 if observed else None
    start = year or (observed.time_at_t0 if observed else 0)
    shifted = Axis(chart.x.low + start, chart.x.high + start)
    wording = partial(pen.cache.made, _time_text, pen.language, year is not None)
    Chart(pen, chart.area, shifted, chart.y).rule_columns(wording)


def _time_text(language: Language, years: bool, place: float, step: float) -> str:
    text = language.fixed(place, max(0, -math.floor(math.log10(step))))
    return text.replace(language.thousands_mark, "") if years else text
