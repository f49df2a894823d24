"""The populations over time."""

import math
from typing import Any

import numpy as np
import pygame

from lvgame.base.language import Language
from lvgame.base.numbers import clamp
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.compat import opaque
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.shapes import Shape, draw_curve, pairs
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.plots.axis import Axis, extent
from lvgame.view.plots.chart import TICK_ROW, Chart, tick_gutter, zoomed
from lvgame.view.plots.lanes import Lane, Lanes
from lvgame.view.plots.legend import draw_keys, titled
from lvgame.view.plots.marks import draw_marks
from lvgame.view.plots.notes import POINT_SHAPES, series_keys, series_note, series_title
from lvgame.view.plots.records import count_range, counted, draw_points, rule_times
from lvgame.view.plots.run import PlottedRun, Rows
from lvgame.view.plots.seasons import draw_seasons

_WINDOW_SECONDS = 20.0  # of play, at the present speed
_ROOM_ABOVE_RECORDS = 1.6  # times the highest; a curve that goes further is cut off
_OBSERVED_WINDOWS = 3  # observations stay in view until the run is this many times as long
_LINE_WIDTHS = (2.6, 3.8)  # by turns; with the animal at its end, this tells a line in grey
_LOWEST_LANE, _LANE_GAP = 21.0, 6.0
_LOWEST_WITH_TIMES = 100.0  # a lower plot has no numbers on its time axis, unless they are years
_LANE = theme.mix(theme.PANEL, theme.GRID, 0.4)
_MOST_GLOWS = 2  # in one lane; more would add up to grey
_GLOW = (0.24, 0.03)  # of a line's colour, at the top of the lane and at its foot


def draw_series(
    pen: Pen,
    box: Box,
    run: PlottedRun,
    large: bool = False,
    title: str | None = None,
    name: str = "series",
) -> None:
    """On a panel of its own. A second one on the same screen needs another `name`."""
    language = pen.language
    title = series_title(run, language) if title is None else title
    parted = pen.cache.keep((Lanes, name, run.sim), Lanes)
    room = titled(pen, box, title, series_note(run, language, parted.count > 1))
    room = draw_keys(pen, room, series_keys(run, language) if large else [])
    timed = room.h > _LOWEST_WITH_TIMES or run.observed is not None
    room = room.cut_bottom(TICK_ROW if timed else 6)[1]
    size = theme.SMALL if large else theme.TICK
    widest = max(pen.width(run.label(s), size, Weight.BOLD) for s in run.species)
    named = widest + 2 * size + 18 < room.w * 0.36 and room.h >= len(run.names) * size
    unit = _time_unit(run, language) if timed else ""
    need = widest + 2 * size + 18 if named else 44 + 34 * (len(run.names) > 2)
    gutter, room = room.cut_right(min(max(need, pen.width(unit, theme.TICK) + 16), room.w * 0.36))

    time = _time_axis(pen, run, name)
    rows = run.rows(time.low, 512 if large else 256)
    most = 1 if run.log_scale else int((room.h + _LANE_GAP) / (_LOWEST_LANE + _LANE_GAP))
    lanes = parted.arrange(_peaks(run, rows), most)
    axes = [_animal_axis(pen, run, rows, lane, name) for lane in lanes]
    area = room.cut_left(tick_gutter(pen, name, axes, room.h / len(lanes)))[1]
    whole = Chart(pen, area, time, axes[0])
    boxes = area.rows(len(lanes), _LANE_GAP * (1 + 2 * large))
    for strip in boxes if len(lanes) > 1 else ():
        pen.fill(strip, _LANE)
    if timed:
        _rule_times(whole, run, gutter, unit)
    if run.sim.system.model.depends_on_time:
        draw_seasons(whole, run)
    heads: dict[int, float] = {}
    ends: dict[int, float] = {}  # of the curves through the records, until the run is past them
    for lane, axis, strip in zip(lanes, axes, boxes, strict=True):
        chart = Chart(pen, strip, time, axis)
        alone = len(lanes) > 1 and len(lane) == 1
        ink = run.cast.members[lane[0]].text_colour if alone else theme.MUTED
        chart.rule_rows(ink, zero=len(lanes) == 1 or strip.h > 80)
        _draw_lane(chart, run, rows, lane)
        heads |= {species: chart.down(rows[-1, 1 + species]) for species in lane}
        if run.fit and run.now[0] < run.fit.curve[-1, 0] * (1 + run.matching):
            ends |= {species: chart.down(run.fit.curve[-1, 1 + species]) for species in lane}
    draw_marks(whole, run)
    now = whole.across(run.now[0])
    for species, y in heads.items():
        if run.matching:  # where a disc would pass for a record
            draw_portrait(pen, run.cast.members[species], now, y, 40)
        else:
            pen.shape(Shape.DISC, now, y, 5, run.cast.members[species].colour)
    _draw_names(whole, run, area.right if ends else now, ends or heads, gutter.w * named, size)


