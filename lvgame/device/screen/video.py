"""Starting SDL's video system in the way an exhibit needs."""

import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path

import pygame

from lvgame.base.errors import RunError

WINDOW_CLASS = "lvgame"  # the desktop entry's name

# SDL reads its hints from the environment, where an operator's own values win.
_HINTS = {
    "SDL_VIDEO_WAYLAND_WMCLASS": WINDOW_CLASS,
    "SDL_APP_NAME": WINDOW_CLASS,
    "SDL_WINDOWS_DPI_AWARENESS": "permonitorv2",
    "SDL_VIDEO_MINIMIZE_ON_FOCUS_LOSS": "0",
    "SDL_VIDEO_CENTERED": "1",  # else, with no window manager, full screen keeps a window's offset
    "SDL_NO_SIGNAL_HANDLERS": "1",
    "SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS": "1",
    "SDL_RENDER_SCALE_QUALITY": "linear",
    "SDL_HINT_RENDER_SCALE_QUALITY": "1",  # pygame's own: enlarge by any factor
    "SDL_MOUSE_FOCUS_CLICKTHROUGH": "1",
    "SDL_TOUCH_MOUSE_EVENTS": "0",
    "SDL_MOUSE_TOUCH_EVENTS": "0",
}
_X11_CLASS = "SDL_VIDEO_X11_WMCLASS"
_DRIVER = "SDL_VIDEODRIVER"
_UNSEEN_DRIVERS = ("dummy", "offscreen", "evdev")
_STDERR = 2


class NoDisplay(RunError):
    """There is no screen to play on."""

    def __init__(self, reason: str = "none was found") -> None:
        super().__init__(
            f"cannot open a display ({reason}); "
            "to play without a screen, use: lvgame render --out picture.png"
        )


def start_video() -> None:
    """Connect to the screen. SDL's silent fall-back to drawing nowhere counts as failure."""
    for name, value in _HINTS.items():
        os.environ.setdefault(name, value)
    if os.environ.get(_X11_CLASS) in (None, Path(sys.argv[0]).name):  # pygame's own choice
        os.environ[_X11_CLASS] = WINDOW_CLASS
    pygame.display.quit()
    try:
        with quiet_stderr(), _drivers(_wanted_drivers()):
            pygame.display.init()
    except pygame.error as error:
        raise NoDisplay(str(error)) from None
    driver = pygame.display.get_driver()
    if draws_nowhere() and driver not in os.environ.get(_DRIVER, "").lower():
        pygame.display.quit()
        raise NoDisplay
    if driver == "x11":
        # Shared memory opens and flips sooner than SDL's detour through an OpenGL texture,
        # which Wayland and the console cannot do without.
        os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0")
    pygame.event.clear()


def draws_nowhere() -> bool:
    return pygame.display.get_driver() in _UNSEEN_DRIVERS


def without_screen() -> AbstractContextManager[None]:
    """Within this, `start_video` picks the driver that draws in memory only."""
    return _drivers("dummy")


def _wanted_drivers() -> str | None:
    """Where a desktop is expected, only its drivers.

    While the desktop is not up, SDL would go on to the console's and take the screen from it.
    """
    expected = os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    desktop = "x11,wayland" if expected and sys.platform == "linux" else None
    return os.environ.get(_DRIVER) or desktop


@contextmanager
def _drivers(names: str | None) -> Iterator[None]:
    before = os.environ.get(_DRIVER)
    if names:
        os.environ[_DRIVER] = names
    try:
        yield
    finally:
        if before is None:
            os.environ.pop(_DRIVER, None)
        else:
            os.environ[_DRIVER] = before


@contextmanager
def quiet_stderr() -> Iterator[None]:
    """Discard what C libraries print while SDL tries one driver after another."""
    with ExitStack() as undo:
        with suppress(OSError, AttributeError):  # a service may have no standard error
            sys.stderr.flush()
            saved = os.dup(_STDERR)
            undo.callback(os.close, saved)
            undo.callback(os.dup2, saved, _STDERR)
            sink = os.open(os.devnull, os.O_WRONLY)
            os.dup2(sink, _STDERR)
            os.close(sink)
        yield
