"""A column of times: plain numbers, years, seasons, dates or clock times."""

import calendar
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise

from lvgame.base.errors import InputError, choose, quote
from lvgame.records import words
from lvgame.records.cells import (
    CLOCK,
    COUNTED,
    DATE_AND_CLOCK,
    NUMERIC_DATE,
    YEAR_AND_PART,
    Cell,
    Kind,
    date_words,
    kind,
    shown,
)
from lvgame.records.table import Column

ORDERS = ("dmy", "mdy", "ymd")
_HOUR, _DAY = timedelta(hours=1), timedelta(days=1)
_YEARS = (1500, 2200)  # plain whole numbers in this range are years
_FIRST_SHORT_YEAR = 1950  # 49 is 2049


@dataclass(frozen=True)
class Times:
    """One for each line, as numbers or as dates; None where the line has none."""

    values: Sequence[float | datetime | None]
    unit: str = ""


def steadiness(values: Sequence[float | datetime | None]) -> float:
    """The share of steps that go the commoner way: 1 if they all rise, or all fall."""
    known = [_number(value) for value in values if value is not None]
    steps = [b - a for a, b in pairwise(known) if b != a]
    rising = sum(step > 0 for step in steps)
    return max(rising, len(steps) - rising) / len(steps) if len(steps) > 1 else 0.0


def is_even(values: Sequence[float | datetime | None]) -> bool:
    known = [_number(value) for value in values if value is not None]
    steps = [abs(b - a) for a, b in pairwise(known)]
    return bool(steps) and 0 < max(steps) < 1.2 * min(steps)


def _number(value: float | datetime) -> float:
    return (value - datetime.min) / _DAY if isinstance(value, datetime) else value


def read_times(
    column: Column, numbers: list[float | None], order: str | None, notes: list[str]
) -> Times:
    """`numbers` are the column's plain numbers, and `order` is the user's word on its dates."""
    unit = words.time_unit(column.unit) or words.time_unit(column.name)
    if column.kinds[Kind.TIME] <= column.kinds[Kind.NUMBER]:
        return _plain(numbers, unit)
    cells = column.cells
    texts = [cell for cell in cells if isinstance(cell, str) and kind(cell) == Kind.TIME]
    if texts and all(map(_is_season, texts)):
        notes.append(f"A season such as {texts[0]} counts as its first year.")
        return Times(
            [float(c[:4]) if isinstance(c, str) and _is_season(c) else None for c in cells], "years"
        )
    if texts and all(words.fold(text).strip(".") in words.MONTH_NUMBERS for text in texts):
        return Times(_unwound([month_number(cell) for cell in cells], 12), "months")
    if texts and not date_words(texts[0]) and (counted := COUNTED.fullmatch(texts[0])):
        word = counted[1] or counted[4]
        return Times([_counted(cell, word) for cell in cells], words.time_unit(word))
    spans = [clock_time(cell) for cell in cells]
    if 2 * sum(span is not None for span in spans) > column.kinds[Kind.TIME]:
        hours = [None if span is None else span / _HOUR for span in spans]
        if unit == "minutes":  # written as minutes and seconds
            return Times(hours, unit)
        return Times(_unwound(hours, 24), "hours")
    return Times(_dates(column, order, notes))


def _plain(numbers: list[float | None], unit: str) -> Times:
    known = [number for number in numbers if number is not None]
    if known and all(number.is_integer() for number in known):
        if not unit and _YEARS[0] <= min(known) and max(known) <= _YEARS[1]:
            return Times(numbers, "years")
        for scale, day in ((1, 0), (100, 1)):  # 20240131 and 202401
            dates = [None if n is None else _packed(int(n) * scale + day) for n in numbers]
            if sum(date is not None for date in dates) == len(known):
                return Times(dates)
    return Times(numbers, unit)


