import ctypes
import random

import pygame
import pytest

from lvgame.device.survey import describe
from lvgame.game.actions import Action, Device, Press


def axis(rig, index, value, after=0.1):
    return rig.send(pygame.JOYAXISMOTION, after, instance_id=7, axis=index, value=value)


def hat(rig, x, y, pad=7):
    return rig.send(pygame.JOYHATMOTION, instance_id=pad, hat=0, value=(x, y))


def fresh(presses):
    return [press.action for press in presses if not press.repeat]


def test_buttons_follow_the_bindings(make_rig):
    rig = make_rig(buttons={Action.HELP: ("Button 9",)})
    assert rig.send(pygame.JOYBUTTONDOWN, instance_id=7, button=9) == [Press(Action.HELP)]
    assert rig.send(pygame.JOYBUTTONDOWN, instance_id=7, button=0) == [Press(None)]
    assert list(rig.controls.raw) == ["button 9", "button 0"]
    assert rig.controls.device is Device.GAMEPAD


def test_a_hat_presses_each_direction_once(rig):
    presses = hat(rig, 0, 1) + hat(rig, 1, 1) + hat(rig, 1, 0)
    assert fresh(presses) == [Action.UP, Action.RIGHT]
    assert set(rig.wait(1)) == {Press(Action.RIGHT, repeat=True)}


def test_an_axis_has_a_dead_zone_and_hysteresis(rig):
    values = [0.1, 0.45, 0.55, 0.45, 0.55, 0.1, 0.55, -1]
    presses = [fresh(axis(rig, 0, value)) for value in values]
    assert presses == [[], [], [Action.RIGHT], [], [], [], [Action.RIGHT], [Action.LEFT]]
    assert rig.controls.axes == [-1]


def test_a_stick_that_is_both_hat_and_axis_presses_once(rig):
    pygame.event.post(pygame.event.Event(pygame.JOYAXISMOTION, instance_id=7, axis=0, value=1))
    assert hat(rig, 1, 0) == [Press(Action.RIGHT)]


def test_a_trigger_presses_only_when_pulled(rig):
    presses = [axis(rig, 2, value) for value in (-1, -0.98, 1, -1, 1, -1)]
    assert presses == [[], [], [Press(None)], [], [Press(None)], []]


def test_a_loose_wire_is_ignored_until_it_settles(rig):
    noise = random.Random(1)
    presses = [press for _ in range(900) for press in axis(rig, 0, noise.uniform(-1, 1), 1 / 60)]
    assert len(presses) <= 5
    axis(rig, 0, 0)
    assert axis(rig, 0, 1, after=3) == [Press(Action.RIGHT)]


def test_a_stuck_stick_stops_repeating(rig):
    axis(rig, 1, 1)
    assert rig.poll(after=10)
    assert rig.poll(after=15) + rig.wait(1) == []


def test_unplugging_releases_that_controller_only(rig):
    hat(rig, 1, 0, pad=7)
    hat(rig, 0, 1, pad=8)
    rig.send(pygame.JOYDEVICEREMOVED, instance_id=7)
    assert {press.action for press in rig.wait(1)} == {Action.UP}


@pytest.fixture
def sdl(display):
    """The SDL that pygame uses, for its virtual controllers."""
    library = ctypes.CDLL(pygame.joystick.__file__)
    if not hasattr(library, "SDL_JoystickAttachVirtual"):
        pytest.skip("cannot reach SDL's virtual controllers")
    pygame.joystick.init()
    if pygame.joystick.get_count():
        pytest.skip("a real controller is plugged in")
    library.SDL_JoystickFromInstanceID.restype = ctypes.c_void_p
    yield library
    pygame.joystick.quit()


def plug_in(sdl):
    sdl.SDL_JoystickAttachVirtual(0, 3, 8, 1)  # no particular type; axes, buttons, hats


def opened(sdl):
    return ctypes.c_void_p(sdl.SDL_JoystickFromInstanceID(sdl.SDL_JoystickGetDeviceInstanceID(0)))


def test_a_replugged_controller_works(sdl, make_rig):
    rig = make_rig(live=True)
    for _ in range(3):
        plug_in(sdl)
        assert rig.wait(0.1) == []
        assert len(rig.controls.controllers) == 1
        sdl.SDL_JoystickSetVirtualButton(opened(sdl), 0, 1)
        sdl.SDL_JoystickSetVirtualAxis(opened(sdl), 0, 32767)
        assert set(rig.poll()) == {Press(Action.CONFIRM), Press(Action.RIGHT)}
        sdl.SDL_JoystickDetachVirtual(0)
        assert rig.wait(1) == []
        assert rig.controls.controllers == rig.controls.axes == []


def test_an_axis_found_off_centre_is_no_press(sdl, make_rig):
    plug_in(sdl)
    joystick = pygame.joystick.Joystick(0)
    sdl.SDL_JoystickSetVirtualAxis(opened(sdl), 1, 32767)
    sdl.SDL_JoystickSetVirtualAxis(opened(sdl), 2, -32768)
    joystick.quit()
    pygame.event.clear()
    rig = make_rig(live=True)
    assert rig.wait(1) == []
    assert rig.controls.axes == pytest.approx([0, 1, -1], abs=0.001)


def test_controllers_stay_shut_unless_live(sdl, rig):
    plug_in(sdl)
    assert rig.poll() == rig.controls.controllers == []


def test_the_survey_lists_what_there_is(sdl, monkeypatch):
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    monkeypatch.setenv("SDL_AUDIODRIVER", "dummy")
    plug_in(sdl)
    versions, display, audio, controller = describe()
    assert pygame.version.ver in versions
    assert display.startswith("display 0: 1024x768")
    assert audio == "audio: works"
    assert controller.endswith("(buttons: 8, hats: 1, axes: 3)")
