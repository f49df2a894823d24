"""Visible strings, looked up by key, and numbers with the local decimal mark."""

import math
import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from lvgame.base.assets import ASSETS
from lvgame.base.lazy import Deferred

ENGLISH = "en"
FORMAT_VERSION = 1
PLACEHOLDER = re.compile(r"\{(\w+)\}")

_LANGUAGES = ASSETS / "languages"
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Phrase:
    """A string still to be translated. Float values are shown to three digits."""

    key: str
    values: Mapping[str, "float | str | Phrase"] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    name: str
    decimal_mark: str
    thousands_mark: str
    strings: Mapping[str, str]
    unused: Mapping[str, str] = field(default_factory=dict)  # from a museum's file: key to reason

    def text(self, key: str, /, **values: "float | str | Phrase") -> str:
        """The string for `key`, with each `{name}` filled in. Values are never expanded again."""
        template = self.strings[key]
        if not values:
            return template
        return PLACEHOLDER.sub(lambda hole: self.say(values.get(hole[1], hole[0])), template)

    def say(self, value: "float | str | Phrase") -> str:
        if isinstance(value, Phrase):
            return self.text(value.key, **value.values)
        if isinstance(value, str):
            return value
        return self.fixed(value, 0) if isinstance(value, int) else self.number(value)

    def fixed(self, value: float, decimals: int) -> str:
        """`value` with exactly this many decimals, so that a changing number stays in place."""
        whole, _, fraction = f"{value:z,.{decimals}f}".partition(".")
        whole = whole.replace(",", self.thousands_mark).replace("-", "−")
        return whole + self.decimal_mark + fraction if fraction else whole

    def steady(self, value: float) -> str:
        """A number that keeps changing, with a tenth's precision unless it is large or tiny."""
        if value >= 1e8 or 0 < value < 0.095:
            return self.number(value, 2)
        return self.fixed(value, 1 if 0 < value < 999.95 else 0)

    def number(self, value: float, digits: int = 3, scientific_from: float = 1e8) -> str:
        """`value` to about `digits` significant digits, without trailing zeros."""
        if value == 0:
            return "0"
        if not 1e-4 <= abs(value) < scientific_from:
            mantissa, exponent = f"{value:.{min(digits, 2) - 1}e}".split("e")
            power = power_of_ten(int(exponent))
            return power if float(mantissa) == 1 else f"{self.number(float(mantissa))}×{power}"
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
        text = self.fixed(value, decimals)
        return text.rstrip("0").removesuffix(self.decimal_mark) if decimals else text


def power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(_SUPERSCRIPT)


def flatten(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """The leaves of nested tables, under dotted keys."""
    for key, value in table.items():
        if isinstance(value, dict):
            yield from flatten(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def shipped_text(code: str) -> str:
    """A shipped language as one file. It is kept as a folder, with a file for each topic."""
    paths = (_LANGUAGES / code).glob("*.toml")
    header_first = sorted(paths, key=lambda path: (path.stem != "language", path))
    return "\n".join(path.read_text(encoding="utf-8") for path in header_first)


@cache
def renamed_keys() -> Mapping[str, str]:
    """Today's key for each released one that has changed. A final dot stands for a heading."""
    return tomllib.loads((_LANGUAGES / "renamed.toml").read_text(encoding="utf-8"))


@cache
def shipped_languages() -> Mapping[str, Language]:
    """Every language in the assets by its code, English first."""
    codes = (path.parent.name for path in _LANGUAGES.glob("*/language.toml"))
    return {code: _shipped(code) for code in sorted(codes, key=lambda c: (c != ENGLISH, c))}


def _shipped(code: str) -> Language:
    def strings() -> dict[str, str]:
        table = tomllib.loads(shipped_text(code))
        return dict(flatten({k: v for k, v in table.items() if isinstance(v, dict)}))

    header = tomllib.loads((_LANGUAGES / code / "language.toml").read_text(encoding="utf-8"))
    marks = header["decimal_mark"], header["thousands_mark"]
    return Language(code, header["name"], *marks, Deferred(strings))
