"""Mouse and finger events to touches, each finger by itself."""

import math
from dataclasses import dataclass
from enum import Enum, auto
from itertools import count

import pygame

from lvgame.device.input.switches import BOUNCE, PATTERN_SPAN, STUCK, Switches
from lvgame.device.input.taps import Taps
from lvgame.device.screen.display import Display
from lvgame.game.actions import MOUSE, Action, Device, Held, Press, Source


class Phase(Enum):
    DOWN = auto()
    DRAG = auto()
    UP = auto()


@dataclass(frozen=True)
class Touch:
    """A mouse button or a finger, in canvas pixels."""

    phase: Phase
    x: int
    y: int
    source: Source = MOUSE


_MOUSE_PHASES = {
    pygame.MOUSEBUTTONDOWN: Phase.DOWN,
    pygame.MOUSEMOTION: Phase.DRAG,
    pygame.MOUSEBUTTONUP: Phase.UP,
}
_FINGER_PHASES = {
    pygame.FINGERDOWN: Phase.DOWN,
    pygame.FINGERMOTION: Phase.DRAG,
    pygame.FINGERUP: Phase.UP,
}
_Id = tuple[int, int] | None  # a touch screen and a finger on it, or None for the mouse
_Pixel = tuple[float, float]  # of the window

_WHEEL_BUTTONS = (pygame.BUTTON_WHEELUP, pygame.BUTTON_WHEELDOWN)
_MOUSE_AS_FINGER = -1  # the touch id of fingers that SDL makes up from the mouse
_ECHO = 0.25  # seconds within which a click on a tap's place, or the reverse, is the same tap
_MOST_NOTCHES = 3  # of the wheel, in one event
_ONE_ROLL = 0.5  # seconds within which notches belong to one turn of the wheel
_MOST_CONTACTS = 20  # beyond it the oldest goes, for its release may have been lost
_MOUSE_JITTER, _FINGER_JITTER = 3.0, 6.0  # pixels
_FINGER_JITTER_SHARE = 0.005  # of the screen's longer side, where that is more
_NEAR = 4  # jitters: a contact that goes no further has stayed in its place
_SETTLING = 1.0  # seconds without a real move, after which jitter no longer counts


@dataclass
class _Contact:
    source: Source
    pixel: _Pixel  # as last passed on
    anchor: _Pixel  # where it last really moved to
    home: _Pixel  # near which it has been since `since`
    since: float
    moved: float = -math.inf  # when it reached `anchor`


