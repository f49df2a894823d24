"""The small picture at the start of a menu row."""

import numpy as np
from numpy.typing import NDArray

from lvgame.model.declaration import SPECIES
from lvgame.model.integrate import State
from lvgame.model.preset import Preset
from lvgame.sim.forecast import Forecast
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.shapes import SPECIES_SHAPES, Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.plots.axis import Axis
from lvgame.view.plots.chart import Chart

WIDTH = 84.0

_SHAPES = {
    "challenges": Shape.STAR,
    "time": Shape.HOURGLASS,
    "experiments": Shape.FLASK,
    "attract": Shape.ARROW,
    "quit": Shape.CROSS,
}
_SIGNS = {"mathematics": "αβ", "settings": "Aa", "help": "?"}
_HORIZONS = (45.0, 120.0)  # time units; a closed orbit stops sooner, once it has been round
_MOST_STEPS = 1500


def draw_pictogram(pen: Pen, box: Box, picture: Preset | str) -> None:
    """A preset is shown by its own run, and a page of the menu by a sign."""
    pen.plate(box, theme.NIGHT, 9, edge=theme.EDGE)
    if isinstance(picture, Preset):
        run = pen.cache.made(_run, picture)
        axes = Axis(0, run[-1, 0] or 1), Axis(0, run[:, 1:].max() or 1)
        chart = Chart(pen, box.inset(7, 7), *axes)
        for species in SPECIES:
            chart.curve(run[:, 0], run[:, 1 + species], theme.SPECIES[species], 1.5 + species)
    elif picture in _SHAPES:
        colour = theme.ACCENT if picture == "challenges" else theme.TRACE
        pen.shape(_SHAPES[picture], box.cx, box.cy, box.h * 0.36, colour)
    elif picture in _SIGNS:
        pen.label(_SIGNS[picture], box.cx, box.cy - 2, 30, theme.TRACE, CENTRE, Weight.BOLD)
    else:
        for s in SPECIES:
            pen.shape(SPECIES_SHAPES[s], box.cx + 20 - 32 * s, box.cy, 8 + 8 * s, theme.SPECIES[s])


def _run(preset: Preset) -> NDArray[np.float64]:
    system = preset.system()
    forecast = Forecast(
        system,
        State(system.start),
        _HORIZONS[bool(system.theory and system.theory.outcome == "cycles")],
    )
    forecast.extend(_MOST_STEPS)
    return np.array(forecast.path)
