"""The screens and the window's place among them, as far as SDL can tell."""

import ctypes
from typing import NamedTuple, Protocol

import pygame

from lvgame.device.screen import sdl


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
    def __init__(self) -> None:
        self._sdl = sdl.library()
        # Wayland gives no window the focus where there is no keyboard, as in a touch kiosk.
        self._expects_focus = pygame.display.get_driver() != "wayland"
        self.adopt_window()

    def adopt_window(self) -> None:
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
        self._sdl.SDL_RestoreWindow(sdl.window())
        self._sdl.SDL_RaiseWindow(sdl.window())

    def close(self) -> None:
        """SDL is the display's to close."""

    def _screen(self, index: int) -> Screen:
        bounds = (ctypes.c_int * 4)()
        self._sdl.SDL_GetDisplayBounds(index, bounds)
        name = self._sdl.SDL_GetDisplayName(index) or b""
        return Screen(name.decode(errors="replace"), pygame.Rect(*bounds))

    def _window_area(self, screens: list[Screen]) -> pygame.Rect:
        """With scaling or a notch, full screen is not the screen's size: only a change counts."""
        index = self._sdl.SDL_GetWindowDisplayIndex(sdl.window())
        if not (0 <= index < len(screens) and sdl.is_fullscreen()):
            return pygame.Rect(0, 0, 0, 0)
        area, size = screens[index].area, pygame.display.get_window_size()
        self._first_sizes = self._first_sizes or (area.size, size)
        screen_then, window_then = self._first_sizes
        left_behind = area.size != screen_then and size == window_then
        return pygame.Rect(area.topleft, size) if left_behind else area
