"""The mathematics of a model file: [equations], [parameters], [start] and [terms]."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from lvgame.base import values
from lvgame.base.errors import InputError, choose, quote, unknown
from lvgame.base.table import Table
from lvgame.model.declaration import MOST_SPECIES
from lvgame.model.formula.names import plain, read_name
from lvgame.model.formula.parse import parse
from lvgame.model.formula.tree import TIME, Formula, names_in
from lvgame.model.terms import Kind, Term, find_terms

MOST_PARAMETERS = 60
MOST_TERMS = 16  # in one equation
VALUE_LIMITS = (-1e12, 1e12)
START_LIMITS = (0.0, 1e12)

_DERIVATIVE = re.compile(r"d(.+?)\s*/\s*dt|(.+?)\s*['′]")
_KINDS = {kind.name.lower().replace("_", " "): kind for kind in Kind} | {"eaten": Kind.CAUGHT}
_PARTNER = re.compile(r"(.+?)\s+(?:by|from)\s+(\S+)")


class Equations(NamedTuple):
    formulas: Mapping[str, Formula]  # by species, in order
    values: Mapping[str, float]  # of the parameters
    start: tuple[float, ...]


def read_equations(file: Table) -> Equations | None:
    """None after a mistake."""
    equations = file.table("equations", _species_name)
    if not 1 <= len(equations.values) <= MOST_SPECIES:
        example = 'one line for each, such as hare = "r*hare*(1 - hare/K)"'
        count = len(equations.values)
        equations.complain("", f"expected 1 to {MOST_SPECIES} species, not {count}: {example}")
        return None
    parameters = file.table("parameters", read_name)
    if len(parameters.values) > MOST_PARAMETERS:
        parameters.complain("", f"expected at most {MOST_PARAMETERS}, not {len(parameters.values)}")
        return None
    for name in parameters.values.keys() & equations.values.keys():
        parameters.complain(name, "is a species too; its starting number goes under [start]")
    numbers = {n: parameters.get(n, values.number(*VALUE_LIMITS), 1.0) for n in parameters.values}
    names = [*equations.values, *numbers, TIME]

    def formula(name: str, text: object) -> Formula:
        if isinstance(text, bool) or not isinstance(text, str | int | float):
            raise InputError(
                f'{name} must be a formula in quotes, such as "r*x", not {quote(text)}'
            )
        return parse(str(text), names)

    formulas = {name: equations.get(name, formula, None) for name in equations.values}
    starts = file.table("start", lambda spelling: species_named(spelling, formulas))
    for name in formulas:
        if name not in starts.values and name not in numbers:
            starts.complain(name, f"is missing; add a line such as {name} = 10 under [start]")
    start = tuple(starts.get(name, values.number(*START_LIMITS), 1.0) for name in formulas)
    if file.has_mistakes:
        return None
    return Equations({name: each for name, each in formulas.items() if each}, numbers, start)


def _species_name(spelling: str) -> str:
    """ "dx/dt" and "x'" are both the equation of x."""
    derivative = _DERIVATIVE.fullmatch(spelling.strip())
    return read_name(derivative[1] or derivative[2] if derivative else spelling)


def species_named(spelling: str, species: Mapping[str, object]) -> str:
    """x0 will do for x, as will X where no species is called that."""
    name = plain(spelling)
    for candidate in (name, re.sub(r"_?0$|\(0\)$", "", name)):
        alike = [each for each in species if each.casefold() == candidate.casefold()]
        if candidate in species or len(alike) == 1:
            return candidate if candidate in species else alike[0]
    raise unknown("species", spelling, species)


def read_terms(file: Table, equations: Equations) -> tuple[Term, ...]:
    """Worked out from the formulas, and then named as the file says."""
    names = list(equations.formulas)
    named = file.table("terms", lambda spelling: species_named(spelling, equations.formulas))
    found = find_terms(*equations)
    terms: list[Term] = []
    for species, name in enumerate(names):
        own = [term for term in found if term.species == species]
        if len(own) > MOST_TERMS:
            file.complain(f"equations.{name}", f"has {len(own)} terms; the limit is {MOST_TERMS}")
        words = named.each(name, values.text(100), 0, MOST_TERMS)
        with named.checking(name):
            if words is not None and len(words) != len(own):
                raise InputError(f"its equation has {len(own)} terms, so expected as many names")
            if words is not None:
                own = [_renamed(t, word, equations) for t, word in zip(own, words, strict=True)]
        terms += own
    return tuple(terms)


def _renamed(term: Term, words: str, equations: Equations) -> Term:
    """`words` are a kind, and perhaps its partner: "caught by lynx"."""
    names = list(equations.formulas)
    with_partner = _PARTNER.fullmatch(words)
    kind = _KINDS[choose("kind of term", with_partner[1] if with_partner else words, _KINDS)]
    if kind.is_gain != term.kind.is_gain:
        raise InputError(f"{quote(words)} does not fit a term that {_effect(term)} animals")
    if with_partner:
        partner = names.index(species_named(with_partner[2], equations.formulas))
        if partner == term.species:
            raise InputError(f"{quote(words)} must name another species")
        return replace(term, kind=kind, partner=partner)
    if kind not in (Kind.CAUGHT, Kind.BORN_OF_FOOD, Kind.OUTCOMPETED):
        return replace(term, kind=kind, partner=None)
    others = (s for s, n in enumerate(names) if s != term.species and n in names_in(term.formula))
    return replace(
        term, kind=kind, partner=next(others, None) if term.partner is None else term.partner
    )


def _effect(term: Term) -> str:
    return "adds" if term.kind.is_gain else "takes away"
