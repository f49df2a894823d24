"""The one reader of the event queue."""

import math
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import pygame

from lvgame.device.input.gamepad import Gamepads
from lvgame.device.input.keyboard import Keyboard
from lvgame.device.input.pointer import Phase, Pointer, Touch
from lvgame.device.screen.display import Display
from lvgame.game.actions import Device, Held, Press, Source
from lvgame.game.settings import Settings

__all__ = ["Closed", "Controls", "Dropped", "Input", "Phase", "Stir", "Touch"]

_RAW_KEPT = 12
# Pixels that the mouse must travel to be in use: at first, and after it was left alone in a hall.
_NUDGE, _HALL_NUDGE = 3, 50


@dataclass(frozen=True)
class Closed:
    """The window was asked to close."""


@dataclass(frozen=True)
class Stir:
    """A sign of life that asks for nothing: a long hold ended, or a finger moved on."""


@dataclass(frozen=True)
class Dropped:
    """A file was dropped on the window."""

    path: Path


Input = Press | Touch | Stir | Closed | Dropped


class Controls:
    def __init__(self, settings: Settings, display: Display, live: bool = True) -> None:
        """Unless `live`, no real controller is opened."""
        self.device = settings.hints  # the one used last
        self._hints, self._display = settings.hints, display
        self._now = -math.inf  # of the last poll
        self._nudge, self._travel = _NUDGE, pygame.Vector2()
        self._raw: deque[str] = deque(maxlen=_RAW_KEPT)
        self._keyboard = Keyboard(settings.keys, self._raw.append)
        self._gamepads = Gamepads(settings, live, self._raw.append)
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

    @property
    def held(self) -> dict[Source, Held]:
        """What people hold. Every finger has a place, wherever on the screen it went down."""
        parts = (self._keyboard, self._gamepads, self._pointer)
        states = (state for part in parts for state in part.held(self._now).items())
        return {source: held for source, held in states if held != Held()}

    @property
    def problems(self) -> set[str]:
        """A word for each kind of fault that staff should look at, for as long as it lasts."""
        parts = (self._keyboard, self._gamepads, self._pointer)
        return {word for part in parts for word in part.problems(self._now)}

    def poll(self, now: float) -> list[Input]:
        """Everything that happened since the last call, in order."""
        before, self._now = self._now, now
        inputs: list[Input] = [*self._pointer.lifted(now)]
        for event in pygame.event.get():
            for item in self._translate(event, now):
                _add(inputs, item, event)
        keys, buttons = self._keyboard.switches, self._gamepads.switches
        if max(keys.stirred, buttons.stirred, self._pointer.stirred) > before:
            inputs.append(Stir())
        return [*inputs, *keys.repeats(now), *buttons.repeats(now)]

    def stop_repeats(self) -> None:
        """Stop whatever is held from repeating until it is pressed afresh. It stays held."""
        self._keyboard.switches.stop_repeats()
        self._gamepads.switches.stop_repeats()

    def reset(self) -> None:
        """The visitor has gone: the configured hints return, and whatever is held is stuck."""
        self.device = self._hints
        self._nudge, self._travel = _HALL_NUDGE, pygame.Vector2()
        for part in (self._keyboard, self._gamepads.switches, self._pointer):
            part.reset(self._now)

    def _translate(self, event: pygame.event.Event, now: float) -> Sequence[Input]:
        if event.type in Keyboard.EVENTS:
            return self._from(Device.KEYBOARD, self._keyboard.handle(event, now))
        if event.type in Gamepads.EVENTS:
            return self._from(Device.GAMEPAD, self._gamepads.handle(event, now))
        if event.type in Pointer.EVENTS:
            self._travel += getattr(event, "rel", (0, 0))
            if self._travel.length() >= self._nudge:
                self.device, self._travel = Device.POINTER, pygame.Vector2()
            return self._from(Device.POINTER, self._pointer.handle(event, now))
        if event.type == pygame.QUIT:
            return [Closed()]
        if event.type == pygame.DROPFILE:
            return [Dropped(Path(event.file))]
        self._display.handle(event)
        if event.type == pygame.WINDOWFOCUSLOST:
            self._keyboard.let_go()
            self.stop_repeats()
            return self._pointer.let_go()
        return []

    def _from(self, device: Device, inputs: Sequence[Input]) -> Sequence[Input]:
        if inputs:
            self.device = device
        return inputs


def _add(inputs: list[Input], item: Input, event: pygame.event.Event) -> None:
    """Only a drag's latest point counts, and some sticks report as both a hat and an axis."""
    if isinstance(item, Touch) and item.phase is Phase.DRAG:
        for index in reversed(range(len(inputs))):
            last = inputs[index]
            if not (isinstance(last, Touch) and last.phase is Phase.DRAG):
                break
            if last.source == item.source:
                del inputs[index]
    elif isinstance(item, Press) and event.type in (pygame.JOYHATMOTION, pygame.JOYAXISMOTION):
        twin = inputs[-1] if inputs else None
        if isinstance(twin, Press) and (twin, twin.source) == (item, item.source):
            return
    inputs.append(item)
