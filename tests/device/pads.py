"""SDL's virtual controllers, laid out as real ones are."""

import ctypes
from contextlib import contextmanager

import pygame
import pytest

# Axes, buttons and hats, then the mapping. A Switch pad too has its D-pad on buttons 11 to 14.
XBOX = (
    (6, 11, 1),
    "a:b0,b:b1,x:b2,y:b3,leftshoulder:b4,rightshoulder:b5,back:b6,start:b7,"
    "dpup:h0.1,dpright:h0.2,dpdown:h0.4,dpleft:h0.8,leftx:a0,lefty:a1",
)
PLAYSTATION = (
    (6, 16, 0),
    "a:b0,b:b1,x:b2,y:b3,back:b4,guide:b5,start:b6,leftshoulder:b9,rightshoulder:b10,"
    "dpup:b11,dpdown:b12,dpleft:b13,dpright:b14,leftx:a0,lefty:a1",
)


@contextmanager
def virtual_pads():
    """The SDL that pygame uses."""
    library = ctypes.CDLL(pygame.joystick.__file__)
    if not hasattr(library, "SDL_JoystickAttachVirtual"):
        pytest.skip("cannot reach SDL's virtual controllers")
    pygame.joystick.init()
    if pygame.joystick.get_count():
        pytest.skip("a real controller is plugged in")
    library.SDL_JoystickFromInstanceID.restype = ctypes.c_void_p
    try:
        yield library
    finally:
        pygame.joystick.quit()


class Pad:
    """One that SDL has a mapping for. It can be worked once the game has opened it."""

    def __init__(self, sdl, layout):
        counts, mapping = layout
        # Each type has a GUID of its own, so that two layouts can be plugged in at once.
        index = sdl.SDL_JoystickAttachVirtual(1 if layout is XBOX else 3, *counts)
        joystick = pygame.joystick.Joystick(index)
        self._sdl, self._instance = sdl, joystick.get_instance_id()
        assert (
            sdl.SDL_GameControllerAddMapping(f"{joystick.get_guid()},Pad,{mapping},".encode()) >= 0
        )
        joystick.quit()
        self._raw = dict(entry.split(":") for entry in mapping.split(","))

    def set(self, name, value=1):
        """Moves what SDL calls `name`, or a raw input such as "b4"."""
        raw, sdl = self._raw.get(name, name), self._sdl
        joystick = ctypes.c_void_p(sdl.SDL_JoystickFromInstanceID(self._instance))
        if raw[0] == "b":
            sdl.SDL_JoystickSetVirtualButton(joystick, int(raw[1:]), value)
        elif raw[0] == "h":
            sdl.SDL_JoystickSetVirtualHat(joystick, 0, int(raw[3:]) * value)
        else:
            sdl.SDL_JoystickSetVirtualAxis(joystick, int(raw[1:]), round(32767 * value))
