"""Classroom pauses at each peak and trough."""

import pytest

from lvgame.game.pauses import AutoPause


def pauses(player, seconds):
    found = []
    for _ in player.frames(seconds):
        if player["paused"]:
            said = player.game.shared.preferences.language.say(player.game.shared.toast)
            found.append((said.split(".")[0], player.populations))
            player.press("pause")
    return found


@pytest.mark.parametrize("speed", [10, 50])
def test_it_stops_at_each_turn_and_says_which(play, speed):
    found = pauses(play(auto_pause=AutoPause.PEAKS, speed=speed), 90 / speed)[:4]
    said, places = zip(*found, strict=True)
    assert said == ("Tuna: a peak", "Sardines: a trough", "Tuna: a trough", "Sardines: a peak")
    # One species turns just as the other passes its equilibrium, which is 10.
    others = [place["Sardines" in words] for words, place in zip(said, places, strict=True)]
    assert others == pytest.approx([10] * 4, abs=0.15)


def test_a_run_that_has_settled_is_left_alone(play):
    player = play("damped", auto_pause=AutoPause.PEAKS, speed=50)
    assert pauses(player, 8)
    assert not pauses(player, 10)


def test_a_removal_is_not_a_peak(play):
    player = play("damped", auto_pause=AutoPause.PEAKS)
    player.wait(1)
    player.press("remove_prey")
    assert not pauses(player, 0.5)


def test_the_jitter_of_chance_is_not_a_turn(play):
    player = play(auto_pause=AutoPause.PEAKS, density=25)
    player.choose("mathematics", "chance")
    assert 4 <= len(pauses(player, 13)) <= 9  # two cycles have eight
