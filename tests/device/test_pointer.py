import random

import pygame
import pytest
from pygame import FINGERDOWN, FINGERMOTION, FINGERUP, MOUSEBUTTONDOWN, MOUSEBUTTONUP, MOUSEMOTION

from lvgame.device.input.controls import Phase, Stir, Touch
from lvgame.game.actions import Action, Device, Press


def finger(rig, kind, number=1, x=0.5, after=0.02, y=0.25):
    return rig.send(kind, after, touch_id=3, finger_id=number, x=x, y=y)


def mouse(rig, kind, button=1, touch=False):
    return rig.send(kind, 0.02, button=button, pos=(400, 120), touch=touch)


def phases(touches):
    return [touch.phase for touch in touches if touch != Stir()]


def test_a_drag_reports_its_latest_point(rig):
    assert rig.send(MOUSEMOTION, pos=(5, 5), rel=(5, 5)) == []
    assert rig.controls.device is Device.POINTER
    assert mouse(rig, MOUSEBUTTONDOWN) == [Touch(Phase.DOWN, 400, 120)]
    pygame.event.post(pygame.event.Event(MOUSEMOTION, pos=(9, 9)))
    assert rig.send(MOUSEMOTION, pos=(9999, -50)) == [Touch(Phase.DRAG, 799, 0), Stir()]
    assert mouse(rig, MOUSEBUTTONUP) + rig.poll() == [Touch(Phase.UP, 799, 0)]


@pytest.mark.parametrize("marked", [True, False])
def test_a_tap_sent_as_finger_and_mouse_counts_once(rig, marked):
    touches = finger(rig, FINGERDOWN) + finger(rig, FINGERUP)
    touches += mouse(rig, MOUSEBUTTONDOWN, touch=marked) + mouse(rig, MOUSEBUTTONUP, touch=marked)
    assert phases(touches + rig.poll()) == [Phase.DOWN, Phase.UP]


def tap(rig, x=0.5, after=0.1, y=0.25):
    """Whether it acted."""
    touches = finger(rig, FINGERDOWN, 9, x, after, y) + finger(rig, FINGERUP, 9, x, 0, y)
    return Phase.DOWN in phases(touches)


def test_each_finger_is_followed_by_itself(rig):
    (first,), (second,) = finger(rig, FINGERDOWN, 1, 0.1), finger(rig, FINGERDOWN, 2, 0.9)
    for number, x in ((1, 0.2), (2, 0.8), (1, 0.25), (2, 0.75)):
        fields = {"touch_id": 3, "finger_id": number, "x": x, "y": 0.25}
        pygame.event.post(pygame.event.Event(FINGERMOTION, fields))
    assert rig.poll() == [
        Touch(Phase.DRAG, 200, 120, first.source),
        Touch(Phase.DRAG, 600, 120, second.source),
        Stir(),
    ]
    assert finger(rig, FINGERUP, 1) + rig.poll() == [Touch(Phase.UP, 200, 120, first.source)]
    assert {s: held.place for s, held in rig.controls.held.items()} == {second.source: (0.75, 0.25)}


def test_a_resting_finger_is_still_and_blocks_nothing(rig):
    finger(rig, FINGERDOWN)
    for step in range(70):
        assert finger(rig, FINGERMOTION, x=0.5 + (step % 3 - 1) / 800, after=0.9) == []
        assert tap(rig, 0.1 + step / 100)
        rig.poll(0.05)
    assert (rig.controls.problems, rig.controls.held) == ({"stuck-finger"}, {})
    assert phases(mouse(rig, MOUSEBUTTONDOWN)) == [Phase.DOWN]
    assert phases(finger(rig, FINGERMOTION, x=0.7)) == [Phase.DRAG]  # a person after all
    assert not rig.controls.problems


