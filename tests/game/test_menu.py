"""A stick and two buttons reach everything."""

from dataclasses import replace

import pytest

from lvgame.base.language import shipped_languages
from lvgame.field.arena import Arena
from lvgame.game.actions import PLAYER_KEYS, Action, Pick
from lvgame.game.challenges import CHALLENGES
from lvgame.game.scenes.explore import RELEASES
from lvgame.game.shared import Request
from lvgame.game.status import status
from lvgame.model.preset import Preset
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
    "next_preset": ("animals", "preset"),
    "fullscreen": ("settings", "fullscreen"),
    "screenshot": ("settings", "screenshot"),
    "export": ("mathematics", "export"),
    "help": ("settings", "help"),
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
    below = {"slower", "mute", "input_test", "next_pair", "fit", *RELEASES}
    assert set(Action) - set(WAYS) - set(PLAYER_KEYS) - stick - presets == below


@pytest.mark.parametrize("row", range(6))
def test_every_species_is_released_and_removed_from_the_menu(play, row):
    player = play()
    lab = player.game.lab
    lab.load(player.game.shared.settings.catalogue["kelp-forest"])
    player.press("pause")
    before = lab.sim.populations
    player.choose("animals")
    player.press("down", times=1 + row % 3)
    player.press("confirm" if row < 3 else "left")
    changes = [(b > a) - (b < a) for a, b in zip(before, lab.sim.populations, strict=True)]
    assert changes == [(species == row % 3) * (1 if row < 3 else -1) for species in range(3)]


def test_the_pair_is_chosen_from_the_menu(play):
    player = play()
    player.game.lab.load(player.game.shared.settings.catalogue["kelp-forest"])
    player.choose("mathematics", "pair")
    assert player.game.lab.pair == (1, 2)


def test_records_are_fitted_from_the_menu(play):
    player = play("hudson-bay")
    player.choose("mathematics", "fit")
    assert player.game.lab.matching.busy


@pytest.mark.parametrize("action", WAYS)
def test_the_menu_does_what_the_key_does(play, action):
    by_key, by_menu, untouched = players = [play(languages=TWO_LANGUAGES) for _ in range(3)]
    for player in players:
        player.press("right")
        player.frame()
    by_key.press(action)
    by_menu.choose(*WAYS[action])
    assert outcome(by_menu) == outcome(by_key) != outcome(untouched)


def test_left_slows_down(play):
    player = play()
    player.choose("time")
    player.point_at("speed")
    player.press("left")
    assert player["speed"] == 7


def tiles_lead_to(player):
    player.choose("presets")
    loaded = []
    for item in player.game.scene.page.items:
        item.run()
        loaded.append(player.game.lab.preset)
    return loaded


def test_every_model_and_all_records_have_a_tile(play):
    loaded = tiles_lead_to(play())
    assert {preset.model for preset in loaded} == {p.model for p in shipped_presets().values()}
    classic = [preset.id for preset in loaded if preset.model.name == "classic"]
    assert classic == ["default", "hudson-bay"]


def test_a_few_presets_all_have_a_tile(play):
    few = dict(list(shipped_presets().items())[:4])
    assert tiles_lead_to(play(presets=few)) == list(few.values())


def test_the_volume_turns_down_to_off_and_on_again(play):
    player = play(volume=0.2)
    preferences, heard = player.game.shared.preferences, []
    player.choose("settings")
    player.point_at("volume")
    for key in ("left", "left", "left", "right", "right"):
        player.press(key)
        heard.append(preferences.volume * (not preferences.muted))
    assert heard == [0.1, 0, 0, 0.1, 0.2]


def test_every_preset_and_challenge_is_in_the_menu(play):
    player = play()
    player.choose("animals")
    seen = []
    for _ in shipped_presets():
        seen.append(player["preset"])
        player.press("left")
    assert sorted(seen) == sorted(shipped_presets())
    player.press("back", "back")
    for challenge in CHALLENGES:
        player.choose("challenges", challenge)
        assert player.game.scene.challenge.id == challenge
        player.press("back")


@pytest.mark.parametrize(("preset", "kiosk"), [("default", True), ("coexistence", False)])
def test_every_item_has_words_can_be_tapped_and_has_a_way_back(play, preset, kiosk):
    paths, requests = [()], set()
    for path in paths:
        player = play(preset, kiosk=kiosk, welcome=False)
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


@pytest.mark.parametrize("aspect", [16 / 9, 9 / 16])
def test_the_arrows_move_through_the_tiles_as_they_lie(play, aspect):
    player = play()
    player.game.shared.field.fit(Arena(aspect))
    player.press("confirm")
    places = []
    for key in ("down", "right", "up", "left", "left"):
        player.press(key)
        places.append(divmod(player.game.scene.index, player.game.scene.columns))
    assert places == [(1, 0), (1, 1), (0, 1), (0, 0), (1, 3) if aspect > 1 else (3, 1)]


def test_a_teachers_model_is_listed_by_its_title(play):
    model = replace(shipped_presets()["seasons"].model, name="ours", built_in=False)
    ours = Preset("ours", model, model.defaults, texts={"title": {"": "Our voles"}})
    player = play(presets={**shipped_presets(), "ours": ours, "too": replace(ours, id="too")})
    player.choose("presets", "Our voles")
    assert player["preset"] == "ours"


def test_a_classroom_pause_under_the_menu_renames_its_item(play):
    player = play("damped", speed=50)
    player.choose("time", "auto_pause")
    player.wait_for(lambda: player["paused"])
    player.choose("resume")
    assert not player["paused"]


@pytest.mark.parametrize(("kiosk", "loudest"), [(False, 1), (True, 0.3)])
def test_a_visitor_cannot_turn_a_kiosk_above_the_staffs_volume(play, kiosk, loudest):
    player = play(kiosk=kiosk, volume=0.3, welcome=False)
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
