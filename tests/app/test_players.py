"""What a scene that takes players hears, and what they hold."""

import pytest
from pygame import FINGERDOWN, FINGERMOTION, FINGERUP, KMOD_LALT, KMOD_LCTRL

from lvgame.app.render import frames
from lvgame.base.errors import InputError
from lvgame.config.load import load_settings
from lvgame.device.input.script import KeyScript, post_key, tap_key
from lvgame.device.screen.display import Display
from lvgame.game.actions import KEYBOARD_1, KEYBOARD_2, STICK, Action, Held, TapField
from lvgame.game.settings import Settings
from tests.app.hall import Field, Hall
from tests.release.commands import MUSEUM


@pytest.fixture
def hall(display):
    return Hall(display)


@pytest.fixture
def configured(tmp_path):
    def load(text):
        (tmp_path / "museum.toml").write_text(text)
        return load_settings(tmp_path / "museum.toml")

    return load


def heard(hall, field, keys):
    for key in keys:
        tap_key(key)
    hall.step()
    return [(press.source, press.action) for press in field.heard]


def test_the_second_players_keys_are_theirs_only_in_a_game(hall, monkeypatch):
    field = Field(hall, monkeypatch)
    assert heard(hall, field, "rfdgas") == [(KEYBOARD_2, action) for action in STICK]
    assert not hall.game.shared.preferences.muted
    hall.game.explore()
    tap_key("s")
    post_key("r", down=True)
    hall.wait(2)
    assert hall.game.shared.preferences.muted
    assert hall.game.lab.sim.t > 0.3  # a held R restarted it only once


@pytest.mark.parametrize(
    ("button", "mod"), [("left ctrl", KMOD_LCTRL), ("left alt", KMOD_LALT), ("space", 0)]
)
def test_player_ones_button_leaves_all_other_keys_working(hall, monkeypatch, button, mod):
    field = Field(hall, monkeypatch)
    for key in (button, "left", "r", "g", "a"):
        post_key(key, down=True, at=None, mod=mod)
    assert heard(hall, field, ()) == [
        (KEYBOARD_1, "confirm"), (KEYBOARD_1, "left"),
        (KEYBOARD_2, "up"), (KEYBOARD_2, "right"), (KEYBOARD_2, "confirm"),
    ]  # fmt: skip
    held = hall.game.shared.held
    assert held[KEYBOARD_1] == Held((-1, 0), button=True)
    assert held[KEYBOARD_2].steer == pytest.approx((0.5**0.5, -(0.5**0.5)))


def test_a_released_config_keeps_its_keys_for_player_one(display, monkeypatch):
    hall = Hall(display, load_settings(MUSEUM / "lvgame.toml"))
    keys = ("r", "f", "d", "g", "left ctrl", "left alt", "a", "s")
    actions = (*STICK, Action.PAUSE, Action.STEP)
    assert heard(hall, Field(hall, monkeypatch), keys) == [(KEYBOARD_1, a) for a in actions]


def test_players_keys_are_rebound_without_costing_other_meanings(configured):
    keys = configured("[keys]\np2_down = 's'\np2_left = 'left'\nrestart = 'r'").keys
    assert (keys[Action.P2_DOWN], keys[Action.MUTE]) == (("s",), ("s",))
    assert (keys[Action.P2_BACK], keys[Action.LEFT], keys[Action.P2_UP]) == ((), (), ("r",))


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("[keys]\nup = 'w'\np2_up = 'w'", "'w' is already given to up"),
        ("[keys]\np2_up = 'shift+w'", "takes no modifier"),
        ("[buttons]\np2_up = 'button 9'", "unknown action"),
    ],
)
def test_a_players_key_that_cannot_work_is_refused(configured, text, complaint):
    with pytest.raises(InputError, match=complaint):
        configured(text)


def test_a_scripted_hold_steers_through_a_change_of_scene(hall):
    steering = []
    for number in frames(hall.exhibit, 0.5, KeyScript("0.1-0.4:right")):
        if number == 12:
            hall.game.open_help()
        steering.append(hall.game.shared.held.get(KEYBOARD_1, Held()).steer[0])
    assert steering == [0] * 6 + [1] * 18 + [0] * 6


def test_fingers_on_the_field_have_places_until_they_lift(hall, monkeypatch):
    field = Field(hall, monkeypatch)
    hall.finger(FINGERDOWN, 1, 120, 80)
    hall.finger(FINGERDOWN, 2, 360, 80)
    hall.step()
    assert field.heard == [TapField(0.25, 0.25), TapField(0.75, 0.25)]
    first, second = (tap.source for tap in field.heard)
    Field(hall, monkeypatch)
    hall.finger(FINGERMOTION, 1, 240, 160)
    hall.step()
    places = {source: held.place for source, held in hall.game.shared.held.items()}
    assert places == {first: (0.5, 0.5), second: (0.75, 0.25)}
    hall.finger(FINGERUP, 1, 240, 160)
    hall.wait(1)
    assert list(hall.game.shared.held) == [second]


def test_two_fingers_drag_two_gauges_at_once():
    display = Display.offscreen((1280, 720))
    hall = Hall(display)
    gauges = {gauge.name: gauge for gauge in hall.game.lab.gauges}
    for number, label in enumerate(("Hunting skill", "Prey births")):
        hall.finger(FINGERDOWN, number, 310, hall.words[label].centery)  # on its track
    hall.step()
    for first, second in ((0, 1), (1, 0)):
        hall.finger(FINGERMOTION, 0, 1279 * first, 300)
        hall.finger(FINGERMOTION, 1, 1279 * second, 400)
        hall.step()
        values = hall.game.lab.sim.system.values
        assert values["beta"] == gauges["beta"].value_at(first)
        assert values["alpha"] == gauges["alpha"].value_at(second)
    assert not hall.game.shared.held
    display.close()


@pytest.mark.parametrize("by_finger", [False, True])
def test_one_long_hold_or_drag_in_a_game_is_a_visitor(display, monkeypatch, by_finger):
    hall = Hall(display, Settings(idle_seconds=20, particle_cap=100), kiosk=True)
    field = Field(hall, monkeypatch)
    hall.finger(FINGERDOWN, 1, 100, 100) if by_finger else post_key("right", True, at=None)
    for second in range(50):
        hall.finger(FINGERMOTION, 1, 100 + 5 * second, 100)
        hall.step(1, draw=False)
        assert (hall.game.scene, hall.game.countdown) == (field, None)
        assert hall.game.shared.held
    hall.finger(FINGERUP, 1, 345, 100) if by_finger else post_key("right", False, at=None)
    hall.wait(2)
    assert hall.game.countdown is None
