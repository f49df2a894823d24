"""A visitor with nothing but a finger."""

import math

import pytest
from pytest import approx

from lvgame.game.actions import DEFAULT_KEYS, Action, Device
from lvgame.game.lab import Plots
from tests.view.exhibit import Exhibit


@pytest.fixture
def exhibit():
    return Exhibit((1280, 720), Device.POINTER).run(0.1)


def test_from_attract_mode_through_a_challenge_to_a_signed_score_and_back():
    exhibit = Exhibit((800, 480), Device.POINTER, kiosk=True, idle_seconds=600).run(0.1)
    exhibit.tap("Touch the screen to play").tap("Play")
    for turn in range(500):  # round and round the sea
        exhibit.tap((400 + 250 * math.cos(turn / 2), 260 + 130 * math.sin(turn / 2))).skip(0.3)
        if exhibit.game.scene.name == "result":
            break
    exhibit.skip(1.5).run(0.1)
    first = exhibit.place_of("A")
    exhibit.tap((first.centerx, first.top - 10)).tap((first.centerx, first.centery + 5)).tap("Save")
    assert [entry.initials for entry in exhibit.game.shared.scores.best("hunt")] == ["CAA"]
    assert exhibit.tap("Explore").game.scene.name == "explore"


def test_the_waves_are_three_taps_away_and_their_buttons_stay_put():
    exhibit = Exhibit((1280, 720), Device.POINTER, kiosk=True, particle_cap=2000).run(0.1)
    exhibit.tap("Touch the screen to play").tap("Explore").tap("Spiral waves")
    assert exhibit.lab.sim.grid
    before = exhibit.place_of("Next preset")
    assert exhibit.tap("Barrier").place_of("Next preset") == before


def test_one_tap_too_many_on_back_keeps_the_language():
    exhibit = Exhibit((1280, 720), Device.POINTER, kiosk=True).run(0.1)
    back = exhibit.tap("Touch the screen to play").tap("Explore").place_of("Back").center
    assert "Play together" in exhibit.tap(back).tap(back).texts()
    assert "Play together" not in exhibit.tap("Language").texts()


def test_from_attract_mode_through_a_lesson_to_the_gauges_and_back():
    exhibit = Exhibit((800, 480), Device.POINTER, kiosk=True).run(0.1)
    exhibit.tap("Touch the screen to play").tap("Explore").tap("No more otters").tap("Less kelp")
    assert {"Before", "Now", "84"} <= set(exhibit.skip(8).run(0.1).texts())
    assert {str(count) for count in exhibit.game.shared.field.counts} <= set(exhibit.texts())
    exhibit.tap("Faster").skip(4).run(0.1)
    assert "You were right!" in exhibit.texts()
    assert {str(count) for count in exhibit.game.shared.field.counts} <= set(exhibit.texts())
    assert exhibit.tap("Try it yourself").game.scene.name == "explore"
    assert exhibit.tap("Menu").tap("Start screen").game.scene.name == "welcome"


def test_dragging_a_gauge_past_its_ends_reaches_its_limits(exhibit):
    exhibit.tap("Hunting skill")
    assert exhibit.lab.chosen.name == "beta" and not exhibit.lab.is_custom
    x, y = exhibit.layout.dock.controls.right - 150, exhibit.place_of("Hunting skill").centery
    exhibit.game.handle(exhibit.view.touch(x * exhibit.view._pen.scale, y))
    for end, limit in ((1279, 0.5), (0, 0.01)):
        exhibit.game.handle(exhibit.view.drag(end, 0))
        assert exhibit.lab.sim.system.values["beta"] == limit
    exhibit.view.lift()
    assert exhibit.view.drag(500, y) is None


def test_a_tap_on_the_field_releases_the_last_species_there(exhibit):
    exhibit.press("pause").tap("Tuna")
    before = exhibit.game.shared.field.counts
    exhibit.tap((300, 250))
    field = exhibit.game.shared.field
    assert field.counts == (before[0], before[1] + 16)
    middle = field.flocks[1].rows[:2, before[1] :].mean(axis=1) * 1280 / field.arena.width
    assert middle == approx([300, 250], abs=30)


