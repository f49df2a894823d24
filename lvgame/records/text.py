"""From text to rows of cells, whatever separates them."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, pairwise

from lvgame.base.encoding import UnknownEncodingError, decode
from lvgame.base.errors import InputError, quote
from lvgame.base.files import plain_text
from lvgame.records.cells import VALUES, Cell, Row, holds_data, kind, tidy

_WIDE_SPACE, _SPACE = "  ", " "
_SEPARATORS = ("\t", ";", "|", ",", _WIDE_SPACE, _SPACE)  # the first wins a tie
_SAMPLE = 300  # lines
_COMMENT = re.compile(r"[ \t]*(?:#(?!N/A|NV)|%|//)+ ?")
_TOKEN = re.compile(
    r'"[^"]*"|\d+[-/.]\d+[-/.]\d+ \d+:[\d:.]+|[^\s(\[]\S*(?: [(\[][^()\[\]]{1,40}[)\]])?|\S+'
)
_PHRASE = re.compile(r"\S+(?: \S+)*")


def read_text_rows(
    data: bytes, name: str, encoding: str | None, most_lines: int
) -> tuple[list[Row], str]:
    """The rows that are not empty, and their separator."""
    lines = plain_text(_decode(data, name, encoding)).split("\n")
    filled = (n for n, line in enumerate(lines) if line.strip(" \t,;"))
    if next(islice(filled, most_lines, None), None) is not None:
        raise InputError(f"the file is over the limit of {most_lines:,} rows")
    plain = (line[:2000] for line in lines if line.strip(" \t,;") and not _COMMENT.match(line))
    sample = list(islice(plain, _SAMPLE))
    separator = max(_SEPARATORS, key=lambda each: _score(sample, each))
    if separator.startswith(" "):
        return _spaced_rows(lines, separator), separator
    rows = list(_separated_rows(lines, separator))
    return (_without_padding(rows) if separator == "\t" else rows), separator


def _decode(data: bytes, name: str, encoding: str | None) -> str:
    if encoding is None:
        try:
            return decode(data, name)
        except UnknownEncodingError as error:
            raise InputError(f"{error}, or name its encoding, as in --encoding cp1250") from None
    try:
        return data.decode(codecs.lookup(encoding).name)
    except UnicodeError:
        raise InputError(f"the file is not in the encoding {quote(encoding)}") from None
    except (LookupError, ValueError):
        known = "such as cp1250, cp1251, mac-roman, gbk or shift-jis"
        raise InputError(f"unknown encoding {quote(encoding)}; expected one {known}") from None


def _score(lines: list[str], separator: str) -> float:
    """The right separator leaves the most cells that are values."""
    score = 0.0
    for line in lines:
        cells = [cell for cell in _split(line, separator) if cell != ""]
        if holds_data(cells):
            score += sum(kind(cell) in VALUES for cell in cells) / len(cells)
    # A stricter separator keeps "1 200" and "not counted" whole, and may lose a little for it.
    return score * (0.9 if separator == _SPACE else 1)


def _split(line: str, separator: str) -> list[Cell]:
    if separator.startswith(" "):
        return [tidy(token[0].strip('"')) for token in _tokens(line, separator)]
    with suppress(csv.Error):
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
        return [tidy(cell) for cell in cells]
    return [line]


def _tokens(line: str, separator: str) -> list[re.Match[str]]:
    if line.lstrip()[:1].isdigit():
        line = line.partition(" #")[0]
    return list((_PHRASE if separator == _WIDE_SPACE else _TOKEN).finditer(line))


def _separated_rows(lines: list[str], separator: str) -> Iterator[Row]:
    number = 0
    while number < len(lines):
        line, start = lines[number], number + 1
        comment = _COMMENT.match(line)
        number += 1
        if not comment and line.count('"') % 2:
            line, number = _with_wrapped_cell(lines, number - 1, separator)
        cells = _split(line[comment.end() :] if comment else line, separator)
        if any(cells):
            yield Row(start, cells, bool(comment))


def _with_wrapped_cell(lines: list[str], first: int, separator: str) -> tuple[str, int]:
    """A quoted cell may run over a few lines, but a stray quote must not swallow rows of counts."""
    for last in range(first + 1, min(first + 20, len(lines))):
        if holds_data(_split(lines[last].partition('"')[0], separator)):
            break
        if lines[last].count('"') % 2:
            return " ".join(lines[first : last + 1]), last + 1
    return lines[first].replace('"', ""), first + 1


def _without_padding(rows: list[Row]) -> list[Row]:
    """Tabs that only line the columns up: every row then has as many cells as the header."""
    packed = [
        Row(row.line, [cell for cell in row.cells if cell != ""], row.comment) for row in rows
    ]
    data = [index for index, row in enumerate(packed) if holds_data(row.cells) and not row.comment]
    widths = {len(packed[index].cells) for index in data}
    if data and data[0] and widths == {len(packed[data[0] - 1].cells)}:
        first = data[0]
        if not holds_data(packed[first - 1].cells) and rows[first - 1].cells[0] != "":
            return packed
    return rows


def _spaced_rows(lines: list[str], separator: str) -> list[Row]:
    """Spaces cannot mark a gap, so a short row's cells are placed by where they stand."""
    rows, short = [], []
    texts = {}
    for number, line in enumerate(lines, 1):
        comment = _COMMENT.match(line)
        texts[number] = line[comment.end() :] if comment else line.expandtabs()
        if cells := _split(texts[number], separator):
            rows.append(Row(number, cells, bool(comment)))
    data = [row for row in rows if holds_data(row.cells) and not row.comment]
    counts = Counter(sum(kind(cell) in VALUES for cell in row.cells) for row in data)
    if not data:
        return rows
    fullest = max(count for count, seen in counts.items() if seen >= min(3, max(counts.values())))
    full = [row for row in data if sum(kind(cell) in VALUES for cell in row.cells) == fullest]
    width = min(len(row.cells) for row in full)
    for row in rows:
        if not holds_data(row.cells) or row.comment:
            # A header is split in whichever way gives a name for each column.
            splits = (_split(texts[row.line], each) for each in (_WIDE_SPACE, _SPACE))
            row.cells[:] = next((cells for cells in splits if len(cells) == width), row.cells)
        elif len(row.cells) < width and kind(row.cells[0]) in VALUES:
            short.append(row)
    if short:
        spans = _spans([_tokens(texts[row.line], separator)[:width] for row in full])
        for row in short:
            row.cells[:] = _placed(row, _tokens(texts[row.line], separator), spans)
    return rows


def _spans(rows: list[list[re.Match[str]]]) -> list[range]:
    """The characters that each column covers; none unless the columns are lined up."""
    spans = [
        range(min(token.start() for token in column), max(token.end() for token in column))
        for column in zip(*rows, strict=True)
    ]
    padded = any("  " in row[0].string.strip() for row in rows)
    return spans if padded and all(a.stop < b.start for a, b in pairwise(spans)) else []


def _placed(row: Row, tokens: list[re.Match[str]], spans: list[range]) -> list[Cell]:
    cells: list[Cell] = [""] * len(spans)
    for cell, token in zip(row.cells, tokens, strict=True):
        under = [n for n, s in enumerate(spans) if token.start() < s.stop and s.start < token.end()]
        if len(under) != 1 or cells[under[0]] != "":
            raise InputError(
                f"line {row.line} lacks a value, and spaces do not show which; write NA in the gap"
            )
        cells[under[0]] = cell
    return cells
