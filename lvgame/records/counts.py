"""One species' counts with their times: gaps and sentinels out, slips refused."""

import re
from collections import Counter
from collections.abc import Sequence

from lvgame.base.errors import InputError, quote
from lvgame.records import words
from lvgame.records.cells import Cell, Kind, kind, shown
from lvgame.records.series import LARGEST_COUNT
from lvgame.records.table import FEWEST_ROWS, Column, Table, some_lines

_SENTINEL = re.compile(r"-1|-9+(\.9+)?|-8{3,}|9{3,}(\.9+)?|-32768")
_FAR_ABOVE = 3  # 9999 is a sentinel if it is this many times every other count


def is_sentinel(number: float) -> bool:
    return bool(_SENTINEL.fullmatch(f"{number:.12g}"))


def dated_lines(
    table: Table,
    times: Sequence[object],
    clock: Sequence[Column],
    counted: list[int],
    notes: list[str],
) -> set[int]:
    """Those of the `counted` rows that have a time. Totals are left out; slips are refused."""
    good = [row for row in counted if times[row] is not None and not _is_summary(table, row)]
    lost = sorted(set(counted) - set(good))
    for row in lost:
        text = " ".join(shown(column.cells[row]) for column in clock).strip()
        inside = bool(good) and good[0] < row < good[-1]
        gap = all(kind(column.cells[row]) == Kind.GAP for column in clock)
        if not gap and not _is_summary(table, row) and (inside or re.search(r"\d", text)):
            raise InputError(
                f"line {table.lines[row]}: cannot read {quote(text)} as a time like the others;"
                " write a number, or a date such as 2024-03-31"
            )
    if lost:
        told = f"Left out, having no time: {some_lines([table.lines[row] for row in lost])}."
        notes += [told] * (told not in notes)
    return set(good)


def _is_summary(table: Table, row: int) -> bool:
    first = table.columns[0].cells[row]
    return isinstance(first, str) and kind(first) == Kind.WORDS and words.names_summary(first)


def read_counts(
    table: Table, column: Column, numbers: list[float | None], rows: set[int], notes: list[str]
) -> dict[int, float]:
    """The counts in `rows`, by row."""
    ordinary = [n for row in rows if (n := numbers[row]) is not None and not is_sentinel(n)]
    ceiling = _FAR_ABOVE * max(ordinary, default=0)
    counts, gaps = {}, Counter[str]()
    for row in sorted(rows):
        number, cell = numbers[row], column.cells[row]
        if number is None and _is_garbled(cell):
            raise _slip(table, column, row, "is not a number; mend it, or write NA")
        if number is None or (is_sentinel(number) and not 0 < number <= ceiling):
            gaps[shown(cell)] += 1
        elif number < 0:
            raise _slip(table, column, row, "is below zero, so it is no count; write NA for a gap")
        elif not number <= LARGEST_COUNT:
            raise _slip(table, column, row, f"is over the limit of {LARGEST_COUNT:g}")
        else:
            counts[row] = number + 0.0
    if table.long:
        del gaps[""]
    if gaps:
        marks = ", ".join(quote(text) if text else "empty" for text, _ in gaps.most_common(5))
        plural = "s" * (gaps.total() > 1)
        notes.append(f"{quote(column.title)} has {gaps.total()} gap{plural} ({marks}).")
    if len(counts) < FEWEST_ROWS:
        raise InputError(
            f"{quote(column.title)} has {len(counts)} counts; expected at least {FEWEST_ROWS}"
        )
    return counts


def _is_garbled(cell: Cell) -> bool:
    """Words are a gap, but words with digits in them were meant as a count."""
    text = shown(cell)
    return any(map(str.isdigit, text)) and not text.startswith("#")  # #DIV/0!


def _slip(table: Table, column: Column, row: int, problem: str) -> InputError:
    cell = quote(shown(column.cells[row]))
    return InputError(f"line {table.lines[row]}: {cell} under {quote(column.title)} {problem}")


def check_order(lines: list[int], times: list[float], title: str, notes: list[str]) -> None:
    """Tells of times that are out of order, and refuses one that is far from all the rest."""
    steps = [(times[n] - times[n - 1], n) for n in range(1, len(times))]
    falling = [n for step, n in steps if step < 0]
    rising = [n for step, n in steps if step > 0]
    if not falling and not rising:
        raise InputError(f"every time under {quote(title)} is the same; choose another with --time")
    ranked = sorted(range(len(times)), key=times.__getitem__)
    for end, neighbour, far in ((0, 1, -1), (-1, -2, 0)):
        lone, rest = ranked[end], abs(times[ranked[far]] - times[ranked[neighbour]])
        apart = abs(times[lone] - times[ranked[neighbour]])
        in_place = lone in (0, len(times) - 1) and not (falling and rising)
        if len(times) > 5 and apart > (20 if in_place else 1) * rest:
            raise InputError(
                f"line {lines[lone]}: the time under {quote(title)} is far from all the others;"
                " mend it, or delete the row"
            )
    told = None
    if falling and rising:
        slips = [lines[n] for n in min(falling, rising, key=len)]
        told = f"Times are out of order at {some_lines(slips)}; the rows were sorted."
    elif falling:
        told = "The newest row comes first; the rows were sorted."
    if told and told not in notes:
        notes.append(told)