def _time_axis(pen: Pen, run: PlottedRun, name: str) -> Axis:
    now = run.sim.clock
    if run.span:
        window = run.span
    elif run.matching and run.observed and run.observed.times[-1] > 0:
        return Axis(0, run.observed.times[-1] * 1.005)
    elif run.observed and (span := run.observed.times[-1]) > 0:
        window = clamp(now, span * 1.03, span * _OBSERVED_WINDOWS)
    else:  # eased as a power, for one model's window may be a million times another's
        power = math.log(_WINDOW_SECONDS * run.pace)
        window = math.exp(pen.cache.eased(("window", name, run.sim), power, 0.3))
    return Axis(max(0.0, now - window), max(now, window))


def _time_unit(run: PlottedRun, language: Language) -> str:
    if run.observed and run.observed.year_at_t0 is not None:
        return language.text("plot.year")
    return run.time_unit or language.text("plot.time" if run.symbols else "plot.plain_time")


def _rule_times(chart: Chart, run: PlottedRun, gutter: Box, unit: str) -> None:
    rule_times(chart, run.observed)
    under = Box(gutter.x + 16, gutter.bottom + 2, gutter.w - 12, TICK_ROW)
    chart.pen.text(unit, under, theme.TICK, theme.MUTED)


def _peaks(run: PlottedRun, rows: Rows) -> list[float]:
    """A species that is dying out is judged by its usual number, and so is seen to dwindle."""
    if run.matching and run.observed:
        return [count_range(run.observed, s)[1] or 1.0 for s in run.species]
    seen, usual = rows.max(axis=0).tolist(), run.sim.system.usual
    return [max(seen[1 + s], usual[s], *run.landmarks(s)) or 1.0 for s in run.species]


def _animal_axis(pen: Pen, run: PlottedRun, rows: Rows, lane: Lane, name: str) -> Axis:
    count = len(run.names)
    least, most = extent(*(rows[:, 1 + s :: count] for s in lane), *map(run.landmarks, lane))
    # Room for what is coming, unless that would flatten what is here.
    ahead = max(float(run.forecast[:, species].max()) for species in lane)
    usual = max(run.sim.system.usual[species] for species in lane)
    most = max(most, min(ahead, 2 * most), usual / 8)
    if run.matching:  # the points stay large, whatever the curves do
        least, most = extent(*map(run.landmarks, lane))
        most = clamp(ahead, most, _ROOM_ABOVE_RECORDS * most)
    return zoomed(pen, (name, lane, run.sim.system.model), run.log_scale, least, most, run.scale)


def _draw_lane(chart: Chart, run: PlottedRun, rows: Rows, lane: Lane) -> None:
    pen, members = chart.pen, run.cast.members
    lines = {species: chart.pixels(rows[:, 0], rows[:, 1 + species]) for species in lane}
    _draw_goals(chart, run, lane)
    with chart.clipped():
        for species in lane if len(lane) <= _MOST_GLOWS else ():
            _glow_under(chart, lines[species], members[species].colour)
        for species in lane:
            _draw_comparisons(chart, run, rows, species)
        for species, line in lines.items():
            width = _LINE_WIDTHS[species % 2] * pen.scale
            draw_curve(pen.canvas, line, members[species].colour, width)
    largest = 7 if run.matching else 5.2 if chart.area.h > 200 else 4
    for species in lane:
        if run.observed:
            points, colour = counted(run.observed, species), members[species].text_colour
            draw_points(chart, points, points.shape[1], POINT_SHAPES[species], colour, largest)


