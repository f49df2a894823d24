"""Lays a formula out as mathematics, from the same tree that is integrated, and paints it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import pygame

from lvgame.base.language import power_of_ten
from lvgame.model.formula.names import symbol_for
from lvgame.model.formula.tree import (
    ATOM,
    POWER,
    PRODUCT,
    SUM,
    Call,
    Formula,
    Name,
    Negative,
    Number,
    Operation,
    binding,
)
from lvgame.view.kit import theme
from lvgame.view.kit.compat import translucent
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight, render

_FRACTION_SHARE, _RAISED_SHARE = 0.84, 0.66  # of the size of type
_SMALLEST = 9  # pixels
_THIN_SPACE = "\u202f"


@dataclass(frozen=True)
class Run:
    text: str
    name: str = ""  # of the species or parameter that it stands for


@dataclass(frozen=True)
class Fraction:
    above: "Row"
    below: "Row"


@dataclass(frozen=True)
class Raised:
    """The power of the one piece before it."""

    power: "Row"


@dataclass(frozen=True)
class Bracketed:
    inside: "Row"


Row = tuple[Run | Fraction | Raised | Bracketed, ...]


def lay_out(
    formula: Formula, words: Mapping[str, str], decimal_mark: str, stacked: bool = True
) -> Row:
    """One term, to stand after a plus or a minus. `words` are symbols or numbers for its names."""
    return _Setter(words, decimal_mark, stacked).row(formula, PRODUCT)


@dataclass(frozen=True)
class _Setter:
    words: Mapping[str, str]
    decimal_mark: str
    stacked: bool  # fractions stand one above the other, and a product needs no dot

    def row(self, formula: Formula, at_least: int = SUM) -> Row:
        """In brackets, if it binds less tightly than its place needs."""
        row, tightness = self._bare(formula)
        return (Bracketed(row),) if tightness < at_least else row

    def _bare(self, formula: Formula) -> tuple[Row, int]:
        match formula:
            case Number(value):
                return _word(self._number(value), "")
            case Name(name):
                return _word(self.words.get(name) or symbol_for(name), name)
            case Negative(operand):
                return (Run("−"), *self.row(operand, PRODUCT)), SUM
            case Call(function, (first, *others)):
                comma = Run("; " if self.decimal_mark == "," else ", ")
                inside = self.row(first)
                for other in others:
                    inside += (comma, *self.row(other))
                return (Run("ln" if function == "log" else function), Bracketed(inside)), POWER
            case Operation("^", base, power):
                raised = _Setter(self.words, self.decimal_mark, stacked=False).row(power)
                return (*self.row(base, ATOM), Raised(raised)), POWER
            case Operation("/", above, below) if self.stacked:
                return (Fraction(self.row(above), self.row(below)),), PRODUCT
            case Operation("/", above, below):
                return (*self._factor(above), Run(" / "), *self.row(below, POWER)), PRODUCT
            case Operation("*", left, right):
                before, after = self._factor(left), self._factor(right)
                dot = not self.stacked or _would_run_together(before, after)
                return (*before, Run("·" if dot else _THIN_SPACE), *after), PRODUCT
            case Operation(sign, left, right):
                after = self.row(right, PRODUCT)
                return (*self.row(left), Run(" + " if sign == "+" else " − "), *after), SUM
        raise AssertionError(formula)

    def _factor(self, formula: Formula) -> Row:
        """On one line, a / b·c could be read two ways."""
        divides = isinstance(formula, Operation) and formula.sign == "/"
        return self.row(formula, binding(formula) + 1 if divides and not self.stacked else PRODUCT)

    def _number(self, value: float) -> str:
        digits, _, exponent = f"{value:.12g}".replace(".", self.decimal_mark).partition("e")
        return f"{digits}×{power_of_ten(int(exponent))}" if exponent else digits


def _word(text: str, name: str) -> tuple[Row, int]:
    """A number with a sign or a power of ten in it is not one piece."""
    tightness = SUM if text.startswith("−") else PRODUCT if "×" in text else ATOM
    powered = text.startswith("10") and text[-1] in "⁰¹²³⁴⁵⁶⁷⁸⁹"
    return (Run(text, name),), min(tightness, POWER) if powered else tightness


def _would_run_together(before: Row, after: Row) -> bool:
    """As x 2, hare lynx and the 2 ⅓ of a mixed number would."""
    last, first = before[-1], after[0]
    if isinstance(first, Fraction):
        return not isinstance(last, Run) or not last.name
    words = (piece.text for piece in (last, first) if isinstance(piece, Run))
    long_word = any(sum(map(str.isalpha, text)) > 1 for text in words)
    return isinstance(first, Run) and (first.text[0].isdigit() or long_word)


class Inks(NamedTuple):
    plain: Colour
    by_name: tuple[tuple[str, Colour], ...] = ()
    lit: str | None = None  # this parameter gets a plate, so that it stands out without colour too


def paint(row: Row, pixels: int, inks: Inks) -> pygame.Surface:
    """Its middle row is the line's mathematical axis."""
    parts = [_paint_piece(piece, pixels, inks) for piece in row]
    line = translucent((sum(p.get_width() for p in parts), max(p.get_height() for p in parts)))
    x = 0
    for part in parts:
        line.blit(part, (x, (line.get_height() - part.get_height()) // 2))
        x += part.get_width()
    return line


def _paint_piece(
    piece: Run | Fraction | Raised | Bracketed, pixels: int, inks: Inks
) -> pygame.Surface:
    match piece:
        case Run():
            return _paint_run(piece, pixels, inks)
        case Raised(power):
            small = paint(power, max(_SMALLEST, round(pixels * _RAISED_SHARE)), inks)
            picture = translucent((small.get_width(), small.get_height() + pixels * 3 // 5))
            picture.blit(small, (0, 0))
            return picture
        case Bracketed(inside):
            inner = paint(inside, pixels, inks)
            left, right = (render(sign, pixels, Weight.REGULAR, inks.plain) for sign in "()")
            size = left.get_width(), max(left.get_height(), inner.get_height())
            picture = translucent((inner.get_width() + 2 * size[0], size[1]))
            picture.blit(inner, inner.get_rect(center=picture.get_rect().center))
            for x, bracket in ((0, left), (size[0] + inner.get_width(), right)):
                picture.blit(pygame.transform.smoothscale(bracket, size), (x, 0))
            return picture
        case Fraction(above, below):
            smaller = max(_SMALLEST, round(pixels * _FRACTION_SHARE))
            top, bottom = (paint(part, smaller, inks) for part in (above, below))
            wide = max(top.get_width(), bottom.get_width()) + pixels // 3
            half = max(top.get_height(), bottom.get_height()) + 1
            picture = translucent((wide, 2 * half))
            picture.blit(top, top.get_rect(midbottom=(wide // 2, half - 1)))
            picture.blit(bottom, bottom.get_rect(midtop=(wide // 2, half + 1)))
            bar = (pixels // 12, half + pixels // 24, wide - pixels // 6, max(1, pixels // 20))
            picture.fill(inks.plain, bar)
            return picture


def _paint_run(run: Run, pixels: int, inks: Inks) -> pygame.Surface:
    text, name = run.text, run.name
    lit = name == inks.lit
    italic = name and text[0].isalpha() and text.rstrip("₀₁₂₃₄₅₆₇₈₉").isascii()
    weight = Weight.ITALIC if italic else Weight.BOLD if lit else Weight.REGULAR
    if not lit:
        return render(text, pixels, weight, dict(inks.by_name).get(name, inks.plain))
    letters, pad = render(text, pixels, weight, theme.NIGHT), pixels // 8 + 1
    wide, high = letters.get_size()
    picture = translucent((wide + 3 * pad, high))
    pygame.draw.rect(
        picture, theme.ACCENT, (pad // 2, high // 8, wide + 2 * pad, high - high // 8), 0, pad
    )
    picture.blit(letters, (3 * pad // 2, 0))
    return picture