class Pointer:
    EVENTS = (*_MOUSE_PHASES, *_FINGER_PHASES, pygame.MOUSEWHEEL)

    def __init__(self, display: Display) -> None:
        self.stirred = -math.inf  # when a person last moved a finger that was down
        self._display = display
        self._contacts: dict[_Id, _Contact] = {}
        self._lifting: list[tuple[float, _Contact]] = []  # since when; they may yet bounce
        self._last_edge: tuple[float, bool, _Pixel] = (-math.inf, False, (0, 0))  # by a finger?
        self._numbers = count(1)
        self._taps = Taps()
        self._buttons = Switches[int]()  # the mouse's other ones
        self._rolled, self._wheel_faulty = -math.inf, False
        self._reset = -math.inf

    def handle(self, event: pygame.event.Event, now: float) -> list[Press | Touch]:
        if event.type == pygame.MOUSEWHEEL:
            return [*self._roll(event.y, now)]
        if event.type in _FINGER_PHASES:
            if event.touch_id == _MOUSE_AS_FINGER or not math.isfinite(event.x + event.y):
                return []
            width, height = self._display.window_size
            finger, pixel = (event.touch_id, event.finger_id), (event.x * width, event.y * height)
            return [*self._follow(finger, _FINGER_PHASES[event.type], pixel, now)]
        button = getattr(event, "button", pygame.BUTTON_LEFT)
        # pygame reports the wheel a second time as buttons, and SDL a finger as a mouse.
        if button in _WHEEL_BUTTONS or getattr(event, "touch", False):
            return []
        if button == pygame.BUTTON_LEFT:
            return [*self._follow(None, _MOUSE_PHASES[event.type], event.pos, now)]
        press = Press(None, source=MOUSE)
        if event.type == pygame.MOUSEBUTTONDOWN:
            return [press] if self._buttons.close(button, press, now) else []
        self._buttons.open(button, now)
        return []

    def lifted(self, now: float) -> list[Touch]:
        """Ends the touches that have been off the screen for longer than a bounce."""
        gone = [contact for since, contact in self._lifting if now - since >= BOUNCE]
        self._lifting = self._lifting[len(gone) :]
        return [self._touch(Phase.UP, contact) for contact in gone]

    def let_go(self) -> list[Touch]:
        """Ends every touch under way."""
        ended = [self._touch(Phase.UP, contact) for contact in self._down()]
        self._contacts, self._lifting = {}, []
        self._buttons.forget(self._buttons.closed)
        return ended

    def reset(self, now: float) -> None:
        """Nobody is there, so whatever is down is stuck."""
        self._reset = now

    def held(self, now: float) -> dict[Source, Held]:
        held = {}
        for contact in self._down():
            if not self._is_stuck(contact, now):
                x, y = self._display.to_canvas(*contact.pixel)
                width, height = self._display.canvas.get_size()
                held[contact.source] = Held(button=True, place=(x / width, y / height))
        return held

    def problems(self, now: float) -> set[str]:
        stuck = {c.source for c in self._contacts.values() if self._is_stuck(c, now)}
        found = {
            "stuck-finger": stuck - {MOUSE},
            "stuck-mouse": MOUSE in stuck or self._buttons.stuck(now),
            "phantom-taps": any(
                part.rhythms.any_faulty(now) for part in (self._taps, self._buttons)
            ),
        }
        return {word for word, present in found.items() if present}

    def _roll(self, notches: int, now: float) -> list[Press]:
        if now - self._rolled > _ONE_ROLL:
            self._wheel_faulty = self._buttons.rhythms.is_faulty("wheel", now, PATTERN_SPAN)
        self._rolled = now
        press = Press(Action.UP if notches > 0 else Action.DOWN, source=MOUSE)
        return [] if self._wheel_faulty else [press] * min(abs(notches), _MOST_NOTCHES)

    def _down(self) -> list[_Contact]:
        return [*self._contacts.values(), *(contact for _, contact in self._lifting)]

    def _is_stuck(self, contact: _Contact, now: float) -> bool:
        return now - contact.since > STUCK or contact.since < self._reset

    def _follow(self, name: _Id, phase: Phase, pixel: _Pixel, now: float) -> list[Touch]:
        if phase is Phase.DOWN:
            return self._land(name, pixel, now)
        if not (contact := self._contacts.get(name)):
            return []
        if phase is Phase.DRAG:
            return self._move(contact, pixel, now)
        self._lifting.append((now, self._contacts.pop(name)))
        self._last_edge = now, name is not None, pixel
        return []

    def _land(self, name: _Id, pixel: _Pixel, now: float) -> list[Touch]:
        ended, by_finger = self.lifted(now), name is not None
        longer_side, near = max(self._display.window_size), _NEAR * self._jitter(by_finger)
        then, was_finger, where = self._last_edge
        if was_finger != by_finger and now - then <= _ECHO and math.dist(where, pixel) <= near:
            return ended
        self._last_edge = now, by_finger, pixel
        if name in self._contacts or len(self._contacts) >= _MOST_CONTACTS:
            lost = name if name in self._contacts else next(iter(self._contacts))
            ended.append(self._touch(Phase.UP, self._contacts.pop(lost)))
        for entry in self._lifting.copy():
            contact = entry[1]
            if (contact.source != MOUSE) == by_finger and math.dist(contact.pixel, pixel) <= near:
                self._lifting.remove(entry)
                self._contacts[name] = contact
                return ended
            if contact.source == MOUSE and not by_finger:
                self._lifting.remove(entry)
                ended.append(self._touch(Phase.UP, contact))
        if self._taps.is_phantom((pixel[0] / longer_side, pixel[1] / longer_side), now, by_finger):
            return ended
        source = Source(Device.POINTER, next(self._numbers)) if by_finger else MOUSE
        contact = self._contacts[name] = _Contact(source, pixel, pixel, pixel, now)
        return [*ended, self._touch(Phase.DOWN, contact)]

    def _move(self, contact: _Contact, pixel: _Pixel, now: float) -> list[Touch]:
        jitter = self._jitter(contact.source != MOUSE)
        if math.dist(contact.home, pixel) > _NEAR * jitter:
            contact.home, contact.since, self.stirred = pixel, now, now
        if math.dist(contact.anchor, pixel) > jitter:
            contact.anchor, contact.moved = pixel, now
        if now - contact.moved > _SETTLING or self._is_stuck(contact, now):
            return []
        contact.pixel = pixel
        return [self._touch(Phase.DRAG, contact)]

    def _jitter(self, of_finger: bool) -> float:
        scaled = _FINGER_JITTER_SHARE * max(self._display.window_size)
        return max(_FINGER_JITTER, scaled) if of_finger else _MOUSE_JITTER

    def _touch(self, phase: Phase, contact: _Contact) -> Touch:
        return Touch(phase, *self._display.to_canvas(*contact.pixel), contact.source)
