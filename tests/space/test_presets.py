"""What the captions of the presets in space say is so."""

import numpy as np
import pytest

from lvgame.game.space.narration import narrate_space
from lvgame.game.space.toolbox import RADII
from lvgame.model.presets import shipped_presets
from lvgame.model.space.brushes import Stroke
from lvgame.sim.commands import Brush, Mix, SpreadOut, Tool
from tests.space.fields import coarse, run_for, running


def spiral_tips(grid):
    """The places around which the cycle goes once round, and which so are a spiral's middle."""
    x, y = np.log(grid.populations + 1e-9) - np.log([[[14.6]], [[24.6]]])  # from the equilibrium
    phase = np.exp(1j * np.arctan2(y, x))
    across, down = np.angle(phase[:, 1:] / phase[:, :-1]), np.angle(phase[1:] / phase[:-1])
    return int((np.abs(across[:-1] + down[:, 1:] - across[1:] - down[:, :-1]) > 3).sum())


def story(sim):
    return narrate_space(sim, 1000, ("A", "B")).key.split(".")[-1]


def test_cutting_a_wave_makes_new_spirals_that_last():
    sim = running(coarse("spirals", 128))
    run_for(sim, 4)
    assert spiral_tips(sim.grid) == 4
    sim.apply(Brush(Tool.CLEAR, Stroke((0.4, 0.2), (0.65, 0.35), RADII[Tool.CLEAR])))
    run_for(sim, 20)
    assert spiral_tips(sim.grid) >= 6


def test_the_animals_that_hold_a_steady_total_apart_boom_and_bust_together():
    sim = running(coarse("spirals"))
    apart = run_for(sim, 30)
    here = sim.spot_history.since(0, 500)[:, 1]
    assert (apart.max(axis=0) < 1.3 * apart.min(axis=0)).all() and here.max() > 10 * here.min()
    assert story(sim) == "steady"
    sim.apply(Mix())
    assert sim.populations == tuple(apart[-1])
    together = run_for(sim, 30)
    assert (together.max(axis=0) > 10 * together.min(axis=0)).all()


def test_the_story_follows_the_field():
    sim = running(coarse("invasion", 48))
    run_for(sim, 10)
    assert story(sim) == "places"
    for populations, told in (((5, 2), "alike"), ((5, 0), "unseen"), ((0, 0), "empty")):
        sim.grid.populations[:] = np.reshape(populations, (2, 1, 1))
        sim.grid.changed()
        sim.step()
        assert story(sim) == told


def test_the_foxes_spread_at_a_steady_pace_and_leave_waves():
    sim, fronts = running(coarse("invasion", 192)), []
    for _ in range(4):
        run_for(sim, 4)
        foxes = sim.grid.populations[1, 48, :60]  # westwards from where most of them landed
        fronts.append(np.argmax(foxes > 1) * 128 / 192)
    assert -np.diff(fronts) / 4 == pytest.approx([2 * np.sqrt((14 / 4.75 - 1) * 0.3)] * 3, rel=0.15)
    assert np.count_nonzero(np.diff(foxes > 10)) >= 3


@pytest.mark.parametrize("time", [30, pytest.param(150, marks=pytest.mark.slow)])
def test_on_islands_both_last_and_stirred_at_any_moment_both_die_out(time):
    preset = shipped_presets()["islands"]
    means = run_for(running(preset), time)
    assert (means * preset.density).min() > 1000
    for moment in means[:: len(means) // 12]:
        pot = running(preset)
        pot.grid.scale_to(tuple(moment))
        pot.apply(Mix())
        assert (run_for(pot, 75)[-1] * preset.density).max() < 0.5
        assert run_for(pot, 75).max() * preset.density < 0.5


def test_three_in_a_ring_last_in_space_and_not_in_one_pot():
    preset = coarse("rock-paper-scissors")
    assert set(preset.model.food_web) == {(0, 2), (1, 0), (2, 1)}
    sim = running(preset)
    assert run_for(sim, 60).min() > 15
    sim.apply(Mix())
    assert run_for(sim, 100).min() * preset.density < 0.5


@pytest.mark.parametrize("name", [p.id for p in shipped_presets().values() if not p.space])
def test_any_preset_can_be_put_into_space_and_back(name):
    sim = running(shipped_presets()[name])
    sim.apply(SpreadOut())
    run_for(sim, 3 * sim.dt)
    spread = sim.populations
    assert sim.grid.populations.min() >= 0 and np.ptp(sim.grid.populations[0]) > 0.1 * spread[0]
    sim.apply(Mix())
    assert (sim.grid, sim.populations) == (None, spread)
