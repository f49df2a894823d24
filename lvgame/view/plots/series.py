"""The two populations over time."""

import math
from functools import partial
from typing import Any

import numpy as np
import pygame

from lvgame.base.language import Language
from lvgame.base.numbers import clamp
from lvgame.model.declaration import PREY, SPECIES
from lvgame.sim.commands import Release, SetParameter
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import CURVES, backdrop, layer
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.shapes import SPECIES_SHAPES, Shape, draw_curve, pairs
from lvgame.view.kit.typeface import Weight
from lvgame.view.plots.axis import Axis, extent
from lvgame.view.plots.chart import TICK_ROW, Chart, tick_gutter, zoomed
from lvgame.view.plots.legend import Key, draw_keys, titled
from lvgame.view.plots.notes import series_keys, series_note
from lvgame.view.plots.run import PlottedRun

_SHORTEST_WINDOW = 15.0  # time units
_WINDOW_SECONDS = 20.0  # of play, at the present speed
_OBSERVED_WINDOWS = 3  # observations stay in view until the run is this many times as long
_LINE_WIDTHS = (2.0, 3.6)  # with the prey's filled area, these tell the lines apart in grey
_LABEL_PITCH = 24.0


def draw_series(pen: Pen, box: Box, run: PlottedRun, large: bool = False) -> None:
    draw = partial(_draw, box=box, run=run, large=large)
    layer(pen, "series", box, run.sim, draw, CURVES)


def _draw(pen: Pen, box: Box, run: PlottedRun, large: bool) -> None:
    sim, language = run.sim, pen.language
    year = run.observed.year_at_t0 if run.observed else None
    unit = language.text("plot.time" if year is None else "plot.year")
    keys = series_keys(run, language) if large else []
    words = run.names, series_note(run, language), unit, keys
    room, gutter = backdrop(pen, box, words, lambda pen: _draw_backdrop(pen, box, *words))
    time = _time_axis(pen, run)
    rows = sim.history.since(time.low, 512 if large else 256)
    rows = np.vstack((rows, (sim.t, *sim.populations, *(sim.twin or sim.populations))))
    animals = _animal_axis(pen, run, rows)
    chart = Chart(pen, room.cut_left(tick_gutter(pen, animals))[1], time, animals)

    lines = [chart.pixels(rows[:, 0], rows[:, 1 + species]) for species in SPECIES]
    with chart.clipped():
        _shade_under(chart, lines[PREY])
    _draw_target(chart, run)
    chart.grid(partial(_time_text, language, year))
    with chart.clipped():
        _draw_comparisons(chart, run, rows)
        for line, colour, width in zip(lines, theme.SPECIES, _LINE_WIDTHS, strict=True):
            draw_curve(pen.canvas, line, colour, width * pen.scale)
    _draw_marks(chart, run)
    _draw_observed(chart, run)
    _draw_heads(chart, run, gutter)


def _draw_backdrop(
    pen: Pen, box: Box, names: tuple[str, ...], note: str, unit: str, keys: list[Key]
) -> tuple[Box, Box]:
    """Returns the room for the chart with its vertical ticks, and that for the names."""
    room = draw_keys(pen, titled(pen, box, pen.language.text("plot.series"), note), keys)
    widest = max(pen.width(name, theme.TICK, Weight.BOLD) for name in names)
    gutter, room = room.cut_right(clamp(widest + 16, 84, room.w / 4))
    side, room = room.cut_left(20)
    room = room.cut_bottom(TICK_ROW + 2)[1]
    pen.upright(pen.language.text("plot.animals"), side.cut_bottom(TICK_ROW)[1], theme.MUTED)
    under = Box(gutter.x + 16, room.bottom + 3, gutter.w - 8, TICK_ROW)
    pen.text(unit, under, theme.TICK, theme.MUTED)
    return room, gutter


def _time_axis(pen: Pen, run: PlottedRun) -> Axis:
    wanted = max(_SHORTEST_WINDOW, _WINDOW_SECONDS * run.speed / 10)
    now = run.sim.clock
    if run.observed and (span := run.observed.times[-1]) > 0:
        wanted = clamp(now, span * 1.03, span * _OBSERVED_WINDOWS)
        return Axis(max(0.0, now - wanted), max(now, wanted))
    window = pen.cache.eased("window", wanted, 0.3)
    return Axis(max(0.0, now - window), max(now, window))


def _time_text(language: Language, year: float | None, place: float, step: float) -> str:
    text = language.fixed(place + (year or 0), max(0, -math.floor(math.log10(step))))
    return text if year is None else text.replace(language.thousands_mark, "")


