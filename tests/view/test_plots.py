import math
from dataclasses import replace

import numpy as np
import pygame
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from lvgame.game.wording import species_names
from lvgame.model.preset import Observations
from lvgame.model.presets import shipped_presets
from lvgame.sim.commands import NATURE, Release
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.compat import opaque
from lvgame.view.kit.shapes import draw_curve
from lvgame.view.plots.axis import Axis, Zoom
from lvgame.view.plots.chart import Chart
from lvgame.view.plots.contour import zero_curves
from lvgame.view.plots.flow import nullcline
from lvgame.view.plots.lanes import Lanes, lanes_for
from lvgame.view.plots.seasons import favour
from lvgame.view.plots.series import spread
from tests.view.exhibit import SCREENS, Exhibit

pytestmark = pytest.mark.usefixtures("no_field")


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.floats(0, 1e7), st.floats(1e-2, 1e9), st.floats(0, 9))
def test_ticks_are_round_and_on_the_axis(low, span, most):
    ticks, step = Axis(low, low + span).ticks(most)
    assert f"{step:.3e}"[:5] in ("1.000", "2.000", "5.000")
    assert len(ticks) <= max(most, 2.5) + 1.001
    for place, share in ticks:
        assert place / step == approx(round(place / step))
        assert -1e-6 <= share <= 1 + 1e-6


def test_an_axis_eases_to_hold_its_data_and_then_rests():
    zoom = Zoom(log=False)
    tops = [zoom.axis(1, 10, 1 / 60).high] + [zoom.axis(1, 100, 1 / 60).high for _ in range(120)]
    assert max(np.diff(np.log(tops))) < math.log(1.5)
    assert 100 < tops[-1] < 125
    assert {zoom.axis(1, most, 1 / 60).high for most in (70, 100, 85)} == {tops[-1]}


@pytest.mark.parametrize("log", [False, True])
def test_only_finite_nearby_points_reach_a_draw_call(log):
    pen = Exhibit((800, 480)).run(0.05).view._pen
    wild = np.array([math.nan, math.inf, -math.inf, 1e300, 0, -1])
    points = Chart(pen, Box(0, 0, 100, 100), Axis(0, 1, log), Axis(0, 1, log)).pixels(wild, wild)
    assert np.abs(points).max() < 1000


def curve(preset, species, x, y):
    (branch,) = nullcline(shipped_presets()[preset].system(), species, x, y)
    assert len(branch) > 20
    return x.value(branch.real), y.value(branch.imag)


def test_nullclines_lie_where_algebra_puts_them():
    axes = Axis(0, 90), Axis(0, 90)
    x, y = curve("limit-cycle", 0, *axes)
    assert y == approx((1 - x / 75) * (1 + 0.04 * x) / 0.1, abs=0.05)
    assert curve("limit-cycle", 1, *axes)[0] == approx(50 / 3, abs=0.05)
    x, y = curve("coexistence", 0, *axes)
    assert x + 0.6 * y == approx(75, abs=0.05)
    assert curve("over-predation", 0, Axis(-250, 3, True), Axis(-3, 2, True))[1] == approx(2, 0.01)


def test_a_nullcline_may_have_several_branches():
    # The hump of an Allee effect, with its top cut off by the plot's edge.
    x, y = Axis(0, 200), Axis(0, 8)
    branches = nullcline(shipped_presets()["too-few"].system(), 0, x, y)
    feet = sorted(x.value(branch[branch.imag.argmin()].real) for branch in branches)
    assert feet == approx([40, 160], abs=0.1)


def test_a_closed_curve_is_one_branch_and_a_pole_is_none():
    (ring,) = zero_curves(lambda x, y: np.hypot(x - 0.5, y - 0.5) - 0.3)
    assert abs(ring - (0.5 + 0.5j)) == approx(0.3, abs=1e-3)
    assert ring[0] == ring[-1] and abs(np.diff(ring)).sum() == approx(0.6 * math.pi, rel=0.01)
    assert zero_curves(lambda x, y: 1 / (x - 0.503) + 0 * y) == []


def test_the_seasons_ribbon_and_nullcline_follow_the_year():
    system = shipped_presets()["seasons"].system()
    year = system.values["T"]
    times = np.linspace(0, year, 41)
    assert favour(system, times) == approx(np.sin(math.tau * times / year), abs=1e-6)
    assert not favour(system.model.bind({**system.values, "s": 0}), times).any()
    axes = Axis(0, 50), Axis(0, 200)
    summer, winter = (nullcline(system, 0, *axes, year * part)[0] for part in (0.25, 0.75))
    assert summer.imag.min() > winter.imag.max()


