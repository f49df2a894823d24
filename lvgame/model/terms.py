"""The terms of an equation, and what each does to an animal."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import NamedTuple

from lvgame.model.formula.source import UNDEFINED, define, source
from lvgame.model.formula.summands import split
from lvgame.model.formula.tree import TIME, Formula, names_in

_SAMPLE_SHARES = (1.0, 0.1, 3.0, 1e-3)  # of the starting populations, where terms are tried out
_SAMPLE_TIMES = (0.0, 0.37, 2.9, 41.3)  # one for each share; not round, so that no sine is zero
_STAND_IN = 0.1  # for a parameter that is 0, so that a term which is switched off shows its kind
_CROWDING_POWER = 1.2  # a loss that grows faster than this power of the population is crowding


class Kind(Enum):
    BORN = auto()
    BORN_OF_FOOD = auto()
    ARRIVED = auto()  # needs no parent
    CAUGHT = auto()
    STARVED = auto()
    CROWDED_OUT = auto()
    OUTCOMPETED = auto()
    HARVESTED = auto()
    DIED = auto()

    @property
    def is_gain(self) -> bool:
        return self in (Kind.BORN, Kind.BORN_OF_FOOD, Kind.ARRIVED)


@dataclass(frozen=True)
class Term:
    species: int
    sign: int  # +1 or -1, as it stands before the formula
    formula: Formula  # animals per time unit
    kind: Kind
    partner: int | None = None  # the species that eats, feeds or ousts this one
    per_animal: bool = True  # it is zero when its species is absent

    def kind_of(self, rate: float) -> Kind:
        """What the term does at this signed rate, for a term may change sign."""
        if not rate or (rate > 0) == self.kind.is_gain:
            return self.kind
        return Kind.BORN if rate > 0 else Kind.DIED


class _Habit(NamedTuple):
    """How a term behaves around the start."""

    term: Term  # as a plain gain or loss
    helped_by: list[int]  # species that raise its signed rate
    harmed_by: list[int]
    crowds: bool


def find_terms(
    equations: Mapping[str, Formula], values: Mapping[str, float], start: Sequence[float]
) -> list[Term]:
    """Splits each equation, and tries each term out to see who eats whom."""
    names = list(equations)
    habits = [
        _try_out(Term(species, sign, formula, Kind.BORN), names, values, start)
        for species, (name, equation) in enumerate(equations.items())
        for sign, formula in split(equation, name, names)
    ]
    helps = {(other, h.term.species) for h in habits for other in h.helped_by}
    harms = {(o, h.term.species) for h in habits for o in h.harmed_by if not h.term.kind.is_gain}
    eats = {(eater, eaten) for eater, eaten in harms if (eaten, eater) in helps}
    return [_named(habit, eats, harms) for habit in habits]


def _named(habit: _Habit, eats: set[tuple[int, int]], harms: set[tuple[int, int]]) -> Term:
    term, own = habit.term, habit.term.species
    if term.kind.is_gain:
        for other in habit.helped_by:
            if (own, other) in eats:
                return replace(term, kind=Kind.BORN_OF_FOOD, partner=other)
        return term if term.per_animal else replace(term, kind=Kind.ARRIVED)
    for other in habit.harmed_by:
        if (other, own) in eats:
            return replace(term, kind=Kind.CAUGHT, partner=other)
    for other in habit.harmed_by:
        kind = Kind.OUTCOMPETED if (own, other) in harms else Kind.DIED
        return replace(term, kind=kind, partner=other)
    if not term.per_animal:
        return replace(term, kind=Kind.HARVESTED)
    if habit.crowds:
        return replace(term, kind=Kind.CROWDED_OUT)
    return replace(term, kind=Kind.STARVED) if any(own == eater for eater, _ in eats) else term


def _try_out(
    term: Term, names: list[str], values: Mapping[str, float], start: Sequence[float]
) -> _Habit:
    variables = {TIME: "t", **{name: f"s{index}" for index, name in enumerate(names)}}
    variables |= {name: f"({value or _STAND_IN!r})" for name, value in values.items()}
    arguments = ", ".join(variables[name] for name in names)
    formula = define("rate", f"def rate({arguments}, t): return {source(term.formula, variables)}")

    def rate(populations: Sequence[float], t: float, species: int = 0, times: float = 1) -> float:
        """With one species scaled. NaN, which fails every comparison, where it has no value."""
        scaled = [n * times if index == species else n for index, n in enumerate(populations)]
        try:
            return float(term.sign * formula(*scaled, t))
        except UNDEFINED:
            return float("nan")

    samples = [
        ([share * (animals or max(start) or 1.0) for animals in start], t)
        for share, t in zip(_SAMPLE_SHARES, _SAMPLE_TIMES, strict=True)
    ]
    rates = [rate(*sample) for sample in samples]
    # Its sign on the page decides, unless it never goes that way.
    contrary = any(r * term.sign < 0 for r in rates) and not any(r * term.sign > 0 for r in rates)
    direction = -term.sign if contrary else term.sign
    usual = next((s for s, r in zip(samples, rates, strict=True) if r * direction > 0), samples[0])
    mentioned = [names.index(name) for name in names if name in names_in(term.formula)]
    effects = {s: rate(*usual, s, 1.01) - rate(*usual) for s in mentioned if s != term.species}
    return _Habit(
        replace(
            term,
            kind=Kind.BORN if direction > 0 else Kind.DIED,
            per_animal=term.species in mentioned
            and not any(abs(rate(*sample, term.species, 0)) > 0 for sample in samples),
        ),
        [other for other, effect in effects.items() if effect > 0],
        [other for other, effect in effects.items() if effect < 0],
        abs(rate(*usual, term.species, 2)) > abs(rate(*usual)) * 2**_CROWDING_POWER,
    )
