"""What one cell holds: a number, a time, a gap or words."""

import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum, auto
from functools import lru_cache

from lvgame.records.words import MONTH_NUMBERS, fold, names_time

Cell = str | float | datetime | timedelta  # all but text come from spreadsheets


@dataclass(frozen=True, slots=True)
class Row:
    line: int  # as the user's editor or spreadsheet counts it
    cells: list[Cell]
    comment: bool = False

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class Kind(Enum):
    GAP = auto()
    NUMBER = auto()
    TIME = auto()
    WORDS = auto()


VALUES = (Kind.NUMBER, Kind.TIME)

_GAPS = frozenset((
    "", "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nan", "null", "nd", "n.d.", "n/d", "s/d",
    "k.a.", "missing", "-", "--", "---", "–", "—", "?", ".", "..", "...", "…", "*",
))  # fmt: skip
NUMBER = re.compile(
    r"[+-]?(?:(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d{1,3})?"
    r"|[1-9]\d{0,2}(?:[ ']\d{3})+(?:[.,]\d+)?"
    r"|[1-9]\d{0,2}(?:,\d\d)*(?:,\d{3})+(?:\.\d+)?"  # India groups by two
    r"|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?)"
)
CLOCK = re.compile(r"(\d{1,4}):([0-5]\d)(?::([0-6]\d(?:\.\d+)?))?(?: ?([ap])\.?m\.?)?", re.I)
DATE_AND_CLOCK = re.compile(
    rf"(.+?)(?:,? |T)({CLOCK.pattern}) ?(?:Z|UTC|GMT|(?P<zone>[+-]\d\d:?\d\d))?", re.I
)
NUMERIC_DATE = re.compile(r"(\d{1,4})([-/.年]) ?(\d\d?)(?:\2|月) ?(\d{1,4})[.日]?")
YEAR_AND_PART = re.compile(r"(\d{4})(?:[-/–](\d\d?|\d{4})|[- ]?Q([1-4]))|(\d\d?)[-/](\d{4})")
COUNTED = re.compile(r"([^\W\d_]+)[ =]{0,3}(\d+(?:\.\d+)?)|(\d+(?:\.\d+)?) ?([^\W\d_]+)")
_LONGEST_VALUE = 60
_TIDY = str.maketrans(
    "０１２３４５６７８９．－−’\u00a0\u202f\u2009", "0123456789.--'   ", "\u200b\u200e\u200f\ufeff"
)


def tidy(text: str) -> str:
    """Without the spaces, invisible marks and guarding signs that programs put around a value."""
    text = (text if text.isascii() else text.translate(_TIDY)).strip()
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1]
    if text.startswith("'") and (text.endswith("'") or text[1:2].isdigit()):
        return text.strip("'")
    return text


def bare_number(text: str) -> str | None:
    """The number in "120", "~120", "120*" or "120 # a guess"."""
    bare = text.partition(" #")[0].rstrip(" *†").lstrip("~≈")
    return bare if len(bare) <= _LONGEST_VALUE and NUMBER.fullmatch(bare) else None


def date_words(text: str) -> tuple[int, list[str]] | None:
    """The month, and the numbers beside it, in "5 March 2020" and its like."""
    parts = re.findall(r"(\d+)(?:st|nd|rd|th|er)?|([^\W\d_]+)", fold(text))
    words = [word for _, word in parts if word not in ("", "de", "of")]
    numbers = [number for number, _ in parts if number]
    if len(words) == 1 and words[0] in MONTH_NUMBERS and len(numbers) <= 2:
        return MONTH_NUMBERS[words[0]], numbers
    return None


def kind(cell: Cell) -> Kind:
    if isinstance(cell, str):
        return _kind_of_text(cell) if len(cell) <= _LONGEST_VALUE else Kind.WORDS
    return Kind.NUMBER if isinstance(cell, float) else Kind.TIME


@lru_cache(maxsize=4096)
def _kind_of_text(text: str) -> Kind:
    if text.casefold() in _GAPS:
        return Kind.GAP
    if bare_number(text):
        return Kind.NUMBER
    day = found[1] if (found := DATE_AND_CLOCK.fullmatch(text)) else text
    if any(form.fullmatch(day) for form in (NUMERIC_DATE, YEAR_AND_PART, CLOCK)) or date_words(day):
        return Kind.TIME
    counted = COUNTED.fullmatch(text)
    return Kind.TIME if counted and names_time(counted[1] or counted[4]) else Kind.WORDS


def holds_data(cells: list[Cell]) -> bool:
    values = (cell for cell in cells if kind(cell) in VALUES)
    return next(values, None) is not None and next(values, None) is not None


def shown(cell: Cell) -> str:
    """As text on one line, for a name or a message."""
    text = f"{cell:.12g}" if isinstance(cell, float) else str(cell)
    return " ".join("".join(c if c.isprintable() else " " for c in text[:200]).split())
