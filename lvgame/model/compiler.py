"""Writes a model's terms out as plain functions, several times faster than a loop over them."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from lvgame.model.formula.source import Functions, define, source
from lvgame.model.formula.tree import (
    ATOM,
    PRODUCT,
    TIME,
    Call,
    Formula,
    Name,
    Negative,
    Number,
    Operation,
    names_in,
    parts,
)
from lvgame.model.terms import Term

# Of RK4: the stage, the one whose slopes lead to it, and how far.
_STAGES = (("a", "", ""), ("b", "a", "half"), ("c", "b", "half"), ("d", "c", "h"))


class Compiled(NamedTuple):
    """The first three take each population and then, optionally, the time."""

    derivative: Callable[..., tuple[Any, ...]]
    rates: Callable[..., tuple[Any, ...]]  # one for each term; negative where it takes away
    pace: Callable[..., Any]  # the fastest change, per animal and time unit
    # One classical RK4 step from (populations, t, h): the populations, and each term's flow.
    rk4: Callable[[Any, float, float], tuple[Any, ...]]
    rk4_with_flows: Callable[[Any, float, float], tuple[tuple[Any, ...], tuple[Any, ...]]]
    euler: Callable[[Any, float, float], tuple[Any, ...]]


def compile_terms(
    species: Sequence[str], parameters: Sequence[str], terms: Sequence[Term], functions: Functions
) -> Callable[..., Compiled]:
    """A function that takes the parameters' values, in order."""
    writer = _Writer(species, parameters, terms)
    return define("bind", "\n".join(writer.lines()), {**functions, "Compiled": Compiled})


class _Writer:
    """In the code, species are s0, s1 and so on, and parameters p0; size0 is abs(p0)."""

    def __init__(
        self, species: Sequence[str], parameters: Sequence[str], terms: Sequence[Term]
    ) -> None:
        self._terms = terms
        self._species = [f"s{index}" for index in range(len(species))]
        self._parameters = [f"p{index}" for index in range(len(parameters))]
        self._variables = {
            TIME: "t",
            **dict(zip(species, self._species, strict=True)),
            **dict(zip(parameters, self._parameters, strict=True)),
        }
        self._rates = [
            "-" * (term.sign < 0) + source(term.formula, self._variables, PRODUCT) for term in terms
        ]

    def lines(self) -> Iterator[str]:
        paces = list(self._paces())
        yield f"def bind({_listed(self._parameters)}):"
        for parameter in self._parameters:
            yield f"    size{parameter[1:]} = abs({parameter})"
        for name, value in (
            ("derivative", _listed(self._sums(self._rates))),
            ("rates", _listed(self._rates)),
            ("pace", f"max({_listed(paces + ['0.0'] * (2 - len(paces)))})"),
        ):
            yield f"    def {name}({_listed(self._species)} t=0.0): return {value}"
        for name, with_flows in (("rk4", False), ("rk4_with_flows", True)):
            yield f"    def {name}(populations, t, h):"
            yield from (f"        {line}" for line in self._rk4(with_flows))
        yield "    def euler(populations, t, h):"
        yield f"        {_listed(self._species)} = populations"
        ends = map("{} + h * ({})".format, self._species, self._sums(self._rates))
        yield f"        return {_listed(list(ends))}"
        yield "    return Compiled(derivative, rates, pace, rk4, rk4_with_flows, euler)"

    def _sums(self, rates: Sequence[str]) -> list[str]:
        """For each species, its terms' rates added up."""
        pairs = list(zip(self._terms, rates, strict=True))
        return [
            " + ".join(rate for term, rate in pairs if term.species == index).replace("+ -", "- ")
            for index in range(len(self._species))
        ]

    def _rk4(self, with_flows: bool) -> Iterator[str]:
        """The stages are a to d. The slope of s0 in stage a is as0, and term 2's rate there a2."""
        species, terms = self._species, range(len(self._terms))
        starts = [f"start_{s}" for s in species]
        yield f"{_listed(starts)} = {_listed(species)} = populations"
        yield "half, sixth = h / 2, h / 6"
        for stage, before, reach in _STAGES:
            if stage in "bd":
                yield "t = t + half"
            if before:
                yield from (f"{s} = start_{s} + {reach} * {before}{s}" for s in species)
            rates = [f"{stage}{index}" for index in terms] if with_flows else self._rates
            if with_flows:
                yield from map("{} = {}".format, rates, self._rates)
            yield from map(f"{stage}{{}} = {{}}".format, species, self._sums(rates))
        change = "sixth * (a{0} + 2 * (b{0} + c{0}) + d{0})".format
        ends = _listed([f"start_{s} + {change(s)}" for s in species])
        flows = _listed([change(index) for index in terms])
        yield f"return ({ends}), ({flows})" if with_flows else f"return {ends}"

    def _paces(self) -> Iterator[str]:
        """Each term's size for one animal, and how fast each season turns."""
        for term in self._terms:
            if term.per_animal:
                own = self._species[term.species]
                yield f"{self._size(term.formula)} / {own} if {own} else 0.0"
            for part in parts(term.formula):
                if isinstance(part, Call) and part.function in ("sin", "cos"):
                    (angle,) = part.arguments
                    if TIME in names_in(angle) and self._variables[TIME] == "t":
                        later = source(angle, {**self._variables, TIME: "(t + 1)"}, ATOM)
                        yield f"abs({later} - {source(angle, self._variables, ATOM)})"

    def _size(self, formula: Formula) -> str:
        """With nothing cancelling: births and deaths that balance are still fast."""
        match formula:
            case Negative(operand):
                return self._size(operand)
            case Operation("+" | "-", left, right):
                return f"({self._size(left)} + {self._size(right)})"
            case Operation("*", left, right):
                return f"{self._size(left)} * {self._size(right)}"
            case Operation("/", left, Name() | Number() as right):
                return f"{self._size(left)} / {self._size(right)}"
            case Operation("/", left, right):
                return f"{self._size(left)} / abs({source(right, self._variables)})"
            case Name() | Number():
                text = source(formula, self._variables)
                return f"size{text[1:]}" if text in self._parameters else text
        return f"abs({source(formula, self._variables)})"


def _listed(items: Sequence[str]) -> str:
    """With a comma after each, so that a single one is a tuple too."""
    return " ".join(f"{item}," for item in items)
