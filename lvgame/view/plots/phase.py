"""The phase plot: one population against another, or whatever suits one species or many."""

import math
from functools import partial

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.game.actions import Action, Intent, Press, TapPhase
from lvgame.model.analysis import Equilibrium
from lvgame.sim.commands import Experiment
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import layer
from lvgame.view.kit.pen import RIGHT, Pen
from lvgame.view.kit.shapes import Shape, draw_curve, pairs
from lvgame.view.kit.typeface import Weight
from lvgame.view.plots.axis import Axis
from lvgame.view.plots.chart import TICK_ROW, Chart, tick_gutter
from lvgame.view.plots.cube import draw_cube
from lvgame.view.plots.flow import draw_flow
from lvgame.view.plots.growth import draw_growth
from lvgame.view.plots.legend import Key, draw_keys, draw_name, draw_panel, title_row, titled
from lvgame.view.plots.notes import trace_keys
from lvgame.view.plots.records import paired
from lvgame.view.plots.run import PlottedRun
from lvgame.view.plots.trail import (
    FORECAST,
    MARKERS,
    draw_here,
    draw_trail,
    equilibrium_keys,
    species_axis,
    thinned_forecast,
)

_TRAIL_SECONDS = (9.0, 40.0)  # of play, in the mini plot and the large one
_MOST_TAPPED = 1e6  # animals


def draw_phase(
    pen: Pen,
    box: Box,
    run: PlottedRun,
    large: bool = False,
    tappable: bool = False,
    name: str = "phase",
) -> Chart | None:
    """On a panel of its own. A second one on the same screen needs another `name`.

    Returns its chart, to be drawn on, unless it has three dimensions.
    """
    count, chart = len(run.names), None
    if count > 2 and large:
        draw_cube(pen, box, run, name)
    else:
        chart = (draw_growth if count == 1 else _draw_plane)(pen, box, run, large, name)
        if tappable:
            if count > 2:
                pen.on_touch(box, Press(Action.NEXT_PAIR))
            pen.on_touch(chart.area, partial(_tap, chart))
    if tappable and count > 2:
        _draw_swap(pen, box)
    return chart


def _draw_plane(pen: Pen, box: Box, run: PlottedRun, large: bool, name: str) -> Chart:
    sim, count = run.sim, len(run.names)
    across, up = pair = run.species[run.pair[0]], run.species[run.pair[1]]
    long = large or sim.experiment is Experiment.EULER or count > 2
    rows = run.rows(sim.t - _TRAIL_SECONDS[long] * run.pace, 1024 if large else 128 + 384 * long)
    points = [each for each in run.equilibria if large or all(each.point)]
    x, y = (species_axis(pen, run, rows, species, points, name) for species in pair)
    room = _draw_large_frame(pen, box, run, points) if large else _draw_mini_frame(pen, box, run)
    chart = Chart(pen, room.cut_left(tick_gutter(pen, name, [y], room.h))[1], x, y)

    flowing = large and not sim.system.model.depends_on_time
    forecast = thinned_forecast(run)
    state, drift = (pair, sim, run.goals, flowing), (x, y, sim.system, forecast.tobytes())
    draw = partial(_draw_still, area=chart.area, axes=(x, y), run=run, pair=pair, flowing=flowing)
    layer(pen, name, chart.area, state, draw, drift=drift)
    chart.rule_rows()
    chart.rule_columns(until=math.inf if large else _name_box(pen, box, run).x - 6)
    with chart.clipped():
        if large and not flowing:  # it changes with every moment
            draw_flow(chart, run)
        if sim.twin:
            twin = rows[:, 1 + count :]
            chart.curve(twin[:, across], twin[:, up], theme.TWIN, 1.5 if large else 1)
        draw_trail(pen, chart.pixels(rows[:, 1 + across], rows[:, 1 + up]))
    if run.observed:
        seen = paired(run.observed, across, up)
        chart.marks(Shape.DISC, seen, 3 + (large or run.matching), theme.TEXT)
    for each in () if run.matching and not large else points:
        radius = 7 + 3 * large
        chart.mark(
            MARKERS[each.stability], each.point[across], each.point[up], radius, theme.ACCENT
        )
    here, beside = run.now[1:], run.now[1 + count :]
    if sim.twin:
        chart.mark(Shape.RING, beside[across], beside[up], 6 + large, theme.TWIN)
    draw_here(pen, chart.across(here[across]), chart.down(here[up]), large)
    return chart


