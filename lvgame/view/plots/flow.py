"""The flow arrows and nullclines of a model of two species, over what the chart shows."""

import cmath
import math
from functools import lru_cache, partial
from typing import Any

import numpy as np
import pygame

from lvgame.model.declaration import System
from lvgame.view.kit import theme
from lvgame.view.kit.compat import translucent
from lvgame.view.kit.shapes import draw_curve, pairs
from lvgame.view.plots.axis import Axis
from lvgame.view.plots.chart import Chart
from lvgame.view.plots.contour import zero_curves
from lvgame.view.plots.run import PlottedRun

_ARROW_PITCH, _ARROW_LENGTH = 58.0, 19.0
_ARROW_WAYS = 120
_ARROW_COLOUR = theme.FAINT
_DASH = 11.0
_FEWEST = 1e-100  # animals; growth per animal is the same, to many digits, for any fewer


def draw_flow(chart: Chart, run: PlottedRun) -> None:
    """At the run's present time. The second species' nullcline is dashed."""
    pen, system, t = chart.pen, run.sim.system, run.sim.t
    size = pen.pixels(chart.area).size
    corner = complex(chart.area.x, chart.area.bottom) * pen.scale
    length = round(_ARROW_LENGTH * pen.scale)
    middles, ways = _arrows(chart, system, t, size)
    corners = pairs(corner + middles - (length // 2 + 1) * (1 + 1j))
    turns = (np.rint(np.angle(ways) * (_ARROW_WAYS / math.tau)) % _ARROW_WAYS).tolist()
    arrows = (_arrow(length, turn) for turn in turns)
    pen.canvas.blits(list(zip(arrows, corners, strict=True)), doreturn=False)
    for species, member in enumerate(run.cast.members):
        colour = theme.mix(theme.PANEL, member.colour, 0.85)
        for branch in nullcline(system, species, chart.x, chart.y, t):
            line = corner + branch.real * size[0] - branch.imag * size[1] * 1j
            if species:
                _draw_dashed(pen.canvas, line, colour, pen.scale)
            else:
                draw_curve(pen.canvas, line, colour, 2 * pen.scale)


def nullcline(system: System, species: int, x: Axis, y: Axis, t: float = 0.0) -> list[Any]:
    """The branches where a species that is present holds steady, as shares: across + i up."""
    with np.errstate(all="ignore"):
        return zero_curves(partial(_growth, system, species, x, y, t))


def _growth(system: System, species: int, x: Axis, y: Axis, t: float, across: Any, up: Any) -> Any:
    """Per animal, at these shares of the axes."""
    populations = np.maximum(x.value(across), _FEWEST), np.maximum(y.value(up), _FEWEST)
    return system.on_arrays.derivative(*populations, np.float64(t))[species] / populations[species]


def _draw_dashed(canvas: pygame.Surface, line: Any, colour: theme.Colour, scale: float) -> None:
    along, length = np.concatenate(([0], np.abs(np.diff(line)).cumsum())), _DASH * scale
    ends = np.interp(np.arange(0, along[-1], 1.7 * length)[:, None] + (0, length), along, line)
    way = np.diff(ends)
    aside = 1j * way / (np.abs(way) + 1e-9)
    for offset in np.linspace(0.5 - scale, scale - 0.5, round(2 * scale)):  # a pixel apart
        start, end = (ends + aside * offset).T
        for dash in zip(pairs(start), pairs(end), strict=True):
            pygame.draw.aaline(canvas, colour, *dash)


@lru_cache(maxsize=2 * _ARROW_WAYS)
def _arrow(length: int, turn: float) -> pygame.Surface:
    picture, middle = translucent((length + 3,) * 2), (length // 2 + 1) * (1 + 1j)
    picture.fill((*_ARROW_COLOUR, 0))
    outline = np.array([-0.5, 0.5, 0.22 + 0.17j, 0.5, 0.22 - 0.17j])
    points = middle + outline * cmath.rect(length, math.tau * turn / _ARROW_WAYS)
    for aside in (0, 1, 1j) if length > 1.5 * _ARROW_LENGTH else (0,):  # a pixel is too fine there
        pygame.draw.aalines(picture, _ARROW_COLOUR, False, pairs(points + aside))
    return picture


def _arrows(chart: Chart, system: System, t: float, size: tuple[int, int]) -> tuple[Any, Any]:
    """Their middles, in pixels from the chart's bottom left, and their ways."""
    scale = chart.pen.scale
    counts = (max(2, round(side / scale / _ARROW_PITCH)) for side in size)
    shares = [a.ravel() for a in np.meshgrid(*((np.arange(n) + 0.5) / n for n in counts))]
    with np.errstate(all="ignore"):
        rightwards, upwards = (
            _growth(system, species, chart.x, chart.y, t, *shares)
            * (1 if axis.log else axis.value(shares[species]))
            * (size[species] / (axis.high - axis.low))
            for species, axis in enumerate((chart.x, chart.y))
        )
        way = rightwards - 1j * upwards
        shown = np.isfinite(way) & (way != 0)
    return (shares[0] * size[0] - shares[1] * size[1] * 1j)[shown], way[shown]
