"""Anonymous daily totals, in one CSV file for each month."""

import csv
import io
import logging
import re
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import date
from pathlib import Path

from lvgame.base.errors import InputError, quote
from lvgame.base.files import csv_text, read_text, set_aside, write_atomically
from lvgame.base.numbers import read_number, read_whole
from lvgame.kiosk.background import Background, Interval

FORMAT_VERSION = 1
MOST_UNSAVED = 5000  # totals held while the disk is bad; the oldest go first

_COLUMNS = ["date", "kind", "name", "amount", "version"]
_SAVE_SECONDS = 10.0
_DATE = re.compile(r"(\d{1,4})[-./](\d\d?)[-./](\d{1,4})( 0?0:00(:00)?)?")
_GROUPED_THOUSANDS = re.compile(r"\d+[.,]\d{3}")  # amounts are written with two decimals at most

_Key = tuple[date, str, str]  # day, kind, name

_log = logging.getLogger(__name__)


class DailyCounts:
    """Holds only what is not saved yet, and adds that to whatever the file says at the time."""

    def __init__(self, state_dir: Path, today: Callable[[], date] = date.today) -> None:
        self._directory = state_dir
        self._today = today
        self._unsaved: dict[_Key, float] = {}
        self._lock = threading.Lock()
        self._interval = Interval(_SAVE_SECONDS)
        self._writer = Background("daily counts")

    @property
    def failing(self) -> bool:
        return self._writer.failing

    def add(self, kind: str, name: str = "", amount: float = 1) -> None:
        self._hold({(self._today(), csv_text(kind), csv_text(name.strip())): amount})

    def update(self, now: float) -> None:
        """Call every frame."""
        if self._unsaved and self._interval.due(now):
            self._writer.submit(self._save)

    def close(self) -> None:
        self._writer.close(self._save)

    def _hold(self, amounts: Mapping[_Key, float]) -> None:
        with self._lock:
            for key, amount in amounts.items():
                self._unsaved[key] = self._unsaved.get(key, 0) + amount
            while len(self._unsaved) > MOST_UNSAVED:
                del self._unsaved[next(iter(self._unsaved))]

    def _save(self) -> None:
        with self._lock:
            taken, self._unsaved = self._unsaved, {}
        try:
            for month in sorted({day.replace(day=1) for day, _, _ in taken}, reverse=True):
                amounts = {key: n for key, n in taken.items() if key[0].replace(day=1) == month}
                _add_to_file(self._directory / f"counts-{month:%Y-%m}.csv", month, amounts)
                taken = {key: n for key, n in taken.items() if key not in amounts}
        finally:
            self._hold(taken)


def _add_to_file(path: Path, month: date, amounts: Mapping[_Key, float]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        totals = _parse(read_text(path), month)
    except FileNotFoundError:
        totals = {}
    except (InputError, csv.Error) as error:
        _log.warning("%s is set aside as %s: %s", path, set_aside(path).name, error)
        totals = {}
    for key, amount in amounts.items():
        totals[key] = totals.get(key, 0) + amount
    text = io.StringIO()
    rows = [(*key, f"{round(total, 2):.14g}", FORMAT_VERSION) for key, total in totals.items()]
    csv.writer(text).writerows([_COLUMNS, *sorted(rows)])
    write_atomically(path, text.getvalue().encode("utf-8-sig"))  # the mark is for Excel


def _parse(text: str, month: date) -> dict[_Key, float]:
    """Our file, perhaps as a spreadsheet has saved it again."""
    delimiter = max(",;\t", key=text.lstrip().partition("\n")[0].count)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows = [[cell.strip() for cell in row] for row in reader if "".join(row).strip()]
    width = len(_COLUMNS)
    if any(len(row) < width or any(row[width:]) for row in rows):
        raise InputError(f"expected {width} columns")
    if rows and [cell.lower() for cell in rows[0][:width]] != _COLUMNS:
        raise InputError(f"expected the header {','.join(_COLUMNS)}")
    totals: dict[_Key, float] = {}
    for day, kind, name, amount, version, *_ in rows[1:]:
        read_whole("version", version, FORMAT_VERSION, FORMAT_VERSION)
        if _GROUPED_THOUSANDS.fullmatch(amount):
            raise InputError(f"the amount {quote(amount)} is ambiguous")
        key = (_day(day, month), csv_text(kind), csv_text(name))
        totals[key] = totals.get(key, 0) + read_number("amount", amount, 0, 1e12)
    return totals


def _day(text: str, month: date) -> date:
    """Knowing the month settles whether 03/04 is in March or April."""
    if match := _DATE.fullmatch(text):
        a, b, c = map(int, match.groups()[:3])
        days = {
            day
            for year, number, day in ((a, b, c), (c, b, a), (c, a, b))
            if year in (month.year, month.year % 100) and number == month.month
        }
        if len(days) == 1:
            with suppress(ValueError):
                return month.replace(day=days.pop())
    raise InputError(f"{quote(text)} is not a day of {month:%Y-%m}")
