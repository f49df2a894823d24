import math
from fractions import Fraction

import numpy as np
import pytest

from lvgame.base.errors import InputError
from lvgame.base.numbers import clamp, read_number, read_whole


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
