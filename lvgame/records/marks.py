"""A column's numbers, whose points and commas may be decimal marks or may group thousands."""

import re
from functools import cached_property
from statistics import median

from lvgame.base.errors import InputError, choose, quote
from lvgame.records.cells import bare_number
from lvgame.records.table import Column, Table

_MARKS = {"point": ".", "comma": ","}
_OTHER = {".": ",", ",": "."}
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


class Marks:
    """Reads the numbers of one table. `decimal` is the user's word on the matter."""

    def __init__(self, table: Table, decimal: str | None, notes: list[str]) -> None:
        self._table = table
        self._notes = notes
        self._given = None
        if decimal is not None:
            self._given = (
                _OTHER.get(_OTHER.get(decimal, ""))
                or _MARKS[choose("decimal mark", decimal, _MARKS)]
            )

    def numbers(self, column: Column, guess: bool = False) -> list[float | None]:
        """None for each cell that is no number. With `guess`, doubt is neither told nor refused."""
        texts = _texts(column)
        doubtful = [text for text in texts if text and _EITHER.fullmatch(text)]
        decimal = "."
        if doubtful:
            decimal = self._given or self._decimal_mark(column, doubtful, guess)
        return [
            cell if isinstance(cell, float) else _value(text, decimal) if text else None
            for cell, text in zip(column.cells, texts, strict=True)
        ]

    @cached_property
    def _shown_anywhere(self) -> set[str]:
        return {mark for column in self._table.columns for mark in _shown(column)}

    def _decimal_mark(self, column: Column, doubtful: list[str], guess: bool) -> str:
        mark, example = doubtful[0][-4], doubtful[0]
        if len(own := _shown(column)) == 1:
            return own.pop()
        wholes = [float(text) for text in _texts(column) if text and text.isdigit()]
        wholes += [cell for cell in column.cells if isinstance(cell, float)]
        small = median(abs(_value(text, text[-4])) for text in doubtful)
        out_of_scale = bool(wholes) and median(wholes) > 30 * small  # 950 beside 1.200
        alike = not own and all(text[-4] == mark for text in doubtful)
        decimal = None
        if alike and out_of_scale:
            # Whatever writes 950 with no decimals would not pad 1.2 with zeros.
            padded = any(text.endswith("0") for text in doubtful)
            if padded or self._shown_anywhere == {_OTHER[mark]} or self._table.separator == mark:
                decimal = _OTHER[mark]
        elif alike and len(self._shown_anywhere) == 1:
            (decimal,) = self._shown_anywhere
        elif alike and not self._shown_anywhere and self._table.separator == ",":
            decimal = "."
        if guess:
            return decimal or mark
        if decimal is None:
            line = self._table.lines[_texts(column).index(example)]
            raise InputError(
                f"line {line}: {quote(example)} under {quote(column.title)} could be"
                f" {_value(example, mark):g} or {_value(example, _OTHER[mark]):g};"
                " add --decimal point or --decimal comma"
            )
        if decimal != mark:
            reading = f"{example} is read as {_value(example, decimal):g}"
            self._notes.append(f"In {quote(column.title)}, {reading}; --decimal changes that.")
        return decimal


def _texts(column: Column) -> list[str | None]:
    return [bare_number(cell) if isinstance(cell, str) else None for cell in column.cells]


def _shown(column: Column) -> set[str]:
    """The decimal marks that the column's numbers prove."""
    if not column.has_values:
        return set()
    marks = (_own_mark(text) for text in _texts(column) if text and not _EITHER.fullmatch(text))
    return {mark for mark in marks if mark}


def _own_mark(text: str) -> str | None:
    last = max(".,", key=text.rfind)
    if last not in text:
        return None
    return last if text.count(last) == 1 else _OTHER[last]


def _value(text: str, decimal: str) -> float:
    if not _EITHER.fullmatch(text):
        decimal = _own_mark(text) or decimal
    for grouping in (_OTHER[decimal], " ", "'"):
        text = text.replace(grouping, "")
    return float(text.replace(",", "."))
