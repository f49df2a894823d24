"""Readers for the kinds of value that a config holds."""

import re
import unicodedata
from collections.abc import Collection

from lvgame.base.errors import InputError, choose, quote
from lvgame.base.numbers import read_number, read_whole
from lvgame.base.table import Reader

_SWITCH = {
    **dict.fromkeys(("true", "yes", "on", "1"), True),
    **dict.fromkeys(("false", "no", "off", "0"), False),
}
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def number(low: float, high: float) -> Reader[float]:
    return lambda name, value: read_number(name, value, low, high)


def whole(low: int, high: int) -> Reader[int]:
    return lambda name, value: read_whole(name, value, low, high)


def share(low: float, high: float) -> Reader[float]:
    """A number, or a percentage in quotes."""

    def read(name: str, value: object) -> float:
        percent = (round(100 * low), round(100 * high))
        try:
            if isinstance(value, str) and value.strip().endswith("%"):
                return read_number(name, value.strip()[:-1], *percent) / 100
            return read_number(name, value, low, high)
        except InputError:
            accepted = f'from {low:g} to {high:g}, or "{percent[0]}%" to "{percent[1]}%"'
            raise InputError(f"{name} must be a number {accepted}, not {quote(value)}") from None

    return read


def switch(name: str, value: object) -> bool:
    if (word := str(value).strip().lower()) not in _SWITCH:
        raise InputError(f"{name} must be true or false, not {quote(value)}")
    return _SWITCH[word]


def text(longest: int, may_be_blank: bool = False) -> Reader[str]:
    """Words as typed, with accents joined to their letters so that the font can draw them."""

    def read(name: str, value: object) -> str:
        if not isinstance(value, str) or not (may_be_blank or value.strip()):
            raise InputError(f"{name} must be some text in quotes, not {quote(value)}")
        if len(value) > longest:
            raise InputError(f"{name} must be at most {longest} characters, not {len(value)}")
        if control := _CONTROL.search(value):
            raise InputError(
                f"{name}: cannot use the control character {quote(control[0])};"
                " text with a backslash goes in 'single quotes'"
            )
        return unicodedata.normalize("NFC", value if may_be_blank else value.strip())

    return read


def choice(kind: str, choices: Collection[str]) -> Reader[str]:
    return lambda _, value: choose(kind, value, choices)


def version(newest: int) -> Reader[int]:
    def read(name: str, value: object) -> int:
        found = read_whole(name, value, 1, 10**9)
        if found > newest:
            raise InputError(f"{name}: {found} needs a newer lvgame; this one reads {newest}")
        return found

    return read
