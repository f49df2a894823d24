"""A museum's own language files. They outlive the strings of the release that they were for."""

import re
from collections import ChainMap
from collections.abc import Iterator
from difflib import get_close_matches
from itertools import islice
from pathlib import Path

from lvgame.base import values
from lvgame.base.errors import InputError, quote
from lvgame.base.language import (
    ENGLISH,
    FORMAT_VERSION,
    PLACEHOLDER,
    Language,
    flatten,
    renamed_keys,
    shipped_languages,
)
from lvgame.base.table import ReadFile, Table, read_document

_MOST_FILES = 20
_LONGEST_STRING = 1000
_MOST_SLIPS = 10
_MOST_NOTES = 100
_NO_SUCH_KEY = "the game has no such string"
_HEADER = ("version", "name", "decimal_mark", "thousands_mark")
_CODE = re.compile(r"[a-z]{2,8}(-[a-z0-9]{2,8}){0,2}")


def missing_strings(language: Language) -> list[str]:
    """The keys that `language` has no words of its own for."""
    strings = language.strings
    own = strings.maps[0] if isinstance(strings, ChainMap) else strings
    return [key for key in shipped_languages()[ENGLISH].strings if key not in own]


def unused_strings(language: Language) -> Iterator[str]:
    """Lines about the strings of a museum's file that the game does not show."""
    keys = (*_HEADER, *shipped_languages()[ENGLISH].strings)
    unused = dict(language.unused)
    gone = [key for key, reason in unused.items() if reason == _NO_SUCH_KEY]
    if len(gone) > _MOST_SLIPS:  # as after an upgrade, when guesses at a spelling would mislead
        listed = ", ".join(map(quote, gone[:_MOST_NOTES])) + ", …" * (len(gone) > _MOST_NOTES)
        yield f"{len(gone)} strings are not used, as the game has no such keys: {listed}"
        unused = {key: reason for key, reason in unused.items() if reason != _NO_SUCH_KEY}
    for key, reason in islice(unused.items(), _MOST_NOTES):
        close = get_close_matches(key[:100].casefold(), keys, n=1, cutoff=0.85)
        hint = f"; did you mean '{close[0]}'?" if close and reason == _NO_SUCH_KEY else ""
        yield f"{quote(key)} is not used: {reason}{hint}"
    if len(unused) > _MOST_NOTES:
        yield f"{len(unused) - _MOST_NOTES} more strings are not used"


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
    typed = list(flatten(read_document(path, read)))
    spellings = {spelling.casefold() for spelling, _ in typed}
    unused = {}
    for spelling, value in typed:
        key = spelling.casefold()
        if spelling in english.strings:  # some differ only in case, as the parameters a and A do
            table.fill({spelling: value}, str)
        elif key not in keys and (key := _renamed(key)) in spellings and key in keys:
            unused[spelling] = f"it is now '{keys[key]}', which the file has too"
        elif key in keys:
            table.fill({keys[key]: value}, str)
        else:
            unused[spelling] = _NO_SUCH_KEY
    table.get("version", values.version(FORMAT_VERSION), FORMAT_VERSION)
    if not base and "name" not in table.values:
        table.complain("name", 'is missing; expected a line such as name = "Nederlands"')
    like = base or english
    decimal = table.get("decimal_mark", values.text(1), like.decimal_mark)
    usual = "." if decimal == like.thousands_mark else like.thousands_mark
    thousands = table.get("thousands_mark", values.text(1, may_be_blank=True), usual)
    if decimal == thousands or (decimal + thousands).strip("0123456789") != decimal + thousands:
        table.complain("thousands_mark", "the two marks must differ, and cannot be digits")
    own = {}
    for key, original in english.strings.items():
        if key in table.values:
            text = table.get(key, values.text(_LONGEST_STRING, may_be_blank=True), original)
            if reason := _misfit(text, original):
                unused[key] = reason
            else:
                own[key] = text if not original.strip() else text.strip()
    strings = ChainMap({**(base.strings if base else {}), **own}, dict(english.strings))
    name = table.get("name", values.text(40), like.name)
    return Language(code, name, decimal, thousands, strings, unused)


def _renamed(key: str) -> str:
    """Today's key for a released one, both in lower case."""
    for old, new in sorted(renamed_keys().items(), reverse=True):  # a key before its heading
        if key == old.casefold() or (old.endswith(".") and key.startswith(old.casefold())):
            return new.casefold() + key[len(old) :]
    return key


def _misfit(text: str, original: str) -> str | None:
    """Why `text` cannot stand for `original`. Braces that look like no placeholder are text."""
    if original.strip() and not text.strip():
        return "it is empty"
    wanted, found = (set(PLACEHOLDER.findall(words)) for words in (original, text))
    if found == wanted:
        return None
    expected, given = (" ".join(f"{{{n}}}" for n in sorted(s)) for s in (wanted, found))
    return f"it needs {expected or 'no placeholder'}, and has {given[:100] or 'none'}"
