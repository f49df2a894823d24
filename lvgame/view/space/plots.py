"""The plots of a run in space: the totals, the cycle at one spot, and all places as a cloud."""

from dataclasses import replace
from functools import partial

import numpy as np
import pygame

from lvgame.game.actions import Action, Press
from lvgame.model.space.grid import Cells
from lvgame.sim.spatial import SpatialSimulation
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import CURVES, FIGURES, layer
from lvgame.view.kit.pen import RIGHT, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.layout import GAP
from lvgame.view.plots.axis import Axis
from lvgame.view.plots.chart import TICK_ROW, Chart, tick_gutter, zoomed
from lvgame.view.plots.legend import Key, draw_keys, draw_name, draw_panel, title_row, titled
from lvgame.view.plots.run import PlottedRun, Rows
from lvgame.view.plots.series import draw_series
from lvgame.view.plots.trail import draw_trail
from lvgame.view.space.icons import draw_small_lens

_SPOT_SECONDS = 14.0
_TRAIL_SECONDS = 4.0
_MOST_PLACES = 13_000


def draw_plots(frame: Frame, run: PlottedRun, sim: SpatialSimulation, large: bool) -> None:
    pen, dock = frame.pen, frame.layout.dock
    series, other = dock.series, dock.phase
    run = replace(run, outlook=None, observed=None)  # the means follow no equation of their own
    if not large:
        both = series._replace(w=other.right - series.x)
        other, series = both.cut_right(both.w * 0.42, GAP)
    pen.on_touch(series, Press(Action.BACK if large else Action.PLOTS))
    pen.on_touch(other, Press(Action.NEXT_PAIR if large else Action.PLOTS))
    title, state = pen.language.text("space.plot.totals"), (sim, sim.grid, run.scale, run.names)
    totals = partial(draw_series, box=series, run=run, large=large, title=title)
    # The totals creep, so they can wait longer than the places.
    coarse = frame.shared.governor.detail.coarse
    layer(pen, "totals", series, state, totals, FIGURES * (1 + coarse))
    places = partial(_draw_cloud if large else _draw_spot, box=other, run=run, sim=sim)
    layer(pen, "places", other, state, places, FIGURES if coarse else CURVES)


def _spot_rows(sim: SpatialSimulation, time: float) -> Rows:
    assert sim.grid
    rows = sim.spot_history.since(sim.t - time, 256)[:, : 1 + len(sim.populations)]
    return np.concatenate((rows, [(sim.t, *sim.grid.at(sim.spot))]))


def _draw_spot(pen: Pen, box: Box, run: PlottedRun, sim: SpatialSimulation) -> None:
    """A spot has too few particles to count, so only the model's own numbers are given."""
    draw_panel(pen, box)
    row, room, size = title_row(box)
    draw_small_lens(pen, row.x + 11, row.cy + 1, 24)
    pen.text(pen.language.text("space.plot.spot"), row.cut_left(28)[1], size, weight=Weight.BOLD)
    window = _SPOT_SECONDS * run.pace
    rows = _spot_rows(sim, window)
    time = Axis(max(rows[0, 0], sim.clock - window), max(sim.clock, rows[0, 0] + window))
    most = max(float(rows[:, 1:].max()), 0.5 * max(sim.crests))
    axis = zoomed(pen, ("spot", sim.system.model), False, most, most)
    room = room.inset(0, 3).cut_right(6)[1]
    if not run.scale:
        room = room.cut_left(tick_gutter(pen, "spot", [axis], room.h))[1]
    chart = Chart(pen, room, time, axis)
    if not run.scale:
        chart.rule_rows()
    pen.fill(Box(room.x, room.bottom, room.w, 1), theme.FAINT)
    with chart.clipped():
        for species, member in enumerate(run.cast.members):
            chart.curve(rows[:, 0], rows[:, 1 + species], member.colour, 2.6 + 1.2 * (species % 2))
    for member, animals in zip(run.cast.members, rows[-1, 1:].tolist(), strict=True):
        pen.shape(Shape.DISC, chart.across(sim.t), chart.down(animals), 5, member.colour)


