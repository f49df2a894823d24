import pytest

from lvgame.base.errors import InputError, choose, quote, unknown

PRESETS = ("default", "hudson-bay", "paradox-of-enrichment")


@pytest.mark.parametrize("typed", ["hudson-bay", " Hudson_Bay ", "HUDSON-BAY"])
def test_a_choice_is_found_however_it_is_spelt(typed):
    assert choose("preset", typed, PRESETS) == "hudson-bay"


@pytest.mark.parametrize(
    ("typed", "meant"), [("hudsen-bay", "hudson-bay"), ("PARADOX", "paradox-of-enrichment")]
)
def test_a_near_miss_gets_a_suggestion(typed, meant):
    with pytest.raises(InputError, match=f"unknown preset '{typed}'; did you mean '{meant}'"):
        choose("preset", typed, PRESETS)


@pytest.mark.parametrize(
    "typed", ["", "zzz", None, 7, pytest.param("z\n" * 10**5, id="long text"),
              pytest.param(10**5000, id="long integer")],
)  # fmt: skip
def test_anything_else_gets_the_choices_on_one_short_line(typed):
    with pytest.raises(InputError, match=r"^unknown preset .{1,70} \(choose from default, .*\)$"):
        choose("preset", typed, PRESETS)


def test_a_long_list_gives_way_to_a_suggestion():
    message = str(unknown("preset", "defualt", [*PRESETS, *map(str, range(20))]))
    assert message.endswith("did you mean 'default'?")


def test_a_quote_shows_control_characters_as_text():
    assert quote("a\x1b[2J\n") == r"'a\x1b[2J\n'"
