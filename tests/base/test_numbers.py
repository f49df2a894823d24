import math
from fractions import Fraction

import numpy as np
import pytest

from lvgame.base.errors import InputError
from lvgame.base.numbers import clamp, read_number, read_whole
from lvgame.base.toml_syntax import parse_toml


@pytest.mark.parametrize(
    "typed", [0.5, "0.5", "0,5", " .5 ", "+5e-1", "0,500", Fraction(1, 2), np.float32(0.5)]
)
def test_numbers_are_read_as_people_type_them(typed):
    number = read_number("alpha", typed, 0, 1)
    assert number == 0.5 and type(number) is float


@pytest.mark.parametrize(
    "typed",
    ["", "nan", "inf", "1e999", "-1", "11", "1_0", "1,2,3", "two", "1\n2", None, True, [1], 1j,
     math.nan, math.inf, pytest.param("1" * 10**6, id="long text"),
     pytest.param(10**5000, id="long integer")],
)  # fmt: skip
def test_anything_else_gets_one_short_line_with_the_range(typed):
    with pytest.raises(InputError, match=r"^alpha must be a number from 0 to 10, not .{1,70}$"):
        read_number("alpha", typed, 0, 10)


@pytest.mark.parametrize("typed", ["1,500", "+1,500", " 1,500 "])
def test_a_comma_that_could_mean_thousands_is_never_guessed(typed):
    with pytest.raises(InputError, match=r"write \+?1500 or \+?1\.500"):
        read_number("K", typed, 0, 1e6)
    assert read_number("alpha", typed, 0, 100) == 1.5


def test_minus_zero_is_zero():
    assert str(read_number("h", "-0", 0, 1)) == "0.0"


def test_counts_are_whole():
    assert [read_whole("seed", typed, 0, 10**6) for typed in ("7", 7.0, "1e3")] == [7, 7, 1000]
    for typed in ("7.5", -1, "x"):
        with pytest.raises(InputError, match="seed must be a whole number from 0 to 9,"):
            read_whole("seed", typed, 0, 9)


def test_clamp():
    assert [clamp(value, 0, 1) for value in (-1, 0.25, 2)] == [0, 0.25, 1]


@pytest.mark.parametrize("typed", ["2/3", " 2 / 3 ", "1/1,5", "⅔", "2⁄3", "2e-3/3e-3", "−2/-3"])
def test_fractions(typed):
    assert read_number("alpha", typed, 0, 1) == pytest.approx(2 / 3, rel=1e-15)


@pytest.mark.parametrize(
    "typed", ["1/0", "1/", "/2", "1/2/3", "1 1/2", "1½", "1990/91", "1999/2000", "1/1.000"]
)
def test_what_only_looks_like_a_fraction_is_refused(typed):
    with pytest.raises(InputError, match=r"^K"):
        read_number("K", typed, 0, 1e9)


def stored(value):
    return parse_toml(f"n = {value}")["n"]


def test_a_quoted_point_that_could_mean_thousands_is_never_guessed():
    for value in (stored('"1.200"'), stored('["950", "1.200"]')[1], stored('{a = "1.200"}')["a"]):
        for read in (read_number, read_whole):
            with pytest.raises(InputError, match=r"ambiguous; write 1200 or 1\.2$"):
                read("prey", value, 0, 10**9)
        assert read_number("alpha", value, 0, 100) == 1.2


@pytest.mark.parametrize("value", ['["1.200", "1.5"]', '["1.200", 0.25]', "[1.200, 1.5]"])
def test_a_neighbour_shows_that_the_point_is_decimal(value, caplog):
    assert read_number("beside", stored(value)[0], 0, 1e9) == 1.2
    assert not caplog.text


def test_flags_and_toml_floats_keep_their_meaning_with_a_note_on_a_needless_zero(caplog):
    assert read_number("small", "1.200", 0, 100) == 1.2
    assert read_number("until", "6.283", 0, 1e9) == 6.283
    assert not caplog.text
    for name, value in (("flag", "1.200"), ("float", stored("1.200"))):
        assert read_number(name, value, 0, 1e9) == 1.2
        assert f"{name}: 1.200 is read as 1.2; if you mean 1200" in caplog.text
