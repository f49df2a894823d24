"""Finding the table among titles and notes, and the names of its columns."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from lvgame.base.errors import InputError
from lvgame.records import words
from lvgame.records.cells import VALUES, Cell, Kind, Row, holds_data, kind, shown

FEWEST_ROWS = 3
MOST_COLUMNS = 200
_LONGEST_NAME = 80


@dataclass(frozen=True, eq=False)
class Column:
    number: int  # from 1, as --time and --species count
    heading: str  # empty if there is none
    unit: str
    cells: list[Cell]  # one for each of the table's lines

    @property
    def title(self) -> str:
        return self.heading or f"column {self.number}"

    @property
    def name(self) -> str:
        return words.split_unit(self.heading)[0]

    @cached_property
    def kinds(self) -> Counter[Kind]:
        return Counter(map(kind, self.cells))

    @property
    def has_values(self) -> bool:
        return self.kinds[Kind.NUMBER] + self.kinds[Kind.TIME] > self.kinds[Kind.WORDS]


@dataclass(frozen=True)
class Table:
    columns: list[Column]  # those that are not empty
    lines: list[int]
    separator: str  # empty in a spreadsheet
    long: bool = False  # each line holds the count of one species only


def has_table(rows: list[Row]) -> bool:
    return sum(holds_data(row.cells) for row in _upright(rows)) >= FEWEST_ROWS


def find_table(rows: list[Row], separator: str, notes: list[str]) -> Table:
    if (upright := _upright(rows)) is not rows:
        notes.append("Time runs across the table, so its rows are taken as columns.")
        rows = upright
    data = [row for row in rows if not row.comment and holds_data(row.cells)]
    if len(data) < FEWEST_ROWS:
        raise InputError(
            f"found {len(data)} rows of numbers; expected at least {FEWEST_ROWS},"
            " each with a time and the counts"
        )
    if (width := max(map(_width, data))) > MOST_COLUMNS:
        raise InputError(f"the table has {width} columns, over the limit of {MOST_COLUMNS}")
    valued = [c for c in range(width) if _count(data, c, VALUES) > _count(data, c, (Kind.WORDS,))]
    dense = [c for c in valued if 2 * _count(data, c, VALUES) > len(data)] or valued
    above, body = _cut(rows, dense, notes)
    header = _header(above, valued)
    if header and separator:
        header = _lined_up(header, body, separator)
    cells = {c: [row.at(c) for row in body] for c in range(width)}
    filled = [c for c in cells if any(cell != "" for cell in cells[c]) or _label(header[-1:], c)]
    headings = _headings(header, filled)
    first = filled[0] if separator == "|" else 0  # a drawn table has a bar at its edge
    columns = [Column(c + 1 - first, *headings[c], cells[c]) for c in filled]
    return Table(columns, [row.line for row in body], separator)


def _width(row: Row) -> int:
    return next((c + 1 for c in range(len(row.cells) - 1, -1, -1) if row.cells[c] != ""), 0)


def _count(rows: list[Row], column: int, kinds: tuple[Kind, ...]) -> int:
    return sum(kind(row.at(column)) in kinds for row in rows)


def _upright(rows: list[Row]) -> list[Row]:
    """Turns a table that has a row of times, and a named row for each species."""
    data = [row for row in rows if not row.comment and holds_data(row.cells)]
    if not 2 <= len(data) <= 20:
        return rows
    first = next(c for c, cell in enumerate(data[0].cells) if kind(cell) in VALUES)
    times = [cell for cell in data[0].cells[first:] if cell != ""]
    if not first or len(times) < max(len(data), 4) or any(kind(c) not in VALUES for c in times):
        return rows
    labels = [row.at(first - 1) for row in data]
    corner = shown(labels[0])
    rising = all((len(a), a) < (len(b), b) for a, b in pairwise(map(shown, times)))
    if any(kind(label) != Kind.WORDS for label in labels[1:]) or not (
        words.names_time(corner) or rising or kind(times[0]) == Kind.TIME
    ):
        return rows
    across = range(first - 1, max(len(row.cells) for row in data))
    return [Row(c + 1, [row.at(c) for row in data]) for c in across]


def _cut(rows: list[Row], dense: list[int], notes: list[str]) -> tuple[list[Row], list[Row]]:
    """What stands above the table, and its own rows."""
    blocks: list[tuple[list[Row], list[Row]]] = [([], [])]
    for row in rows:
        kinds = [kind(row.at(c)) for c in dense]
        is_header = len(dense) > 1 and set(kinds) == {Kind.WORDS} and not row.comment
        above, body = blocks[-1]
        if is_header and body:
            blocks.append(([row], []))
        elif not body and (row.comment or not holds_data(row.cells) or kinds[:1] == [Kind.WORDS]):
            above.append(row)
        elif not row.comment and any(kind(cell) in VALUES for cell in row.cells):
            body.append(row)
    tables = [block for block in blocks if len(block[1]) >= FEWEST_ROWS] or blocks[:1]
    above, body = tables[0][0], []
    for between, more in blocks[blocks.index(tables[0]) :]:
        if between is above or any(between[0].cells == row.cells for row in above):
            body += more  # a header that is repeated on each page
        elif len(more) >= FEWEST_ROWS:
            line = between[0].line
            raise InputError(f"a second table starts at line {line}; keep one table in a file")
    kept = {row.line for row in body}
    header = above[-1].line if above else 0
    others = [r.line for r in rows if r.line not in kept and holds_data(r.cells)]
    if others := [line for line in others if line != header]:
        notes.append(f"Left out, as comments or outside the table: {some_lines(others)}.")
    return above, body


def some_lines(lines: list[int]) -> str:
    more = f" and {len(lines) - 5} more" if len(lines) > 5 else ""
    return f"line{'s' * (len(lines) > 1)} {', '.join(map(str, lines[:5]))}{more}"


def _header(above: list[Row], valued: list[int]) -> list[Row]:
    """Up to two rows of names or units."""

    def names(row: Row) -> int:
        texts = (shown(row.at(c)) for c in valued)
        return sum(bool(re.search(r"[^\W_]", text)) for text in texts)

    rows = [row for row in above if names(row) >= min(2, len(valued) - 1) and _width(row) > 1]
    plain = [row for row in rows if not row.comment]
    # A comment is a header only if it has as many cells as the table.
    fitting = [r for r in rows if r.comment and _width(r) - 1 == valued[-1]]
    last = (plain or fitting)[-2:]
    return last if len(last) < 2 or last[1].line - last[0].line == 1 else last[1:]


def _lined_up(header: list[Row], body: list[Row], separator: str) -> list[Row]:
    width = max(len(row.cells) for row in header)
    spills = [row for row in body if any(kind(cell) in VALUES for cell in row.cells[width:])]
    if all(_width(row) == width + 1 and row.cells[0] == str(n) for n, row in enumerate(body, 1)):
        return [Row(row.line, ["", *row.cells]) for row in header]  # R numbers its rows
    if separator.startswith(" ") and width > max(map(_width, body)):
        return []  # a title
    if spills:
        cure = "put quotes around a number that holds a comma" if separator == "," else None
        raise InputError(
            f"line {spills[0].line} has {_width(spills[0])} cells, but line {header[-1].line} names"
            f" {width}; {cure or 'give each column a name'}"
        )
    return header


def _label(header: list[Row], column: int) -> list[str]:
    texts = (unicodedata.normalize("NFC", shown(row.at(column))) for row in header)
    return [text[:_LONGEST_NAME] for text in texts if text]


def _headings(header: list[Row], columns: list[int]) -> dict[int, tuple[str, str]]:
    """Each column's heading and unit. Of two rows, the names are in the one that differs."""
    labels = {c: _label(header, c)[::-1] for c in columns}
    if len(header) == 2:
        for before, column in pairwise(columns):
            # A species' name may stand once over both its times and its counts.
            upper, own = _label(header[:1], before), labels[column]
            if upper and len(own) == 1 and words.names_measure(own[0]):
                own += [text for text in upper if not words.names_time(text)]
    seen = Counter(text for texts in labels.values() for text in texts)
    found = {}
    for column, texts in labels.items():
        unit_first = len(texts) == 2 and words.time_unit(texts[0]) and words.names_time(texts[1])
        ranked = sorted(
            texts[::-1] if unit_first and not words.time_unit(texts[1]) else texts,
            key=lambda text: (
                not (text == texts[0] and words.names_time(text)) and not unit_first,
                words.names_measure(text),
                seen[text] > 1 and words.level(text) is None,
            ),
        )
        heading = ranked[0] if ranked else ""
        units = [t for t in ranked[1:] if words.names_measure(t) or words.time_unit(t)]
        found[column] = heading, words.split_unit(heading)[1] or "".join(units).strip("()[]")
    return found
