"""Gamepads and arcade encoders. All are read raw, because cheap ones have no standard mapping."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import count

import pygame

from lvgame.device.input.axis import Axis
from lvgame.device.input.bindings import HAT_DIRECTIONS, spell_button
from lvgame.device.input.layouts import bind, read_layout
from lvgame.device.input.switches import Switches, holding
from lvgame.game.actions import STICK, Action, Device, Held, Press, Source
from lvgame.game.settings import Settings

_LONGEST_REPEAT = 20.0  # seconds


@dataclass
class _Pad:
    source: Source
    actions: dict[str, Action]  # by the raw input's name
    joystick: pygame.joystick.JoystickType | None = None  # SDL reports only while this is open
    name: str = ""
    pushed: dict[tuple[str, int], set[str]] = field(default_factory=dict)  # by kind and index
    axes: dict[int, Axis] = field(default_factory=dict)
    jammed: set[int] = field(default_factory=set)  # bound axes, off centre since it was opened


class Gamepads:
    EVENTS = (
        pygame.JOYDEVICEADDED, pygame.JOYDEVICEREMOVED, pygame.JOYBUTTONDOWN, pygame.JOYBUTTONUP,
        pygame.JOYHATMOTION, pygame.JOYAXISMOTION,
    )  # fmt: skip

    def __init__(self, settings: Settings, live: bool, report: Callable[[str], None]) -> None:
        """`report` is told the config's spelling of each input that goes down."""
        self.switches = Switches[tuple[int, str]](_LONGEST_REPEAT)  # by instance id and name
        self._settings, self._live, self._report = settings, live, report
        self._pads: dict[int, _Pad] = {}  # by instance id, which survives others being unplugged
        self._last_used: _Pad | None = None
        self._open_new()

    @property
    def names(self) -> list[str]:
        return [pad.name for pad in self._pads.values() if pad.joystick]

    @property
    def axes(self) -> list[float]:
        """Of the controller used last."""
        if not (pad := self._last_used):
            return []
        count = pad.joystick.get_numaxes() if pad.joystick else max(pad.axes, default=-1) + 1
        return [pad.axes[index].value if index in pad.axes else 0.0 for index in range(count)]

    def handle(self, event: pygame.event.Event, now: float) -> list[Press]:
        if event.type == pygame.JOYDEVICEADDED:
            self._open_new()
            return []
        instance = event.instance_id
        if event.type == pygame.JOYDEVICEREMOVED:
            self._remove(instance)
            return []
        pad = self._pads.get(instance) or self._add(instance)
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
        before = pad.pushed.get(control, set())
        pad.pushed[control] = pushed = {spell_button(*control, ending) for ending in endings}
        for name in before - pushed:
            self.switches.open((instance, name), now)
        presses = []
        for name in sorted(pushed - before) if fresh else ():
            self._last_used = pad
            self._report(name)
            action = pad.actions.get(name)
            press = Press(action, source=pad.source, play=action if action in STICK else None)
            if self.switches.close((instance, name), press, now):
                presses.append(press)
        return presses

    def held(self, now: float) -> dict[Source, Held]:
        held = self.switches.held(now)
        return {
            pad.source: self._holding(pad, {name for owner, name in held if owner == instance})
            for instance, pad in self._pads.items()
        }

    def _holding(self, pad: _Pad, names: set[str]) -> Held:
        held = holding((pad.actions.get(name), 1.0) for name in names if "axis" not in name)
        # Once a stick is pushed, its other axis counts too, so that it can point anywhere.
        tilts = {
            name: abs(axis.value)
            for index, axis in pad.axes.items()
            if (name := spell_button("axis", index, "+" if axis.value > 0 else "-")) in names
            or not axis.side
        }
        if not names & tilts.keys():
            return held
        x, y = holding((pad.actions.get(name), tilt) for name, tilt in tilts.items()).steer
        button = held.button or any(pad.actions.get(name) is Action.CONFIRM for name in names)
        length, dead_zone = math.hypot(x, y), self._settings.dead_zone
        if held.steer != (0, 0) or length <= dead_zone:
            return replace(held, button=button)
        scale = (length - dead_zone) / (1 - dead_zone) / length
        return Held((x * scale, y * scale), button)

    def problems(self, now: float) -> set[str]:
        pads = self._pads.values()
        chatter = any(axis.is_chattering(now) for pad in pads for axis in pad.axes.values())
        found = {
            "stuck-button": self.switches.stuck(now) or any(pad.jammed for pad in pads),
            "phantom-presses": chatter or self.switches.rhythms.any_faulty(now),
        }
        return {word for word, present in found.items() if present}

    def _move_axis(self, pad: _Pad, index: int, value: float, now: float) -> bool:
        if axis := pad.axes.get(index):
            side = axis.side
            pushed = axis.move(value, now)
            if axis.side != side:
                pad.jammed.discard(index)
            return pushed
        axis = pad.axes[index] = Axis(self._settings.dead_zone)
        pushed = axis.move(value, now)
        # SDL's first word on an axis that it has open is where it found it: a trigger at rest,
        # or a stuck stick. A side that is bound stays usable once the stick comes free.
        if spell_button("axis", index, axis.side) not in pad.actions:
            axis.resting_side = axis.side
            return False
        if pad.joystick:
            pad.jammed.add(index)
        return pushed and not pad.joystick

    def _open_new(self) -> None:
        if not self._live:
            return
        for index, joystick in open_joysticks().items():
            if (instance := joystick.get_instance_id()) not in self._pads:
                pad = self._last_used = self._add(instance)
                pad.joystick, pad.name = joystick, joystick.get_name() or "?"
                layout = read_layout(index, joystick.get_guid())
                buttons, raw = self._settings.buttons, self._settings.raw_buttons
                pad.actions = bind(buttons, raw, layout, joystick.get_numhats() > 0)

    def _add(self, instance: int) -> _Pad:
        taken = {pad.source.number for pad in self._pads.values()}
        source = Source(Device.GAMEPAD, next(n for n in count(1) if n not in taken))
        pad = self._pads[instance] = _Pad(source, bind(self._settings.buttons, (), None, True))
        return pad

    def _remove(self, instance: int) -> None:
        pad = self._pads.pop(instance, None)
        self.switches.forget(control for control in self.switches.closed if control[0] == instance)
        if pad is self._last_used:
            self._last_used = next(iter(self._pads.values()), None)
        if pad and pad.joystick:
            pad.joystick.quit()


def open_joysticks() -> dict[int, pygame.joystick.JoystickType]:
    """By device index, every controller that opens: one may be forbidden to this user, or gone."""
    joysticks = {}
    with suppress(pygame.error):
        pygame.joystick.init()
        for index in range(pygame.joystick.get_count()):
            with suppress(pygame.error):
                joysticks[index] = pygame.joystick.Joystick(index)
    return joysticks
