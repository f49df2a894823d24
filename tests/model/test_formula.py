"""Parsing, splitting and typesetting never change what a formula means."""

import math
import re

from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from lvgame.base.errors import InputError
from lvgame.base.language import shipped_languages
from lvgame.model.formula.parse import parse
from lvgame.model.formula.source import UNDEFINED, evaluate
from lvgame.model.formula.summands import split
from lvgame.view.panels.typeset import Bracketed, Fraction, Inks, Raised, Run, lay_out, paint

VALUES = {"x": 1.7, "y": 0.6, "a": -2.5, "tiny": 3e-07, "K1": 1e9, "t": 0.9}
FUNCTIONS = {n: getattr(math, n) for n in ("exp", "log", "sqrt", "sin", "cos")} | {"ln": math.log}
seeded = settings(max_examples=300, derandomize=True, deadline=None, database=None)

# Texts that Python reads too, and so gives an independent value for.
texts = st.recursive(
    st.sampled_from([*VALUES, "x", "y", "2.0", "3.0", "0.5", "1e-05"]),
    lambda inner: st.one_of(
        st.builds("{}{}{}".format, inner, st.sampled_from(["+", "-", "*", "*", "/"]), inner),
        st.builds("({}){}({})".format, inner, st.sampled_from(["-", "*", "*", "/", "**"]), inner),
        st.builds("{}**{}".format, inner, st.sampled_from(["2.0", "-1.0", "y"])),
        st.builds("-{}".format, inner),
        st.builds("{}({})".format, st.sampled_from(["exp", "log", "sqrt", "sin", "abs"]), inner),
        st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner),
    ),
    max_leaves=9,
)


def python_value(text):
    return eval(text, {**FUNCTIONS, **VALUES})


def tree_and_value(text):
    try:
        value, tree = python_value(text), parse(text, VALUES)
        evaluate(tree, VALUES)
    except (*UNDEFINED, TypeError):
        assume(False)
    assume(isinstance(value, float) and abs(value) < 1e12)
    return tree, value


@seeded
@given(texts)
def test_a_formula_means_what_it_does_in_python(text):
    tree, value = tree_and_value(text)
    assert evaluate(tree, VALUES) == approx(value, rel=1e-12)


@seeded
@given(texts)
def test_its_terms_add_up_to_it(text):
    tree, value = tree_and_value(text)
    terms = [sign * evaluate(term, VALUES) for sign, term in split(tree, "x", ["x", "y"])]
    assert sum(terms) == approx(value, abs=1e-12 * sum(map(abs, terms)) + 1e-6 * abs(value))


def as_read(row):
    """What a reader takes from the page: only a bar, a raised place or a bracket groups things."""
    text = ""
    for piece in row:
        match piece:
            case Fraction(above, below):
                text += f"(({as_read(above)})/({as_read(below)}))"
            case Raised(power):
                text += f"**({as_read(power)})"
            case Bracketed(inside):
                text += f"({as_read(inside)})"
            case Run(words):
                words = re.sub("10([⁻⁰¹²³⁴-⁹]+)", r"10.0**\1", words.replace("K₁", "K1"))
                text += words.translate(str.maketrans("·×\u202f−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "***--0123456789"))
    return text


@seeded
@given(texts, st.booleans())
def test_what_is_typeset_reads_as_the_same_value(text, in_numbers):
    tree, value = tree_and_value(text)
    english = shipped_languages()["en"]
    words = {name: english.number(each) for name, each in VALUES.items()} if in_numbers else {}
    row = lay_out(tree, words, ".", stacked=not in_numbers)
    assert python_value(f"0 - {as_read(row)}") == approx(-value, rel=1e-6, abs=1e-6)
    assert paint(row, 24, Inks((255, 255, 255), lit="a")).get_bounding_rect().w > 0


def test_a_power_of_a_fraction_keeps_its_brackets_and_names_keep_apart():
    def set_out(text):
        return as_read(lay_out(parse(text, ["alpha", "x", "K", "hare"]), {}, "."))

    assert set_out("alpha*(x/K)**2") == "α*(((x)/(K)))**(2)"
    dots = [run.text for run in lay_out(parse("x*K*hare*2", ["x", "K", "hare"]), {}, ".")][1::2]
    assert dots == ["\u202f", "·", "·"]


@seeded
@given(st.text("xy2.e+-*/^()[],² √=_'\"\\\n\0απ", max_size=12))
def test_any_text_is_a_formula_or_gets_a_message(text):
    try:
        tree = parse(text, ["x", "y"])
    except InputError as error:
        assert 10 < len(str(error)) < 200
    else:
        assert lay_out(tree, {}, ".")