def test_a_rare_species_gets_a_lane_of_its_own():
    assert lanes_for([1200, 15], 4) == [(1,), (0,)]
    assert lanes_for([40, 15], 4) == lanes_for([1200, 15], 1) == [(0, 1)]
    assert lanes_for([3000, 500, 200, 30, 20, 7], 3) == [(3, 4, 5), (1, 2), (0,)]


def test_lanes_do_not_part_and_join_at_one_ratio():
    lanes = Lanes()
    counts = [len(lanes.arrange([ratio, 1], 2)) for ratio in (8, 10, 8, 10, 6, 4, 8)]
    assert counts == [1, 2, 2, 2, 2, 1, 1]


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.lists(st.floats(0, 100), min_size=1, max_size=6).map(sorted))
def test_labels_keep_their_order_their_distance_and_their_bounds(places):
    heights = spread(places, 20, 0, 100)
    assert np.all(np.diff([-20, *heights, 120]) > 20 - 1e-6)
    if np.all(np.diff(places) >= 20):
        assert heights == approx(places)


def read_off(exhibit, species):
    """What the large time plot says of a species now, by its own ticks and its line's end."""
    lab, layout = exhibit.lab, exhibit.layout
    box, colour = layout.dock.series, lab.preset.cast.members[species].colour
    words = [w for w in exhibit.view.words if box.inset(0, 38).holds(*w.place.center)]
    name = species_names(lab.preset, exhibit.game.shared.preferences.language)[species]
    x = next(w.place.left for w in words if w.text.startswith(name)) - 60
    rows = range(round(box.y) + 50, round(box.bottom))
    y = np.mean([row for row in rows if exhibit.canvas.get_at((x, row))[:3] == colour])
    numbers = [w for w in words if w.place.right < box.x + 80 and w.text[0].isdigit()]
    ticks = [(w.place.centery, float(w.text.replace(",", ""))) for w in numbers]
    ticks = np.array(sorted(ticks))
    lanes = np.split(ticks, np.flatnonzero(np.diff(ticks[:, 1]) > 0) + 1)
    readings = (np.polyval(np.polyfit(*lane[lane[:, 1] > 0].T, 1), y) for lane in lanes)
    return next(reading for reading in readings if reading > 0)


@pytest.mark.parametrize("preset", ["default", "limit-cycle", "kelp-forest"])
@pytest.mark.parametrize("denser", [0, 1])
def test_the_counters_and_the_time_plot_count_the_animals_in_the_field(preset, denser):
    exhibit = Exhibit().load(preset).press(*["density"] * denser).skip(4.3)
    exhibit.press("pause", "plots").run(0.05)
    for species, seen in enumerate(exhibit.game.shared.field.counts):
        assert f"{seen:,}" in exhibit.texts_in(exhibit.layout.counters[species])
        assert read_off(exhibit, species) == approx(seen, rel=0.04, abs=0.6)


def test_the_models_own_numbers_and_symbols_come_with_the_mathematics():
    exhibit = Exhibit().press("pause").run(0.05)
    assert {"60", "32", "Prey births", "1"} <= set(exhibit.texts())
    assert not any("=" in text or "particle" in text for text in exhibit.texts())
    texts = exhibit.press("maths").run(0.05).texts()
    assert {"x = 15.0", "y = 8.0", "α = 1", "Sardines x"} <= set(texts)
    assert any("4 particles per animal" in text for text in texts)


def test_a_gauge_that_is_a_number_of_animals_agrees_with_the_counters():
    exhibit = Exhibit().load("predator-collapse").press(*["down"] * 4).skip(40).run(0.05)
    assert exhibit.game.shared.field.counts == (100, 0)
    assert "100" in exhibit.texts_in(exhibit.layout.dock.controls)


@pytest.mark.parametrize("plot", ["series", "phase"])
def test_a_plot_moves_in_every_frame_even_between_long_steps(plot):
    exhibit = Exhibit().press("plots")
    exhibit.lab.set_value("dt", 0.08)
    exhibit.skip(25).run(0.1)
    area, pictures = pygame.Rect(getattr(exhibit.layout.dock, plot)), set()
    for _ in range(10):
        exhibit.run(1 / 60, step=1 / 60)
        pictures.add(pygame.image.tobytes(exhibit.canvas.subsurface(area), "RGB"))
    assert len(pictures) == 10