def _animal_axis(pen: Pen, run: PlottedRun, rows: Any) -> Axis:
    least, most = extent(rows[:, 1:], run.landmarks(0), run.landmarks(1))
    # Room for what is coming, unless that would flatten what is here.
    most = max(most, min(float(run.outlook.path.max()), 2 * most))
    return zoomed(pen, "animals", run.log_scale, least, most)


def _shade_under(chart: Chart, line: Any) -> None:
    floor = chart.area.bottom * chart.pen.scale
    outline = pairs(np.append(line[:-1:3], line[-1]))
    outline += (outline[-1][0], floor), (outline[0][0], floor)
    pygame.draw.polygon(chart.pen.canvas, theme.mix(theme.PANEL, theme.PREY, 0.1), outline)


def _draw_target(chart: Chart, run: PlottedRun) -> None:
    for species, band in enumerate((run.target.prey, run.target.predator)):
        if band:
            top, bottom = chart.down(band[1]), chart.down(band[0])
            area = chart.area._replace(y=top, h=bottom - top)
            chart.pen.plate(area, theme.ACCENT, 0, 26)
            for edge in filter(None, band):
                chart.level(edge, theme.mix(theme.SPECIES[species], theme.ACCENT, 0.3))


def _draw_comparisons(chart: Chart, run: PlottedRun, rows: Any) -> None:
    sim, fit = run.sim, run.outlook.fit
    averages = sim.averages.value if run.averaged else None
    for species in SPECIES:
        if fit:
            faint = theme.mix(theme.PANEL, theme.SPECIES[species], 0.5)
            chart.curve(fit.curve[:, 0], fit.curve[:, 1 + species], faint, 1)
        if sim.twin:
            chart.curve(rows[:, 0], rows[:, 3 + species], theme.TWIN, 1 + species)
        if averages:
            chart.level(averages[species], theme.SPECIES[species])


def _draw_marks(chart: Chart, run: PlottedRun) -> None:
    """Interventions, each under a sign of what it was."""
    pen, area = chart.pen, chart.area
    free_until = math.inf
    for mark in reversed(run.sim.interventions):
        if mark.t < chart.x.low:
            break
        x = chart.across(mark.t)
        pen.fill(Box(x, area.y + 10, 1, area.h - 10), theme.mix(theme.PANEL, theme.ACCENT, 0.5))
        x = max(x, area.x + 10)  # clear of the ticks
        if x > free_until:
            continue
        free_until = x - 26
        match mark.command:
            case SetParameter(name):
                symbol = run.sim.system.model.parameters[name].symbol
                pen.label(symbol, x, area.y + 1, colour=theme.ACCENT, align=CENTRE)
            case Release(species, animals):
                sign = "+" if animals > 0 else "−"
                colour = theme.SPECIES_TEXT[species]
                pen.shape(SPECIES_SHAPES[species], x + 6, area.y + 2, 5 + 2 * species, colour)
                pen.label(sign, x - 4, area.y + 1, colour=colour, align=CENTRE, weight=Weight.BOLD)
            case _:
                pen.shape(Shape.DIAMOND, x, area.y + 3, 6, theme.ACCENT)


def _draw_observed(chart: Chart, run: PlottedRun) -> None:
    for t, *counts in run.observations:
        for s in SPECIES:
            chart.mark(SPECIES_SHAPES[s], t, counts[s], 4 + 3 * s, theme.SPECIES_TEXT[s])


def _draw_heads(chart: Chart, run: PlottedRun, gutter: Box) -> None:
    """Each line ends in its creature, with its name beside it."""
    pen, area = chart.pen, chart.area
    x = chart.across(run.sim.t)
    downs = [chart.down(animals) for animals in run.sim.populations]
    # Labels keep apart, and swap places at once when the lines cross.
    half = max(abs(downs[0] - downs[1]), _LABEL_PITCH) / 2
    heights = [
        clamp(sum(downs) / 2, area.y + 8 + half, area.bottom - 9 - half) + half * side
        for side in (-1, 1)
    ]
    heights = [clamp(y, area.y + 8, area.bottom - 9) for y in heights]
    if downs[0] > downs[1]:
        heights.reverse()
    for species, name in enumerate(run.names):
        pen.shape(
            SPECIES_SHAPES[species], x, downs[species], 6 + 4 * species, theme.SPECIES[species]
        )
        place = Box(x + 14, heights[species] - 11, gutter.w - 6, 22)
        wide = min(place.w, pen.width(name, theme.TICK, Weight.BOLD))
        pen.plate(place._replace(w=wide).inset(-3, 0), theme.PANEL, 6, 200)
        pen.text(name, place, theme.TICK, theme.SPECIES_TEXT[species], weight=Weight.BOLD)
