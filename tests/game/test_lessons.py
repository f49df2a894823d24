"""The lesson ideas of docs/models.md, done with the keys."""

import numpy as np
import pytest

from lvgame.game.narration.narrator import READING


def watch(player, time):
    """Rows of prey and predators over some model time, at top speed."""
    player.press("faster", times=12)
    return np.array([player.populations for _ in player.frames(time / 5)])


@pytest.mark.parametrize(
    ("name", "value", "averages"), [("alpha", 2, (10, 20)), ("harvest", 0.3, (13, 7))]
)
def test_who_gains_from_breeding_and_from_spraying(play, name, value, averages):
    player = play()
    player.turn(name, value)
    watch(player, 15)
    assert player.game.lab.sim.averages.value == pytest.approx(averages, abs=0.01)


@pytest.mark.parametrize(("turning", "shrinks"), [(1, True), (-1, False)])
def test_a_release_at_the_predators_trough_calms_and_at_their_peak_stirs(play, turning, shrinks):
    player = play()
    player.wait(1.5)
    player.wait_for(lambda: (player["prey"] - 10) * turning < 0)
    player.wait_for(lambda: (player["prey"] - 10) * turning > 0)  # where the predators turn
    player.press("add_predators")
    ratio = np.ptp(watch(player, 10)[:, 0]) / np.ptp(watch(play(), 10)[:, 0])
    assert ratio < 0.3 if shrinks else ratio > 1.4


def test_more_food_can_harm(play):
    player = play("full-bellies")
    watch(player, 30)
    for capacity, outcome in ((55, "coexistence"), (60, "limit cycle"), (120, "limit cycle")):
        player.turn("K", capacity)
        assert player.game.lab.outlook.outcome == outcome
    assert (watch(player, 80).min(axis=0) < 1).all()


@pytest.mark.parametrize("seed", range(4))
def test_a_crash_is_an_extinction_only_for_individuals(play, seed):
    player = play("boom-and-bust", seed=seed)
    player.choose("mathematics", "chance")
    player.wait_for(lambda: 0 in player.populations, seconds=15)
    player.wait_for(lambda: player.sentence == "lost_by_chance", seconds=READING)
    lost = player.populations.index(0)
    assert not watch(player, 5)[:, lost].any() and all(player.game.lab.sim.twin)


def test_the_euler_experiment_starts_where_it_looks_wrong_and_offers_the_time_step(play):
    player = play()
    player.choose("mathematics", "euler")
    sim, long_step = player.game.lab.sim, player["parameters"]["dt"]
    player.wait_for(lambda: np.abs(np.subtract(sim.twin, sim.populations)).max() > 2, seconds=10)
    player.press("left")
    assert player["parameters"]["dt"] < long_step and sim.experiment == "euler"


def test_rivals_share_up_to_the_threshold(play):
    player = play("coexistence")
    for effect, sentence in ((1.15, "rivals_share"), (1.2, "wins")):
        player.turn("a12", effect)
        assert player.sentence == sentence


@pytest.mark.parametrize("rate", range(4))
@pytest.mark.parametrize("way", ["left", "right"])
def test_turning_any_rate_spoils_the_hudson_bay_fit(play, rate, way):
    player = play("hudson-bay")
    fitted = player.game.lab.outlook.fit.r_squared
    player.press(*["down"] * rate, way, way, way, "restart")
    player.game.update(0)
    assert player.game.lab.outlook.fit.r_squared < fitted - 0.01
