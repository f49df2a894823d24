import random

import pygame
import pytest
from pygame import KEYDOWN, KEYUP, KMOD_CAPS, KMOD_LALT, KMOD_LCTRL, KMOD_LSHIFT, KMOD_NUM

from lvgame.device.input.controls import Closed, Stir
from lvgame.game.actions import DEFAULT_KEYS, KEYBOARD_1, Action, Held, Press

RIGHT = {"key": pygame.K_RIGHT, "scancode": pygame.KSCAN_RIGHT, "mod": 0}
CTRL = {"key": pygame.K_LCTRL, "scancode": pygame.KSCAN_LCTRL}
SHIFT = {"key": pygame.K_LSHIFT, "scancode": pygame.KSCAN_LSHIFT}


def stroke(rig, label, place, mod=0):
    key = ord(label) if isinstance(label, str) else label
    fields = {"key": key, "scancode": getattr(pygame, f"KSCAN_{place}"), "mod": mod}
    (press,) = rig.send(KEYDOWN, **fields) + rig.send(KEYUP, **fields)
    return press


@pytest.mark.parametrize(
    ("label", "place", "mod", "press"),
    [
        ("r", "R", KMOD_CAPS | KMOD_NUM, Press(Action.RESTART)),
        ("r", "R", KMOD_LSHIFT, Press(Action.DEFAULTS)),
        (pygame.K_LEFT, "LEFT", pygame.KMOD_RSHIFT, Press(Action.LEFT, fine=True)),
        ("=", "EQUALS", KMOD_LSHIFT, Press(Action.FASTER)),
        ("r", "R", KMOD_LCTRL, Press(None)),
        ("\t", "TAB", KMOD_LALT, Press(None)),
        ("d", "D", pygame.KMOD_LGUI, Press(None)),
        ("q", "Q", KMOD_LCTRL | KMOD_LSHIFT | KMOD_CAPS, Press(Action.QUIT)),
        (pygame.K_LSHIFT, "LSHIFT", KMOD_LSHIFT, Press(None)),
        (0, "UNKNOWN", 0, Press(None)),
        # French
        ("&", "1", 0, Press(Action.PRESET_1)),
        ("z", "W", 0, Press(Action.ADD_PREY)),
        ("w", "Z", 0, Press(None)),
        (",", "M", 0, Press(None)),
        ("-", "6", 0, Press(Action.SLOWER)),
        ("-", "6", KMOD_LSHIFT, Press(Action.PRESET_6)),
        (";", "COMMA", KMOD_LSHIFT, Press(Action.STEP)),
        # German
        ("+", "RIGHTBRACKET", 0, Press(Action.FASTER)),
        ("-", "SLASH", 0, Press(Action.SLOWER)),
        ("y", "Z", 0, Press(None)),
        # Russian and Korean
        ("я", "Z", 0, Press(Action.ADD_PREY)),
        ("й", "Q", KMOD_LCTRL | KMOD_LSHIFT, Press(Action.QUIT)),
        ("ㄱ", "R", KMOD_LSHIFT, Press(Action.DEFAULTS)),
        (0, "M", 0, Press(Action.NEXT_MODEL)),
    ],
)
def test_what_a_stroke_means(rig, label, place, mod, press):
    assert stroke(rig, label, place, mod) == press


def test_a_binding_to_enter_serves_the_big_key_too(make_rig):
    assert stroke(make_rig(keys={Action.HELP: ("Enter",)}), "\r", "RETURN") == Press(Action.HELP)


def test_an_encoders_modifier_buttons_do_not_block_the_stick(make_rig):
    rig = make_rig(keys={**DEFAULT_KEYS, Action.CONFIRM: ("lctrl",), Action.BACK: ("lshift",)})
    both = KMOD_LCTRL | KMOD_LSHIFT
    assert stroke(rig, pygame.K_LCTRL, "LCTRL", KMOD_LCTRL) == Press(Action.CONFIRM)
    assert stroke(rig, pygame.K_LSHIFT, "LSHIFT", KMOD_LSHIFT) == Press(Action.BACK)
    assert stroke(rig, pygame.K_UP, "UP", both) == Press(Action.UP)
    assert stroke(rig, "q", "Q", both) == Press(Action.QUIT)


@pytest.mark.parametrize("start", [0, 60 * 86_400])
def test_a_held_key_waits_then_accelerates(rig, start):
    rig.now = start
    assert rig.send(KEYDOWN, **RIGHT) == [Press(Action.RIGHT)]
    assert rig.wait(1 / 3) == []
    assert rig.wait(1 / 3) == [Press(Action.RIGHT, repeat=True)] * 4
    rig.wait(2)
    assert len(rig.wait(2)) == pytest.approx(60, abs=1)
    assert len(rig.poll(after=10) + rig.poll(after=0.001)) == 1
    assert rig.send(KEYUP, **RIGHT) + rig.wait(1) == [Stir()]


