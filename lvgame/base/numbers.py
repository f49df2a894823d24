"""Numbers as people type them, and small sums that every layer needs."""

import re
import unicodedata
from numbers import Real
from typing import Any

from lvgame.base.errors import InputError, note, quote

DEEPEST_FLOAT = -300  # power of ten

_DECIMAL = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?")
_THOUSANDS_OR_DECIMAL = re.compile(r"\+?[1-9]\d{0,2}[.,]\d{3}")
_SEASON = re.compile(r"(1[5-9]|2[01])\d\d/(\1|20)?\d\d")  # 1990/91 is no fraction
_LONGEST_NUMBER = 100


class AmbiguousError(InputError):
    """A mark in a number could be its decimal mark or could group its thousands."""


class StoredText(str):
    """A number written as text in a file, where a point groups thousands as readily as a comma."""


class _PaddedFloat(float):
    """An unquoted 1.200: TOML says that it is 1.2, but the last zero hints at thousands."""


def read_number(name: str, value: object, low: float, high: float) -> float:
    """`value` (a number, or text with a decimal mark or a fraction) within `low`..`high`."""
    number: Real | float | None = None
    if isinstance(value, str):
        _doubt(name, value.strip(), high, stored=isinstance(value, StoredText))
        number = _parse(name, value.strip())
    elif isinstance(value, Real) and not isinstance(value, bool):
        if isinstance(value, _PaddedFloat):
            _doubt(name, f"{value:.3f}", high, stored=False)
        number = value
    # Written so that NaN, which fails every comparison, is refused.
    if number is None or not (number <= high and not number < low):
        raise InputError(f"{name} must be a number from {low:g} to {high:g}, not {quote(value)}")
    return float(number) + 0.0  # adding zero turns -0.0 into 0.0


def _parse(name: str, text: str) -> float | None:
    if len(text) > _LONGEST_NUMBER or _SEASON.fullmatch(text):
        return None
    if len(text) == 1 and "FRACTION" in unicodedata.name(text, ""):
        text = unicodedata.normalize("NFKC", text)  # ⅔
    parts = [part.strip() for part in re.split("[/⁄]", text.replace("−", "-"))]
    if len(parts) > 2 or not all(_DECIMAL.fullmatch(part) for part in parts):
        return None
    top, *bottom = (float(part.replace(",", ".")) for part in parts)
    if not bottom:
        return top
    for part in parts:
        _doubt(name, part, float("inf"), stored=part.endswith("0"))
    return top / bottom[0] if bottom[0] else None


def _doubt(name: str, text: str, high: float, stored: bool) -> None:
    """Refuses 1,200 where 1200 would do, and a stored 1.200 too.

    Elsewhere a point is the decimal mark of every script, so a needless last zero only gets a note.
    """
    whole = re.sub("[.,]", "", text)
    if not _THOUSANDS_OR_DECIMAL.fullmatch(text) or float(whole) > high:
        return
    decimal = text.replace(",", ".")
    if "," in text:
        raise AmbiguousError(f"{name}: {quote(text)} is ambiguous; write {whole} or {decimal}")
    plain = f"{float(text):g}" if text.endswith("0") else f"{text}0"
    if stored:
        raise AmbiguousError(f"{name}: {quote(text)} is ambiguous; write {whole} or {plain}")
    if text.endswith("0"):
        note(f"{name}: {text} is read as {plain}; if you mean {whole}, leave out the point")


def read_toml_float(text: str) -> float:
    """For tomllib's `parse_float`."""
    padded = text.endswith("0") and _THOUSANDS_OR_DECIMAL.fullmatch(text)
    return _PaddedFloat(text) if padded else float(text)


def mark_stored(value: Any) -> Any:
    """A TOML value in which `read_number` will know a quoted "1.200" for stored text.

    In a list, a neighbour such as 1.5 shows that the point is a decimal mark.
    """
    if isinstance(value, dict):
        return {key: mark_stored(item) for key, item in value.items()}
    if isinstance(value, list):
        items = [mark_stored(item) for item in value]
        if any(map(_has_decimal_point, items)):
            doubted = (StoredText, _PaddedFloat)
            return [float(item) if isinstance(item, doubted) else item for item in items]
        return items
    if isinstance(value, str) and "." in value and _THOUSANDS_OR_DECIMAL.fullmatch(value.strip()):
        return StoredText(value)
    return value


def _has_decimal_point(item: object) -> bool:
    if type(item) is str:
        return "." in item and bool(_DECIMAL.fullmatch(item.strip()))
    return type(item) is float and not _THOUSANDS_OR_DECIMAL.fullmatch(repr(item))


def read_whole(name: str, value: object, low: int, high: int) -> int:
    """Like `read_number`, for a count."""
    try:
        number = read_number(name, value, low, high)
    except AmbiguousError:
        raise
    except InputError:
        number = None
    if number is None or not number.is_integer():
        raise InputError(f"{name} must be a whole number from {low} to {high}, not {quote(value)}")
    return int(number)


def between(ends: tuple[float, float], share: float) -> float:
    return ends[0] + (ends[1] - ends[0]) * share


def clamp(value: float, low: float, high: float) -> float:
    return low if value < low else high if value > high else value
