"""The flow arrows and nullclines of a model of two species, over what the chart shows."""

from functools import partial
from typing import Any

import numpy as np
import pygame

from lvgame.model.declaration import System
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import draw_curve
from lvgame.view.plots.axis import Axis
from lvgame.view.plots.chart import Chart
from lvgame.view.plots.contour import zero_curves
from lvgame.view.plots.run import PlottedRun

_ARROW_PITCH, _ARROW_LENGTH = 58.0, 19.0
_DASH = 11.0
_FEWEST = 1e-100  # animals; growth per animal is the same, to many digits, for any fewer


def draw_flow(chart: Chart, run: PlottedRun) -> None:
    """At the run's present time. The second species' nullcline is dashed."""
    pen, system, t = chart.pen, run.sim.system, run.sim.t
    size = pen.pixels(chart.area).size
    corner = complex(chart.area.x, chart.area.bottom) * pen.scale
    colour = theme.mix(theme.PANEL, theme.FAINT, 0.7)
    for arrow in _arrows(chart, system, t, size, corner):
        pygame.draw.aalines(pen.canvas, colour, False, arrow)
    for species, member in enumerate(run.cast.members):
        colour = theme.mix(theme.PANEL, member.colour, 0.85)
        for branch in nullcline(system, species, chart.x, chart.y, t):
            line = corner + branch.real * size[0] - branch.imag * size[1] * 1j
            for piece in _dashes(line, _DASH * pen.scale) if species else [line]:
                draw_curve(pen.canvas, piece, colour, 2 * pen.scale)


def nullcline(system: System, species: int, x: Axis, y: Axis, t: float = 0.0) -> list[Any]:
    """The branches where a species that is present holds steady, as shares: across + i up."""
    with np.errstate(all="ignore"):
        return zero_curves(partial(_growth, system, species, x, y, t))


def _growth(system: System, species: int, x: Axis, y: Axis, t: float, across: Any, up: Any) -> Any:
    """Per animal, at these shares of the axes."""
    populations = np.maximum(x.value(across), _FEWEST), np.maximum(y.value(up), _FEWEST)
    return system.on_arrays.derivative(*populations, np.float64(t))[species] / populations[species]


def _dashes(line: Any, length: float) -> Any:
    along = np.concatenate(([0], np.abs(np.diff(line)).cumsum()))
    ends = np.arange(0, along[-1], 1.7 * length)[:, None] + (0, length)
    return np.interp(ends, along, line)


def _arrows(
    chart: Chart, system: System, t: float, size: tuple[int, int], corner: complex
) -> list[Any]:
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
        way *= _ARROW_LENGTH * scale / np.abs(way)
    outline = np.array([-0.5, 0.5, 0.22 + 0.17j, 0.5, 0.22 - 0.17j])
    middles = corner + shares[0] * size[0] - shares[1] * size[1] * 1j
    points = (middles[:, None] + way[:, None] * outline)[np.isfinite(way)]
    arrows: list[Any] = np.stack((points.real, points.imag), axis=-1).tolist()
    return arrows
