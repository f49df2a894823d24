import math

import pytest

from lvgame import simulate
from lvgame.game.actions import Slide, TapField, TapPhase
from lvgame.game.cues import Cue
from lvgame.game.lab import Plots
from lvgame.game.pauses import AutoPause
from lvgame.game.shared import Request
from lvgame.model.presets import shipped_presets


def test_the_game_opens_in_motion(play):
    player = play(moving=True)
    assert player["particles"] == {"prey": 60, "predator": 32}
    player.wait(1, 1 / 60)
    assert (player["scene"], player["preset"], player["speed"]) == ("explore", "default", 10)
    assert (player["t"], player["frame"]) == (1, 60)


@pytest.mark.parametrize(("speed", "frame"), [(10, 1 / 60), (50, 1 / 144), (3, 0.1), (25, 1 / 23)])
def test_speed_and_frame_rate_never_change_the_trajectory(play, speed, frame):
    player = play(speed=speed, moving=speed == 25)
    player.wait(40 / speed, frame)
    assert player["t"] == pytest.approx(4, abs=0.06)
    *_, last = simulate("default", until=player["t"])
    assert player.populations == (last.prey, last.predator)


def test_a_stall_is_not_caught_up(play):
    player = play(speed=50)
    player.frame(3600)
    assert player["t"] <= 0.5
    player.frame(1 / 50)
    assert player["t"] <= 0.6


def test_speed_runs_from_0_to_50(play):
    player = play()
    player.press("slower", times=20)
    player.wait(1)
    assert (player["speed"], player["t"]) == (0, 0)
    player.press("faster", times=20)
    player.wait(1)
    assert (player["speed"], player["t"]) == (50, 5)


def test_a_slow_preset_brings_its_own_speed_and_takes_it_away(play):
    player = play()
    player.press("slower")
    player.game.lab.load(player.game.shared.settings.catalogue["over-predation"])
    assert player["speed"] == 40
    player.press("next_preset")
    assert player["speed"] == 7


def test_a_change_acts_live_and_is_called_custom(play):
    player = play()
    player.wait(1)
    player.press("right")
    assert (player["preset"], player["t"], player["parameters"]["alpha"]) == ("custom", 1, 1.05)
    player.press("left", fine=True)
    assert player["parameters"]["alpha"] == 1.04
    player.press("left")
    assert player["preset"] == "default"
    assert play(changes={"alpha": 1.5})["preset"] == "custom"


def test_pause_and_step(play):
    player = play()
    player.press("pause")
    player.wait(1)
    assert (player["paused"], player["t"]) == (True, 0)
    player.press("step", times=3)
    player.wait(1)
    assert player["t"] == 0.03
    player.press("pause")
    player.wait(1)
    player.press("step")
    assert (player["paused"], player["t"]) == (True, 1.03)


def test_restart_keeps_the_parameters_and_defaults_restores_the_models_first(play):
    player = play("slow-spiral")
    player.press("right")
    player.wait(1)
    player.press("pause", "restart")
    assert (player["t"], player.populations, player["paused"]) == (0, (50, 3), False)
    assert player["parameters"]["alpha"] == 0.85
    player.press("defaults")
    assert (player["preset"], player["parameters"]["alpha"]) == ("damped", 0.8)


def test_keys_reach_every_preset_and_model(play):
    player, seen = play(), []
    for _ in shipped_presets():
        seen.append(player["preset"])
        player.press("next_preset")
    assert seen == list(shipped_presets())
    for action, preset in [
        ("previous_preset", seen[-1]), ("next_model", "default"), ("next_model", "damped"),
        ("preset_2", "slow-spiral"), ("preset_9", "slow-spiral"),
    ]:  # fmt: skip
        player.press(action)
        assert player["preset"] == preset


def test_classroom_pauses_come_every_50_time_units_if_asked_for(play):
    player = play("damped", speed=50, auto_pause=AutoPause.TIMED)
    plain = play("damped", speed=50)
    for stop in (50, 100):
        player.wait(10.5)
        assert player["paused"] and stop <= player["t"] < stop + 0.03
        assert player.game.shared.toast.values == {"t": stop}
        player.press("pause")
    plain.wait(10.5)
    assert not plain["paused"]


def test_releases_and_removals(play):
    player = play()
    player.press("add_prey", "add_prey", "add_predators", "remove_prey")
    assert (player.populations, player["preset"]) == ((19, 12), "default")
    assert player.cues.count(Cue.RELEASE) == 4


def test_the_pointer_slides_releases_and_places(play):
    player = play()
    player.send(Slide("gamma", 1))
    assert player["parameters"]["gamma"] == 2 and player.game.lab.chosen.name == "gamma"
    player.send(TapPhase(30, -2))
    assert player.populations == (30, 0)
    player.send(TapField(0.5, 0.5))
    assert player.populations == (38, 0)


def test_a_gauge_that_is_not_on_offer_cannot_be_moved(play):
    player = play(parameters=frozenset({"gamma"}))
    player.send(Slide("alpha", 1))
    player.press("down", "up", "up", "right")
    assert player["parameters"] == {**shipped_presets()["default"].values, "gamma": 1.05}


def test_density_changes_the_particles_and_never_the_run(play):
    player, plain, densities = play(particle_cap=20_000), play(), []
    for _ in range(6):
        player.press("density")
        densities.append(player["density"])
        player.wait(0.2)
        plain.wait(0.2)
    assert densities[:2] == [25, 200] and densities[4:] == [1, 4]
    assert max(densities) < 1000  # the cap
    assert player.populations == plain.populations


def test_back_closes_one_thing_and_then_offers_to_quit(play):
    player = play()
    lab = player.game.lab
    player.press("plots", "back")
    assert (lab.plots, player["scene"]) == (Plots.MINI, "explore")
    player.press("plots", "plots", "maths", "back")
    assert (lab.plots, lab.maths) == (Plots.HIDDEN, False)
    player.press("back", "back")
    assert (player["scene"], player.requests) == ("explore", [])
    player.press("back", "confirm")
    assert player.requests == [Request.QUIT]


def test_an_empty_start_stays_empty_until_a_release(play):
    player = play(changes={"prey0": 0, "predator0": 0}, moving=True)
    player.wait(1)
    assert (player.populations, player.sentence) == ((0, 0), "empty")
    player.press("add_prey")
    player.wait(1)
    assert player["prey"] == pytest.approx(4 * math.e)


def test_a_fraction_of_an_animal_comes_back(play):
    player = play("prey-crash")
    player.wait_for(lambda: player["particles"]["prey"] == 0)
    player.press("pause")
    player.frame()
    assert player.narration == "Paramecia: too rare to see, but not gone."
    player.press("pause")
    player.wait_for(lambda: player["prey"] > 20)


def test_a_species_that_is_removed_stays_extinct(play):
    player = play(speed=50)
    player.wait(0.3)
    player.press("remove_prey", times=10)
    player.wait(4)
    assert (player["prey"], player.sentence) == (0, "no_food")


@pytest.mark.parametrize("way_on", ["restart", "defaults", "next_preset"])
def test_unbounded_prey_end_with_a_message_and_a_way_on(play, way_on):
    player = play(speed=50)
    player.press("remove_predators", times=2)
    player.wait(4)
    assert "too many to follow" in player.narration and player.cues.count(Cue.WARNING) == 1
    assert player["prey"] < 2e7 and player["density"] < 1e-3
    assert any(way_on in hint.actions for hint in player.game.scene.hints)
    player.press(way_on)
    player.wait(1)
    assert (player["t"], player["density"]) == (5, 4)