@pytest.mark.parametrize("key", ["plots", "maths"])
def test_nothing_shows_through_a_plot_or_the_equations(key):
    pictures = []
    for ground in (theme.NIGHT, theme.TEXT):
        exhibit = Exhibit((800, 480)).press("pause", key)
        exhibit.canvas.fill(ground)
        layout = exhibit.run(0.03).layout
        boxes = (layout.dock.series, layout.dock.phase, *layout.mathematics * (key == "maths"))
        areas = [exhibit.view._pen.pixels(box.inset(6, 6)) for box in boxes]
        pictures.append([pygame.image.tobytes(exhibit.canvas.subsurface(a), "RGB") for a in areas])
    assert pictures[0] == pictures[1]


def test_natures_mark_is_not_a_players():
    def gold(player):
        exhibit = Exhibit().press("plots").skip(4)
        exhibit.lab.apply(Release(0, 3, player=player))
        plot = exhibit.skip(2).run(0.05).canvas.subsurface(exhibit.layout.dock.series)
        marked = np.all(pygame.surfarray.array3d(plot) == theme.ACCENT, axis=2).any()
        return marked, "Nature’s doing" in exhibit.texts()

    assert (gold(0), gold(NATURE)) == ((True, False), (False, True))


def test_real_data_come_with_years_unit_credit_and_a_fit_that_follows_the_parameters():
    exhibit = Exhibit().load("hudson-bay").press("pause").run(0.5)
    assert {"1900", "1920", "year", "Thousands of pelts", "Fit R² = 0.92"} <= set(exhibit.texts())
    assert exhibit.texts_in(exhibit.layout.counters[0])[:3] == [
        "Hares",
        "34.0",
        "thousands of pelts",
    ]
    assert any("Hewitt" in text for text in exhibit.texts())
    assert "Fit R² = 0.92" not in exhibit.press("right", "right").run(0.5).texts()


def test_records_may_have_gaps_and_begin_at_any_time():
    gaps = Observations((0, 2, 4), ((30, math.nan, 900), (math.nan, 5, 7)), time_at_t0=16)
    exhibit = Exhibit()
    exhibit.lab.load(replace(exhibit.lab.preset, observed=gaps))
    texts = exhibit.press("plots").run(0.1).texts_in(exhibit.layout.dock.series)
    assert {"800", "17.0", "20.0", "Records: Sardines"} <= set(texts)


def test_the_harvest_shows_volterras_averages():
    # (γ + e)/δ and (α − e)/β at e = 0.3, with four seen for each.
    assert "Averages 52 · 28" in SCREENS["harvest"](Exhibit()).run(0.1).texts()


def test_two_starts_are_named():
    texts = Exhibit().load("chaos").press("plots").run(0.05).texts()
    assert {"Two starts, a hair apart", "First start", "Second start"} <= set(texts)


def test_the_box_of_three_species_turns_unless_motion_is_reduced():
    for reduced in (False, True):
        exhibit = Exhibit(reduced_motion=reduced).load("kelp-forest").press("plots", "pause")
        exhibit.skip(1)
        places = [
            next(
                w.place for w in reversed(exhibit.run(0.5, step=0.5).view.words) if w.text == "Kelp"
            )
            for _ in range(2)
        ]
        assert (places[0] == places[1]) == reduced


@pytest.mark.parametrize("screen", ["rivals", "large-rivals", "maths-rivals"])
def test_nobody_is_prey_in_competition(screen):
    words = " ".join(SCREENS[screen](Exhibit()).run(0.1).texts()).lower()
    assert "stentors" in words
    assert "prey" not in words and "predator" not in words


def test_a_long_curve_keeps_its_spikes_and_its_course():
    x = np.linspace(10, 790, 1201)
    y = 100 + 60 * np.sin(x / 50)
    y[601] = 5  # one point alone
    canvas = opaque((800, 200))
    draw_curve(canvas, x + 1j * y, (255, 255, 255), 1)
    lit = pygame.surfarray.array_red(canvas) > 0
    near = (
        lit[round(a) - 1 : round(a) + 2, round(b) - 1 : round(b) + 2]
        for a, b in zip(x, y, strict=True)
    )
    assert all(each.any() for each in near)
