import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from lvgame.model.presets import shipped_presets
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.plots.axis import Axis, Zoom
from lvgame.view.plots.chart import Chart
from lvgame.view.plots.flow import nullcline
from tests.view.exhibit import SCREENS, Exhibit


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
    across, up = nullcline(shipped_presets()[preset].system(), species, x, y)
    assert len(across) > 20
    return x.value(across), y.value(up)


def test_nullclines_lie_where_algebra_puts_them():
    axes = Axis(0, 90), Axis(0, 90)
    x, y = curve("limit-cycle", 0, *axes)
    assert y == approx((1 - x / 75) * (1 + 0.04 * x) / 0.1, abs=0.05)
    assert curve("limit-cycle", 1, *axes)[0] == approx(50 / 3, abs=0.05)
    x, y = curve("coexistence", 0, *axes)
    assert x + 0.6 * y == approx(75, abs=0.05)
    assert curve("over-predation", 0, Axis(-250, 3, True), Axis(-3, 2, True))[1] == approx(2, 0.01)


def test_the_time_series_ends_where_its_ticks_say():
    exhibit = Exhibit().skip(3).press("pause").run(1)
    ticks = {
        w.text: w.place for w in exhibit.view.words if 900 < w.place.x < 1000 < w.place.y + 180
    }
    name = next(
        w.place for w in exhibit.view.words if w.text == "Sardines" and 900 < w.place.x < 1500
    )
    per_animal = (ticks["5"].centery - ticks["15"].centery) / 10
    y = ticks["5"].centery - (exhibit.lab.sim.populations[0] - 5) * per_animal
    assert exhibit.canvas.get_at((name.left - 14, round(y)))[:3] == theme.PREY


def test_real_data_come_with_years_species_credit_and_a_fit_that_follows_the_parameters():
    exhibit = Exhibit().load("hudson-bay").run(0.5)
    assert {"1900", "1920", "year", "Hares", "Lynx", "Fit R² = 0.92"} <= set(exhibit.texts())
    assert any("Hewitt" in text for text in exhibit.texts())
    assert "Fit R² = 0.92" not in exhibit.press("right", "right").run(0.5).texts()


def test_the_harvest_shows_volterras_averages():
    assert "Averages 13.0 and 7.0" in SCREENS["harvest"](Exhibit()).run(0.1).texts()


@pytest.mark.parametrize("screen", ["rivals", "large-rivals", "maths-rivals"])
def test_nobody_is_prey_in_competition(screen):
    words = " ".join(SCREENS[screen](Exhibit()).run(0.1).texts()).lower()
    assert "species 2" in words
    assert "prey" not in words and "predator" not in words
