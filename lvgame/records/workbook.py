"""From a spreadsheet (xlsx, xls or ods) to rows of cells."""

import io
import re
import zipfile
from datetime import date, datetime, time, timedelta

from lvgame.base.errors import InputError
from lvgame.records.cells import Cell, Row, tidy

MOST_CELLS = 2_000_000  # in the rectangle around a sheet's values, which is held whole
_LARGEST_UNPACKED = 50_000_000  # bytes
_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_XLSX_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})(\d{1,9})"[^<>]*(?<!/)>')
_ODS_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^<>]*|/)?>")
_ODS_REPEATS = re.compile(rb'-repeated="(\d{1,12})"')


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _XLS))


def read_sheets(data: bytes, most_rows: int) -> dict[str, list[Row]]:
    """The rows that are not empty, for each visible sheet by name."""
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    sheets, cells = {}, 0
    try:
        if data.startswith(_ZIP):
            _check_zip(data)
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            for each in book.sheets_metadata:
                if each.typ == SheetTypeEnum.WorkSheet and each.visible == SheetVisibleEnum.Visible:
                    sheet = book.get_sheet_by_name(each.name)
                    last_row, last_column = sheet.end or (0, 0)
                    cells += (last_row + 1) * (last_column + 1)
                    _check_size(cells)
                    sheets[each.name] = sheet.to_python(skip_empty_area=False)
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except PasswordError:
        raise InputError("the spreadsheet has a password; save a copy without one") from None
    except BaseException:  # calamine's panics are not Exceptions
        raise InputError("this is damaged, or is no xlsx, xls or ods spreadsheet") from None
    found = {}
    for name, values in sheets.items():
        filled = [(n, row) for n, row in enumerate(values, 1) if row.count("") < len(row)]
        if len(filled) > most_rows:
            raise InputError(f"the file is over the limit of {most_rows:,} rows")
        found[name] = [Row(n, [*map(_cell, row)], _is_comment(row[0])) for n, row in filled]
    return found


def _is_comment(first: object) -> bool:
    return isinstance(first, str) and first.startswith("#") and first != "#N/A"


def _cell(value: object) -> Cell:
    if isinstance(value, datetime | timedelta):
        return value
    if isinstance(value, date):
        return datetime.combine(value, time())
    if isinstance(value, time):
        return datetime.combine(date.min, value) - datetime.min
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return tidy(str(value))


def _check_size(cells: int) -> None:
    if cells > MOST_CELLS:
        raise InputError(
            f"the values spread over more than the limit of {MOST_CELLS:,} cells;"
            " copy the table into a new file"
        )


def _check_zip(data: bytes) -> None:
    """One stray value in a far corner would make calamine ask for more memory than there is."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > _LARGEST_UNPACKED:
            raise InputError(
                f"the file unpacks to over the limit of {_LARGEST_UNPACKED / 1e6:g} MB"
            )
        for name in archive.namelist():
            if name.endswith("workbook.bin"):
                raise InputError("this is a binary workbook (xlsb); save it as xlsx")
            if name == "content.xml":
                _check_size(_ods_cells(archive.read(name)))
            elif "worksheets/" in name and name.endswith(".xml"):
                _check_size(_xlsx_cells(archive.read(name)))


def _xlsx_cells(sheet: bytes) -> int:
    height, last = 0, b""
    for found in _XLSX_CELL.finditer(sheet):
        height, last = max(height, int(found[2])), max(last, found[1].rjust(3, b"@"))
    return height * sum((letter - 64) * 26**place for place, letter in enumerate(last[::-1]))


def _ods_cells(content: bytes) -> int:
    row = column = height = width = 0
    for found in _ODS_PART.finditer(content):
        attributes = found[2] or b""
        repeats = int(times[1]) if (times := _ODS_REPEATS.search(attributes)) else 1
        if found[1] == b"table":
            row = 0
        elif found[1] == b"table-row":
            row, column = row + repeats, 0
        else:
            column += repeats
            if b"value-type" in attributes:
                height, width = max(height, row), max(width, column)
    return height * width
