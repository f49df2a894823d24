"""The one reader of the event queue."""

import math
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

import pygame

from lvgame.device.input.gamepad import Gamepads
from lvgame.device.input.keyboard import Keyboard
from lvgame.device.input.pointer import Phase, Pointer, Touch
from lvgame.device.screen.display import Display
from lvgame.game.actions import Device, Press
from lvgame.game.settings import Settings

__all__ = ["Closed", "Controls", "Input", "Phase", "Touch"]

_RAW_KEPT = 12
_NUDGE = 3  # pixels; a mouse that moves less at once was only jogged


@dataclass(frozen=True)
class Closed:
    """The window was asked to close."""


Input = Press | Touch | Closed


class Controls:
    def __init__(self, settings: Settings, display: Display, live: bool = True) -> None:
        """Unless `live`, no real controller is opened."""
        self.device = settings.hints  # the one used last
        self._display = display
        self._raw: deque[str] = deque(maxlen=_RAW_KEPT)
        self._keyboard = Keyboard(settings.keys, self._raw.append)
        self._gamepads = Gamepads(settings.buttons, settings.dead_zone, live, self._raw.append)
        self._pointer = Pointer(display)

    @property
    def controllers(self) -> list[str]:
        return self._gamepads.names

    @property
    def axes(self) -> list[float]:
        """From -1 to 1, of the controller used last."""
        return self._gamepads.axes

    @property
    def raw(self) -> Sequence[str]:
        """The latest keys and buttons, oldest first, as the config spells them."""
        return tuple(self._raw)

    def poll(self, now: float) -> list[Input]:
        """Everything that happened since the last call, in order."""
        inputs: list[Input] = []
        for event in pygame.event.get():
            for item in self._translate(event, now):
                if inputs and _says_the_same(inputs[-1], item, event):
                    inputs.pop()
                inputs.append(item)
        return [*inputs, *self._keyboard.repeater.due(now), *self._gamepads.repeater.due(now)]

    def release_all(self) -> None:
        """Stop whatever is held from repeating until it is pressed afresh."""
        self._keyboard.repeater.release_all()
        self._gamepads.repeater.release_all()

    def _translate(self, event: pygame.event.Event, now: float) -> Sequence[Input]:
        if event.type in Keyboard.EVENTS:
            return self._from(Device.KEYBOARD, self._keyboard.handle(event, now))
        if event.type in Gamepads.EVENTS:
            return self._from(Device.GAMEPAD, self._gamepads.handle(event, now))
        if event.type in Pointer.EVENTS:
            if math.hypot(*getattr(event, "rel", (0, 0))) >= _NUDGE:
                self.device = Device.POINTER
            return self._from(Device.POINTER, self._pointer.handle(event, now))
        if event.type == pygame.QUIT:
            return [Closed()]
        self._display.handle(event)
        if event.type == pygame.WINDOWFOCUSLOST:
            self._keyboard.let_go()
            self.release_all()
            return self._pointer.let_go()
        return []

    def _from(self, device: Device, inputs: Sequence[Input]) -> Sequence[Input]:
        if inputs:
            self.device = device
        return inputs


def _says_the_same(last: Input, item: Input, event: pygame.event.Event) -> bool:
    """Only a drag's latest point counts, and some sticks report as both a hat and an axis."""
    if isinstance(last, Touch) and isinstance(item, Touch):
        return last.phase is item.phase is Phase.DRAG
    return last == item and event.type in (pygame.JOYHATMOTION, pygame.JOYAXISMOTION)
