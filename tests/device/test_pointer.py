import pygame
import pytest
from pygame import FINGERDOWN, FINGERMOTION, FINGERUP, MOUSEBUTTONDOWN, MOUSEBUTTONUP, MOUSEMOTION

from lvgame.device.input.controls import Phase, Touch
from lvgame.game.actions import Action, Device, Press


def finger(rig, kind, number=1, x=0.5, after=0.02):
    return rig.send(kind, after, touch_id=3, finger_id=number, x=x, y=0.25)


def mouse(rig, kind, button=1, touch=False):
    return rig.send(kind, 0.02, button=button, pos=(400, 120), touch=touch)


def phases(touches):
    return [touch.phase for touch in touches]


def test_a_drag_reports_its_latest_point(rig):
    assert rig.send(MOUSEMOTION, pos=(5, 5), rel=(5, 5)) == []
    assert rig.controls.device is Device.POINTER
    assert mouse(rig, MOUSEBUTTONDOWN) == [Touch(Phase.DOWN, 400, 120)]
    pygame.event.post(pygame.event.Event(MOUSEMOTION, pos=(9, 9)))
    assert rig.send(MOUSEMOTION, pos=(9999, -50)) == [Touch(Phase.DRAG, 799, 0)]
    assert mouse(rig, MOUSEBUTTONUP) == [Touch(Phase.UP, 400, 120)]


@pytest.mark.parametrize("marked", [True, False])
def test_a_tap_sent_as_finger_and_mouse_counts_once(rig, marked):
    touches = finger(rig, FINGERDOWN) + finger(rig, FINGERUP)
    touches += mouse(rig, MOUSEBUTTONDOWN, touch=marked) + mouse(rig, MOUSEBUTTONUP, touch=marked)
    assert touches == [Touch(Phase.DOWN, 400, 120), Touch(Phase.UP, 400, 120)]


def test_only_the_first_finger_counts(rig):
    finger(rig, FINGERDOWN)
    assert [finger(rig, kind, 2) for kind in (FINGERDOWN, FINGERMOTION, FINGERUP)] == [[]] * 3
    assert finger(rig, FINGERMOTION, x=0.25) == [Touch(Phase.DRAG, 200, 120)]


def test_a_finger_that_never_lifts_does_not_block_the_screen(rig):
    finger(rig, FINGERDOWN)
    assert phases(finger(rig, FINGERDOWN, 2, after=5)) == [Phase.UP, Phase.DOWN]


def test_losing_focus_ends_a_drag(rig):
    mouse(rig, MOUSEBUTTONDOWN)
    assert phases(rig.send(pygame.WINDOWFOCUSLOST) + mouse(rig, MOUSEMOTION)) == [Phase.UP]


def test_the_wheel_and_the_other_buttons(rig):
    presses = rig.send(pygame.MOUSEWHEEL, x=0, y=1) + mouse(rig, MOUSEBUTTONDOWN, button=4)
    presses += rig.send(pygame.MOUSEWHEEL, x=0, y=-2) + mouse(rig, MOUSEBUTTONDOWN, button=3)
    assert presses == [Press(Action.UP), Press(Action.DOWN), Press(Action.DOWN), Press(None)]
