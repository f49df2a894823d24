import pytest

from lvgame.base.errors import InputError
from lvgame.base.toml_syntax import parse_toml


@pytest.mark.parametrize(
    ("text", "line", "advice"),
    [
        ("p = { a = 1,\n  b = 2 }", 2, "must stay on one line"),
        ("p = {\n  a = 1\n}", 2, "must stay on one line"),
        ("p = { a = [1,\n 2], # counts\n  b = 2 }", 2, "must stay on one line"),
        ("p = { a = '}'\n, b = 2 }", 2, "must stay on one line"),
        ("p = { a = 1\nq = { b = 2 }", 2, "closing } is missing"),
        ("p = { a = 1, }", 2, "remove the comma"),
        ("p = { a: 1 }", 2, "name = value"),
        ("p = { a = 1 b = 2 }", 2, "put a comma"),
        ("p = [1, 2\n\nq = 3", 2, "closing ] is missing"),
        ("p = [1, 2,\n[display]", 2, "closing ] is missing"),
        ("p = [1, 2", 2, "closing ] is missing"),
        ("p = [\n'a'\n'b']", 3, "put a comma"),
        ("p = [1; 2]", 2, "put a comma"),
        ("p = { a = 2/3 }", 2, "fraction in quotes"),
        ("p = 1.200.000", 2, "without thousands marks"),
        ('p = "two\nlines"', 2, "closing quote"),
    ],
)
def test_a_slip_gets_its_line_and_its_cure(text, line, advice):
    with pytest.raises(InputError) as caught:
        parse_toml(f"first = 1\n{text}\n")
    assert str(caught.value).startswith(f"line {line},") and advice in str(caught.value)


def test_a_key_in_any_alphabet_needs_no_quotes():
    text = 'α = "β = 1" # γ = 2\np = { K₁ = 5, δ.é = 1 }\n[own.Räuber]\n"a b".ß = """\nε = 1"""'
    assert parse_toml(text) == {
        "α": "β = 1",
        "p": {"K₁": 5, "δ": {"é": 1}},
        "own": {"Räuber": {"a b": {"ß": "ε = 1"}}},
    }


def test_a_books_keys_and_numbers_are_read_and_text_is_left_alone():
    text = "dx / dt = -.5\ny' = −2.5e-1\nx(0) = 'a = .5'\nz = '''\nx' = .5\n'''"
    assert parse_toml(text) == {"dx / dt": -0.5, "y'": -0.25, "x(0)": "a = .5", "z": "x' = .5\n"}
