"""The desktop as the X server has it.

SDL reads the screens' modes only once, and with no window manager never hears of a change. Nor
does it tell of a window that lies over ours, or of a keyboard that another program has grabbed.
"""

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import byref, c_int

import pygame

from lvgame.device.screen import sdl, xlib
from lvgame.device.screen.desktop import Screen, Sight
from lvgame.device.screen.video import WINDOW_CLASS

# From X.h, randr.h and the window managers' specification.
_VISIBILITY, _CLIENT_MESSAGE = 15, 33
_VISIBILITY_MASK, _NOTIFY_MASK, _REDIRECT_MASK = 1 << 16, 1 << 19, 1 << 20
_ALREADY_GRABBED = _ASYNCHRONOUS = _DISCONNECTED = 1
_VIEWABLE = _REVERT_TO_PARENT = 2
_FROM_A_PAGER = 2  # an application's own request for the focus may be turned down
_OLDEST_RANDR = (1, 3)

_IGNORE_ERROR = xlib.ErrorHandler(lambda _display, _error: 0)


class X11Desktop:
    def __init__(self) -> None:
        """Raises OSError if the server cannot be asked, and AttributeError if SDL cannot."""
        sdl.library()
        self._x, self._randr = xlib.load()
        self._link = self._x.XOpenDisplay(None)
        if not self._link:
            raise OSError("no second connection to the X server")
        major, minor = c_int(), c_int()
        self._randr.XRRQueryVersion(self._link, byref(major), byref(minor))
        if (major.value, minor.value) < _OLDEST_RANDR:
            self.close()
            raise OSError("the X server has no RandR 1.3")
        root = self._x.XRootWindow(self._link, 0)
        self._hidden = self._x.XCreateSimpleWindow(self._link, root, 0, 0, 1, 1, 0, 0, 0)
        self.adopt_window()

    def adopt_window(self) -> None:
        self._window = sdl.x11_window()
        self._covered = False
        with self._forgiving():
            self._x.XSync(self._link, True)  # drops the last window's events
            self._x.XSelectInput(self._link, self._window, _VISIBILITY_MASK)

    def look(self) -> Sight:
        with self._forgiving():
            self._read_events()
            window = self._attributes(self._window)
            x, y, child = c_int(), c_int(), xlib.Id()
            self._x.XTranslateCoordinates(
                self._link, self._window, window.root, 0, 0, byref(x), byref(y), byref(child)
            )
            return Sight(
                self._screens(),
                pygame.Rect(x.value, y.value, *window.area[2:]),
                focused=self._focus_is_ours(),
                covered=self._covered or window.map_state != _VIEWABLE,
                locked=self._keyboard_is_grabbed(),
            )

    def come_forward(self) -> None:
        with self._forgiving():
            root = self._attributes(self._window).root
            self._x.XMapRaised(self._link, self._window)
            if not self._attributes(root).all_event_masks & _REDIRECT_MASK:  # no window manager
                self._x.XSetInputFocus(self._link, self._window, _REVERT_TO_PARENT, 0)
                return
            # Under Xwayland, a focus that was simply taken would look right and bring no keys.
            request = xlib.Event(type=_CLIENT_MESSAGE, window=self._window, format=32)
            request.message = self._x.XInternAtom(self._link, b"_NET_ACTIVE_WINDOW", False)
            request.data[0] = _FROM_A_PAGER
            self._x.XSendEvent(self._link, root, 0, _REDIRECT_MASK | _NOTIFY_MASK, byref(request))

    def close(self) -> None:
        self._x.XCloseDisplay(self._link)

    @contextmanager
    def _forgiving(self) -> Iterator[None]:
        """A window or an output may go at any moment, and Xlib's answer to that is to exit."""
        usual = self._x.XSetErrorHandler(_IGNORE_ERROR)
        try:
            yield
        finally:
            self._x.XSync(self._link, False)
            self._x.XSetErrorHandler(usual)

    def _read_events(self) -> None:
        event = xlib.Event()
        while self._x.XPending(self._link):
            self._x.XNextEvent(self._link, byref(event))
            if event.type == _VISIBILITY:
                self._covered = bool(event.state)

    def _keyboard_is_grabbed(self) -> bool:
        """Only a grab tells, and one that succeeds could swallow a key.

        X looks for another program's grab first, so one for a hidden window tells and still fails.
        """
        modes = (_ASYNCHRONOUS, _ASYNCHRONOUS)
        answer = self._x.XGrabKeyboard(self._link, self._hidden, False, *modes, 0)
        return bool(answer == _ALREADY_GRABBED)

    def _attributes(self, window: int) -> xlib.Attributes:
        attributes = xlib.Attributes()
        self._x.XGetWindowAttributes(self._link, window, byref(attributes))
        return attributes

    def _focus_is_ours(self) -> bool:
        """Or another lvgame's: two kiosks on one computer must not fight over it."""
        focus, revert, hint = xlib.Id(), c_int(), xlib.ClassHint()
        self._x.XGetInputFocus(self._link, byref(focus), byref(revert))
        if focus.value == self._window:
            return True
        if not self._x.XGetClassHint(self._link, focus, byref(hint)):
            return False
        kind = ctypes.string_at(hint.kind)
        self._x.XFree(hint.name)
        self._x.XFree(hint.kind)
        return kind == WINDOW_CLASS.encode()

    def _screens(self) -> list[Screen]:
        """The primary ones first, as SDL numbers them."""
        first: list[Screen] = []
        others: list[Screen] = []
        for number in range(self._x.XScreenCount(self._link)):
            root = self._x.XRootWindow(self._link, number)
            primary = self._randr.XRRGetOutputPrimary(self._link, root)
            if resources := self._randr.XRRGetScreenResourcesCurrent(self._link, root):
                for output in resources.contents.outputs[: resources.contents.output_count]:
                    if screen := self._screen(resources, output):
                        (first if output == primary else others).append(screen)
                self._randr.XRRFreeScreenResources(resources)
        return first + others

    def _screen(self, resources: object, output: int) -> Screen | None:
        info = self._randr.XRRGetOutputInfo(self._link, resources, output)
        if not info:
            return None
        name, crtc = info.contents.name.decode(errors="replace"), info.contents.crtc
        lit = crtc and info.contents.connection != _DISCONNECTED
        self._randr.XRRFreeOutputInfo(info)
        if not (lit and (found := self._randr.XRRGetCrtcInfo(self._link, resources, crtc))):
            return None
        area = pygame.Rect(*found.contents.area)
        self._randr.XRRFreeCrtcInfo(found)
        return Screen(name, area)
