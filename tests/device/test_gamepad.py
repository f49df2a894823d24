import ctypes
import random

import pygame
import pytest

from lvgame.device.input.layouts import bind, layout_of, read_layout
from lvgame.device.survey import describe
from lvgame.game.actions import DEFAULT_BUTTONS, Action, Device, Press, Source
from tests.device.pads import PLAYSTATION, Pad, virtual_pads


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


def steer(rig):
    return [held.steer for held in rig.controls.held.values()]


def test_a_stick_steers_any_way_beyond_its_dead_zone(rig):
    axis(rig, 0, 0.4)
    assert steer(rig) == []
    axis(rig, 0, 0.75)
    assert steer(rig) == [(0.5, 0)]
    axis(rig, 0, 0.96)
    axis(rig, 1, -0.28)
    assert steer(rig) == [pytest.approx((0.96, -0.28))]
    rig.poll(after=60)
    assert (steer(rig), rig.controls.problems) == ([], {"stuck-button"})


def test_pads_are_told_apart_and_a_replugged_one_gets_its_number_back(rig):
    for pad in (7, 8):
        pygame.event.post(
            pygame.event.Event(pygame.JOYHATMOTION, instance_id=pad, hat=0, value=(1, 0))
        )
    assert [press.source.number for press in rig.poll()] == [1, 2]
    assert {press.source.number for press in rig.wait(0.5)} == {1, 2}
    rig.send(pygame.JOYDEVICEREMOVED, instance_id=7)
    assert hat(rig, 0, 1, pad=9)[0].source == Source(Device.GAMEPAD, 1)
    assert steer(rig) == [(1, 0), (0, -1)]


def test_a_button_that_bounces_presses_once(rig):
    edges = (pygame.JOYBUTTONDOWN, pygame.JOYBUTTONUP) * 2 + (pygame.JOYBUTTONDOWN,)
    presses = [press for kind in edges for press in rig.send(kind, 0.005, instance_id=7, button=0)]
    assert presses == [Press(Action.CONFIRM)]
    assert [held.button for held in rig.controls.held.values()] == [True]


def test_every_form_of_mapping_is_read():
    mapping = {"a": "b2", "dpup": "h1.4", "dpleft": "-a3", "lefty": "a4~", "+leftx": "b9", "b": ""}
    assert layout_of(mapping) == {
        "button 0": "button 2", "hat 0 up": "hat 1 down", "hat 0 left": "axis 3-",
        "axis 1-": "axis 4+", "axis 1+": "axis 4-", "axis 0+": "button 9",
    }  # fmt: skip


def test_a_raw_binding_on_a_pads_a_button_leaves_it_one_that_confirms():
    bindings = {**DEFAULT_BUTTONS, Action.HELP: ("button 2",), Action.ADD_PREY: ()}
    actions = bind(bindings, {Action.HELP}, layout_of({"a": "b2", "b": "b0"}), has_hat=True)
    assert actions == {"button 2": "help", "button 0": "confirm", "button 1": "back"}


@pytest.fixture
def sdl(display):
    with virtual_pads() as library:
        yield library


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


def test_an_arcade_encoder_stays_raw_even_if_sdl_has_a_mapping(sdl):
    Pad(sdl, PLAYSTATION)
    assert read_layout(0, "030000004c050000cc09000011010000")["hat 0 up"] == "button 11"
    assert read_layout(0, "03000000790000000600000010010000") is None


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