def test_a_drag_follows_single_pixels_until_the_finger_rests(rig):
    finger(rig, FINGERDOWN)
    moves = [finger(rig, FINGERMOTION, x=(410 + n) / 800) for n in range(5)]
    assert [touch.x for (touch,) in moves] == [410, 411, 412, 413, 414]
    assert finger(rig, FINGERMOTION, x=413 / 800, after=2) == []


def test_a_contact_that_bounces_is_one_touch(rig):
    (down,) = finger(rig, FINGERDOWN)
    assert finger(rig, FINGERUP) + finger(rig, FINGERDOWN, 2, after=0.016) + rig.poll() == []
    assert finger(rig, FINGERMOTION, 2, 0.75)[0] == Touch(Phase.DRAG, 600, 120, down.source)
    rig.poll(after=1)
    clicks = [mouse(rig, kind) for kind in (MOUSEBUTTONDOWN, MOUSEBUTTONUP) * 2]
    assert [phases(touches) for touches in clicks] == [[Phase.DOWN], [], [], []]


def test_fingers_whose_release_is_lost_do_not_pile_up(rig):
    for number in range(100):
        assert phases(finger(rig, FINGERDOWN, number, number / 100))[-1] is Phase.DOWN
    assert len(rig.controls.held) == 20


@pytest.mark.parametrize(
    ("pause", "scatter", "most"),
    [((13, 13), 4, 4), ((100, 100), 4, 4), ((8, 20), 0, 5), ((5, 20), 4, 35)],
    ids=["even", "rare", "exact", "tireless"],
)
def test_phantom_taps_soon_stop_acting(rig, pause, scatter, most):
    chance = random.Random(1)
    taps = [
        tap(rig, 0.5 + chance.uniform(-scatter, scatter) / 800, chance.uniform(*pause))
        for _ in range(80)
    ]
    assert not any(taps[most:])
    assert rig.controls.problems == {"phantom-taps"}
    assert tap(rig, 0.53)
    rig.poll(after=400)
    assert not rig.controls.problems
    assert tap(rig)


@pytest.mark.parametrize("pause", [0.25, 1, 4, 13])
def test_a_person_who_taps_one_button_for_minutes_is_heard(make_rig, pause):
    for seed in range(5):
        rig, chance = make_rig(), random.Random(seed)
        while rig.now < 150:  # a steady hand: 3 pixels, and 5% of the interval
            x, y = chance.gauss(0.5, 3 / 800), chance.gauss(0.25, 3 / 480)
            assert tap(rig, x, chance.gauss(pause, 0.05 * pause), y)


def test_a_stuck_mouse_button_is_reported_and_holds_nothing(rig):
    mouse(rig, MOUSEBUTTONDOWN)
    assert rig.send(MOUSEMOTION, 61, pos=(401, 121)) == []
    assert (rig.controls.problems, rig.controls.held) == ({"stuck-mouse"}, {})
    mouse(rig, MOUSEBUTTONUP)
    assert not rig.controls.problems


def test_a_wheel_that_ticks_by_itself_is_ignored_and_a_fast_roll_is_not(rig):
    assert all(rig.send(pygame.MOUSEWHEEL, 0.02, x=0, y=1) for _ in range(100))
    ticks = [rig.send(pygame.MOUSEWHEEL, 20, x=0, y=1) for _ in range(20)]
    assert not any(ticks[5:])


def test_losing_focus_ends_a_drag(rig):
    mouse(rig, MOUSEBUTTONDOWN)
    assert phases(rig.send(pygame.WINDOWFOCUSLOST) + mouse(rig, MOUSEMOTION)) == [Phase.UP]


def test_the_wheel_and_the_other_buttons(rig):
    presses = rig.send(pygame.MOUSEWHEEL, x=0, y=1) + mouse(rig, MOUSEBUTTONDOWN, button=4)
    presses += rig.send(pygame.MOUSEWHEEL, x=0, y=-2) + mouse(rig, MOUSEBUTTONDOWN, button=3)
    assert presses == [Press(Action.UP), Press(Action.DOWN), Press(Action.DOWN), Press(None)]
