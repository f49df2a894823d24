"""The phase plot of a single species: how fast it grows, against how many there are."""

import numpy as np
import pygame

from lvgame.model.declaration import System
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import RIGHT, Pen
from lvgame.view.kit.shapes import Shape, pairs
from lvgame.view.plots.axis import Axis
from lvgame.view.plots.chart import TICK_ROW, Chart, tick_gutter, zoomed
from lvgame.view.plots.legend import draw_keys, draw_name, titled
from lvgame.view.plots.run import PlottedRun, Rows
from lvgame.view.plots.trail import MARKERS, draw_here, equilibrium_keys, species_axis

_SAMPLES = 120
_PAST_SECONDS = 40.0  # of play, which the axis holds
_ARROW_PITCH = 64.0


def growth(system: System, animals: Rows, t: float) -> Rows:
    """Animals in a time unit; 0 where the formula has no value."""
    with np.errstate(all="ignore"):
        rates = system.on_arrays.derivative(animals, np.float64(t))[0]
    finite: Rows = np.nan_to_num(np.broadcast_to(rates, animals.shape), posinf=0, neginf=0)
    return finite


def draw_growth(pen: Pen, box: Box, run: PlottedRun, large: bool, name: str) -> Chart:
    sim, language, colour = run.sim, pen.language, run.cast.members[0].colour
    points = list(run.equilibria)
    x = species_axis(pen, run, run.rows(sim.t - _PAST_SECONDS * run.pace, 64), 0, points, name)
    animals = np.append(x.value(np.linspace(0, 1, _SAMPLES)), sim.populations)
    rates = growth(sim.system, animals, sim.t)
    reach = float(np.abs(rates).max()) or 1.0
    # Each side of zero gets what it needs, and enough to be seen.
    gain, loss = (
        zoomed(pen, (name, side, sim), False, 1, max(float((side * rates).max()), reach / 4)).high
        for side in (1, -1)
    )
    y = Axis(-loss, gain, scale=x.scale)

    room = titled(pen, box, language.text("plot.growth"))
    room = draw_keys(pen, room, equilibrium_keys(points, language) if large else [])
    under, room = room.cut_bottom(26 if large else TICK_ROW - 2, TICK_ROW + 2 if large else 2)
    under = under.cut_right(under.w * 0.45)[0]
    draw_name(pen, under, run, 0, theme.SMALL if large else theme.TICK, RIGHT, run.unit * large)
    chart = Chart(pen, room.cut_left(tick_gutter(pen, name, [y], room.h))[1], x, y)
    line, zero = chart.pixels(animals[:-1], rates[:-1]), chart.down(0)
    with chart.clipped():
        level = zero * pen.scale
        outline = [*pairs(line), (line[-1].real, level), (line[0].real, level)]
        pygame.draw.polygon(pen.canvas, theme.mix(theme.PANEL, colour, 0.12), outline)
    chart.rule_rows()
    chart.rule_columns(until=box.right if large else under.x)
    pen.fill(Box(chart.area.x, zero, chart.area.w, 1), theme.MUTED)
    count = int(chart.area.w / _ARROW_PITCH)
    for share in ((index + 0.5) / count for index in range(count)):
        if rate := rates[int(share * _SAMPLES)]:
            place = chart.area.x + share * chart.area.w
            pen.shape(Shape.ARROW, place, zero, 5 + 2 * large, theme.MUTED, 0 if rate > 0 else 180)
    with chart.clipped():
        chart.curve(animals[:-1], rates[:-1], colour, 3)
    for each in points:
        chart.mark(MARKERS[each.stability], each.point[0], 0, 7 + 3 * large, theme.ACCENT)
    draw_here(pen, chart.across(animals[-1]), chart.down(rates[-1]), large)
    return chart
