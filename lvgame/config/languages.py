"""A museum's own language files."""

import re
from collections import ChainMap
from pathlib import Path

from lvgame.base import values
from lvgame.base.errors import InputError, quote, unknown
from lvgame.base.language import (
    ENGLISH,
    FORMAT_VERSION,
    PLACEHOLDER,
    Language,
    flatten,
    shipped_languages,
)
from lvgame.base.table import ReadFile, Table, read_document

_MOST_FILES = 20
_LONGEST_STRING = 1000
_HEADER = ("version", "name", "decimal_mark", "thousands_mark")
_CODE = re.compile(r"[a-z]{2,8}(-[a-z0-9]{2,8}){0,2}")


def missing_strings(language: Language) -> list[str]:
    """The keys that `language` has no words of its own for."""
    strings = language.strings
    own = strings.maps[0] if isinstance(strings, ChainMap) else strings
    return [key for key in shipped_languages()[ENGLISH].strings if key not in own]


def read_languages(config: Table, folder: Path, read: ReadFile) -> dict[str, Language]:
    """The shipped languages and those of `language_files`, by code."""
    added: dict[str, Language] = {}
    for name in config.each("language_files", values.text(1000), 0, _MOST_FILES) or ():
        with config.checking("language_files"):
            path = folder / name
            code = path.stem.lower().replace("_", "-")
            if not _CODE.fullmatch(code):
                raise InputError(f"name {quote(name)} after its language's code, such as nl.toml")
            if code in added:
                raise InputError(f"there are two files for '{code}'; keep only one")
            # Known even if its file is faulty, or each use of the code would be a mistake too.
            added[code] = shipped_languages()[ENGLISH]
            added[code] = _read_language(code, config.beside(path), path, read)
    return {**shipped_languages(), **added}


def _read_language(code: str, table: Table, path: Path, read: ReadFile) -> Language:
    english = shipped_languages()[ENGLISH]
    base = shipped_languages().get(code)  # a file with a shipped code rewords that language
    keys = {key.casefold(): key for key in (*_HEADER, *english.strings)}

    def proper_key(spelling: str) -> str:
        if key := keys.get(spelling.casefold()):
            return key
        suggestion = str(unknown("string", spelling, keys.values()))
        raise InputError(suggestion.partition(" (choose")[0] + " (en.toml has them all)")

    for spelling, value in flatten(read_document(path, read)):
        table.fill({spelling: value}, proper_key)
    table.get("version", values.version(FORMAT_VERSION), FORMAT_VERSION)
    if not base and "name" not in table.values:
        table.complain("name", 'is missing; expected a line such as name = "Nederlands"')
    like = base or english
    decimal = table.get("decimal_mark", values.text(1), like.decimal_mark)
    usual = "." if decimal == like.thousands_mark else like.thousands_mark
    thousands = table.get("thousands_mark", values.text(1, may_be_blank=True), usual)
    if decimal == thousands or (decimal + thousands).strip("0123456789") != decimal + thousands:
        table.complain("thousands_mark", "the two marks must differ, and cannot be digits")
    own = {key: table.get(key, _translation, "") for key in english.strings if key in table.values}
    strings = ChainMap({**(base.strings if base else {}), **own}, dict(english.strings))
    name = table.get("name", values.text(40), like.name)
    return Language(code, name, decimal, thousands, strings)


def _translation(key: str, value: object) -> str:
    """Braces that do not look like a placeholder are only text, and so are allowed."""
    original = shipped_languages()[ENGLISH].strings[key]
    text = values.text(_LONGEST_STRING, may_be_blank=not original.strip())(key, value)
    wanted, found = (set(PLACEHOLDER.findall(words)) for words in (original, text))
    if found != wanted:
        expected, given = (" ".join(f"{{{n}}}" for n in sorted(s)) for s in (wanted, found))
        raise InputError(
            f"expected {expected or 'no placeholder'} as in English, not {given[:100] or 'none'}"
        )
    return text
