"""Sets a term's formula as mathematics, from the same Python expression that is integrated."""

import ast
from collections.abc import Mapping
from typing import NamedTuple

import pygame

from lvgame.view.kit import theme
from lvgame.view.kit.compat import translucent
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight, render

_POWERS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_VARIABLES = {"x": theme.SPECIES_TEXT[0], "y": theme.SPECIES_TEXT[1]}
_FRACTION_SHARE = 0.84  # of the size, above and below the line


class Run(NamedTuple):
    text: str
    name: str = ""  # of the variable or parameter that it stands for


Runs = tuple[Run, ...]


def spell(formula: str, words: Mapping[str, str], times: str) -> tuple[Runs, Runs]:
    """The numerator and any denominator, with `words` for names and `times` between factors."""

    def runs(node: ast.expr, bracket: bool = False) -> Runs:
        match node:
            case ast.Name(name):
                return (Run(words.get(name, name), name),)
            case ast.Constant(value):
                return (Run(str(value)),)
            case ast.BinOp(base, ast.Pow(), ast.Constant(power)):
                return (*runs(base, True), Run(str(power).translate(_POWERS)))
            case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
                sign = times if isinstance(operator, ast.Mult) else "/"
                return (*runs(left, True), Run(sign), *runs(right, True))
            case ast.BinOp(left, ast.Add() | ast.Sub() as operator, right):
                adds = isinstance(operator, ast.Add)
                inner = (*runs(left), Run(" + " if adds else " − "), *runs(right, not adds))
                return (Run("("), *inner, Run(")")) if bracket else inner
        raise ValueError(f"cannot set {ast.unparse(node)}")

    match ast.parse(formula, mode="eval").body:
        case ast.BinOp(above, ast.Div(), below):
            return runs(above), runs(below)
        case whole:
            return runs(whole), ()


def inline(above: Runs, below: Runs) -> Runs:
    if len(below) > 1:
        below = (Run("("), *below, Run(")"))
    return (*above, Run(" / "), *below) if below else above


def set_line(runs: Runs, pixels: int, colour: Colour, lit: str) -> pygame.Surface:
    """The parameter named `lit` gets a plate, so that it stands out without colour too."""
    parts = []
    for text, name in runs:
        italic = name and text[0].isascii() and text[0].isalpha()
        weight = Weight.ITALIC if italic else Weight.BOLD if name == lit else Weight.REGULAR
        ink = theme.NIGHT if name == lit else _VARIABLES.get(name, colour)
        parts.append((render(text, pixels, weight, ink), pixels // 8 + 1 if name == lit else 0))
    high = max(part.get_height() for part, _ in parts)
    line = translucent((sum(part.get_width() + 3 * pad for part, pad in parts), high))
    x = 0
    for part, pad in parts:
        if pad:
            plate = (x + pad // 2, high // 8, part.get_width() + 2 * pad, high - high // 8)
            pygame.draw.rect(line, theme.ACCENT, plate, 0, pad)
        line.blit(part, (x + 3 * pad // 2, 0))
        x += part.get_width() + 3 * pad
    return line


def set_fraction(above: Runs, below: Runs, pixels: int, lit: str) -> pygame.Surface:
    """Its middle row is the line's mathematical axis."""
    if not below:
        return set_line(above, pixels, theme.TEXT, lit)
    size = round(pixels * _FRACTION_SHARE)
    top, bottom = (set_line(runs, size, theme.TEXT, lit) for runs in (above, below))
    wide, half = max(top.get_width(), bottom.get_width()) + pixels // 5, top.get_height() + 1
    fraction = translucent((wide, 2 * half))
    fraction.blit(top, top.get_rect(midtop=(wide // 2, 0)))
    fraction.blit(bottom, bottom.get_rect(midtop=(wide // 2, half + 1)))
    fraction.fill(theme.TEXT, (0, half + pixels // 24, wide, max(1, pixels // 20)))
    return fraction
