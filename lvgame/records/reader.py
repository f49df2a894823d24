"""From a data file to records, saying what was taken and refusing what is ambiguous."""

from collections import Counter
from datetime import datetime
from pathlib import Path

from lvgame.base.errors import InputError, choose, quote
from lvgame.base.files import read_bytes
from lvgame.records import roles
from lvgame.records.cells import Kind, Row, shown
from lvgame.records.counts import check_order, dated_lines, read_counts
from lvgame.records.food_chain import in_model_order
from lvgame.records.marks import Marks
from lvgame.records.series import Choices, Records, Series, Wanted
from lvgame.records.table import Column, Table, find_table, has_table, some_lines
from lvgame.records.text import read_text_rows
from lvgame.records.times import as_numbers
from lvgame.records.workbook import is_workbook, read_sheets

LARGEST_FILE = 5_000_000  # bytes
MOST_ROWS = 50_000
_LATEST_TIME = 1e15
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"%PDF-")


def read_records(path: Path, wanted: Wanted, choices: Choices) -> Records:
    """Raises InputError, which starts with the path."""
    try:
        return parse_records(read_bytes(path, LARGEST_FILE), str(path), wanted, choices)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def parse_records(data: bytes, name: str, wanted: Wanted, choices: Choices) -> Records:
    notes: list[str] = []
    if data.startswith(_PICTURES):
        raise InputError("this is a picture or a PDF; save the table as CSV or a spreadsheet")
    if is_workbook(data):
        rows, separator = _sheet(read_sheets(data, MOST_ROWS), choices.sheet, notes), ""
    elif choices.sheet is not None:
        raise InputError("--sheet is for spreadsheets, and this is text")
    else:
        rows, separator = read_text_rows(data, name, choices.encoding, MOST_ROWS)
    table = roles.spread_out(find_table(rows, separator, notes), notes)
    marks = Marks(table, choices.decimal, notes)
    given = [] if choices.species is None else roles.named_species(table, choices.species, wanted)
    clocks = roles.find_clocks(table, marks, choices, given, notes)
    columns = given or roles.find_species(table, marks, clocks, wanted)
    own_clocks = [_clock_of(column, clocks) for column in columns]
    series, origin, unit = _series(table, marks, columns, own_clocks, notes)
    reason = "as given"
    if not given:
        series, reason = in_model_order(series, wanted)
    used = {*columns, *(column for clock in own_clocks for column in clock.columns)}
    if spare := [column for column in table.columns if column not in used]:
        notes.append(f"Columns left out: {roles.listed(spare)}.")
    cast = (f"{quote(s.column)} as {who}" for s, who in zip(series, wanted.names, strict=True))
    each_own = ", a column for each species" * (len({id(clock) for clock in own_clocks}) > 1)
    taken = (
        f"Time is {quote(own_clocks[0].title)}{each_own}{f', in {unit}' if unit else ''}.",
        f"Took {', '.join(cast)}{f' ({reason})' if reason else ''}.",
    )
    time_name = own_clocks[0].columns[0].name if own_clocks[0].columns else ""
    return Records(series, time_name, unit, origin, tuple(dict.fromkeys((*taken, *notes))))


def _sheet(sheets: dict[str, list[Row]], chosen: str | None, notes: list[str]) -> list[Row]:
    if chosen is not None:
        by_number = {str(number): name for number, name in enumerate(sheets, 1)}
        name = chosen if chosen in sheets else by_number.get(chosen.strip())
        return sheets[name or choose("sheet", chosen, sheets)]
    tables = [name for name, rows in sheets.items() if has_table(rows)]
    if len(tables) > 1:
        names = ", ".join(map(quote, tables[:10]))
        raise InputError(f"the sheets {names} each hold a table; choose one with --sheet")
    if tables and len(sheets) > 1:
        notes.append(f"The table is on the sheet {quote(tables[0])}.")
    return sheets[tables[0]] if tables else max(sheets.values(), key=len, default=[])


def _clock_of(column: Column, clocks: list[roles.Clock]) -> roles.Clock:
    before = [clock for clock in clocks[1:] if clock.columns[0].number < column.number]
    return (before or clocks[:1])[-1]


def _series(
    table: Table, marks: Marks, columns: list[Column], clocks: list[roles.Clock], notes: list[str]
) -> tuple[tuple[Series, ...], float, str]:
    """In the order of `columns`; with the origin and the unit of their times."""
    counts, dates, times = [], list[list[datetime]](), list[list[float]]()
    for column, clock in zip(columns, clocks, strict=True):
        numbers, moments = marks.numbers(column), clock.times.values
        counted = [row for row, number in enumerate(numbers) if number is not None]
        dated = dated_lines(table, moments, clock.columns, counted, notes)
        uncounted = {row for row, n in enumerate(numbers) if n is None and moments[row] is not None}
        counts.append(read_counts(table, column, numbers, dated | uncounted, notes))
        own = [moments[row] for row in counts[-1]]
        dates.append([each for each in own if isinstance(each, datetime)])
        times.append([each for each in own if isinstance(each, float)])
    unit = clocks[0].times.unit
    if all(dates):
        times, unit = as_numbers(dates)
        notes.append(f"The first date is {min(map(min, dates)):%Y-%m-%d}.")
    origin = min(map(min, times))
    if not max(abs(time) for each in times for time in each) < _LATEST_TIME:
        raise InputError(f"a time under {quote(clocks[0].title)} is beyond {_LATEST_TIME:g}")
    series = []
    for column, clock, own_counts, own_times in zip(columns, clocks, counts, times, strict=True):
        check_order([table.lines[row] for row in own_counts], own_times, clock.title, notes)
        _check_repeats(table, list(own_counts), own_times, notes)
        since = (float(f"{time - origin:.12g}") for time in own_times)
        when, how_many = zip(*sorted(zip(since, own_counts.values(), strict=True)), strict=True)
        series.append(
            Series(column.title, column.name or column.title, column.unit, when, how_many)
        )
    return tuple(series), origin, unit


def _check_repeats(table: Table, rows: list[int], times: list[float], notes: list[str]) -> None:
    """Several counts at one time are all used, unless a column tells them apart."""
    seen = Counter(times)
    repeated = [row for row, time in zip(rows, times, strict=True) if seen[time] > 1]
    for column in table.columns if 2 * len(repeated) > len(rows) else ():
        labels = [shown(column.cells[row]) for row in rows]
        groups = len(set(labels))
        labelled = column.kinds[Kind.WORDS] or groups == max(seen.values())
        told_apart = len(set(zip(labels, times, strict=True))) == len(rows)
        if labelled and told_apart and groups <= len(rows) / 2:
            raise InputError(
                f"the times repeat for each {quote(column.title)}, such as {quote(labels[0])};"
                " keep the rows of one, or give each row its own time"
            )
    if repeated:
        lines = [table.lines[row] for row in repeated]
        notes.append(f"Some rows share a time, and all are used: {some_lines(lines)}.")
