"""Whatever is wrong with a control, the kiosk resets and serves the next visitor."""

from collections import Counter

import pygame
import pytest
from pygame import FINGERDOWN, FINGERMOTION, KMOD_RCTRL

from lvgame.app.visitors import Fault, Visitors
from lvgame.device.input.script import post_key
from lvgame.game.actions import Device, Press
from lvgame.game.settings import Settings
from tests.app.hall import Field, Hall


def kiosk(display, **settings):
    usual = {"idle_seconds": 15, "particle_cap": 100, "welcome": False}
    return Hall(display, Settings(**usual | settings), kiosk=True)


def press(hall, key, mod=0):
    for down in (True, False):
        post_key(key, down, at=None, mod=mod)
        hall.step()


def test_a_finger_resting_on_a_gauge(display):
    hall = kiosk(display)
    hall.tap(240, 160)
    x, y = hall.words["Hunting skill"].center
    hall.finger(FINGERDOWN, 1, x, y)
    for step in range(32):
        hall.finger(FINGERMOTION, 1, x + step % 2, y)
        hall.step(0.5, draw=False)
    assert hall.game.scene.name == "attract"
    assert hall.game.shared.problems == {"stuck-finger"}
    hall.tap(240, 160)
    hall.tap(*hall.words["Menu"].center)
    assert hall.game.scene.name == "menu"


def test_a_phantom_tap_every_thirteen_seconds(display):
    hall = kiosk(display, idle_seconds=60)
    for _ in range(12):
        hall.tap(240, 160)
        for _ in range(13):
            hall.step(1, draw=False)
    assert (hall.game.scene.name, hall.tallies["visits"]) == ("attract", 1)
    assert hall.game.shared.problems == {"phantom-taps"}
    hall.tap(200, 100)
    assert (hall.game.scene.name, hall.tallies["visits"]) == ("explore", 2)


def test_a_stuck_ctrl(display):
    hall = kiosk(display, idle_seconds=2)
    post_key("right ctrl", down=True, at=None, mod=KMOD_RCTRL)
    hall.wait(3)
    assert (hall.game.scene.name, hall.game.shared.problems) == ("attract", {"stuck-key"})
    for key in ("space", "return"):
        press(hall, key, KMOD_RCTRL)
    assert hall.game.scene.name == "menu"


def test_a_stuck_direction_ends_a_game_and_steers_no_other(display, monkeypatch):
    hall = kiosk(display, idle_seconds=60)
    Field(hall, monkeypatch)
    post_key("right", down=True, at=None)
    for _ in range(72):
        hall.step(1, draw=False)
    assert hall.game.scene.name == "attract"
    field = Field(hall, monkeypatch)
    hall.wait(1)
    assert (field.heard, hall.game.shared.held) == ([], {})


def test_the_idle_reset_restores_the_hints_and_a_trembling_mouse_leaves_them(display):
    hall = kiosk(display, hints=Device.GAMEPAD, idle_seconds=2, playlist=("title",))
    invitation = set(hall.words)

    def nudge(pixels):
        pygame.event.post(pygame.event.Event(pygame.MOUSEMOTION, pos=(9, 9), rel=(pixels, 0)))
        hall.step()

    nudge(9)
    assert "Touch the screen to play" in set(hall.words) - invitation
    hall.wait(2)
    for pixels in (9, -9) * 5:
        nudge(pixels)
    assert set(hall.words) == invitation


@pytest.mark.slow
def test_the_soaks_faults(display):
    hall = kiosk(display, idle_seconds=8)
    visitors = Visitors(hall.game.shared.settings, display.window_size, seed=1)
    handle, rested, served, twice = hall.game.handle, set(), Counter(), []
    frame = []

    def note(intent):
        frame.append(intent)
        if visitors.fault in rested and intent != Press(None):
            served[visitors.fault, intent.source.device] += 1
        handle(intent)

    hall.game.handle = note
    hall.game.shared.field.animate = lambda *_: None  # most of a frame's cost
    wanted = [
        (Fault.RESTING_FINGER, Device.POINTER),
        (Fault.STUCK_MODIFIER, Device.KEYBOARD),
        (Fault.BOUNCING_BUTTON, Device.KEYBOARD),
    ]
    away = 0.0
    while not all(served[each] >= 10 for each in wanted):
        assert hall.now < 3000, served
        frame.clear()
        acted = visitors.post(hall.now)
        hall.step(0.2, draw=acted and visitors.fault is Fault.RESTING_FINGER)
        away = 0.0 if visitors.present else away + 0.2
        if away > 9:
            assert hall.game.scene.name == "attract", visitors.fault
            rested.add(visitors.fault)
        keys = [i for i in frame if i.source.device is Device.KEYBOARD and not i.repeat]
        twice += [key for key in keys if key.action and keys.count(key) > 1]
    assert not twice
