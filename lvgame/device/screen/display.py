"""The window, and the upright canvas that the game paints."""

import logging
import math
import os
import time
from typing import Self

import pygame

from lvgame.base.errors import InputError
from lvgame.base.numbers import clamp
from lvgame.device.screen import sdl
from lvgame.device.screen.enlarging import Size, has_graphics_card, reduced
from lvgame.device.screen.icon import draw_icon
from lvgame.device.screen.video import (
    NoDisplay,
    draws_nowhere,
    quiet_stderr,
    start_video,
    without_screen,
)
from lvgame.game.settings import SIDE_LIMITS, DisplaySettings

__all__ = ["Display", "NoDisplay"]

_MASKS = (0xFF0000, 0xFF00, 0xFF, 0)
_DESKTOP = (0, 0)  # asks for the desktop's own size, and so keeps its video mode
_WINDOW_SIZE = (1280, 720)
_MOST_OF_DESKTOP = 0.8  # the share of the desktop that a window of no given size may take
_TOGGLE_REST = 0.4  # seconds; a changed window may be sent the full-screen key again

_log = logging.getLogger(__name__)


class Display:
    """pygame has one window, so a new Display replaces the last."""

    def __init__(self, settings: DisplaySettings, title: str, kiosk: bool) -> None:
        start_video()
        desktops = pygame.display.get_desktop_sizes()
        if not 0 <= settings.index < len(desktops):
            pygame.display.quit()
            choices = ", ".join(f"{n} ({w}x{h})" for n, (w, h) in enumerate(desktops))
            raise InputError(f"there is no display {settings.index} (choose from {choices})")
        self.openings = 0  # each may have made a new window
        self._settings = settings
        self._lines: int | None = None
        self._card = not draws_nowhere() and has_graphics_card()
        self._in_memory = False
        self._enlarged = False  # the window's surface is small, and the card enlarges it
        self._kiosk = kiosk
        self._fullscreen = not settings.windowed
        self._windowed_size = settings.size or _default_window(desktops[settings.index])
        self._next_toggle = -math.inf
        self._buffers: dict[str, pygame.Surface] = {}
        self._title = title.replace("\0", " ").encode(errors="replace").decode()
        # Closing a kiosk's window does nothing, so there a quit can only come from the system.
        os.environ["SDL_QUIT_ON_LAST_WINDOW_CLOSE"] = "0" if kiosk else "1"
        self._create(settings.index)

    @classmethod
    def offscreen(cls, size: Size, rotate: int = 0) -> Self:
        """A display in memory, of one size for good, that never opens a window."""
        with without_screen():
            display = cls(DisplaySettings(windowed=True, size=size, rotate=rotate), "", False)
        display._next_toggle, display._in_memory = math.inf, True
        return display

    @property
    def canvas(self) -> pygame.Surface:
        """This frame's upright 32-bit XRGB picture: the window itself wherever that will do."""
        size = self._canvas_size()
        if size == self.window_size and not self._settings.rotate and _is_xrgb(self._window):
            return self._window
        return self._buffer("canvas", size)

    @property
    def window(self) -> pygame.Surface:
        """What was last presented, turned and scaled as the screen shows it."""
        if self._in_memory:
            self._copy_to_window()
        return self._window

    @property
    def window_size(self) -> Size:
        return self._window.get_size()

    @property
    def fullscreen(self) -> bool:
        return self._fullscreen

    def present(self) -> None:
        """In memory nobody is looking, so turning and enlarging wait until `window` is read."""
        if not self._in_memory:
            self._copy_to_window()
        pygame.display.flip()

    def limit_lines(self, lines: int | None) -> None:
        """Draws at most this many pixels along the shorter side. Raises NoDisplay."""
        self._lines = lines
        if not (self._card and self._fullscreen):
            return
        wanted = self._turned(self._canvas_size())
        if self._enlarged and wanted != self.window_size:
            self._open_enlarged(self._canvas_size())
        elif not self._enlarged and self._canvas_size() != self._full_size():
            self._enlarged = True
            self._reopen_here()  # SDL gives a window either a surface or the card

    def reopen(self, index: int) -> None:
        """Connects afresh, since SDL reads the screens' modes only then. Raises NoDisplay."""
        start_video()
        self._create(index if index < pygame.display.get_num_displays() else 0)
        # Keys and fingers that were down will never be seen to come up.
        pygame.event.post(pygame.event.Event(pygame.WINDOWFOCUSLOST))

    def _reopen_here(self) -> None:
        index = sdl.display_index()
        self.reopen(self._settings.index if index is None else index)

    def ensure_fullscreen(self, index: int | None) -> None:
        if not draws_nowhere():
            sdl.ensure_fullscreen(index)

    def toggle_fullscreen(self, now: float) -> None:
        if self._kiosk or now < self._next_toggle:
            return
        began = time.monotonic()
        if self._enlarged:
            self._fullscreen = False
            self._reopen_here()
        else:
            self._toggle_in_place()
        # The rest starts once the change is over, however long that took.
        self._next_toggle = now + (time.monotonic() - began) + _TOGGLE_REST

    def _toggle_in_place(self) -> None:
        try:
            # A window takes a new size and place only while it is not full screen, and with no
            # window manager nothing else gives it them: so go by way of a plain window.
            self._open(self._windowed_size if self._fullscreen else _DESKTOP, pygame.RESIZABLE)
            self._enter(not self._fullscreen)
        except pygame.error:
            self._enter(self._fullscreen)

    def handle(self, event: pygame.event.Event) -> None:
        """Note the size that a window is dragged to, to come back to it from full screen."""
        resized = event.type == pygame.WINDOWSIZECHANGED and not self._fullscreen
        if resized and (event.x, event.y) not in pygame.display.get_desktop_sizes():
            self._windowed_size = _at_least_minimum((event.x, event.y))

    def to_canvas(self, x: float, y: float) -> tuple[int, int]:
        """The canvas pixel shown at this window pixel, or the nearest one."""
        area = self._picture_area()
        across, down = (x + 0.5 - area.x) / area.w, (y + 0.5 - area.y) / area.h
        for _ in range(self._settings.rotate // 90):
            across, down = down, 1 - across
        width, height = self._canvas_size()
        return int(clamp(across * width, 0, width - 1)), int(clamp(down * height, 0, height - 1))

    def show_cursor(self, shown: bool) -> None:
        shown = shown and not self._kiosk
        if shown != pygame.mouse.get_visible():
            pygame.mouse.set_visible(shown)

    def close(self) -> None:
        pygame.display.quit()

    def _create(self, index: int) -> None:
        pygame.display.set_caption(self._title)
        pygame.display.set_icon(draw_icon())
        pygame.display.set_allow_screensaver(False)
        self._enlarged &= self._card and self._fullscreen
        try:
            if self._enlarged:
                full = self._settings.size or self._turned(
                    pygame.display.get_desktop_sizes()[index]
                )
                self._open_enlarged(reduced(full, self._lines, by_card=True), display=index)
            else:
                self._enter(self._fullscreen, display=index)
        except pygame.error as error:
            pygame.display.quit()
            raise NoDisplay(str(error)) from None
        self.show_cursor(True)

    def _open_enlarged(self, picture: Size, **where: int) -> None:
        try:
            self._open(self._turned(picture), pygame.FULLSCREEN | pygame.SCALED, **where)
            sdl.cover_screen()
        except pygame.error as error:
            _log.info("the graphics card cannot enlarge the picture: %s", error)
            self._card = False
            self.reopen(where.get("display", self._settings.index))

    def _enter(self, fullscreen: bool, **where: int) -> None:
        """Unless told `where`, stay on the display that the window is on."""
        if fullscreen:
            self._open(_DESKTOP, pygame.FULLSCREEN, **where)
            self.ensure_fullscreen(where.get("display"))
        else:
            self._open(self._windowed_size, pygame.RESIZABLE, **where)
        self._fullscreen = fullscreen

    def _open(self, size: Size, flags: int, **where: int) -> None:
        with quiet_stderr():
            # pygame keeps this surface in step with the window as that is resized.
            self._window = pygame.display.set_mode(size, flags, **where)
        self.openings += 1
        pygame.key.stop_text_input()  # or an input method swallows the letter keys

    def _turned(self, size: Size) -> Size:
        return (size[1], size[0]) if self._settings.rotate % 180 else size

    def _full_size(self) -> Size:
        if self._fullscreen and self._settings.size:
            return self._settings.size
        window = pygame.display.get_window_size() if self._enlarged else self.window_size
        return _at_least_minimum(self._turned(window))

    def _canvas_size(self) -> Size:
        by_card = self._in_memory or (self._card and self._fullscreen)
        return reduced(self._full_size(), self._lines, by_card)

    def _picture_area(self) -> pygame.Rect:
        """Where the canvas goes in the window: as large as fits, in the middle."""
        width, height = self._turned(self._canvas_size())
        room_x, room_y = self.window_size
        scale = min(room_x / width, room_y / height)
        width, height = max(1, round(width * scale)), max(1, round(height * scale))
        if room_x - width <= scale and room_y - height <= scale:  # only the rounding differs
            width, height = room_x, room_y
        return pygame.Rect((room_x - width) // 2, (room_y - height) // 2, width, height)

    def _buffer(self, use: str, size: Size) -> pygame.Surface:
        if use not in self._buffers or self._buffers[use].get_size() != size:
            self._buffers[use] = pygame.Surface(size, 0, 32, _MASKS)
        return self._buffers[use]

    def _copy_to_window(self) -> None:
        picture, area = self.canvas, self._picture_area()
        if picture is self._window:
            return
        if self._settings.rotate:
            picture = pygame.transform.rotate(picture, -self._settings.rotate)
        if picture.get_size() != area.size:
            factor = area.w / picture.get_width()
            whole_multiple = abs(factor - round(factor)) < 0.01
            blocky = whole_multiple and not (self._in_memory and self._lines)  # a card smooths
            scale = pygame.transform.scale if blocky else pygame.transform.smoothscale
            if area.size == self.window_size and _is_xrgb(self._window):
                scale(picture, area.size, self._window)
                return
            picture = scale(picture, area.size, self._buffer("scaled", area.size))
        if area.size != self.window_size:
            self._window.fill("black")
        self._window.blit(picture, area)


def _is_xrgb(surface: pygame.Surface) -> bool:
    return surface.get_bytesize() == 4 and surface.get_masks() == _MASKS


def _at_least_minimum(size: Size) -> Size:
    """Window managers may ignore a minimum size, so a tiny window gets a shrunken picture."""
    return max(size[0], SIDE_LIMITS[0]), max(size[1], SIDE_LIMITS[0])


def _default_window(desktop: Size) -> Size:
    width, height = _WINDOW_SIZE
    scale = min(1, _MOST_OF_DESKTOP * desktop[0] / width, _MOST_OF_DESKTOP * desktop[1] / height)
    return _at_least_minimum((round(width * scale), round(height * scale)))