def _draw_cloud(pen: Pen, box: Box, run: PlottedRun, sim: SpatialSimulation) -> None:
    assert sim.grid
    text, alone = pen.language.text, len(run.names) == 1
    keys = [
        Key(text("space.plot.place"), theme.MUTED, Shape.DIAMOND),
        Key(text("space.plot.spot_short"), theme.TRACE),
        Key(text("space.plot.mean"), theme.ACCENT, Shape.DISC),
    ]
    room = draw_keys(pen, titled(pen, box, text("space.plot.cloud")), keys)
    above, room = room.moved(0, -8).cut_top(28, 8)
    under, room = room.cut_bottom(22, TICK_ROW + 2)
    draw_name(pen, under, run, run.pair[0], theme.SMALL, RIGHT, run.unit or text("space.plot.unit"))
    if alone:
        pen.text(text("space.plot.growth"), above, theme.SMALL, weight=Weight.BOLD)
    else:
        draw_name(
            pen, above, run, run.pair[1], theme.SMALL, unit=run.unit or text("space.plot.unit")
        )

    def plane(populations: Cells) -> tuple[Cells, Cells]:
        """A lone species is shown against its growth."""
        if alone:
            with np.errstate(all="ignore"):
                (growth,) = sim.system.on_arrays.derivative(*populations, sim.t)
            return populations[0], np.nan_to_num(growth + 0 * populations[0], posinf=0, neginf=0)
        return populations[run.pair[0]], populations[run.pair[1]]

    cells, is_open = sim.grid.sample(_MOST_PLACES)
    xs, ys = plane(cells[:, is_open])
    x, y = (
        zoomed(pen, ("cloud", way, run.pair, sim.system.model), run.log_scale, most / 1e4, most)
        for way, most in enumerate(float(each.max(initial=1e-9)) for each in (xs, ys))
    )
    chart = Chart(pen, room.cut_left(tick_gutter(pen, "cloud", [y], room.h))[1], x, y)
    chart.rule_rows()
    chart.rule_columns()
    _scatter(chart, xs, ys, run)
    trail = plane(_spot_rows(sim, _TRAIL_SECONDS * run.pace)[:, 1:].T)
    with chart.clipped():
        draw_trail(pen, chart.pixels(*trail))
    chart.mark(Shape.TARGET, trail[0][-1], trail[1][-1], 13, theme.TEXT)
    if xs.size:
        chart.mark(Shape.DISC, float(xs.mean()), float(ys.mean()), 10, theme.ACCENT)


def _scatter(chart: Chart, xs: Cells, ys: Cells, run: PlottedRun) -> None:
    """Each place is coloured by the species that has more of its own axis."""
    pen = chart.pen
    area = pen.pixels(chart.area).clip(pen.canvas.get_rect())
    at = chart.pixels(xs, ys)
    seen = (at.real >= area.left - 1) & (at.real < area.right - 1)
    seen &= (at.imag >= area.top + 1) & (at.imag < min(area.bottom + 2, pen.canvas.get_height()))
    across, down = np.maximum(at.real[seen].astype(np.intp), 0), at.imag[seen].astype(np.intp)
    right, up = np.maximum(across - area.left, 0), np.maximum(area.bottom - down, 0)
    shades = (31.9 * up / area.h / (up / area.h + right / area.w + 1e-6)).astype(np.intp)
    one, other = (run.cast.members[species].colour for species in run.pair)
    ramp = [pen.canvas.map_rgb(theme.mix(one, other, step / 31)) for step in range(32)]
    colours = np.array(ramp, np.int64).astype(np.uint32).take(shades)
    pixels = pygame.surfarray.pixels2d(pen.canvas)
    for aside, above in ((0, 0), (1, 0), (0, 1), (1, 1))[: 4 if pen.scale > 0.8 else 1]:
        pixels[across + aside, down - above] = colours