def test_the_systems_repeat_is_no_press(rig):
    space = {"key": pygame.K_SPACE, "scancode": pygame.KSCAN_SPACE, "mod": 0}
    presses = [press for _ in range(20) for press in rig.send(KEYDOWN, **space)]
    assert presses == [Press(Action.PAUSE)]


def test_shift_acts_on_a_key_already_held(rig):
    rig.send(KEYDOWN, **RIGHT)
    rig.send(KEYDOWN, **SHIFT, mod=KMOD_LSHIFT)
    assert {press.fine for press in rig.wait(1)} == {True}
    rig.send(KEYUP, **SHIFT, mod=0)
    assert {press.fine for press in rig.wait(1)} == {False}


def test_losing_focus_releases_keys(rig):
    rig.send(KEYDOWN, **RIGHT)
    assert rig.send(pygame.WINDOWFOCUSLOST) + rig.wait(1) == []
    assert rig.send(KEYDOWN, **RIGHT) == [Press(Action.RIGHT)]


def test_a_stopped_repeat_waits_for_a_fresh_press(rig):
    rig.send(KEYDOWN, **RIGHT)
    rig.controls.stop_repeats()
    assert rig.send(KEYDOWN, **RIGHT) + rig.wait(1) + rig.send(KEYUP, **RIGHT) == [Stir()]
    assert len(rig.send(KEYDOWN, **RIGHT) + rig.wait(1)) > 5


def test_raw_input_is_spelt_for_the_config_and_bounded(rig):
    for _ in range(20):
        stroke(rig, "r", "R", KMOD_LSHIFT)
    stroke(rig, pygame.K_LCTRL, "LCTRL", KMOD_LCTRL)
    assert list(rig.controls.raw) == ["shift+r"] * 11 + ["left ctrl"]


def taps(rig, pauses, held=0.05):
    """Whether each tap of one key acted."""
    acted = []
    for pause in pauses:
        acted.append(Press(Action.RIGHT) in rig.send(KEYDOWN, pause - held, **RIGHT))
        rig.send(KEYUP, held, **RIGHT)
    return acted


def test_a_bounce_is_no_press_and_does_not_end_the_hold(rig):
    edges = [rig.send(kind, 0.016, **RIGHT) for kind in (KEYDOWN, KEYUP, KEYDOWN)]
    assert edges == [[Press(Action.RIGHT)], [], []]
    assert rig.wait(0.5)
    assert rig.controls.held == {KEYBOARD_1: Held((1, 0))}
    for kind in (KEYUP, KEYDOWN, KEYUP):
        assert Press(Action.RIGHT) not in rig.send(kind, 0.005, **RIGHT)
    assert rig.controls.held == {}


@pytest.mark.parametrize("pause", [0.11, 0.5, 2, 10])
def test_a_person_who_taps_one_key_for_minutes_is_heard(rig, pause):
    chance = random.Random(2)
    assert all(taps(rig, [chance.gauss(pause, pause / 20) for _ in range(round(240 / pause))]))


@pytest.mark.parametrize(("pause", "most"), [(0.05, 15), (1, 60), (13, 5)])
def test_a_key_that_presses_itself_is_ignored_until_it_has_been_quiet(rig, pause, most):
    assert not any(taps(rig, [pause] * 100, held=0.01)[most:])
    assert rig.controls.problems == {"phantom-presses"}
    assert taps(rig, [60]) == [True]
    assert not rig.controls.problems


def test_a_stuck_key_stops_acting(rig):
    rig.send(KEYDOWN, **RIGHT)
    assert rig.poll(after=55)
    assert (len(rig.controls.held), rig.controls.problems) == (1, set())
    assert rig.poll(after=6) + rig.wait(1) == []
    assert (rig.controls.held, rig.controls.problems) == ({}, {"stuck-key"})
    assert rig.send(KEYUP, **RIGHT) == []
    assert not rig.controls.problems


@pytest.mark.parametrize("mod", [KMOD_LCTRL, pygame.KMOD_RALT, pygame.KMOD_LGUI, KMOD_LSHIFT])
def test_a_modifier_held_for_long_is_ignored(rig, mod):
    assert stroke(rig, "r", "R", mod) != Press(Action.RESTART)
    rig.poll(after=31)
    assert stroke(rig, "r", "R", mod) == Press(Action.RESTART)
    stroke(rig, "z", "Z")
    assert stroke(rig, "r", "R", mod) != Press(Action.RESTART)


def test_staff_can_quit_past_a_stuck_ctrl_but_stuck_keys_alone_cannot(rig):
    rig.send(KEYDOWN, **CTRL, mod=KMOD_LCTRL)
    rig.poll(after=100)
    assert stroke(rig, "q", "Q", KMOD_LCTRL | KMOD_LSHIFT) == Press(Action.QUIT)
    rig.poll(after=100)
    assert stroke(rig, "q", "Q", KMOD_LCTRL | KMOD_LSHIFT) == Press(None)


def test_a_close_request_is_passed_on(rig):
    assert rig.send(pygame.QUIT) == [Closed()]
