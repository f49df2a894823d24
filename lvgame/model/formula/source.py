"""Python source written from a tree. No text of a user's reaches it: only numbers and our names."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from lvgame.model.formula.tree import (
    ATOM,
    NEGATIVE,
    PI,
    Call,
    Formula,
    Name,
    Negative,
    Number,
    Operation,
    binding,
)

Functions = Mapping[str, Callable[..., Any]]

ON_NUMBERS: Functions = {
    **{name: getattr(math, name) for name in ("exp", "log", "sqrt", "sin", "cos", "pow")},
    "abs": abs,
    "min": min,
    "max": max,
}
# What ON_NUMBERS and the operators raise for a value that a formula does not have.
UNDEFINED = (ZeroDivisionError, OverflowError, ValueError)


def on_arrays() -> Functions:
    """The same functions for numpy's arrays, where an undefined value is NaN or infinite."""
    from functools import reduce

    import numpy as np

    return {
        **{name: getattr(np, name) for name in ("exp", "log", "sqrt", "sin", "cos", "abs")},
        "pow": np.power,
        "min": lambda *values: reduce(np.minimum, values),
        "max": lambda *values: reduce(np.maximum, values),
    }


def source(formula: Formula, variables: Mapping[str, str], at_least: int = 0) -> str:
    """`variables` says what each name is called. Bracketed if it binds less than `at_least`."""
    tightness = binding(formula)
    match formula:
        case Number(value):
            text = repr(float(value))
        case Name(name):
            text = repr(math.pi) if name == PI and name not in variables else variables[name]
        case Negative(operand):
            text = "-" + source(operand, variables, NEGATIVE)
        case Call(function, arguments):
            text = f"{function}({', '.join(source(each, variables) for each in arguments)})"
        case Operation("^", base, Number(power)) if float(power).is_integer() and power < 100:
            text = f"{source(base, variables, ATOM)} ** {int(power)}"
        case Operation("^", base, exponent):  # ** would turn a negative base's root complex
            text = f"pow({source(base, variables)}, {source(exponent, variables)})"
        case Operation(sign, left, right):
            operands = source(left, variables, tightness), source(right, variables, tightness + 1)
            text = f" {sign} ".join(operands)
    return f"({text})" if tightness < at_least else text


def define(name: str, code: str, functions: Functions = ON_NUMBERS) -> Callable[..., Any]:
    """The function `name`, from code that was put together out of `source`'s results."""
    scope: dict[str, Any] = {"__builtins__": {}, **functions}
    exec(code, scope)
    defined: Callable[..., Any] = scope[name]
    return defined


def evaluate(formula: Formula, values: Mapping[str, Any], functions: Functions = ON_NUMBERS) -> Any:
    """For a formula that is needed only once or twice."""
    variables = {name: f"v{index}" for index, name in enumerate(values)}
    code = f"def value({', '.join(variables.values())}): return {source(formula, variables)}"
    return define("value", code, functions)(*values.values())
