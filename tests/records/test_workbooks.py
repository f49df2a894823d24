import io
import zipfile
from datetime import date

import openpyxl
import pytest
import xlwt

from lvgame.base.errors import InputError
from tests.records.survey import ROWS, assert_whole

TABLE = [("Our survey",), (), ("Year", "Hare", "Lynx"), *ROWS]


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def xlsx(**sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book)


def xls(**sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for r, row in enumerate(rows):
            for c, value in enumerate(row):
                sheet.write(r + 1, c + 2, value)
    return saved(book)


def ods(extra="", **sheets):
    def cell(value):
        kind = "string" if isinstance(value, str) else f'float" office:value="{value}'
        return f'<table:table-cell office:value-type="{kind}"><text:p>{value}</text:p></table:table-cell>'  # noqa: E501

    def table(name, rows):
        lines = "".join(f"<table:table-row>{''.join(map(cell, r))}</table:table-row>" for r in rows)
        blank = '<table:table-cell table:number-columns-repeated="1024"/>'
        rest = f'<table:table-row table:number-rows-repeated="1000000">{blank}</table:table-row>'
        return f'<table:table table:name="{name}">{lines}{rest}{extra}</table:table>'

    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        body = "".join(table(name, rows) for name, rows in sheets.items())
        archive.writestr("content.xml", f"<office:spreadsheet>{body}</office:spreadsheet>")
    return file.getvalue()


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_the_sheet_with_the_table_is_found(read, write):
    assert_whole(read(write(About=[("Counted in May",)], Counts=TABLE)))


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_of_two_tables_the_user_chooses(read, write):
    book = write(North=TABLE[:9], South=TABLE)
    with pytest.raises(InputError, match=r"'North', 'South' .* --sheet"):
        read(book)
    assert_whole(read(book, sheet="south"))


def test_real_dates_and_numbers_stored_as_text(read):
    rows = [(date(t, 1, 1), x, str(y).replace(".", ",")) for t, x, y in ROWS]
    assert_whole(read(xlsx(Counts=[("When", "A", "B"), *rows])))


def test_a_value_in_a_far_corner_is_refused_before_it_fills_the_memory(read):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = 1
    far = '<table:table-cell table:number-columns-repeated="900"/>'
    stray = '<table:table-cell office:value-type="float" office:value="1"/>'
    for data in (saved(book), ods(f"<table:table-row>{far}{stray}</table:table-row>", A=TABLE)):
        with pytest.raises(InputError, match="limit of 2,000,000 cells"):
            read(data)


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_a_file_that_was_cut_off_is_refused(read, write):
    with pytest.raises(InputError, match="damaged"):
        read(write(Counts=TABLE)[:700])
