"""One population against the other."""

import math
from functools import partial
from typing import Any

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.game.actions import Intent, TapPhase
from lvgame.game.settings import NORMAL_SPEED
from lvgame.model.analysis import Stability
from lvgame.model.declaration import SPECIES
from lvgame.model.theory import Outcome
from lvgame.sim.commands import Experiment
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import CURVES, backdrop, layer
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.shapes import Shape, draw_curve, pairs
from lvgame.view.plots.axis import Axis, extent
from lvgame.view.plots.chart import TICK_ROW, Chart, tick_gutter, zoomed
from lvgame.view.plots.flow import draw_flow
from lvgame.view.plots.legend import Key, draw_keys, titled
from lvgame.view.plots.notes import trace_keys
from lvgame.view.plots.run import PlottedRun

MARKERS = {
    Stability.CENTRE: Shape.TARGET,
    Stability.STABLE_SPIRAL: Shape.DISC,
    Stability.UNSTABLE_SPIRAL: Shape.RING,
    Stability.STABLE_NODE: Shape.DIAMOND,
    Stability.UNSTABLE_NODE: Shape.HOLLOW_DIAMOND,
    Stability.SADDLE: Shape.CROSS,
    Stability.DEGENERATE: Shape.STAR,
}

_TRAIL_TIMES = (9.0, 40.0)  # time units, in the mini plot and the large one
_TRAIL_SHADES = (0.3, 0.6, 1.0)  # from its tail to its head
_FORECAST = theme.mix(theme.PANEL, theme.TRACE, 0.42)
_HALO = theme.mix(theme.PANEL, theme.TRACE, 0.6)
_MOST_TAPPED = 1e6  # animals


def draw_phase(
    pen: Pen, box: Box, run: PlottedRun, large: bool = False, tappable: bool = False
) -> None:
    sim = run.sim
    draw = partial(_draw_traces, box=box, run=run, large=large)
    # At normal speed a trail that waits its turn still ends under the present point's ring.
    life = CURVES if large or run.speed <= NORMAL_SPEED else CURVES / 2
    chart = Chart(pen, *layer(pen, "phase", box, sim, draw, life))
    if sim.twin:
        chart.mark(Shape.DISC, sim.twin[0], sim.twin[1], 5, theme.TWIN)
    here = chart.across(sim.populations[0]), chart.down(sim.populations[1])
    pen.shape(Shape.RING, *here, 10 + 2 * large, _HALO)
    pen.shape(Shape.DISC, *here, 5 + large, theme.TEXT)
    if tappable:
        pen.on_touch(chart.area, partial(_tap, chart))


def _draw_traces(pen: Pen, box: Box, run: PlottedRun, large: bool) -> tuple[Box, Axis, Axis]:
    """Everything but the present points, which move whenever the plot is painted."""
    sim = run.sim
    time = _TRAIL_TIMES[large or sim.experiment is Experiment.EULER]
    rows = sim.history.since(sim.t - time, 1024 if time == _TRAIL_TIMES[1] else 128)
    rows = np.concatenate((rows, [(sim.t, *sim.populations, *(sim.twin or sim.populations))]))
    x, y = (_axis(pen, run, rows, species, large) for species in SPECIES)
    keys = _keys(pen, run) if large else []
    state = x, y, keys, sim.system, run.names, run.outlook.path.tobytes()
    draw = partial(_draw_backdrop, box=box, run=run, axes=(x, y), keys=keys)
    chart = Chart(pen, backdrop(pen, box, state, draw), x, y)
    with chart.clipped():
        if sim.twin:
            chart.curve(rows[:, 3], rows[:, 4], theme.TWIN, 1 + large)
        _draw_trail(chart, chart.pixels(rows[:, 1], rows[:, 2]))
    return chart.area, x, y