def _draw_mini_frame(pen: Pen, box: Box, run: PlottedRun) -> Box:
    """Its axes' names stand in for a title. Returns the room for the chart and its left ticks."""
    draw_panel(pen, box)
    row, room, size = title_row(box)
    draw_name(pen, row.cut_right(44 * (len(run.names) > 2))[1], run, run.pair[1], size)
    draw_name(pen, _name_box(pen, box, run), run, run.pair[0], theme.TICK, RIGHT)
    return room.cut_bottom(TICK_ROW)[1]


def _name_box(pen: Pen, box: Box, run: PlottedRun) -> Box:
    """In a mini plot, the name across takes the place of the last ticks."""
    wide = pen.width(run.label(run.pair[0]), theme.TICK, Weight.BOLD) + 2 * theme.TICK + 4
    row = title_row(box)[1].cut_bottom(TICK_ROW)[0].moved(0, 2)
    return row.cut_right(wide if wide < row.w * 0.5 else 2 * theme.TICK + 4)[0]


def _draw_large_frame(pen: Pen, box: Box, run: PlottedRun, points: list[Equilibrium]) -> Box:
    language, members = pen.language, run.cast.members
    keys = [
        *(
            Key(language.text("plot.steady", name=name), members[s].colour, dashed=bool(s))
            for s, name in enumerate(run.names)
        ),
        Key(language.text("plot.forecast"), FORECAST),
        *equilibrium_keys(points, language),
        *trace_keys(run, language),
    ]
    if run.observed:
        keys.append(Key(language.text("plot.observed"), theme.TEXT, Shape.DISC))
    room = draw_keys(pen, titled(pen, box, language.text("plot.phase")), keys)
    above, room = room.moved(0, -8).cut_top(28, 8)
    under, room = room.cut_bottom(22, TICK_ROW + 2)
    draw_name(pen, above, run, run.pair[1], theme.SMALL, unit=run.unit)
    draw_name(pen, under, run, run.pair[0], theme.SMALL, RIGHT, run.unit)
    return room


def _draw_still(
    pen: Pen,
    area: Box,
    axes: tuple[Axis, Axis],
    run: PlottedRun,
    pair: tuple[int, int],
    flowing: bool,
) -> None:
    chart, path = Chart(pen, area, *axes), thinned_forecast(run)
    pen.fill(area, theme.PANEL)
    with chart.clipped():
        _draw_goal(chart, run, pair)
        if flowing:
            draw_flow(chart, run)
        colour, width = (theme.TRACE, 2) if run.matching else (FORECAST, 2 if flowing else 1)
        chart.curve(path[:, pair[0]], path[:, pair[1]], colour, width)


def _draw_goal(chart: Chart, run: PlottedRun, pair: tuple[int, int]) -> None:
    pen, bands = chart.pen, {goal.species: (goal.low, goal.high) for goal in run.goals}
    if run.orbit:
        outline = chart.pixels(*np.array(run.orbit)[:, pair].T)
    elif bands.keys() & pair:
        (left, right), (low, high) = (bands.get(species, (-1, math.inf)) for species in pair)
        xs, ys = (left, right, right, left, left), (low, low, high, high, low)
        outline = chart.pixels(np.array(xs), np.array(ys))
    else:
        return
    pygame.draw.polygon(pen.canvas, theme.mix(theme.PANEL, theme.ACCENT, 0.16), pairs(outline))
    draw_curve(pen.canvas, outline, theme.ACCENT, 2 * pen.scale if run.orbit else 1)


def _draw_swap(pen: Pen, box: Box) -> None:
    """The button for the next pair of species."""
    row = title_row(box)[0]
    button = row.cut_right(44)[0].moved(4, 2)
    pen.plate(button, theme.KEY, 8, edge=theme.FAINT)
    for side in (-1, 1):
        pen.shape(Shape.ARROW, button.cx + 8 * side, button.cy, 7, theme.TEXT, 90 - 90 * side)
    pen.on_touch(button.inset(-14, -8), Press(Action.NEXT_PAIR))


def _tap(chart: Chart, x: float, y: float) -> Intent:
    area = chart.area
    shares = (x - area.x) / area.w, (area.bottom - y) / area.h
    across, up = (
        min(float(axis.value(clamp(share, 0.01, 1))), _MOST_TAPPED)
        for axis, share in zip((chart.x, chart.y), shares, strict=True)
    )
    return TapPhase(across, up)
