"""What players and nature did to a run, marked along the top of its time plot."""

import math

from lvgame.sim.commands import NATURE, Jump, Release, SetParameter
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.theme import Colour
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.plots.chart import Chart
from lvgame.view.plots.run import PlottedRun

_PITCH = 40.0  # the least room for a sign
_DASH = 6


def draw_marks(chart: Chart, run: PlottedRun) -> None:
    """A player's is a line under a sign of what was done; nature's, a dashed one under a bolt."""
    pen, area = chart.pen, chart.area
    free_until = drawn_until = math.inf
    for mark in reversed(run.sim.interventions):
        if mark.t < chart.x.low:
            break
        x, player = chart.across(mark.t), mark.command.player
        if x > drawn_until:
            continue
        drawn_until = x - 3
        if player is NATURE:
            colour = theme.MUTED
            for y in range(22, int(area.h) - _DASH, 2 * _DASH):
                pen.fill(Box(x, area.y + y, 1, _DASH), theme.FAINT)
        else:
            colours = run.player_colours or (theme.ACCENT,)
            colour = colours[player % len(colours)]
            pen.fill(Box(x, area.y + 18, 1, area.h - 18), theme.mix(theme.PANEL, colour, 0.55))
        x = max(x, area.x + 18)  # clear of the ticks
        if x <= free_until:
            free_until = x - _PITCH
            _draw_sign(pen, run, mark.command, x, area.y + 7, colour)


def _draw_sign(
    pen: Pen, run: PlottedRun, command: SetParameter | Jump, x: float, y: float, colour: Colour
) -> None:
    match command:
        case _ if command.player is NATURE:
            pen.shape(Shape.BOLT, x, y + 2, 11, colour)
        case SetParameter(name) if run.symbols:
            symbol = run.sim.system.model.parameters[name].symbol
            pen.label(symbol, x, y - 1, colour=colour, align=CENTRE)
        case SetParameter():  # a tiny gauge
            pen.fill(Box(x - 11, y - 1, 22, 3), colour)
            pen.shape(Shape.DISC, x, y, 6, colour)
        case Release(species, animals):
            draw_portrait(pen, run.cast.members[species], x + 7, y, 24)
            pen.fill(Box(x - 17, y - 1, 11, 3), colour)
            if animals > 0:
                pen.fill(Box(x - 13, y - 5, 3, 11), colour)
        case _:
            pen.shape(Shape.DIAMOND, x, y, 7, colour)
