"""The parts that a formula is made of."""

from collections.abc import Iterator
from dataclasses import dataclass

TIME, PI = "t", "pi"  # unless a file takes the name for something of its own


@dataclass(frozen=True)
class Number:
    value: float  # never negative


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Negative:
    operand: "Formula"


@dataclass(frozen=True)
class Operation:
    sign: str  # one of + - * / ^
    left: "Formula"
    right: "Formula"


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Formula", ...]


Formula = Number | Name | Negative | Operation | Call

# How tightly each part binds. A part is bracketed inside one that binds more tightly.
SUM, PRODUCT, NEGATIVE, POWER, ATOM = range(5)
_BINDINGS = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}


def binding(formula: Formula) -> int:
    if isinstance(formula, Operation):
        return _BINDINGS[formula.sign]
    return NEGATIVE if isinstance(formula, Negative) else ATOM


def parts(formula: Formula) -> Iterator[Formula]:
    """The formula and everything inside it, from left to right."""
    waiting = [formula]
    while waiting:
        yield (part := waiting.pop())
        match part:
            case Negative(operand):
                waiting.append(operand)
            case Operation(_, left, right):
                waiting += right, left
            case Call(_, arguments):
                waiting += reversed(arguments)


def names_in(formula: Formula) -> set[str]:
    return {part.name for part in parts(formula) if isinstance(part, Name)}
