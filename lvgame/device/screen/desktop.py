"""The screens and the window's place among them, as far as SDL can tell."""

import ctypes
import sys
from typing import NamedTuple, Protocol

import pygame

_WINDOW_IDS = range(1, 100)  # SDL counts from 1, and may have made a trial window or two


class Screen(NamedTuple):
    name: str
    area: pygame.Rect


class Sight(NamedTuple):
    screens: list[Screen]  # those that are on, in the order of SDL's display indexes
    window: pygame.Rect
    focused: bool = True
    covered: bool = False
    locked: bool = False  # another program holds the keyboard, whichever window has the focus


class Desktop(Protocol):
    def adopt_window(self) -> None:
        """Call it whenever the window is new."""

    def look(self) -> Sight: ...
    def come_forward(self) -> None: ...
    def close(self) -> None: ...


class SdlDesktop:
    """pygame tells neither the screens' names nor which the window is on, but its SDL does."""

    def __init__(self) -> None:
        # A look-up in one of pygame's modules goes on into the SDL that it is linked to.
        self._sdl = ctypes.CDLL("SDL2.dll" if sys.platform == "win32" else pygame.display.__file__)
        self._sdl.SDL_GetDisplayName.restype = ctypes.c_char_p
        self._sdl.SDL_GetWindowFromID.restype = ctypes.c_void_p
        # Wayland gives no window the focus where there is no keyboard, as in a touch kiosk.
        self._expects_focus = pygame.display.get_driver() != "wayland"
        self.adopt_window()

    def adopt_window(self) -> None:
        windows = map(self._sdl.SDL_GetWindowFromID, _WINDOW_IDS)
        self._window = ctypes.c_void_p(next(filter(None, windows), None))
        self._first_sizes: tuple[tuple[int, int], tuple[int, int]] | None = None

    def look(self) -> Sight:
        screens = [self._screen(index) for index in range(self._sdl.SDL_GetNumVideoDisplays())]
        focused = pygame.key.get_focused()
        self._expects_focus |= focused
        return Sight(
            screens,
            self._window_area(screens),
            focused=focused or not self._expects_focus,
            covered=not pygame.display.get_active(),
        )

    def come_forward(self) -> None:
        self._sdl.SDL_RestoreWindow(self._window)
        self._sdl.SDL_RaiseWindow(self._window)

    def close(self) -> None:
        """SDL is the display's to close."""

    def _screen(self, index: int) -> Screen:
        bounds = (ctypes.c_int * 4)()
        self._sdl.SDL_GetDisplayBounds(index, bounds)
        name = self._sdl.SDL_GetDisplayName(index) or b""
        return Screen(name.decode(errors="replace"), pygame.Rect(*bounds))

    def _window_area(self, screens: list[Screen]) -> pygame.Rect:
        """With scaling or a notch, full screen is not the screen's size: only a change counts."""
        index = self._sdl.SDL_GetWindowDisplayIndex(self._window)
        if not 0 <= index < len(screens):
            return pygame.Rect(0, 0, 0, 0)
        area, size = screens[index].area, pygame.display.get_window_size()
        self._first_sizes = self._first_sizes or (area.size, size)
        screen_then, window_then = self._first_sizes
        left_behind = area.size != screen_then and size == window_then
        return pygame.Rect(area.topleft, size) if left_behind else area
