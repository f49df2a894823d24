"""Splits a formula into the parts that add up to it."""

from collections import Counter
from collections.abc import Collection
from functools import reduce

from lvgame.model.formula.tree import (
    SUM,
    Formula,
    Name,
    Negative,
    Number,
    Operation,
    binding,
    names_in,
)

Summand = tuple[int, Formula]  # +1 or -1, and what is added or taken away

_MOST_MULTIPLIED_OUT = 12  # summands; beyond this the brackets stay as they were typed
_ONE = Number(1.0)


def split(formula: Formula, own: str, species: Collection[str]) -> list[Summand]:
    """The terms of species `own`: as typed, but with each meeting of species as a term by itself.

    So r*x*(1 - x/K) stays whole, and x*(a - b*y) becomes a*x and b*x*y.
    """
    terms = typed = _summands(formula)
    while True:
        opened = [
            (sign * inner, part)
            for sign, term in terms
            for inner, part in _multiplied_out(term, own, species)
        ]
        if len(opened) == len(terms):
            return terms
        if len(opened) > _MOST_MULTIPLIED_OUT:
            return typed
        terms = opened


def _summands(formula: Formula, sign: int = 1) -> list[Summand]:
    match formula:
        case Operation("+" | "-" as operator, left, right):
            return _summands(left, sign) + _summands(right, sign if operator == "+" else -sign)
        case Negative(operand):
            return _summands(operand, -sign)
    inner, unsigned = _without_leading_minus(formula)
    return [(sign * inner, unsigned)]


def _without_leading_minus(formula: Formula) -> Summand:
    match formula:
        case Negative(operand):
            sign, rest = _without_leading_minus(operand)
            return -sign, rest
        case Operation("*" | "/" as operator, left, right):
            sign, rest = _without_leading_minus(left)
            return sign, Operation(operator, rest, right)
    return 1, formula


def _multiplied_out(term: Formula, own: str, species: Collection[str]) -> list[Summand]:
    """Opens the first bracket that hides another species, or an inflow as in D*(supply - x)."""
    above, below = _factors(term)
    for index, factor in enumerate(above):
        others = above[:index] + above[index + 1 :]
        inside = names_in(factor).intersection(species)
        inflow = own in inside and not any(own in names_in(other) for other in others)
        if binding(factor) == SUM and (inside - {own} or inflow):
            return [
                (sign, _product(others + more_above, below + more_below, species))
                for sign, part in _summands(factor)
                for more_above, more_below in [_factors(part)]
            ]
    return [(1, term)]


def _factors(formula: Formula) -> tuple[list[Formula], list[Formula]]:
    """Those above the line, and those below it."""
    match formula:
        case Operation("*", left, right):
            (above, below), (more_above, more_below) = _factors(left), _factors(right)
            return above + more_above, below + more_below
        case Operation("/", left, right):
            above, below = _factors(left)
            return above, [*below, right]
    return [formula], []


def _product(above: list[Formula], below: list[Formula], species: Collection[str]) -> Formula:
    """In a book's order: numbers, parameters, species, brackets; and x*x as x^2."""

    def rank(factor: Formula) -> int:
        if isinstance(factor, Name):
            return 2 + list(species).index(factor.name) if factor.name in species else 1
        return 0 if isinstance(factor, Number) else 2 + len(species)

    def multiply(factors: list[Formula]) -> Formula:
        times = Counter(sorted((each for each in factors if each != _ONE), key=rank))
        powers = [f if n == 1 else Operation("^", f, Number(float(n))) for f, n in times.items()]
        return reduce(lambda left, right: Operation("*", left, right), powers or [_ONE])

    return Operation("/", multiply(above), multiply(below)) if below else multiply(above)
