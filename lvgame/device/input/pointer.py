"""Mouse and finger events to one touch at a time."""

import math
from dataclasses import dataclass, replace
from enum import Enum, auto

import pygame

from lvgame.device.screen.display import Display
from lvgame.game.actions import Action, Press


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
_Source = tuple[int, int] | None  # a touch screen and a finger on it, or None for the mouse

_WHEEL_BUTTONS = (pygame.BUTTON_WHEELUP, pygame.BUTTON_WHEELDOWN)
_MOUSE_AS_FINGER = -1  # the touch id of fingers that SDL makes up from the mouse
_ECHO = 0.25  # seconds within which a click after a tap, or the reverse, is the same tap
_ABANDONED = 3.0  # seconds; a touch this still gives way, for its release may have been lost
_MOST_NOTCHES = 3  # of the wheel, in one event


class Pointer:
    EVENTS = (*_MOUSE_PHASES, *_FINGER_PHASES, pygame.MOUSEWHEEL)

    def __init__(self, display: Display) -> None:
        self._display = display
        self._touch: Touch | None = None  # the one under way
        self._source: _Source = None
        self._last_heard = -math.inf

    def handle(self, event: pygame.event.Event, now: float) -> list[Press | Touch]:
        if event.type == pygame.MOUSEWHEEL:
            press = Press(Action.UP if event.y > 0 else Action.DOWN)
            return [press] * min(abs(event.y), _MOST_NOTCHES)
        if event.type in _FINGER_PHASES:
            if event.touch_id == _MOUSE_AS_FINGER or not math.isfinite(event.x + event.y):
                return []
            width, height = self._display.window_size
            source, position = (
                (event.touch_id, event.finger_id),
                (event.x * width, event.y * height),
            )
            return [*self._follow(source, _FINGER_PHASES[event.type], position, now)]
        button = getattr(event, "button", pygame.BUTTON_LEFT)
        # pygame reports the wheel a second time as buttons, and SDL a finger as a mouse.
        if button in _WHEEL_BUTTONS or getattr(event, "touch", False):
            return []
        if button != pygame.BUTTON_LEFT:
            return [Press(None)] if event.type == pygame.MOUSEBUTTONDOWN else []
        return [*self._follow(None, _MOUSE_PHASES[event.type], event.pos, now)]

    def let_go(self) -> list[Touch]:
        """End the touch under way, if there is one."""
        touch, self._touch = self._touch, None
        return [replace(touch, phase=Phase.UP)] if touch else []

    def _follow(
        self, source: _Source, phase: Phase, position: tuple[float, float], now: float
    ) -> list[Touch]:
        ended = []
        if phase is Phase.DOWN:
            if not self._may_begin(source, now):
                return []
            ended = self.let_go()
        elif self._touch is None or source != self._source:
            return []
        touch = Touch(phase, *self._display.to_canvas(*position))
        self._touch = None if phase is Phase.UP else touch
        self._source, self._last_heard = source, now
        return [*ended, touch]

    def _may_begin(self, source: _Source, now: float) -> bool:
        silence = now - self._last_heard
        if self._touch:
            return source == self._source or silence > _ABANDONED
        return (source is None) == (self._source is None) or silence > _ECHO
