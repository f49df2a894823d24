"""A stick and two buttons reach everything."""

from dataclasses import replace

import pytest

from lvgame.base.language import shipped_languages
from lvgame.game.actions import PLAYER_KEYS, Action, Pick
from lvgame.game.challenges import CHALLENGES
from lvgame.game.scenes.explore import RELEASES
from lvgame.game.shared import Request
from lvgame.game.status import status
from lvgame.model.presets import shipped_presets

ENGLISH = shipped_languages()["en"]
TWO_LANGUAGES = {"en": ENGLISH, "xx": replace(ENGLISH, code="xx", name="Other")}
WAYS = {
    "pause": ("time", "pause"),
    "step": ("time", "step"),
    "restart": ("time", "restart"),
    "defaults": ("time", "defaults"),
    "faster": ("time", "speed"),
    "density": ("animals", "density"),
    "plots": ("mathematics", "plots"),
    "maths": ("mathematics", "equations"),
    "language": ("settings", "language"),
    "mute": ("settings", "mute"),
    "fullscreen": ("settings", "fullscreen"),
    "screenshot": ("settings", "screenshot"),
    "export": ("settings", "export"),
    "help": ("help",),
    "quit": ("quit",),
}


def outcome(player):
    while player["scene"] == "menu":
        player.press("back")
    lab, muted = player.game.lab, player.game.shared.preferences.muted
    return status(player.game), lab.plots, lab.maths, muted, player.requests


def test_the_ways_cover_every_key_that_is_not_tried_below():
    stick = {"up", "down", "left", "right", "confirm", "back"}
    presets = {action for action in Action if "preset" in action} | {"next_model"}
    below = {"slower", "input_test", "next_pair", *RELEASES}
    assert set(Action) - set(WAYS) - set(PLAYER_KEYS) - stick - presets == below


@pytest.mark.parametrize("row", range(6))
def test_every_species_is_released_and_removed_from_the_menu(play, row):
    player = play()
    lab = player.game.lab
    lab.load(player.game.shared.settings.catalogue["kelp-forest"])
    player.press("pause")
    before = lab.sim.populations
    player.choose("animals")
    player.press("down", times=row)
    player.press("confirm")
    changes = [(b > a) - (b < a) for a, b in zip(before, lab.sim.populations, strict=True)]
    assert changes == [(species == row % 3) * (1 if row < 3 else -1) for species in range(3)]


def test_the_pair_is_chosen_from_the_menu(play):
    player = play()
    player.game.lab.load(player.game.shared.settings.catalogue["kelp-forest"])
    player.choose("mathematics", "pair")
    assert player.game.lab.pair == (1, 2)


@pytest.mark.parametrize("action", WAYS)
def test_the_menu_does_what_the_key_does(play, action):
    by_key, by_menu, untouched = players = [play(languages=TWO_LANGUAGES) for _ in range(3)]
    for player in players:
        player.press("right")
        player.frame()
    by_key.press(action)
    by_menu.choose(*WAYS[action])
    assert outcome(by_menu) == outcome(by_key) != outcome(untouched)


def test_left_slows_down_and_named_speeds_are_offered(play):
    player = play()
    player.choose("time")
    player.point_at("speed")
    player.press("left")
    assert player["speed"] == 7
    for name, speed in (("slow", 3), ("fast", 30), ("normal", 10)):
        outcome(player)
        player.choose("time", name)
        assert player["speed"] == speed


def test_every_preset_and_challenge_is_in_the_menu(play):
    player = play()
    for preset in shipped_presets().values():
        player.choose("presets", preset.model.name, preset.text("title", ENGLISH))
        assert (player["scene"], player["preset"]) == ("explore", preset.id)
    for challenge in CHALLENGES:
        player.choose("challenges", challenge)
        assert player.game.scene.challenge.id == challenge
        player.press("back")


@pytest.mark.parametrize(("preset", "kiosk"), [("default", True), ("coexistence", False)])
def test_every_item_has_words_can_be_tapped_and_has_a_way_back(play, preset, kiosk):
    paths, requests = [()], set()
    for path in paths:
        player = play(preset, kiosk=kiosk)
        player.press(None, "confirm")
        for index in path:
            item = player.game.scene.page.items[index]
            assert all(map(ENGLISH.say, (item.label, item.detail)))
            player.send(Pick(index))
        if not path or item.opens:
            paths += [(*path, index) for index in range(len(player.game.scene.page.items))]
        for _ in range(3):
            if player["scene"] != "explore":
                player.press("back")
        assert player["scene"] == "explore"
        requests.update(player.requests)
    assert requests == (set() if kiosk else set(Request))


def test_a_classroom_pause_under_the_menu_renames_its_item(play):
    player = play("damped", speed=50)
    player.choose("time", "auto_pause")
    player.wait_for(lambda: player["paused"])
    player.choose("resume")
    assert not player["paused"]


@pytest.mark.parametrize(("kiosk", "loudest"), [(False, 1), (True, 0.3)])
def test_a_visitor_cannot_turn_a_kiosk_above_the_staffs_volume(play, kiosk, loudest):
    player = play(kiosk=kiosk, volume=0.3)
    player.press(None)
    player.choose("settings", "volume")
    player.press("right", times=12)
    assert player.game.shared.preferences.volume == loudest


def test_the_input_test_ignores_all_but_its_own_key(play):
    player = play()
    player.press("input_test", "right", "confirm", "back", "export")
    assert (player["scene"], player["preset"], player.requests) == ("input test", "default", [])
    player.press("input_test")
    assert player["scene"] == "explore"
