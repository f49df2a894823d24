"""A slider for each parameter."""

import math
from functools import partial

from lvgame.base.numbers import clamp
from lvgame.game.actions import Intent, Press, Slide
from lvgame.game.lab import Lab
from lvgame.game.wording import gauge_name
from lvgame.model.parameters import Parameter
from lvgame.view.kit import scroller, theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import layer
from lvgame.view.kit.pen import RIGHT, Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_slider

_ROW = 42.0
_COLUMN = 370.0  # the narrowest


def draw_gauges(pen: Pen, box: Box, lab: Lab) -> None:
    if chosen := lab.chosen:
        state = lab.sim.system, chosen.name
        layer(pen, "gauges", box, state, partial(_draw_panel, box=box, lab=lab, chosen=chosen))


def _draw_panel(pen: Pen, box: Box, lab: Lab, chosen: Parameter) -> None:
    gauges = lab.gauges
    pen.panel(box)
    pen.on_touch(box, Press(None))
    room = box.inset(8, 7)
    rows, columns = int(room.h / _ROW), max(1, min(3, int((room.w - 30) / _COLUMN)))
    view = pen.cache.keep("gauges", scroller.Scroller)
    shown = view.window(len(gauges), rows * columns, gauges.index(chosen))
    if len(shown) < len(gauges):
        bar, room = room.cut_right(scroller.WIDTH - 8)
        view.draw(pen, bar.inset(-4, 0), len(gauges))
    columns = math.ceil(len(shown) / rows)
    rows = max(min(rows, 3), math.ceil(len(shown) / columns))
    cells = [cell for column in room.columns(columns, 6) for cell in column.rows(rows)]
    for index, cell in zip(shown, cells, strict=False):
        _draw_gauge(pen, cell.centred(cell.w, 50), lab, gauges[index], gauges[index] is chosen)


def _draw_gauge(pen: Pen, cell: Box, lab: Lab, gauge: Parameter, chosen: bool) -> None:
    value = lab.sim.system.values[gauge.name]
    if chosen:
        pen.plate(cell, theme.HIGHLIGHT)
    words, below = cell.inset(14, (cell.h - _ROW) / 2).cut_top(31, 2)
    colour = theme.ACCENT if chosen else theme.MUTED
    number = f"{gauge.symbol} = {pen.cache.made(pen.language.number, value)}"
    wide = pen.width(number, theme.BODY, Weight.BOLD) + 10
    ink = theme.ACCENT if chosen else theme.TEXT
    pen.label(number, words.right, words.cy, theme.BODY, ink, RIGHT, Weight.BOLD)
    name = gauge_name(lab.preset, gauge.name, pen.language)
    pen.text(name, words.cut_right(wide)[1], theme.BODY, colour)
    track = below._replace(h=4)
    position = pen.cache.eased(("gauge", gauge.name), gauge.position(value), 0.05)
    draw_slider(pen, track, position, theme.ACCENT if chosen else theme.FAINT, 7 if chosen else 5)
    pen.on_touch(cell, partial(slide, gauge.name, track), draggable=True)


def slide(name: str, track: Box, x: float, _y: float) -> Intent:
    return Slide(name, clamp((x - track.x) / track.w, 0, 1))
