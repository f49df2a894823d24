"""The small picture at the start of a menu row."""

import numpy as np
from numpy.typing import NDArray

from lvgame.habitats.cast import Cast
from lvgame.model.integrate import State
from lvgame.model.preset import Preset
from lvgame.sim.forecast import Forecast
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.plots.axis import Axis
from lvgame.view.plots.chart import Chart
from lvgame.view.plots.lanes import lanes_for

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


def draw_pictogram(pen: Pen, box: Box, picture: Preset | str, cast: Cast) -> None:
    """A preset is shown by its own run, and a page of the menu by a sign or by `cast`."""
    pen.plate(box, theme.NIGHT, 9, edge=theme.EDGE)
    if isinstance(picture, Preset):
        run = pen.cache.made(_run, picture)
        peaks = [peak or 1.0 for peak in run[:, 1:].max(axis=0).tolist()]
        for lane in lanes_for(peaks, len(peaks)):
            axes = Axis(0, run[-1, 0] or 1), Axis(0, max(peaks[species] for species in lane))
            chart = Chart(pen, box.inset(7, 7), *axes)
            for s in lane:
                chart.curve(run[:, 0], run[:, 1 + s], picture.cast.members[s].colour, 1.5 + s % 2)
    elif picture in _SHAPES:
        colour = theme.ACCENT if picture == "challenges" else theme.TRACE
        pen.shape(_SHAPES[picture], box.cx, box.cy, box.h * 0.36, colour)
    elif picture in _SIGNS:
        pen.label(_SIGNS[picture], box.cx, box.cy - 2, 30, theme.TRACE, CENTRE, Weight.BOLD)
    else:
        shown = cast.members[1::-1]
        for member, place in zip(shown, box.inset(4, 0).columns(len(shown)), strict=True):
            draw_portrait(pen, member, place.cx, place.cy, min(box.h - 8, place.w))


def _run(preset: Preset) -> NDArray[np.float64]:
    system = preset.system()
    forecast = Forecast(
        system,
        State(system.start),
        _HORIZONS[bool(system.theory and system.theory.outcome == "cycles")] * preset.model.tempo,
    )
    forecast.extend(_MOST_STEPS)
    return np.array(forecast.path)