def _packed(number: int) -> datetime | None:
    year = number // 10_000
    return date_of(year, number // 100 % 100, number % 100) if 1500 <= year <= 2200 else None


def _is_season(text: str) -> bool:
    found = YEAR_AND_PART.fullmatch(text)
    if not (found and found[2]):
        return False
    return int(found[2]) in (int(found[1]) + 1, (int(found[1]) + 1) % 100)


def _counted(cell: Cell, word: str) -> float | None:
    found = COUNTED.fullmatch(shown(cell))
    if found and words.same_name(found[1] or found[4], word):
        return float(found[2] or found[3])
    return None


def month_number(cell: Cell) -> float | None:
    month = words.MONTH_NUMBERS.get(words.fold(shown(cell)).strip("."))
    return None if month is None else float(month)


def _unwound(values: list[float | None], period: float) -> list[float | None]:
    """Months that run past December, and clock times that run past midnight."""
    known = [value for value in values if value is not None]
    falls = sum(b < a for a, b in pairwise(known))
    way = -1 if 2 * falls > len(known) - 1 else 1
    unwound: list[float | None] = []
    turns, last = 0, None
    for value in values:
        if value is not None:
            turns += way * (last is not None and way * (last - value) > period / 4)
            last = value
        unwound.append(None if value is None else value + turns * period)
    return unwound


def clock_time(cell: Cell) -> timedelta | None:
    if isinstance(cell, timedelta):
        return cell
    if not (isinstance(cell, str) and (found := CLOCK.fullmatch(cell))):
        return None
    hours = int(found[1]) % 12 + 12 * (found[4] in "pP") if found[4] else int(found[1])
    return timedelta(hours=hours, minutes=int(found[2]), seconds=float(found[3] or 0))


def _dates(column: Column, order: str | None, notes: list[str]) -> list[datetime | None]:
    orders = [choose("order of dates", order or "dmy", ORDERS)]
    texts = [cell for cell in column.cells if isinstance(cell, str) and kind(cell) == Kind.TIME]
    if order is None and texts and texts[0].split()[0].count(".") < 2:
        orders.append("mdy")  # only Americans put the month first, and they write no dots
    if order is None and texts and re.match(r"\d\d-\d\d-\d\d\b", texts[0]):
        orders.append("ymd")
    readings = {each: [_date(cell, each) for cell in column.cells] for each in orders}

    def merit(each: str) -> tuple[int, bool, bool]:
        dates = readings[each]
        return -dates.count(None), steadiness(dates) == 1, is_even(dates)

    best, *others = sorted(orders, key=merit, reverse=True)
    for other in others:
        pairs = zip(column.cells, readings[best], readings[other], strict=True)
        differing = next(((cell, a, b) for cell, a, b in pairs if a and b and a != b), None)
        if differing and merit(other) == merit(best):
            cell, one, another = differing
            raise InputError(
                f"{quote(cell)} under {quote(column.title)} could be {one:%Y-%m-%d} or"
                f" {another:%Y-%m-%d}; add --dates {best} or --dates {other}"
            )
        if differing and merit(other)[0] == merit(best)[0]:
            notes.append(
                f"{differing[0]} is read as {differing[1]:%Y-%m-%d}; --dates changes that."
            )
    return readings[best]


def _date(cell: Cell, order: str) -> datetime | None:
    if not isinstance(cell, str) or kind(cell) != Kind.TIME:
        return cell if isinstance(cell, datetime) else None
    if not (found := DATE_AND_CLOCK.fullmatch(cell)):
        return _day(cell, order)
    day, zone = _day(found[1], order), found["zone"] or "+0000"
    ahead = timedelta(hours=int(zone[:3]), minutes=int(zone[0] + zone[-2:]))
    return day and day + (clock_time(found[2]) or timedelta()) - ahead


def _day(text: str, order: str) -> datetime | None:
    if found := NUMERIC_DATE.fullmatch(text):
        parts = dict(zip("ymd" if len(found[1]) > 2 else order, found.group(1, 3, 4), strict=True))
        return date_of(_year(parts["y"]), int(parts["m"]), int(parts["d"]))
    if found := YEAR_AND_PART.fullmatch(text):
        month = 3 * int(found[3]) - 2 if found[3] else int(found[2] or found[4])
        return date_of(int(found[1] or found[5]), month, 1)
    month, numbers = date_words(text) or (0, [])
    if len(numbers) == 2:
        day, year = numbers[::-1] if len(numbers[0]) > 2 else numbers
        return date_of(_year(year), month, int(day))
    if len(numbers) == 1 and (len(numbers[0]) == 4 or text[-3:-2] == "-"):  # Excel writes Mar-20
        return date_of(_year(numbers[0]), month, 1)
    return None


def _year(text: str) -> int:
    return int(text) if len(text) > 2 else _FIRST_SHORT_YEAR + (int(text) - _FIRST_SHORT_YEAR) % 100


def date_of(year: float | None, month: float | None, day: float | None) -> datetime | None:
    if year is None or month is None or day is None or not 2 <= year < 9000:
        return None
    try:
        return datetime(int(year), int(month), int(day))
    except (ValueError, OverflowError):
        return None


def as_numbers(dates: list[list[datetime]]) -> tuple[list[list[float]], str]:
    """Several species' dates on one scale, and its unit: years, or the time since the first."""
    first, last = min(map(min, dates)), max(map(max, dates))
    if last - first > 3 * 365 * _DAY:
        return [[_in_years(date) for date in each] for each in dates], "years"
    step, unit = (_DAY, "days") if last - first > 3 * _DAY else (_HOUR, "hours")
    return [[(date - first) / step for date in each] for each in dates], unit


def _in_years(date: datetime) -> float:
    return date.year + (date - datetime(date.year, 1, 1)) / _DAY / (
        365 + calendar.isleap(date.year)
    )
