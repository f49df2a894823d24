"""Who plays whom, and where."""

import itertools
import random

import pytest

from lvgame.base.errors import InputError
from lvgame.base.language import shipped_languages
from lvgame.habitats.cast import cast
from lvgame.habitats.catalogue import animal_named, animals, habitats

MINT, RED = (0x5C, 0xFF, 0xC0), (0xFF, 0x4B, 0x3A)
PAIR, CHAIN = [(1, 0)], [(1, 0), (2, 1)]


def names(company):
    return " ".join([company.habitat.name, *(member.animal.name for member in company.members)])


@pytest.mark.parametrize(
    ("habitat", "named", "web", "expected"),
    [
        (None, [None], [], "plain dot"),
        (None, [None, None], PAIR, "plain dot dart"),
        ("sea", [None, None], [(0, 1)], "sea tuna sardine"),
        ("sea", [None] * 3, CHAIN, "sea sardine tuna shark"),
        ("Kelp_Forest", [None] * 3, CHAIN, "kelp-forest kelp urchin otter"),
        ("kelp-forest", [None] * 2, PAIR, "kelp-forest urchin otter"),
        (None, ["kelp", None], PAIR, "kelp-forest kelp urchin"),
        ("pond", [None, None], [], "pond paramecium stentor"),
        ("pond", [None] * 3, [(0, 1), (1, 2), (2, 0)], "pond paramecium stentor euglena"),
        (None, ["hare", None], PAIR, "snow hare lynx"),
        (None, ["moose", None], PAIR, "snow moose wolf"),
        (None, [None, "fox"], PAIR, "meadow rabbit fox"),
        ("garden", ["sardine", None], PAIR, "garden sardine ladybird"),
    ],
)
def test_what_is_left_out_is_filled_in_by_role(habitat, named, web, expected):
    assert names(cast(habitat, named, web)) == expected


@pytest.mark.parametrize("habitat", habitats())
def test_prey_are_mint_predators_red_and_rivals_never_red(habitat):
    assert [m.colour for m in cast(habitat, [None] * 2, PAIR).members] == [MINT, RED]
    assert RED not in [m.colour for m in cast(habitat, [None] * 6, []).members]


def luminance(colour):
    linear = [v / 3294.6 if v < 11 else ((v / 255 + 0.055) / 1.055) ** 2.4 for v in colour]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize("habitat", habitats())
def test_in_any_food_web_all_differ_in_colour_and_in_shape_or_size_and_can_be_read(habitat):
    chance = random.Random(1)
    for count in [*range(1, 7)] * 12:
        web = [p for p in itertools.product(range(count), repeat=2) if chance.random() < 0.25]
        members = cast(habitat, [None] * count, web).members
        for one, other in itertools.combinations(members, 2):
            assert one.colour != other.colour
            assert one.animal is not other.animal or not 0.8 < one.size / other.size < 1.25
        for member in members:
            assert (luminance(member.text_colour) + 0.05) / (luminance((9, 16, 32)) + 0.05) > 4.5


def test_an_unknown_name_gets_a_suggestion():
    with pytest.raises(InputError, match="unknown habitat 'medow'; did you mean 'meadow'"):
        cast("medow", [None], [])
    with pytest.raises(InputError, match="unknown animal 'linx'; did you mean 'lynx'"):
        cast(None, ["linx"], [])


def test_a_species_name_finds_its_animal():
    words = ["Lynx", "rabbits", "wolves", "foxes", "sea_otters", "Füchse", "lièvres", "hare2"]
    found = ["lynx", "rabbit", "wolf", "fox", "otter", "fox", "hare", "hare"]
    assert [animal_named(word) for word in words] == found
    assert not any(map(animal_named, ["x", "N", "prey", "predators", "", "share", "S"]))


def test_every_habitat_and_animal_has_a_name_in_every_language():
    keys = {f"habitat.{name}" for name in habitats()} | {f"animal.{name}" for name in animals()}
    for language in shipped_languages().values():
        assert keys <= set(language.strings)
