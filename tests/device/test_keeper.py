"""The keeper's decisions, on a pretended desktop."""

import ctypes
import os
import sys

import pygame
import pytest
from pygame import Rect

from lvgame.device.screen import video
from lvgame.device.screen.desktop import Screen, Sight
from lvgame.device.screen.keeper import Keeper
from lvgame.game.actions import Action

LEFT, RIGHT = Screen("left", Rect(0, 0, 800, 600)), Screen("right", Rect(800, 0, 640, 480))


class Hall:
    """Both the display and the desktop."""

    fullscreen, openings = True, 0

    def __init__(self, screens, index=0, kiosk=True):
        self.sight = Sight(screens, screens[index].area)
        self.keeper = Keeper(self, self, index, kiosk)
        self.now, self.reopened, self.raised = 0.0, [], 0
        self.after(1)

    def after(self, seconds, **changes):
        self.sight = self.sight._replace(**changes)
        for _ in range(round(seconds * 8)):
            self.now += 1 / 8
            self.keeper.update(self.now)
        return self.keeper.problems

    def look(self):
        return self.sight

    def reopen(self, index):
        self.reopened.append(self.now)
        self.sight = self.sight._replace(window=self.sight.screens[index].area)

    def come_forward(self):
        self.raised += 1

    def ensure_fullscreen(self, index):
        pass

    def adopt_window(self):
        pass


def test_a_change_to_another_screen_disturbs_nothing():
    hall = Hall([LEFT, RIGHT], index=1)
    assert not hall.after(9, screens=[RIGHT])
    assert not hall.after(9, screens=[RIGHT, LEFT])
    assert (hall.reopened, hall.raised) == ([], 0)


def test_another_screen_that_takes_its_index_is_still_the_wrong_one():
    hall = Hall([LEFT, RIGHT])
    assert hall.after(5, screens=[RIGHT], focused=False) == {"wrong-screen"}
    assert (hall.sight.window, hall.raised) == (RIGHT.area, 0)
    assert not hall.after(5, screens=[RIGHT, LEFT], focused=True)
    assert hall.sight.window == LEFT.area


def test_a_cable_in_another_socket_is_the_same_screen():
    hall = Hall([LEFT])
    assert hall.after(5, screens=[]) == {"no-screen"}
    assert not hall.after(5, screens=[RIGHT])
    assert hall.sight.window == RIGHT.area


def test_two_screens_of_one_name_are_told_apart():
    twin = RIGHT._replace(name="left")
    hall = Hall([LEFT, twin], index=1)
    assert not hall.after(5, window=LEFT.area)
    assert hall.sight.window == twin.area


def test_a_window_across_a_video_wall_is_left_there():
    hall = Hall([LEFT, Screen("right", Rect(800, 0, 800, 600))])
    assert not hall.after(9, window=Rect(0, 0, 1600, 600))
    assert hall.reopened == []


def test_a_new_window_that_does_not_help_is_tried_ever_more_seldom():
    hall = Hall([LEFT])
    assert hall.after(3600, focused=False) == {"no-focus"}
    assert 3 < len(hall.reopened) < 16
    assert not hall.after(700, focused=True)
    hall.reopened.clear()
    hall.after(5, focused=False)
    assert len(hall.reopened) == 2


def test_what_is_soon_mended_is_no_problem():
    hall = Hall([LEFT])
    assert not hall.after(1, focused=False, covered=True)
    assert not hall.after(5, focused=True, covered=False)
    assert hall.raised
    assert hall.reopened == []


def test_outside_a_kiosk_only_a_new_mode_is_followed():
    hall = Hall([LEFT, RIGHT], kiosk=False)
    assert not hall.after(9, focused=False, covered=True, window=Rect(900, 50, 300, 300))
    assert (hall.reopened, hall.raised) == ([], 0)
    smaller = Screen("right", Rect(800, 0, 400, 400))
    hall.after(3, window=RIGHT.area, screens=[LEFT, smaller])
    assert hall.sight.window == smaller.area


def test_a_controller_still_works_in_a_new_window(display, make_rig):
    sdl = ctypes.CDLL(pygame.joystick.__file__)
    if not hasattr(sdl, "SDL_JoystickAttachVirtual"):
        pytest.skip("cannot reach SDL's virtual controllers")
    sdl.SDL_JoystickFromInstanceID.restype = ctypes.c_void_p
    rig = make_rig(live=True)
    index = sdl.SDL_JoystickAttachVirtual(0, 3, 8, 1)
    try:
        rig.wait(0.1)
        with video.without_screen():
            display.reopen(0)
        rig.wait(0.1)
        pad = sdl.SDL_JoystickFromInstanceID(sdl.SDL_JoystickGetDeviceInstanceID(index))
        sdl.SDL_JoystickSetVirtualButton(ctypes.c_void_p(pad), 0, 1)
        assert [press.action for press in rig.wait(0.1)] == [Action.CONFIRM]
    finally:
        pygame.joystick.quit()


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has a console driver")
@pytest.mark.parametrize(
    ("environment", "tried"),
    [
        ({"DISPLAY": ":0"}, "x11,wayland"),
        ({"WAYLAND_DISPLAY": "wayland-1"}, "x11,wayland"),
        ({"DISPLAY": ":0", "SDL_VIDEODRIVER": "kmsdrm"}, "kmsdrm"),
        ({}, None),
    ],
)
def test_where_a_desktop_is_expected_the_console_is_never_tried(monkeypatch, environment, tried):
    def no_video():
        raise pygame.error(f"tried {os.environ.get('SDL_VIDEODRIVER')}")

    for name in ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER"):
        monkeypatch.delenv(name, raising=False)
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(pygame.display, "init", no_video)
    with pytest.raises(video.NoDisplay, match=rf"\(tried {tried}\)"):
        video.start_video()
