import math

import pytest
from pytest import approx

from lvgame.model.analysis import findings, study
from lvgame.model.closed_forms.orbit import orbit
from lvgame.model.integrate import FLOOR, State


def from_start(system):
    return orbit(system, State(system.start))


@pytest.mark.parametrize("swing", [1e-10, 1e-6, 9e-5, 2e-4, 1e-3])
def test_tiny_swings_have_the_small_period(system, swing):
    found = from_start(system("default", gamma=0.25, prey0=2.5 * (1 + swing), predator0=10))
    assert found.period == approx(4 * math.pi, rel=1e-6)
    assert found.lags[1] == approx(math.pi, rel=1e-3)
    assert found.ranges[0][1] / 2.5 - 1 == approx(swing, rel=1e-3)
    assert found.ranges[1][1] / 10 - 1 == approx(swing / 2, rel=1e-3)


def test_a_state_below_the_floor_lies_on_its_true_orbit(system):
    classic = system("default")
    found = orbit(classic, State((FLOOR, 10), (-5000, 0)))
    depth = 5000 - math.log(FLOOR)
    assert [low for low, _ in found.log_ranges] == approx(
        (-depth, -depth)
    )  # the rates are symmetrical
    assert found.ranges[0][0] == 0
    twin = from_start(system("default", prey0=found.ranges[0][1], predator0=10))
    assert twin.period == approx(found.period, rel=1e-8)


def test_a_limit_cycle_is_born_small_and_grows_as_a_square_root(system):
    threshold = system("limit-cycle").theory.thresholds[0].limit
    assert from_start(system("limit-cycle", K=threshold * (1 - 1e-7))) is None
    widths = []
    for excess in (1e-7, 1e-5):
        barely = system("limit-cycle", K=threshold * (1 + excess))
        found = from_start(barely)
        assert found.period == approx(findings.small_period(study.equilibria(barely)), rel=1e-4)
        widths.append(found.ranges[0][1] - found.ranges[0][0])
    assert widths[1] / widths[0] == approx(10, rel=0.01)


def test_prey_that_wait_at_their_capacity_peak_when_predation_overtakes_their_rise(system):
    """With slow predators the lag is the climb from the level at which the two rates are equal."""
    stiff = system("limit-cycle", alpha=2, beta=0.5, delta=0.051, gamma=0.1, h=1, K=230)
    found = from_start(stiff)
    growth = 0.051 * 230 / (1 + 0.5 * 230) - 0.1
    climb = math.log(found.ranges[1][1]) - found.log_ranges[1][0]
    assert found.ranges[0][1] == approx(230)
    assert found.lags[1] == approx(climb / growth, rel=0.1)


def test_a_huge_step_out_of_a_deep_trough_is_not_accepted(system):
    rates = {"alpha": 0.032, "beta": 0.00013, "delta": 2.42e-7, "gamma": 2.73e-5}
    found = from_start(system("limit-cycle", **rates, K=264_000, h=29.1))
    assert found.period == approx(1.66e7, rel=0.01)


def test_a_cycle_lost_in_rounding_is_not_guessed(system):
    assert from_start(system("limit-cycle", K=1e9, h=1.0001e-8)) is None