def _glow_under(chart: Chart, line: Any, colour: Colour) -> None:
    """Light is added, so that where two species' glows overlap both are seen."""
    pen, area = chart.pen, chart.pen.pixels(chart.area)
    edge = np.append(line[:-1:3], line[-1]) - complex(*area.topleft)
    outline = pairs(edge)
    outline += (outline[-1][0], area.h), (outline[0][0], area.h)
    glow = pen.cache.made(opaque, area.size)
    top = max(0, int(edge.imag.min()))
    lit = glow.get_rect().clip(0, top, int(edge.real.max()) + 1, area.h)
    glow.fill((0, 0, 0), lit)
    pygame.draw.polygon(glow, colour, outline)
    glow.blit(pen.cache.made(_fade, area.size), lit, lit, pygame.BLEND_RGB_MULT)
    pen.canvas.blit(glow, lit.move(area.topleft), lit, pygame.BLEND_RGB_ADD)


def _fade(size: tuple[int, int]) -> pygame.Surface:
    picture = opaque(size)
    for row, share in enumerate(np.linspace(*_GLOW, size[1]).tolist()):
        picture.fill([round(255 * share)] * 3, (0, row, size[0], 1))
    return picture


def _draw_goals(chart: Chart, run: PlottedRun, lane: Lane) -> None:
    pen = chart.pen
    for species, low, high, label in (goal for goal in run.goals if goal.species in lane):
        member, top = run.cast.members[species], chart.down(high)
        band = chart.area._replace(y=top, h=chart.down(low) - top)
        pen.plate(band, member.colour, 0, 26)
        for edge in filter(None, (low, high)):
            chart.level(edge, theme.mix(theme.PANEL, member.colour, 0.7))
        if label and band.h > 20:
            words = (band.cut_bottom if low else band.cut_top)(22)[0].inset(8, 0)
            pen.text(label, words, theme.TICK, member.text_colour)


def _draw_comparisons(chart: Chart, run: PlottedRun, rows: Rows, species: int) -> None:
    sim, colour = run.sim, run.cast.members[species].colour
    if fit := run.fit:
        shade, width = (0.85, _LINE_WIDTHS[species % 2]) if run.matching else (0.6, 1.5)
        faint = theme.mix(theme.PANEL, colour, shade)
        chart.curve(fit.curve[:, 0], fit.curve[:, 1 + species], faint, width)
    if run.compared is not None:
        chart.curve(run.compared[:, 0], run.compared[:, 1 + species], theme.TWIN, 1.5)
    if sim.twin:
        chart.curve(rows[:, 0], rows[:, 1 + len(run.names) + species], theme.TWIN, 1.5)
    if run.averaged and (averages := sim.averages.value):
        chart.level(averages[species], colour)


def _draw_names(
    chart: Chart, run: PlottedRun, x: float, heads: dict[int, float], room: float, size: float
) -> None:
    """Each line ends in its animal, and in its name if there is `room` for that."""
    pen, area = chart.pen, chart.area
    order = sorted(heads, key=heads.__getitem__)
    pitch = min(size * 1.45, area.h / len(order))
    heights = spread([heads[s] for s in order], pitch, area.y + pitch / 2, area.bottom - pitch / 2)
    for place, (species, y) in enumerate(zip(order, heights, strict=True)):
        member, name = run.cast.members[species], run.label(species)
        if not room:
            draw_portrait(pen, member, x + 26 + 34 * (place % 2) * (len(order) > 2), y, 30)
            continue
        words = Box(x + 2 * size + 16, y - size * 0.6, room - 2 * size - 14, size * 1.2)
        if x < area.right - 1:  # over the grid, and any records
            wide = min(words.w, pen.width(name, size, Weight.BOLD))
            pen.plate(words._replace(w=wide).inset(-3, 0), theme.PANEL, 6, 200)
        draw_portrait(pen, member, x + size + 10, y, min(2 * size - 2, 1.5 * pitch))
        pen.text(name, words, size, member.text_colour, weight=Weight.BOLD)


def spread(places: list[float], pitch: float, low: float, high: float) -> list[float]:
    """Rising places, moved as little as will keep them `pitch` apart, from `low` to `high`."""
    runs: list[list[float]] = []  # of neighbours that touch: where each would have the first be
    for index, place in enumerate(places):
        runs.append([place - index * pitch])
        while len(runs) > 1 and sum(runs[-2]) / len(runs[-2]) > sum(runs[-1]) / len(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    last = high - (len(places) - 1) * pitch
    firsts = [clamp(sum(run) / len(run), low, last) for run in runs for _ in run]
    return [first + index * pitch for index, first in enumerate(firsts)]
