"""The phase plane's flow arrows and nullclines, found on a grid over what the chart shows."""

from typing import Any

import numpy as np
import pygame

from lvgame.model.declaration import SPECIES, System
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import draw_curve
from lvgame.view.plots.axis import Axis
from lvgame.view.plots.chart import Chart

_ARROW_PITCH, _ARROW_LENGTH = 54.0, 19.0
_SAMPLES = 96  # along a nullcline
_CELLS = 48  # across it
_DASH = 3  # samples


def draw_flow(chart: Chart, system: System) -> None:
    pen = chart.pen
    size = pen.pixels(chart.area).size
    corner = complex(chart.area.x, chart.area.bottom) * pen.scale
    colour = theme.mix(theme.PANEL, theme.FAINT, 0.8)
    for arrow in _arrows(system, chart.x, chart.y, size, corner, pen.scale):
        pygame.draw.aalines(pen.canvas, colour, False, arrow)
    for species in SPECIES:
        across, up = nullcline(system, species, chart.x, chart.y)
        line = corner + across * size[0] - up * size[1] * 1j
        colour = theme.mix(theme.PANEL, theme.SPECIES[species], 0.8)
        starts = range(0, len(line), 2 * _DASH - 1)
        for piece in [line[i : i + _DASH + 1] for i in starts] if species else [line]:
            draw_curve(pen.canvas, piece, colour, 2 * pen.scale)


def _growth(system: System, x: Axis, y: Axis, across: Any, up: Any) -> tuple[Any, Any, Any, Any]:
    """The populations at these shares of the axes, and their growth per animal."""
    prey, predator = np.broadcast_arrays(x.value(across), y.value(up))
    # Growth per animal is the same, to many digits, for every population below this.
    some_prey, some_predators = np.maximum(prey, 1e-100), np.maximum(predator, 1e-100)
    slopes = system.derivative(some_prey, some_predators)
    return prey, predator, slopes[0] / some_prey, slopes[1] / some_predators


def nullcline(system: System, species: int, x: Axis, y: Axis) -> tuple[Any, Any]:
    """Where a species that is present holds steady, as shares of the two axes."""
    fine, coarse = np.linspace(0, 1, _SAMPLES)[:, None], np.linspace(0, 1, _CELLS + 1)
    found = []
    # A line that is steep is followed upwards, and a flat or humped one across.
    for upwards in (False, True):

        def growth(along: Any, other: Any, upwards: bool = upwards) -> Any:
            shares = (other, along) if upwards else (along, other)
            return _growth(system, x, y, *shares)[2 + species]

        changes = np.diff(growth(fine, coarse) > 0, axis=1)
        crossed = changes.any(axis=1)
        along, low = fine[crossed, 0], coarse[changes.argmax(axis=1)[crossed]]
        rising = growth(along, low) > 0
        for halving in range(1, 7):
            middle = low + 0.5**halving / _CELLS
            low = np.where((growth(along, middle) > 0) == rising, middle, low)
        found.append((low, along) if upwards else (along, low))
    return max(found, key=lambda line: np.ptp(line[0]) + np.ptp(line[1]) if len(line[0]) else 0)


def _arrows(
    system: System, x: Axis, y: Axis, size: tuple[int, int], corner: complex, scale: float
) -> list[Any]:
    counts = (max(2, round(side / scale / _ARROW_PITCH)) for side in size)
    across, up = (a.ravel() for a in np.meshgrid(*((np.arange(n) + 0.5) / n for n in counts)))
    prey, predator, prey_growth, predator_growth = _growth(system, x, y, across, up)
    if not x.log:
        prey_growth, predator_growth = prey_growth * prey, predator_growth * predator
    way = prey_growth * size[0] / (x.high - x.low) - 1j * predator_growth * size[1] / (
        y.high - y.low
    )
    way *= _ARROW_LENGTH * scale / (np.abs(way) + 1e-300)
    outline = np.array([-0.5, 0.5, 0.22 + 0.17j, 0.5, 0.22 - 0.17j])
    points = (corner + across * size[0] - up * size[1] * 1j)[:, None] + way[:, None] * outline
    arrows: list[Any] = np.stack((points.real, points.imag), axis=-1).tolist()
    return arrows
