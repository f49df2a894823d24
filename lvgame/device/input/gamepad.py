"""Gamepads and arcade encoders, read raw because cheap ones have no standard mapping."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field

import pygame

from lvgame.device.input.axis import Axis
from lvgame.device.input.bindings import HAT_DIRECTIONS, normalise_button, spell_button
from lvgame.device.input.repeat import Repeater
from lvgame.game.actions import Bindings, Press

_LONGEST_HOLD = 20.0  # seconds; beyond it a stick is taken to be stuck


@dataclass
class _Pad:
    joystick: pygame.joystick.JoystickType | None = None  # SDL reports only while this is open
    name: str = ""
    held: dict[tuple[str, int], set[str]] = field(default_factory=dict)  # by kind and index
    axes: dict[int, Axis] = field(default_factory=dict)


class Gamepads:
    EVENTS = (
        pygame.JOYDEVICEADDED, pygame.JOYDEVICEREMOVED, pygame.JOYBUTTONDOWN, pygame.JOYBUTTONUP,
        pygame.JOYHATMOTION, pygame.JOYAXISMOTION,
    )  # fmt: skip

    def __init__(
        self, bindings: Bindings, dead_zone: float, live: bool, report: Callable[[str], None]
    ) -> None:
        """`report` is told the config's spelling of each input that goes down."""
        self.repeater = Repeater(_LONGEST_HOLD)
        self._report = report
        self._actions = {
            normalise_button(name): action for action, names in bindings.items() for name in names
        }
        self._dead_zone = dead_zone
        self._live = live
        self._pads: dict[int, _Pad] = {}  # by instance id, which survives others being unplugged
        self._last_used = _Pad()
        self._open_new()

    @property
    def names(self) -> list[str]:
        return [pad.name for pad in self._pads.values() if pad.joystick]

    @property
    def axes(self) -> list[float]:
        """Of the controller used last."""
        pad = self._last_used
        count = pad.joystick.get_numaxes() if pad.joystick else max(pad.axes, default=-1) + 1
        return [pad.axes[index].value if index in pad.axes else 0.0 for index in range(count)]

    def handle(self, event: pygame.event.Event, now: float) -> list[Press]:
        if event.type == pygame.JOYDEVICEADDED:
            self._open_new()
            return []
        if event.type == pygame.JOYDEVICEREMOVED:
            self._remove(event.instance_id)
            return []
        pad = self._pads.setdefault(event.instance_id, _Pad())
        fresh = True
        if event.type == pygame.JOYAXISMOTION:
            fresh = self._move_axis(pad, event.axis, event.value, now)
            side = pad.axes[event.axis].side
            control, endings = ("axis", event.axis), [side] if side else []
        elif event.type == pygame.JOYHATMOTION:
            x, y = event.value
            ways = zip(HAT_DIRECTIONS, (y > 0, y < 0, x < 0, x > 0), strict=True)
            control, endings = ("hat", event.hat), [way for way, pushed in ways if pushed]
        else:
            control = ("button", event.button)
            endings = [""] if event.type == pygame.JOYBUTTONDOWN else []
        before = pad.held.get(control, set())
        pad.held[control] = held = {spell_button(*control, ending) for ending in endings}
        for name in before - held:
            self.repeater.release((event.instance_id, name))
        return [
            self._press(event.instance_id, name, now) for name in sorted(held - before) if fresh
        ]

    def _press(self, instance: int, name: str, now: float) -> Press:
        self._last_used = self._pads[instance]
        self._report(name)
        press = Press(self._actions.get(name))
        self.repeater.hold((instance, name), press, now)
        return press

    def _move_axis(self, pad: _Pad, index: int, value: float, now: float) -> bool:
        if index in pad.axes:
            return pad.axes[index].move(value, now)
        axis = pad.axes[index] = Axis(self._dead_zone)
        pushed = axis.move(value, now)
        # SDL's first word on an axis that it has open is where it found it: a trigger at rest,
        # or a stuck stick. A side that is bound stays usable once the stick comes free.
        if spell_button("axis", index, axis.side) not in self._actions:
            axis.resting_side = axis.side
            return False
        return pushed and not pad.joystick

    def _open_new(self) -> None:
        if not self._live:
            return
        for joystick in open_joysticks():
            if (instance := joystick.get_instance_id()) not in self._pads:
                pad = _Pad(joystick, joystick.get_name() or "?")
                self._pads[instance] = self._last_used = pad

    def _remove(self, instance: int) -> None:
        pad = self._pads.pop(instance, _Pad())
        for names in pad.held.values():
            for name in names:
                self.repeater.release((instance, name))
        if pad is self._last_used:
            self._last_used = next(iter(self._pads.values()), _Pad())
        if pad.joystick:
            pad.joystick.quit()


def open_joysticks() -> list[pygame.joystick.JoystickType]:
    """Every controller that opens: one may be forbidden to this user, or gone already."""
    joysticks = []
    with suppress(pygame.error):
        pygame.joystick.init()
        for index in range(pygame.joystick.get_count()):
            with suppress(pygame.error):
                joysticks.append(pygame.joystick.Joystick(index))
    return joysticks