def _draw_backdrop(
    pen: Pen, box: Box, run: PlottedRun, axes: tuple[Axis, Axis], keys: list[Key]
) -> Box:
    """Everything that stands still; only a large plot has `keys`. Returns the plotting area."""
    large = bool(keys)
    room = draw_keys(pen, titled(pen, box, pen.language.text("plot.phase")), keys)
    side, room = room.cut_left(20, tick_gutter(pen, axes[1]))
    under, room = room.cut_bottom(20, TICK_ROW)
    chart = Chart(pen, room, *axes)
    pen.text(run.names[0], under, theme.TICK, theme.SPECIES_TEXT[0], CENTRE)
    pen.upright(run.names[1], side.cut_bottom(8)[1], theme.SPECIES_TEXT[1])
    with chart.clipped():
        _draw_target(chart, run)
    chart.grid()
    with chart.clipped():
        if large:
            draw_flow(chart, run.sim.system)
        path = run.outlook.path
        chart.curve(path[:, 0], path[:, 1], _FORECAST, 1 + large)
    for _, prey, predator in run.observations:
        chart.mark(Shape.DISC, prey, predator, 3 + large, theme.TEXT)
    for each in run.outlook.equilibria:
        if large or all(each.point):
            chart.mark(
                MARKERS[each.stability], each.point[0], each.point[1], 7 + 3 * large, theme.ACCENT
            )
    return room


def _axis(pen: Pen, run: PlottedRun, rows: Any, species: int, large: bool) -> Axis:
    outlook = run.outlook
    points = [each.point for each in outlook.equilibria if large or all(each.point)]
    least, most = extent(
        rows[:, 1 + species :: 2],
        [point[species] for point in points],
        run.landmarks(species),
        () if outlook.outcome is Outcome.PREY_UNBOUNDED else outlook.path[:, species],
    )
    return zoomed(pen, species, run.log_scale, least, most)


def _keys(pen: Pen, run: PlottedRun) -> list[Key]:
    text = pen.language.text
    kinds = dict.fromkeys(each.stability for each in reversed(run.outlook.equilibria))
    return [
        *(
            Key(text("plot.steady", name=run.names[s]), theme.SPECIES[s], dashed=bool(s))
            for s in SPECIES
        ),
        Key(text("plot.forecast"), _FORECAST),
        *(Key(text(f"stability.{k.name.lower()}"), theme.ACCENT, MARKERS[k]) for k in kinds),
        *trace_keys(run, pen.language),
    ]


def _draw_target(chart: Chart, run: PlottedRun) -> None:
    target, pen = run.target, chart.pen
    if target.orbit:
        outline = chart.pixels(*np.array(target.orbit).T)
    elif target.prey or target.predator:
        (left, right), (low, high) = (b or (-1, math.inf) for b in (target.prey, target.predator))
        xs, ys = (left, right, right, left, left), (low, low, high, high, low)
        outline = chart.pixels(np.array(xs), np.array(ys))
    else:
        return
    pygame.draw.polygon(pen.canvas, theme.mix(theme.PANEL, theme.ACCENT, 0.16), pairs(outline))
    draw_curve(pen.canvas, outline, theme.ACCENT, 2 * pen.scale if target.orbit else 1)


def _draw_trail(chart: Chart, line: Any) -> None:
    pen, parts = chart.pen, len(_TRAIL_SHADES)
    for index, shade in enumerate(_TRAIL_SHADES):
        part = line[len(line) * index // parts : len(line) * (index + 1) // parts + 1]
        colour = theme.mix(_FORECAST, theme.TRACE, shade)
        draw_curve(pen.canvas, part, colour, (3 if shade == 1 else 2) * pen.scale)


def _tap(chart: Chart, x: float, y: float) -> Intent:
    area = chart.area
    shares = (x - area.x) / area.w, (area.bottom - y) / area.h
    prey, predator = (
        min(float(axis.value(clamp(share, 0.01, 1))), _MOST_TAPPED)
        for axis, share in zip((chart.x, chart.y), shares, strict=True)
    )
    return TapPhase(prey, predator)
