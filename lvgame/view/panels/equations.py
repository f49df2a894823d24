"""The model's equations, with each term's numbers and its size right now."""

from typing import NamedTuple

import pygame

from lvgame.game.lab import Lab
from lvgame.model.declaration import SPECIES, System
from lvgame.model.formula.source import source
from lvgame.model.formula.tree import names_in
from lvgame.model.terms import Term
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.panels.typeset import Run, inline, set_fraction, set_line, spell
from lvgame.view.plots.axis import Zoom
from lvgame.view.plots.legend import titled_backdrop

_SYMBOLS, _NUMBERS, _WORDS = 40.0, 22.0, 22.0  # sizes of type, before fitting
_BLOCK = 172.0  # the height of one equation
_SIGN, _LEFT_SIDE, _NARROWEST = 36.0, 58.0, 140.0
_LARGEST_ZOOM = 1.2

_Words = tuple[tuple[str, str], ...]  # each parameter's name, and what stands for it


class _Column(NamedTuple):
    symbols: pygame.Surface
    numbers: pygame.Surface


def draw_equations(pen: Pen, box: Box, lab: Lab) -> None:
    system, language = lab.sim.system, pen.language
    room = titled_backdrop(pen, box, language.text("maths.equations")).moved(0, -6)
    lit = lab.chosen.name if lab.chosen else "-"
    zoom = _fitting_zoom(pen, system, room)
    rates = [abs(rate) for rate in system.rates(*lab.sim.populations)]
    longest = pen.cache.keep("bars", Zoom, False)
    # Bars share one scale, which holds the largest term all along the forecast path.
    ahead = pen.cache.keep(("ahead", system, len(lab.outlook.path)), _largest_term, lab)
    most = max(*rates, min(ahead, 2 * max(rates)))
    full = longest.axis(1, most, pen.cache.seconds).high
    for species, block in zip(SPECIES, room.rows(2), strict=True):
        block = block.centred(block.w, _BLOCK * zoom)
        axis = block.y + 44 * zoom
        side, block = block.cut_left(_LEFT_SIDE * zoom)
        change = (Run("d"), Run("xy"[species], "xy"[species])), (Run("d"), Run("t", "t"))
        pixels = round(_SYMBOLS * zoom * pen.scale)
        _put(pen, pen.cache.made(set_fraction, *change, pixels, "-"), side.cx, axis)
        terms = [p for p in zip(system.model.terms, rates, strict=True) if p[0].species == species]
        columns = [_column(pen, term, system, zoom * pen.scale, lit) for term, _ in terms]
        widths = [_width(column, zoom * pen.scale) / pen.scale for column in columns]
        spare = min(50.0, (block.w - sum(widths)) / len(terms) - _SIGN * zoom)
        for index, ((term, rate), column) in enumerate(zip(terms, columns, strict=True)):
            sign, block = block.cut_left(_SIGN * zoom)
            cell, block = block.cut_left(widths[index] + spare)
            text = ("+" if index else "=") if term.kind.is_gain else "−" if index else "=−"
            pen.label(text, sign.cx, axis, _SYMBOLS * zoom, theme.TEXT, CENTRE)
            _put(pen, column.symbols, cell.cx, axis)
            _put(pen, column.numbers, cell.cx, cell.y + 102 * zoom)
            _draw_size(pen, cell.cut_top(122 * zoom)[1], term, rate, rate / full, zoom)


def _draw_size(pen: Pen, cell: Box, term: Term, rate: float, share: float, zoom: float) -> None:
    """Every bar has the same length, whatever its column, so that they can be compared."""
    bar, words = cell.cut_top(12 * zoom, 2)
    colour = theme.mix(theme.PANEL, theme.SPECIES[term.species], 1 if term.kind.is_gain else 0.68)
    pen.bar(bar.centred(_NARROWEST * zoom * 0.94, bar.h), share, colour, theme.GRID)
    text = f"{pen.language.text(f'term.{term.kind.name.lower()}')} {pen.language.steady(rate)}"
    size = max(theme.TICK, _WORDS * zoom)
    pen.text(
        text, words.inset(-_SIGN * zoom / 2 + 2, 0)._replace(h=28 * zoom), size, theme.TEXT, CENTRE
    )


def _largest_term(lab: Lab) -> float:
    return float(max(abs(rate).max() for rate in lab.sim.system.rates(*lab.outlook.path.T)))


def _column(pen: Pen, term: Term, system: System, scale: float, lit: str) -> _Column:
    """`scale` is pixels to a design unit. Only a line whose numbers have changed is set again."""
    made = pen.cache.made
    letters = dict(zip(system.model.names, "xy", strict=True))
    formula = source(term.formula, {n: n for n in system.values} | letters).replace("1.0", "1")
    names = [name for name in system.model.parameters if name in names_in(term.formula)]
    symbols = tuple((name, system.model.parameters[name].symbol) for name in names)
    numbers = tuple((name, made(pen.language.number, system.values[name])) for name in names)
    return _Column(
        made(_in_symbols, formula, symbols, round(_SYMBOLS * scale), lit),
        made(_in_numbers, formula, numbers, round(_NUMBERS * scale), lit),
    )


def _in_symbols(formula: str, symbols: _Words, pixels: int, lit: str) -> pygame.Surface:
    return set_fraction(*spell(formula, dict(symbols), "\u202f"), pixels, lit)


def _in_numbers(formula: str, numbers: _Words, pixels: int, lit: str) -> pygame.Surface:
    return set_line(inline(*spell(formula, dict(numbers), "·")), pixels, theme.MUTED, lit)


def _width(column: _Column, scale: float) -> float:
    """Pixels, rounded up so that a changing digit seldom moves the other columns."""
    widest = max(column.symbols.get_width(), column.numbers.get_width() - _SIGN * scale * 0.5)
    return max(_NARROWEST * scale, (widest // (24 * scale) + 1) * 24 * scale)


def _fitting_zoom(pen: Pen, system: System, room: Box) -> float:
    needs = [_LEFT_SIDE + 16.0] * 2
    for term in system.model.terms:
        needs[term.species] += _SIGN + _width(_column(pen, term, system, 1, "-"), 1) + 8
    return int(20 * min(_LARGEST_ZOOM, room.w / max(needs), room.h / 2 / _BLOCK)) / 20


def _put(pen: Pen, picture: pygame.Surface, x: float, y: float) -> None:
    pen.paste(picture, picture.get_rect(center=(round(x * pen.scale), round(y * pen.scale))))
