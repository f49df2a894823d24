"""From a formula as a book prints it to its tree, with a cure for each usual slip."""

import difflib
import math
import re
from collections.abc import Collection
from typing import NamedTuple

from lvgame.base.errors import InputError, quote
from lvgame.model.formula.names import NAME, plain, symbol_for
from lvgame.model.formula.tree import PI, Call, Formula, Name, Negative, Number, Operation

LONGEST_FORMULA = 500  # characters
DEEPEST_NESTING = 20

# The fewest and the most arguments.
FUNCTIONS = {
    **dict.fromkeys(("exp", "log", "sqrt", "sin", "cos", "abs"), (1, 1)),
    **dict.fromkeys(("min", "max"), (2, 8)),
}
_OTHER_SPELLINGS = {"ln": "log"}
_BRACKETS = {"(": ")", "[": "]", "{": "}"}

_PASTED = str.maketrans(
    dict.fromkeys("×·⋅∙•∗", "*")
    | dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("÷∕⁄", "/")
    | dict.fromkeys("\u200b\u2060\u2061\ufeff", "")  # invisible, in pages and their formulas
    | {"\u2062": "*"}  # the invisible times of MathML
)
_RAISED = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_TOKEN = re.compile(
    rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)|(?P<name>{NAME.pattern})|\S"
)


class _Token(NamedTuple):
    text: str
    kind: str | None = None  # "number" or "name"; None for a sign


_END = _Token("")


def parse(text: str, names: Collection[str]) -> Formula:
    """Any of `names` may appear, and pi. Raises InputError."""
    if len(text) > LONGEST_FORMULA:
        raise InputError(f"a formula may have {LONGEST_FORMULA} characters, not {len(text)}")
    text = _RAISED.sub(lambda power: f"^({plain(power[0])})", text)
    text = plain(text).translate(_PASTED).replace("**", "^")
    parser = _Parser([_Token(each[0], each.lastgroup) for each in _TOKEN.finditer(text)], names)
    formula = parser.sum(0)
    parser.expect(_END.text)
    return formula


class _Parser:
    def __init__(self, tokens: list[_Token], names: Collection[str]) -> None:
        self._waiting = tokens[::-1]
        self._names = names
        self._last = _END

    @property
    def _next(self) -> _Token:
        return self._waiting[-1] if self._waiting else _END

    def _take(self) -> _Token:
        self._last = self._waiting.pop()
        return self._last

    def sum(self, depth: int) -> Formula:
        formula = self._product(depth)
        while self._next.text in ("+", "-"):
            formula = Operation(self._take().text, formula, self._product(depth))
        return formula

    def _product(self, depth: int) -> Formula:
        formula = self._signed(depth)
        while self._next.text in ("*", "/"):
            formula = Operation(self._take().text, formula, self._signed(depth))
        return formula

    def _signed(self, depth: int) -> Formula:
        """As in books, -x^2 is -(x^2), and x^y^z is x^(y^z)."""
        if depth > DEEPEST_NESTING:
            raise InputError(f"brackets and powers may be nested {DEEPEST_NESTING} deep at most")
        if self._next.text in ("+", "-"):
            negative = self._take().text == "-"
            operand = self._signed(depth + 1)
            return Negative(operand) if negative else operand
        base = self._atom(depth)
        if self._next.text != "^":
            return base
        return Operation(self._take().text, base, self._signed(depth + 1))

    def _atom(self, depth: int) -> Formula:
        if not (self._next.kind or self._next.text in _BRACKETS):
            raise self._missing_value()
        text, kind = self._take()
        if kind == "number":
            if math.isinf(float(text)):
                raise InputError(f"the number {quote(text)} is too large")
            return Number(float(text))
        if kind is None:
            inner = self.sum(depth + 1)
            self.expect(_BRACKETS[text])
            return inner
        function = _OTHER_SPELLINGS.get(text.lower(), text.lower())
        if function in FUNCTIONS and self._next.text in _BRACKETS:
            return self._call(function, depth)
        return Name(self._known(text))

    def _call(self, function: str, depth: int) -> Call:
        closing = _BRACKETS[self._take().text]
        arguments = [self.sum(depth + 1)]
        fewest, most = FUNCTIONS[function]
        while self._next.text in (",", ";") and most > 1:
            self._take()
            arguments.append(self.sum(depth + 1))
        self.expect(closing)
        if not fewest <= len(arguments) <= most:
            raise InputError(f"{function} takes {fewest} to {most} values, as in {function}(a, b)")
        return Call(function, tuple(arguments))

    def _known(self, text: str) -> str:
        """α finds alpha and the reverse, unless the file has both."""
        if text in self._names:
            return text
        for name in (*self._names, PI):
            if symbol_for(name) == symbol_for(text):
                return name
        if text.lower() in FUNCTIONS:
            raise InputError(f"{text} needs brackets, as in {text.lower()}(x)")
        if factors := _run_together(text, self._names):
            raise InputError(f"{quote(text)} is not a name; for a product write {factors}")
        if self._next.text == "(":
            listed = ", ".join(FUNCTIONS)
            raise InputError(f"unknown name {quote(text)}; the functions are {listed}")
        close = [name for name in self._names if name.casefold() == text.casefold()]
        close = close or difflib.get_close_matches(text, self._names, n=1, cutoff=0.7)
        guess = f"write '{close[0]}', or " if close else ""
        guess = "for e to a power write exp(...), or " if text == "e" else guess
        raise InputError(f"unknown name {quote(text)}; {guess}give it a value under [parameters]")

    def expect(self, closing: str) -> None:
        """Takes a closing bracket, or checks that the formula has ended."""
        text, kind = self._next
        if text == closing:
            if closing:
                self._take()
        elif self._last.kind == "name" and [t.text for t in self._waiting[-3:]] == [")", "t", "("]:
            name = self._last.text[:40]
            raise InputError(f"write {name} without (t), or {name}*t for a product")
        elif kind or text in _BRACKETS:
            product = f"{self._last.text[:40]}*{text[:40]}"
            raise InputError(f"a product needs its sign: write {product}")
        elif closing and (not text or text in _BRACKETS.values()):
            raise InputError(f"a bracket is left open; add its '{closing}'")
        else:
            raise _stray(text)

    def _missing_value(self) -> InputError:
        if self._next.text not in "+-*/^)]},":
            return _stray(self._next.text)
        if self._last is not _END:
            return InputError(f"a number or a name is missing after '{self._last.text}'")
        if self._next is _END:
            return InputError('the formula is empty; write one such as "r*x*(1 - x/K)"')
        return InputError(f"a number or a name is missing before '{self._next.text}'")


def _stray(sign: str) -> InputError:
    if sign in _BRACKETS.values():
        return InputError(f"'{sign}' closes no bracket; remove it or add its partner")
    cures = {
        ",": "write numbers with a decimal point, as in 0.5",
        "=": "write only what stands to the right of the equals sign",
        "√": "write sqrt(...)",
        "|": "write abs(...)",
    }
    cure = cures.get(sign, "use only numbers, names, + - * / ^ and brackets")
    return InputError(f"cannot use {quote(sign)}; {cure}")


def _run_together(text: str, names: Collection[str]) -> str | None:
    """ "a*x*y" for "axy", if those are names."""
    products = {0: ""}  # by how much of the text each covers
    for start in range(len(text)):
        for name in names if start in products else ():
            for spelling in (name, plain(symbol_for(name))):
                if text.startswith(spelling, start):
                    products.setdefault(start + len(spelling), f"{products[start]}*{spelling}")
    return products[len(text)][1:] if len(text) in products else None
