"""Every habitat and animal by name, found by scanning this package."""

import importlib
import pkgutil
import re
import unicodedata
from collections.abc import Mapping
from functools import cache

from lvgame.habitats import places
from lvgame.habitats.declaration import Animal, Habitat

_PLURAL_ENDINGS = ("", "s", "es", "n", "e", "en")


@cache
def habitats() -> Mapping[str, Habitat]:
    files = pkgutil.iter_modules(places.__path__, f"{places.__name__}.")
    found = [importlib.import_module(file.name).HABITAT for file in files]
    return {habitat.name: habitat for habitat in found}


@cache
def animals() -> Mapping[str, Animal]:
    """Those that live in some habitat."""
    found = {animal.name: animal for place in habitats().values() for animal in place.animals}
    return dict(sorted(found.items()))


def animal_named(word: str) -> str | None:
    """The animal that a species' name speaks of, such as `Lynx`, `wolves` or `sea_otters`."""
    unaccented = unicodedata.normalize("NFKD", word.casefold()).encode("ascii", "ignore").decode()
    for part in reversed(re.findall("[a-z]+", unaccented)):
        for ending in _PLURAL_ENDINGS:
            if name := _by_word().get(part.removesuffix(ending)):
                return name
    return None


@cache
def _by_word() -> Mapping[str, str]:
    return {
        word: name for name, animal in animals().items() for word in (name, *animal.words.split())
    }