def test_a_tap_on_the_phase_plot_carries_on_from_the_point_that_its_ticks_name(exhibit):
    exhibit.press("pause", "plots").run(1)
    ticks = [w.place for w in exhibit.view.words if w.place.x > 670 and w.text == "20"]
    across, up = max(ticks, key=lambda p: p.y), min(ticks, key=lambda p: p.x)
    exhibit.tap((across.centerx, up.centery))
    assert exhibit.game.shared.field.counts == (20, 20)


@pytest.mark.parametrize("species", range(6))
def test_a_tap_on_a_counter_releases_that_species(exhibit, species):
    exhibit.open("six").press("pause").run(0.05)
    before = exhibit.lab.sim.populations
    exhibit.tap(exhibit.view._pen.pixels(exhibit.layout.counters[species]).center)
    grown = [b > a for a, b in zip(before, exhibit.lab.sim.populations, strict=True)]
    assert grown == [each == species for each in range(6)]


def test_the_pair_is_changed_by_a_tap_and_a_tap_on_its_plot_moves_only_those_two(exhibit):
    exhibit.load("kelp-forest").press("pause").run(0.05)
    phase = exhibit.layout.dock.phase
    area, before = exhibit.view._pen.pixels(phase), exhibit.lab.sim.populations
    assert {"Kelp", "Otters"} <= set(exhibit.texts_in(phase))
    exhibit.tap((area.right - 20, area.top + 10))
    assert {"Urchins", "Otters"} <= set(exhibit.texts_in(phase))
    after = exhibit.tap(area.center).lab.sim.populations
    assert [a == b for a, b in zip(before, after, strict=True)] == [True, False, False]


def test_a_tap_on_a_lone_species_plot_sets_its_number_by_the_level_axis(exhibit):
    exhibit.open("one").press("pause", "plots").run(0.05)
    tick = max((w.place for w in exhibit.view.words if w.text == "200"), key=lambda place: place.x)
    assert exhibit.tap((tick.centerx, tick.top - 60)).lab.sim.populations == approx([200], abs=2)


def test_a_pointer_is_told_that_the_field_can_be_touched(exhibit):
    assert "Touch the field to release" in exhibit.texts()
    exhibit.devices.device = Device.KEYBOARD
    assert not any("Touch" in text for text in exhibit.run(0.05).texts())


def test_the_time_plot_enlarges_and_shrinks(exhibit):
    assert exhibit.tap("Numbers over time").lab.plots is Plots.LARGE
    assert exhibit.tap("Numbers over time").lab.plots is Plots.MINI


def test_gauges_that_do_not_fit_are_scrolled_to():
    exhibit = Exhibit((800, 480), Device.POINTER).run(0.1)
    assert "Time step" not in exhibit.texts()
    panel = exhibit.view._pen.pixels(exhibit.layout.dock.controls)
    for _ in range(3):
        exhibit.tap((panel.right - 14, panel.bottom - 14))
    assert "Time step" in exhibit.texts()
    assert not exhibit.lab.is_custom


def test_a_tap_meant_for_a_screen_that_has_gone_does_nothing(exhibit):
    place = exhibit.place_of("Hunting skill").center
    exhibit.game.start_challenge("fishing-fleet")
    assert exhibit.view.touch(*place).action is None


def test_hints_follow_the_bindings_and_the_device():
    keys = {**DEFAULT_KEYS, Action.CONFIRM: ("ctrl++",), Action.HELP: ()}
    exhibit = Exhibit(keys=keys).run(0.05)
    assert "Ctrl++" in exhibit.texts()
    assert {"Enter", "Help"}.isdisjoint(exhibit.texts())
    exhibit.devices.device = Device.GAMEPAD
    assert {"Ctrl++", "Z"}.isdisjoint(exhibit.run(0.05).texts())
    assert {"2", "3", "Add animals"} <= set(exhibit.texts())
