"""Which columns are time, and which are species."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from lvgame.base.errors import InputError, quote
from lvgame.records import words
from lvgame.records.cells import Kind, kind, shown
from lvgame.records.counts import is_sentinel
from lvgame.records.marks import Marks
from lvgame.records.series import Choices, Wanted
from lvgame.records.table import Column, Table
from lvgame.records.times import (
    Times,
    clock_time,
    date_of,
    is_even,
    month_number,
    read_times,
    steadiness,
)

BY_ROW = "row"  # for --time: the rows are one time unit apart
_STEADY = 0.85  # of a time column's steps go one way; the rest are slips
_MOST_LISTED = 8


@dataclass(frozen=True)
class Clock:
    """Times, and the columns that they come from."""

    columns: tuple[Column, ...]
    times: Times

    @property
    def title(self) -> str:
        return ", ".join(column.title for column in self.columns) or BY_ROW


def listed(columns: Sequence[Column]) -> str:
    more = f" and {len(columns) - _MOST_LISTED} more" if len(columns) > _MOST_LISTED else ""
    return ", ".join(quote(column.title) for column in columns[:_MOST_LISTED]) + more


def named(table: Table, flag: str, text: str) -> Column:
    """The column that a user calls `text`: its heading, else its number."""
    text = text.strip()
    folded, columns = words.fold(text), table.columns
    for found in (
        [c for c in columns if c.title == text],
        [c for c in columns if text and folded in (words.fold(c.title), words.fold(c.name))],
        [c for c in columns if str(c.number) == text],
    ):
        if len(found) > 1:
            numbers = " or ".join(str(column.number) for column in found)
            raise InputError(f"{flag}: several columns are {quote(text)}; give {numbers}")
        if found:
            return found[0]
    raise InputError(f"{flag}: no column is {quote(text)}; there are {listed(table.columns)}")


def named_species(table: Table, given: str | Sequence[str], wanted: Wanted) -> list[Column]:
    names = list(given)
    if isinstance(given, str):
        names = []
        for part in given.split(","):  # a heading may itself hold a comma
            joined = words.fold(f"{names[-1]},{part}".strip()) if names else None
            if joined and any(words.fold(c.title).startswith(joined) for c in table.columns):
                part = f"{names.pop()},{part}"
            names.append(part)
    columns = [named(table, "--species", name) for name in names]
    if len(set(columns)) != len(wanted.names) or len(columns) != len(wanted.names):
        raise InputError(
            f"--species needs {len(wanted.names)} different columns, in the order"
            f" {', '.join(wanted.names)}; not {quote(given)}"
        )
    return columns


def find_clocks(
    table: Table, marks: Marks, choices: Choices, species: Sequence[Column], notes: list[str]
) -> list[Clock]:
    """One for the whole table, or one to the left of each species. `species` are not times."""

    def clock(column: Column) -> Clock:
        return Clock((column,), read_times(column, marks.numbers(column), choices.dates, notes))

    if choices.time is not None:
        if words.fold(choices.time) in (BY_ROW, "rows"):
            return [Clock((), Times([float(n) for n in range(len(table.lines))]))]
        column = named(table, "--time", choices.time)
        if column in species or not column.has_values:
            problem = "is one of the species" if column in species else "holds no times"
            raise InputError(f"--time: {quote(column.title)} {problem}")
        return [clock(column)]
    valued = [c for c in table.columns if c.has_values and c not in species]
    timed = [
        c for c in valued if words.names_time(c.name) or c.kinds[Kind.TIME] > c.kinds[Kind.NUMBER]
    ]
    if joined := _date_in_parts(timed, marks, choices, notes):
        return [joined]
    guessed = not timed
    if guessed:
        timed = _steady_columns(valued, marks)
    clocks = [clock(column) for column in timed]
    clocks = [each for each in clocks if steadiness(each.times.values) >= _STEADY] or clocks
    if not clocks:
        raise InputError(
            f"none of {listed(table.columns)} looks like time; name it with --time,"
            f" or add --time {BY_ROW} if the rows are evenly spaced"
        )
    if len(clocks) == 1 or _side_by_side(clocks, valued):
        return clocks
    if guessed:
        even = [each for each in clocks if is_even(each.times.values)]
        if len(even) == 1 or (not even and clocks[0].columns[0] is valued[0]):
            return (even or clocks)[:1]
    else:
        finest = max(clocks, key=lambda each: len(set(each.times.values) - {None}))
        if steadiness(finest.times.values) >= _STEADY:
            return [finest]
    options = listed([each.columns[0] for each in clocks])
    raise InputError(f"each of {options} could be the time; choose one with --time")


def _steady_columns(columns: list[Column], marks: Marks) -> list[Column]:
    """Those that could be time although no heading says so."""
    numbers = {c: marks.numbers(c, guess=True) for c in columns if words.level(c.name) is None}
    steady = [column for column in numbers if steadiness(numbers[column]) >= _STEADY]
    if len(steady) > 1 and _counts_rows(steady[0], marks) and len(columns) > 3:
        return steady[1:]
    return steady


def _counts_rows(column: Column, marks: Marks) -> bool:
    numbers = [n for n in marks.numbers(column, guess=True) if n is not None]
    in_turn = any(numbers == list(range(first, first + len(numbers))) for first in (0, 1))
    return in_turn and words.names_index(column.name)


def _date_in_parts(
    timed: list[Column], marks: Marks, choices: Choices, notes: list[str]
) -> Clock | None:
    """Columns of year, month and perhaps day, or of a date and a clock time."""
    units = {words.time_unit(column.name): column for column in timed}
    if {"years", "months"} <= units.keys() and len(units) == len(timed):
        parts = [units[unit] for unit in ("years", "months", "days") if unit in units]
        years, months, *days = (marks.numbers(column) for column in parts)
        months = [n or month_number(cell) for n, cell in zip(months, parts[1].cells, strict=True)]
        for index in range(1, len(years)):  # a year is often written only beside its first month
            if parts[0].cells[index] == "":
                years[index] = years[index - 1]
        dates = list(map(date_of, years, months, days[0] if days else [1] * len(years)))
        if 2 * dates.count(None) < len(dates):
            return Clock(tuple(parts), Times(dates))
    if len(timed) == 2 and timed[0].kinds[Kind.TIME]:
        spans = [clock_time(cell) for cell in timed[1].cells]
        if 2 * spans.count(None) < len(spans):
            whole = read_times(timed[0], marks.numbers(timed[0]), choices.dates, notes).values
            moments = [
                day + span if isinstance(day, datetime) and span is not None else None
                for day, span in zip(whole, spans, strict=True)
            ]
            return Clock(tuple(timed), Times(moments)) if any(moments) else None
    return None


def _side_by_side(clocks: list[Clock], valued: list[Column]) -> bool:
    """Whether each time column is followed by counts, and all tell the same kind of time."""
    places = [valued.index(clock.columns[0]) for clock in clocks]
    if any(place + 1 in (*places, len(valued)) for place in places):
        return False
    kinds = {
        (clock.times.unit, any(isinstance(value, datetime) for value in clock.times.values))
        for clock in clocks
    }
    names = {re.sub(r"[\W\d_]", "", words.fold(clock.columns[0].name)) for clock in clocks}
    named_as_time = all(words.names_time(clock.columns[0].name) for clock in clocks)
    return len(kinds) == 1 and (len(names) == 1 or named_as_time) and places[0] <= 1


def find_species(table: Table, marks: Marks, clocks: list[Clock], wanted: Wanted) -> list[Column]:
    """In the file's order."""
    taken = {column for clock in clocks for column in clock.columns}
    others = [c for c in table.columns if c.has_values and c not in taken]
    counts = [
        column
        for column in others
        if column.kinds[Kind.NUMBER] > column.kinds[Kind.TIME]
        and not words.names_time(column.name)
        and not words.names_no_species(column.name)
        and not _counts_rows(column, marks)
    ]
    for chosen in (
        counts,
        [c for c in counts if any(words.same_name(c.name, name) for name in wanted.names)],
        [c for c in counts if _could_be_counts(marks.numbers(c, guess=True))],
        [c for c in counts if words.level(c.name) is not None],
        [c for c in counts if words.level(c.name) in (words.GRAZER, words.HUNTER)],
    ):
        if len(chosen) == len(wanted.names):
            return chosen
    needs = f"the model has {len(wanted.names)} species ({', '.join(wanted.names)})"
    if len(counts) > len(wanted.names):
        example = ",".join(str(column.number) for column in counts[: len(wanted.names)])
        raise InputError(
            f"{needs}, and any of {listed(counts)} could be one; name them in that order,"
            f" by heading or number, as in --species {example}"
        )
    found = f"only {listed(counts)} holds counts" if counts else "no column holds counts"
    spare = [column for column in table.columns if column not in (*taken, *counts)]
    cure = f"; if {listed(spare)} should count, use --species" if spare else ""
    if not spare and not words.names_time(clocks[0].title):
        cure = f"; if that is a species too, add --time {BY_ROW}"
    raise InputError(f"{needs}, but {found} beside the time {quote(clocks[0].title)}{cure}")


