"""Explore is calm: where the field is, and what is in it."""

import numpy as np
import pytest

from lvgame.field.flock import X, Y
from lvgame.model.presets import shipped_presets
from lvgame.view.layout import Study
from tests.view.exhibit import SCREENS, Exhibit

pytestmark = pytest.mark.usefixtures("no_field")

SIZES = [(1920, 1080), (1280, 720), (800, 480), (1024, 768), (1080, 1920), (480, 800)]


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("preset", ["default", "kelp-forest"])
def test_the_field_gets_seven_tenths_of_the_screen(size, preset):
    exhibit = Exhibit(size).load(preset)
    arena = exhibit.view.arena(size)
    assert arena.open_bottom - arena.open_top >= 0.7


def test_a_few_gauges_show_and_the_rest_scroll_in():
    exhibit = Exhibit().run(0.05)
    assert {"Prey births", "Predator deaths"} <= set(exhibit.texts())
    assert {"Harvest of both", "Sardines at start", "Time step"}.isdisjoint(exhibit.texts())
    assert "Time step" in exhibit.press(*["down"] * 7).run(0.05).texts()


@pytest.mark.parametrize("preset", ["rabbits-and-foxes", "chaos"])
@pytest.mark.parametrize("key", ["plots", "maths"])
def test_the_animals_keep_to_the_part_that_large_panels_leave(preset, key):
    exhibit = Exhibit().load(preset).skip(1).press(key).skip(12)
    field, layout = exhibit.game.shared.field, exhibit.layout
    assert layout.study is not Study.NONE
    places = np.hstack([flock.rows for flock in field.flocks])[[X, Y]].T
    assert np.mean([layout.stage.inset(-20, -20).holds(*place) for place in places]) > 0.9


def test_six_equations_get_a_taller_box_than_two():
    two, six = (e.press("maths").layout.mathematics[0] for e in (Exhibit(), Exhibit().open("six")))
    assert six.h > max(6 * 110, 1.5 * two.h)


def test_the_keys_release_and_remove_every_one_of_six_species():
    exhibit, reached = Exhibit().open("six").press("pause"), set()
    for _ in range(15):
        for key in ("add_prey", "add_predators", "remove_prey", "remove_predators"):
            before = exhibit.lab.sim.populations
            change = np.sign(np.subtract(exhibit.press(key).lab.sim.populations, before))
            reached |= {(species, way) for species, way in enumerate(change) if way}
        exhibit.press("next_pair")
    assert reached == {(species, way) for species in range(6) for way in (1, -1)}


@pytest.mark.parametrize("preset", [p.id for p in shipped_presets().values() if not p.space])
@pytest.mark.slow
def test_no_preset_leaves_the_field_empty_for_long(preset):
    exhibit, empty_for, longest = Exhibit().load(preset), 0.0, 0.0
    for _ in range(240):
        exhibit.lab.update(0.25)
        empty_for = (empty_for + 0.25) * (sum(exhibit.game.shared.field.counts) < 3)
        longest = max(longest, empty_for)
    assert longest < 6


def test_time_hurries_only_while_animals_are_on_their_way_back_and_says_so():
    exhibit = Exhibit().load("over-predation").skip(9.2).run(0.05)
    assert exhibit.lab.hurrying and any("fast forward" in text for text in exhibit.texts())
    exhibit.press("remove_prey").skip(0.5)
    assert not exhibit.lab.hurrying


def test_an_experiment_keeps_its_question_until_it_is_over():
    exhibit = SCREENS["chance"](Exhibit()).press("add_prey", "right", "back").run(0.05)
    assert "Can bad luck wipe out a species?" in exhibit.texts()
    assert any("then restart" in text for text in exhibit.texts())
    assert "Can bad luck wipe out a species?" not in exhibit.press("next_preset").run(0.05).texts()


def test_eulers_method_is_seen_to_go_wrong_within_ten_seconds():
    exhibit = SCREENS["euler"](Exhibit())
    rows = exhibit.lab.sim.history.since(0)
    early = rows[rows[:, 0] < 10]
    assert abs(early[:, 3] - early[:, 1]).max() > np.ptp(early[:, 1]) / 5


def test_a_caption_that_quotes_a_count_goes_when_the_counters_count_otherwise():
    exhibit = Exhibit().load("too-few").run(0.05)
    assert any("Below 40" in text for text in exhibit.texts())
    assert not any("Below 40" in text for text in exhibit.press("density").run(0.05).texts())
