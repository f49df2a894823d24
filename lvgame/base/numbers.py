"""Numbers as people type them, and small sums that every layer needs."""

import re
from numbers import Real

from lvgame.base.errors import InputError, quote

DEEPEST_FLOAT = -300  # power of ten

_DECIMAL = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?")
_THOUSANDS_OR_DECIMAL = re.compile(r"\+?[1-9]\d{0,2},\d{3}")
_LONGEST_NUMBER = 100


def read_number(name: str, value: object, low: float, high: float) -> float:
    """`value` (a number, or text with a decimal point or comma) within `low`..`high`."""
    number: Real | float | None = None
    if isinstance(value, str):
        text = value.strip()
        if _THOUSANDS_OR_DECIMAL.fullmatch(text) and float(text.replace(",", "")) <= high:
            whole, decimal = text.replace(",", ""), text.replace(",", ".")
            raise InputError(f"{name}: {quote(value)} is ambiguous; write {whole} or {decimal}")
        if len(text) <= _LONGEST_NUMBER and _DECIMAL.fullmatch(text):
            number = float(text.replace(",", "."))
    elif isinstance(value, Real) and not isinstance(value, bool):
        number = value
    # Written so that NaN, which fails every comparison, is refused.
    if number is None or not (number <= high and not number < low):
        raise InputError(f"{name} must be a number from {low:g} to {high:g}, not {quote(value)}")
    return float(number) + 0.0  # adding zero turns -0.0 into 0.0


def read_whole(name: str, value: object, low: int, high: int) -> int:
    """Like `read_number`, for a count."""
    try:
        number = read_number(name, value, low, high)
    except InputError:
        number = None
    if number is None or not number.is_integer():
        raise InputError(f"{name} must be a whole number from {low} to {high}, not {quote(value)}")
    return int(number)


def between(ends: tuple[float, float], share: float) -> float:
    return ends[0] + (ends[1] - ends[0]) * share


def clamp(value: float, low: float, high: float) -> float:
    return low if value < low else high if value > high else value
