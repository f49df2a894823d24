"""Names as they are typed, and the symbols that stand for them on screen."""

import re
import unicodedata

from lvgame.base.errors import InputError, quote

LONGEST_NAME = 40
NAME = re.compile(r"[^\W\d]\w*")

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma"
    " tau upsilon phi chi psi omega"
)
_SMALL = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK = _SMALL | {name.title(): letter.upper() for name, letter in _SMALL.items()}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_NUMBERED = re.compile(r"(.*?)_?(\d*)")


def plain(name: str) -> str:
    """K₁ is K1, and the micro sign or an italic letter pasted from a page is the usual letter."""
    return unicodedata.normalize("NFKC", name).strip()


def read_name(spelling: str) -> str:
    name = plain(spelling)
    if len(name) > LONGEST_NAME or not NAME.fullmatch(name):
        raise InputError(
            f"the name {quote(spelling)} must be up to {LONGEST_NAME} letters, digits and _,"
            " beginning with a letter"
        )
    return name


def symbol_for(name: str) -> str:
    """As a book would print it: α for alpha, and K₁ for K1."""
    numbered = _NUMBERED.fullmatch(name)
    stem, digits = numbered.groups() if numbered else (name, "")
    return _GREEK.get(stem, stem) + digits.translate(_SUBSCRIPTS) if stem else name