def _could_be_counts(numbers: list[float | None]) -> bool:
    known = {n for n in numbers if n is not None and not (n < 0 and is_sentinel(n))}
    return len(known) > 1 and min(known) >= 0


def spread_out(table: Table, notes: list[str]) -> Table:
    """A table with a row for each time and species gets a column for each species."""
    valued = [column for column in table.columns if column.has_values]
    counts = [c for c in valued if not words.names_time(c.name) and not c.kinds[Kind.TIME]]
    counts = [c for c in counts if len(valued) < 3 or not words.names_index(c.name)][-2:]
    if len(counts) == len(valued) == 2:
        counts = counts[1:]
    labels = [
        column
        for column in table.columns
        if column.kinds[Kind.WORDS] == len(table.lines)
        and 1 < len(set(column.cells)) <= min(20, len(table.lines) / 3)
    ]
    if len(counts) != 1 or len(labels) != 1 or words.level(counts[0].name) is not None:
        return table
    label, count = labels[0], counts[0]
    names = dict.fromkeys(cell for cell in label.cells if kind(cell) == Kind.WORDS)
    columns = [column for column in table.columns if column not in (label, count)]
    for number, name in enumerate(names, table.columns[-1].number + 1):
        cells = [n if who == name else "" for who, n in zip(label.cells, count.cells, strict=True)]
        columns.append(Column(number, shown(name)[:80], count.unit, cells))
    notes.append(f"{quote(label.title)} names the species of each count in {quote(count.title)}.")
    return Table(columns, table.lines, table.separator, long=True)
