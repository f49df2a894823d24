"""The model's equations, with each term's numbers and its size right now."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pygame

from lvgame.base.language import Language
from lvgame.game.lab import Lab
from lvgame.model.declaration import Model, Values
from lvgame.model.formula.source import UNDEFINED
from lvgame.model.formula.tree import names_in
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, RIGHT, Pen
from lvgame.view.panels.typeset import Fraction, Inks, Run, lay_out, paint
from lvgame.view.plots.axis import Zoom
from lvgame.view.plots.lanes import Lanes
from lvgame.view.plots.legend import titled_backdrop

# Design units, before fitting.
_SYMBOLS, _NUMBERS, _WORDS = 40.0, 22.0, 22.0  # sizes of type
_NUMBERS_ROW, _BAR_ROW = 34.0, 46.0
_SIGN, _NARROWEST = 38.0, 140.0
_ZOOMS = [twentieths / 20 for twentieths in range(24, 11, -1)]
_LEAST_WITH_NUMBERS = 0.75  # any smaller, and the line of numbers gives way

_Words = tuple[tuple[str, str], ...]  # each name, and what stands for it


class _Line(NamedTuple):
    species: int
    terms: tuple[int, ...]
    continued: bool  # its equation began on the line above
    high: float  # of its symbols, before fitting


class _Plan(NamedTuple):
    zoom: float
    numbered: bool
    lines: list[_Line]
    widths: list[float]  # of each term's column, before fitting
    left_side: float

    def height(self, line: _Line) -> float:
        words = max(0.0, theme.TICK - _WORDS * self.zoom)  # which stay legible
        return (line.high + _NUMBERS_ROW * self.numbered + _BAR_ROW) * self.zoom + words


def draw_equations(pen: Pen, box: Box, lab: Lab) -> None:
    room = titled_backdrop(
        pen, box, pen.language.text("space.equations" if lab.sim.grid else "maths.equations")
    ).moved(0, -6)
    model = lab.preset.model
    plan = pen.cache.made(_plan, model, pen.language, room)
    lines = _in_view(plan, model, room.h, lab.chosen.name if lab.chosen else None)
    try:
        rates = lab.sim.rates()
    except UNDEFINED:  # the run has stopped, and says why
        rates = (0.0,) * len(model.terms)
    full = _full_bars(pen, lab, rates)
    if (is_cut := len(lines) < len(plan.lines)) or len(set(full.values())) > 1:
        note = pen.language.text("maths.more_lines" if is_cut else "maths.own_scales")
        corner = box.inset(16, 6).cut_top(32)[0].cut_right(box.w * 0.4)[0]
        pen.text(note, corner, theme.TICK, theme.MUTED, RIGHT)
    gap = (room.h - sum(map(plan.height, lines))) / len(lines)
    for line in lines:
        row, room = room.cut_top(plan.height(line) + gap)
        _draw_line(pen, row.inset(0, gap / 2), lab, plan, line, rates, full[line.species])


def _full_bars(pen: Pen, lab: Lab, rates: tuple[float, ...]) -> dict[int, float]:
    """By species, the rate that fills a bar. They share it, unless a rare one's would be empty."""
    model = lab.preset.model
    now = _largest_terms(model, rates)
    ahead = pen.cache.keep(("ahead", lab.sim.system, len(lab.outlook.path)), _largest_ahead, lab)
    peaks = list(map(max, now, ahead))
    peaks = [peak or max(peaks) or 1.0 for peak in peaks]
    full: dict[int, float] = {}
    for lane in pen.cache.keep(("bar lanes", lab.sim), Lanes).arrange(peaks, len(peaks)):
        at_present, to_come = (max(each[species] for species in lane) for each in (now, ahead))
        zoom = pen.cache.keep(("bars", lane), Zoom, False)
        axis = zoom.axis(1, max(at_present, min(to_come, 2 * at_present)), pen.cache.seconds)
        full |= dict.fromkeys(lane, axis.high)
    return full


