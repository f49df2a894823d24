"""Keeps the window where a visitor can see it and play it, and says when it cannot."""

import logging
import math
from collections import Counter
from contextlib import suppress

import pygame

from lvgame.base.problems import COVERED, NO_FOCUS, NO_SCREEN, WRONG_SCREEN
from lvgame.device.screen.desktop import Desktop, Screen, SdlDesktop, Sight
from lvgame.device.screen.display import Display
from lvgame.device.screen.video import draws_nowhere
from lvgame.device.screen.x11 import X11Desktop

# In seconds.
_LOOK = 0.5
_SETTLE = 0.9  # a mode change takes several steps, and a window manager may see to the rest
_REFUSED = 1.4  # asking for the focus has not helped, but a new window is given it
_REPORT = 2.4  # what is mended sooner is no problem
_FIRST_REST, _LONGEST_REST = 2.0, 600.0  # between new windows that do not help, since each blinks

_MISFIT = "misfit"  # not filling the best screen there is, which a new window can mend

_log = logging.getLogger(__name__)


def open_desktop() -> Desktop | None:
    if draws_nowhere():
        return None
    if pygame.display.get_driver() == "x11":
        with suppress(OSError, AttributeError):
            return X11Desktop()
    try:
        return SdlDesktop()
    except (OSError, AttributeError) as error:  # a pygame with SDL built in
        _log.info("the screen cannot be watched: %s", error)
        return None


class Keeper:
    """Outside a kiosk the desktop is its user's, so the window only follows a new mode."""

    def __init__(self, display: Display, desktop: Desktop | None, index: int, kiosk: bool) -> None:
        self.problems: frozenset[str] = frozenset()
        self._display, self._desktop, self._index, self._kiosk = display, desktop, index, kiosk
        self._home: str | None = None  # the name of the game's screen; indexes shift
        self._screens_at_home = 0  # how many were on when it was last seen
        self._screens: list[Screen] | None = None
        self._changed = False  # the screens have, since the window last filled one
        self._since: dict[str, float] = {}  # when each present fault was first seen
        self._next_look = self._next_window = -math.inf
        self._rest = _FIRST_REST
        self._openings = display.openings

    def update(self, now: float) -> None:
        """Call between frames. Raises NoDisplay if a new window is needed and cannot be had."""
        if self._desktop is None or now < self._next_look:
            return
        self._next_look = now + _LOOK
        if self._openings != self._display.openings:
            self._openings = self._display.openings
            self._desktop.adopt_window()
        sight = self._desktop.look()
        if sight.screens != self._screens:
            self._note_screens(sight.screens)
        target, at_home = self._target(sight)
        faults = self._faults(sight, target, at_home)
        self._since = {fault: self._since.get(fault, now) for fault in faults}
        lasting = {fault for fault, since in self._since.items() if now - since > _REPORT}
        self.problems = frozenset(WRONG_SCREEN if f == _MISFIT else f for f in lasting)

        if faults & {NO_FOCUS, COVERED}:
            if now in (self._since.get(NO_FOCUS), self._since.get(COVERED)):
                _log.info("another window came in front or took the keyboard; coming forward")
            self._desktop.come_forward()
        if _MISFIT in faults:
            self._display.ensure_fullscreen(target)
        misfit = now - self._since.get(_MISFIT, now) > _SETTLE
        refused = now - self._since.get(NO_FOCUS, now) > _REFUSED and not sight.locked
        if (misfit or refused) and now >= self._next_window:
            self._open_again(now, sight.screens[target], target)
        elif not faults and now > self._next_window:
            self._rest = _FIRST_REST

    def close(self) -> None:
        if self._desktop:
            self._desktop.close()

    def _note_screens(self, screens: list[Screen]) -> None:
        _log.info("screens: %s", ", ".join(map(_describe, screens)) or "none")
        self._changed = self._screens is not None
        self._screens = screens
        self._since.pop(_MISFIT, None)
        self._next_window, self._rest = -math.inf, _FIRST_REST

    def _target(self, sight: Sight) -> tuple[int, bool]:
        """The index of the screen to play on, and whether that is the game's own."""
        if not self._kiosk:
            shares = [math.prod(screen.area.clip(sight.window).size) for screen in sight.screens]
            return shares.index(max(shares)) if shares else 0, True
        names = _distinct_names(sight.screens)
        # With as many screens as before, a new name is the old screen in another socket.
        if self._home not in names and len(names) >= max(self._screens_at_home, self._index + 1):
            self._home = names[self._index]
        if self._home is None or self._home not in names:
            return 0, False
        self._screens_at_home = len(names)
        return names.index(self._home), True

    def _faults(self, sight: Sight, target: int, at_home: bool) -> set[str]:
        if not sight.screens:
            return {NO_SCREEN}
        full = self._display.fullscreen
        misfit = full and not _fills(sight, sight.screens[target])
        if not self._kiosk:
            self._changed &= misfit
            return {_MISFIT} if self._changed else set()
        found = {
            _MISFIT: misfit,
            WRONG_SCREEN: not at_home,
            # On a screen that is not its own, the game is a guest.
            NO_FOCUS: at_home and (sight.locked or not sight.focused),
            COVERED: at_home and full and sight.covered,
        }
        return {fault for fault, present in found.items() if present}

    def _open_again(self, now: float, screen: Screen, index: int) -> None:
        _log.info("opening the window again on %s", _describe(screen))
        self._display.reopen(index)
        self._next_window = now + self._rest
        self._rest = min(2 * self._rest, _LONGEST_REST)


def _fills(sight: Sight, screen: Screen) -> bool:
    """Exactly, or together with its neighbours, as on a video wall."""
    window = sight.window
    inside = [other.area for other in sight.screens if window.contains(other.area)]
    tiled = sum(area.w * area.h for area in inside) == window.w * window.h
    return window == screen.area or (screen.area in inside and tiled)


def _distinct_names(screens: list[Screen]) -> list[str]:
    """Two monitors of one make may have one name."""
    seen: Counter[str] = Counter()
    names = []
    for screen in screens:
        seen[screen.name] += 1
        names.append(f"{screen.name} {seen[screen.name]}")
    return names


def _describe(screen: Screen) -> str:
    return f"{screen.name} ({screen.area.w}x{screen.area.h})"
