"""Exact Jacobians, by the chain rule on each formula's tree."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache

from lvgame.model.declaration import Model, System
from lvgame.model.formula.source import ON_NUMBERS, define, source
from lvgame.model.formula.tree import TIME, Call, Formula, Name, Negative, Number, Operation

Rows = Sequence[Sequence[float]]
Slopes = dict[int, str]  # code for the partial derivative by each species that matters

# Each function's derivative, at the argument {x} where its value is {value}.
_OUTER = {
    "exp": "{value}",
    "log": "1 / {x}",
    "sqrt": "0.5 / {value}",
    "sin": "cos({x})",
    "cos": "-sin({x})",
    "abs": "copysign(1.0, {x})",
}


def jacobian(system: System) -> Callable[..., Rows]:
    """Takes each population and the time. Raises one of UNDEFINED where a slope is infinite."""
    return _compiled(system.model)(*system.model.rate_values(system.values))


@lru_cache(maxsize=4)
def _compiled(model: Model) -> Callable[..., Callable[..., Rows]]:
    species = [f"s{index}" for index in range(len(model.names))]
    parameters = {each.name: f"p{index}" for index, each in enumerate(model.rates)}
    writer = _Writer(
        model.names, {TIME: "t", **dict(zip(model.names, species, strict=True)), **parameters}
    )
    cells = [["0.0" for _ in species] for _ in species]
    for term in model.terms:
        for by, slope in writer.write(term.formula)[1].items():
            cells[term.species][by] += f" {'+' if term.sign > 0 else '-'} {slope}"
    lines = [
        f"def bind({', '.join(parameters.values())}):",
        f"    def jacobian({', '.join(species)}, t=0.0):",
        *(f"        {line}" for line in writer.lines),
        f"        return [{', '.join('[' + ', '.join(row) + ']' for row in cells)}]",
        "    return jacobian",
    ]
    return define("bind", "\n".join(lines), {**ON_NUMBERS, "copysign": math.copysign})


class _Writer:
    """Gives every part a line of its own, so that the code grows no faster than the formula."""

    def __init__(self, species: Sequence[str], variables: dict[str, str]) -> None:
        self.lines: list[str] = []
        self._species, self._variables = species, variables
        self._named: dict[str, str] = {}

    def write(self, formula: Formula) -> tuple[str, Slopes]:
        """Code for the formula's value and for its slopes."""
        match formula:
            case Name(name) if name in self._species:
                return self._variables[name], {self._species.index(name): "1.0"}
            case Name() | Number():
                return source(formula, self._variables), {}
            case Negative(operand):
                x, slopes = self.write(operand)
                return self._name(f"-{x}"), self._chain(("-1.0", slopes))
            case Call("min" | "max" as function, arguments):
                choices = [self.write(each) for each in arguments]
                values = ", ".join(x for x, _ in choices)
                value = self._name(f"{function}({values})")
                chosen = self._name(f"({values},).index({value})")
                links = ((f"({chosen} == {n})", slopes) for n, (_, slopes) in enumerate(choices))
                return value, self._chain(*links)
            case Call(function, arguments):
                x, slopes = self.write(arguments[0])
                value = self._name(f"{function}({x})")
                return value, self._chain((_OUTER[function].format(x=x, value=value), slopes))
            case Operation(sign, left, right):
                (a, of_a), (b, of_b) = self.write(left), self.write(right)
                value = self._name(f"pow({a}, {b})" if sign == "^" else f"{a} {sign} {b}")
                by_a, by_b = {
                    "+": ("1.0", "1.0"),
                    "-": ("1.0", "-1.0"),
                    "*": (b, a),
                    "/": (f"1 / {b}", f"-{value} / {b}"),
                    "^": (f"({b} and {b} * pow({a}, {b} - 1))", f"{value} * log({a})"),
                }[sign]
                return value, self._chain((by_a, of_a), (by_b, of_b))

    def _chain(self, *links: tuple[str, Slopes]) -> Slopes:
        """The sum of each outer derivative times its inner slopes."""
        products: dict[int, list[str]] = {}
        for outer, slopes in links:
            for by, inner in slopes.items():
                factors = [factor for factor in (outer, inner) if factor != "1.0"]
                products.setdefault(by, []).append(" * ".join(factors) or "1.0")
        return {by: self._name(" + ".join(summands)) for by, summands in products.items()}

    def _name(self, code: str) -> str:
        if code.isidentifier() or code == "1.0":
            return code
        if code not in self._named:
            self._named[code] = f"v{len(self._named)}"
            self.lines.append(f"{self._named[code]} = {code}")
        return self._named[code]