def _draw_line(
    pen: Pen, row: Box, lab: Lab, plan: _Plan, line: _Line, rates: tuple[float, ...], full: float
) -> None:
    model, zoom, made = lab.preset.model, plan.zoom, pen.cache.made
    colours = zip(model.names, lab.preset.cast.members, strict=True)
    inks = Inks(theme.TEXT, tuple((name, member.text_colour) for name, member in colours))
    axis, pixels = row.y + line.high * zoom / 2, round(_SYMBOLS * zoom * pen.scale)
    side, row = row.cut_left(plan.left_side * zoom)
    if not line.continued:
        _put(pen, made(_left_side, model, line.species, pixels, inks), side, axis)
    inks = inks._replace(lit=lab.chosen.name if lab.chosen else None)
    needed = sum(plan.widths[index] + _SIGN for index in line.terms) * zoom
    spare = min(50.0, (row.w - needed) / len(line.terms))
    for index in line.terms:
        term, first = model.terms[index], index == line.terms[0] and not line.continued
        sign, row = row.cut_left(_SIGN * zoom)
        cell, row = row.cut_left(plan.widths[index] * zoom + spare)
        text = ("=" if first else "+") if term.sign > 0 else "=−" if first else "−"
        pen.label(text, sign.cx, axis, _SYMBOLS * zoom, theme.TEXT, CENTRE)
        _put(pen, made(_in_symbols, model, index, pen.language, pixels, inks), cell, axis)
        cell = cell.cut_top(line.high * zoom)[1]
        if plan.numbered:
            strip, cell = cell.cut_top(_NUMBERS_ROW * zoom)
            numbers = _numbers(model, index, lab.sim.system.values, pen.language)
            size, muted = round(_NUMBERS * zoom * pen.scale), inks._replace(plain=theme.MUTED)
            picture = made(_in_numbers, model, index, pen.language, numbers, size, muted)
            _put(pen, picture, strip.inset(-_SIGN * zoom / 3, 0), strip.cy - 2)
        kind, rate = term.kind_of(rates[index]), abs(rates[index])
        # Every bar has the same length, whatever its column, so that they can be compared.
        bar, words = cell.cut_top(12 * zoom, 2)
        own = lab.preset.cast.members[term.species].colour
        colour = theme.mix(theme.PANEL, own, 1 if kind.is_gain else 0.68)
        pen.bar(bar.centred(_NARROWEST * zoom * 0.94, bar.h), rate / full, colour, theme.GRID)
        text = (
            f"{pen.language.text(f'term.{kind.name.lower()}')} {_amount(rate, full, pen.language)}"
        )
        words = words.inset(-_SIGN * zoom / 2 + 2, 0)._replace(h=max(23, 28 * zoom))
        pen.text(text, words, max(theme.TICK, _WORDS * zoom), theme.TEXT, CENTRE)


def _amount(rate: float, full: float, language: Language) -> str:
    return language.steady(rate) if full >= 2 or rate < 0.001 else language.fixed(rate, 3)


def _largest_terms(model: Model, rates: Sequence[float]) -> list[float]:
    """The size of each species' largest."""
    largest = [0.0] * len(model.species)
    for term, rate in zip(model.terms, rates, strict=True):
        largest[term.species] = max(largest[term.species], abs(rate))
    return largest


def _largest_ahead(lab: Lab) -> list[float]:
    """The same, all along the forecast path."""
    with np.errstate(all="ignore"):
        rates = lab.sim.system.on_arrays.rates(*lab.outlook.path.T, lab.sim.t)
    sizes = [float(np.nan_to_num(np.abs(rate), posinf=0).max()) for rate in rates]
    return _largest_terms(lab.preset.model, sizes)


