"""What pygame does not offer, from the SDL that it has loaded."""

import ctypes
import sys
from contextlib import suppress
from functools import cache

import pygame

_WINDOW_IDS = range(1, 1000)  # SDL counts from 1, and may have made trial windows
_FULLSCREEN, _FULLSCREEN_DESKTOP = 0x1, 0x1001
_CENTRED_ON_DISPLAY = 0x2FFF0000


class _WindowInfo(ctypes.Structure):
    """SDL_SysWMinfo, as it is under X11."""

    _fields_ = (
        ("version", ctypes.c_uint8 * 3),
        ("system", ctypes.c_int),
        ("display", ctypes.c_void_p),
        ("window", ctypes.c_ulong),
        ("room", ctypes.c_uint8 * 64),  # for the fields of other systems
    )


@cache
def library() -> ctypes.CDLL:
    """Raises OSError or AttributeError where SDL is out of reach."""
    # A look-up in one of pygame's modules goes on into the SDL that it is linked to.
    sdl = ctypes.CDLL("SDL2.dll" if sys.platform == "win32" else pygame.display.__file__)
    sdl.SDL_GetDisplayName.restype = ctypes.c_char_p
    sdl.SDL_GetWindowFromID.restype = ctypes.c_void_p
    return sdl


def window() -> ctypes.c_void_p:
    return ctypes.c_void_p(next(filter(None, map(library().SDL_GetWindowFromID, _WINDOW_IDS)), 0))


def x11_window() -> int:
    """pygame's `get_wm_info` also reads Wayland's fields, and crashes if one happens to be zero."""
    info = _WindowInfo(version=pygame.get_sdl_version())
    library().SDL_GetWindowWMInfo(window(), ctypes.byref(info))
    return int(info.window)


def is_fullscreen() -> bool:
    return bool(library().SDL_GetWindowFlags(window()) & _FULLSCREEN)


def display_index() -> int | None:
    """Of the screen that the window is on."""
    with suppress(OSError, AttributeError):
        return max(0, int(library().SDL_GetWindowDisplayIndex(window())))
    return None


def cover_screen() -> None:
    """With no window manager, a full-screen window keeps the size that it was made with."""
    with suppress(OSError, AttributeError):
        sdl, handle, bounds = library(), window(), (ctypes.c_int * 4)()
        sdl.SDL_GetDisplayBounds(display_index(), bounds)
        sdl.SDL_SetWindowFullscreen(handle, 0)
        sdl.SDL_SetWindowSize(handle, *bounds[2:])
        sdl.SDL_SetWindowPosition(handle, *bounds[:2])
        sdl.SDL_SetWindowFullscreen(handle, _FULLSCREEN_DESKTOP)


def ensure_fullscreen(index: int | None) -> None:
    """In the desktop's own mode, on this display or else where the window is.

    pygame 2.6 takes the mode over, and on closing would undo a projector's change of it. Some
    Wayland compositors ignore a request for full screen until the window has shown a picture.
    """
    with suppress(OSError, AttributeError):
        sdl, handle = library(), window()
        if sdl.SDL_GetWindowFlags(handle) & _FULLSCREEN_DESKTOP != _FULLSCREEN_DESKTOP:
            if index is not None and not is_fullscreen():
                sdl.SDL_SetWindowPosition(handle, *[_CENTRED_ON_DISPLAY | index] * 2)
            sdl.SDL_SetWindowFullscreen(handle, _FULLSCREEN_DESKTOP)
