import pytest

from lvgame.base.errors import InputError


def counts(*times, header="Date"):
    return f"{header};Hare;Lynx\n" + "".join(f"{t};{n + 3};{9 - n}\n" for n, t in enumerate(times))


@pytest.mark.parametrize(
    "dates",
    [
        ("2024-02-27", "2024-03-01", "2024-03-15"),
        ("27/02/2024", "1/3/2024", "15/03/2024"),
        ("2/27/24", "3/1/24", "3/15/24"),
        ("27.2.24", "01.03.24", "15.03.24"),
        ("27 Feb 2024", "1. März 2024", "15 de marzo de 2024"),
        ("February 27th, 2024", "Mar 1, 2024", "15-Mar-24"),
        ("20240227", "20240301", "20240315"),
        ("2024-02-27T12:00:00Z", "2024-03-01 13:00+01:00", "2024-03-15 12:00 PM"),
        ("2024年2月27日", "2024年3月1日", "2024年3月15日"),
    ],
)
def test_dates_are_days_since_the_first(read, dates):
    records = read(counts(*dates))
    assert (records.series[0].times, records.time_unit) == ((0, 3, 17), "days")


@pytest.mark.parametrize(
    ("header", "times", "expected", "unit"),
    [
        ("Month", ("Nov", "Dec", "Feb"), (0, 1, 3), "months"),
        ("Month", ("2023-11", "2023-12", "2024-02"), (0, 30, 92), "days"),
        ("Year;Month", ("2023;11", ";12", "2024;2"), (0, 30, 92), "days"),
        ("Day;Month;Year", ("30;Dec;2023", "2;Jan;2024", "9;Jan;2024"), (0, 3, 10), "days"),
        ("Time", ("22:00", "23:30", "1:00"), (0, 1.5, 3), "hours"),
        ("Date;Time", ("1.1.24;8:00", "1.1.24;20:00", "2.1.24;8:00"), (0, 12, 24), "hours"),
        ("t (h)", ("0", "0,5", "2"), (0, 0.5, 2), "hours"),
        ("Date", ("2000-01-01", "2004-07-02", "2010-01-01"), (0, 4.5, 10), "years"),
    ],
)  # fmt: skip
def test_other_kinds_of_time(read, header, times, expected, unit):
    records = read(counts(*times, header=header))
    assert (records.series[0].times, records.time_unit) == (expected, unit)


def test_day_or_month_first_is_never_guessed(read):
    doubtful = counts("01/02/2023", "01/03/2023", "01/04/2023")
    with pytest.raises(InputError, match="2023-02-01 or 2023-01-02; add --dates"):
        read(doubtful)
    assert read(doubtful, dates="dmy").series[0].times == (0, 28, 59)
    assert read(doubtful, dates="mdy").series[0].times == (0, 24, 48)  # hours