def _plan(model: Model, language: Language, room: Box) -> _Plan:
    """The largest type at which everything fits, with no equation broken if it can be read."""
    inks, widths, heights = Inks(theme.TEXT), [], []
    for index in range(len(model.terms)):
        wide, high = _in_symbols(model, index, language, round(_SYMBOLS), inks).get_size()
        numbers = _numbers(model, index, model.defaults, language)
        below = _in_numbers(model, index, language, numbers, round(_NUMBERS), inks).get_width()
        widths.append(max(_NARROWEST, wide + 20, below))
        heights.append(high + 4.0)
    sides = [_left_side(model, s, round(_SYMBOLS), inks) for s in range(len(model.species))]
    left_side = max(side.get_width() for side in sides) + 10.0

    def wrapped(zoom: float) -> _Plan:
        lines: list[_Line] = []
        for species, side in enumerate(sides):
            used = room.w
            for index in (i for i, term in enumerate(model.terms) if term.species == species):
                wide = (widths[index] + _SIGN) * zoom
                if used + wide > room.w:
                    continued = bool(lines) and lines[-1].species == species
                    lines.append(
                        _Line(species, (), continued, 0 if continued else side.get_height())
                    )
                    used = left_side * zoom
                last = lines[-1]
                lines[-1] = last._replace(
                    terms=(*last.terms, index), high=max(last.high, heights[index])
                )
                used += wide
        return _Plan(zoom, zoom >= _LEAST_WITH_NUMBERS, lines, widths, left_side)

    plans = [wrapped(zoom) for zoom in _ZOOMS]
    fitting = [plan for plan in plans if sum(map(plan.height, plan.lines)) <= room.h]
    unbroken = [plan for plan in fitting if plan.numbered and len(plan.lines) == len(sides)]
    return (unbroken or fitting or plans[-1:])[0]


def _in_view(plan: _Plan, model: Model, room: float, chosen: str | None) -> list[_Line]:
    """Where not all lines fit, those around the first that the chosen gauge bears on."""

    def bears_on(line: _Line) -> bool:
        used = any(chosen in names_in(model.terms[index].formula) for index in line.terms)
        return used or chosen == model.starts[line.species].name

    lines = list(plan.lines)
    while len(lines) > 1 and sum(map(plan.height, lines)) > room:
        first = next(filter(bears_on, lines), lines[0])
        lines.pop(0 if first is lines[-1] else -1)
    return lines


def _left_side(model: Model, species: int, pixels: int, inks: Inks) -> pygame.Surface:
    own = model.species[species]
    d = Run("d" if len(own.symbol) < 3 else "d\u202f")
    return paint(
        (Fraction((d, Run(own.symbol, own.name)), (Run("d"), Run("t", " "))),), pixels, inks
    )


def _symbols(model: Model) -> dict[str, str]:
    return {s.name: s.symbol for s in model.species} | {p.name: p.symbol for p in model.rates}


def _numbers(model: Model, index: int, values: Values, language: Language) -> _Words:
    names = sorted(names_in(model.terms[index].formula).intersection(values))
    return tuple((name, language.number(values[name])) for name in names)


def _in_symbols(
    model: Model, index: int, language: Language, pixels: int, inks: Inks
) -> pygame.Surface:
    row = lay_out(model.terms[index].formula, _symbols(model), language.decimal_mark)
    return paint(row, pixels, inks)


def _in_numbers(
    model: Model, index: int, language: Language, numbers: _Words, pixels: int, inks: Inks
) -> pygame.Surface:
    words = _symbols(model) | dict(numbers)
    return paint(
        lay_out(model.terms[index].formula, words, language.decimal_mark, False), pixels, inks
    )


def _put(pen: Pen, picture: pygame.Surface, cell: Box, y: float) -> None:
    """In the middle of `cell`, shrunk if it is wider."""
    if (share := cell.w * pen.scale / picture.get_width()) < 1:
        picture = pygame.transform.smoothscale_by(picture, max(0.05, share))
    middle = round(cell.cx * pen.scale), round(y * pen.scale)
    pen.paste(picture, picture.get_rect(center=middle))
