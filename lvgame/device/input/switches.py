"""What keys and buttons have in common: they bounce, chatter, repeat and stick."""

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from lvgame.device.input.repeat import Repeater, repeat_of
from lvgame.device.input.rhythm import Rhythms
from lvgame.game.actions import DIRECTIONS, Action, Held, Press

BOUNCE = 0.03  # seconds open; contacts settle sooner, and the quickest finger takes 0.05
STUCK = 60.0  # seconds held; longer than any round
PATTERN_SPAN = 60.0  # seconds for which presses must keep a machine's beat

_SLOW_FRAME_BOUNCE = 0.045  # seconds from press to press, for a bounce that straddles two frames
_LONG_HOLD = 1.0  # seconds; letting go after this is a sign of life

Control = TypeVar("Control", bound=Hashable)


@dataclass
class _Switch:
    press: Press
    since: float
    repeater: Repeater | None
    scripted: bool
    faulty: bool = False
    stirred: bool = False
    opened: float = math.inf  # when it was let go; for a scripted one, on the script's clock


class Switches(Generic[Control]):
    """A key from a script comes with its exact time, and is never taken for a faulty one."""

    def __init__(self, longest_repeat: float = STUCK) -> None:
        self.rhythms = Rhythms()
        self.stirred = -math.inf  # when a person last ended a long hold
        self._longest_repeat = longest_repeat
        self._closed: dict[Control, _Switch] = {}
        self._open: dict[Control, _Switch] = {}  # in case they bounce
        self._reset = -math.inf

    def close(
        self, control: Control, press: Press, now: float, scripted_at: float | None = None
    ) -> bool:
        """Whether this is a fresh press by a person."""
        if control in self._closed:  # the operating system's own repeat
            return False
        last = self._open.pop(control, None)
        if last and _bounced(last, now, scripted_at):
            self._closed[control] = last
            return False
        scripted = scripted_at is not None
        faulty = not scripted and self.rhythms.is_faulty(control, now, PATTERN_SPAN)
        self._closed[control] = _Switch(press, now, Repeater(now), scripted, faulty)
        return not faulty

    def open(self, control: Control, now: float, scripted_at: float | None = None) -> None:
        if switch := self._closed.pop(control, None):
            switch.opened = now if scripted_at is None else scripted_at
            self._open[control] = switch
            # A flickering contact opens again and again, and counts only the first time.
            long_hold = now - switch.since >= _LONG_HOLD and not switch.stirred
            if long_hold and not switch.scripted and self._is_live(switch, now):
                switch.stirred, self.stirred = True, now

    def forget(self, controls: Iterable[Control]) -> None:
        """Their device has gone, so no release will arrive."""
        for control in list(controls):
            self._closed.pop(control, None)
            self._open.pop(control, None)

    @property
    def closed(self) -> list[Control]:
        return list(self._closed)

    def revise(self, control: Control, press: Press) -> None:
        """A held key's modifiers changed: it repeats on only if it still means the same."""
        switch = self._closed[control]
        if press.action == switch.press.action:
            switch.press = press
        else:
            switch.press = replace(switch.press, action=None)

    def stop_repeats(self) -> None:
        for switch in (*self._closed.values(), *self._open.values()):
            switch.repeater = None

    def reset(self, now: float) -> None:
        """Nobody is there, so whatever is held is stuck."""
        self._reset = now

    def repeats(self, now: float) -> list[Press]:
        """At most one of each meaning from each source."""
        presses = {}
        for switch in self._closed.values():
            tired = now - switch.since > self._longest_repeat or not self._is_live(switch, now)
            due = (switch.scripted or not tired) and switch.repeater and switch.repeater.is_due(now)
            if due and (press := repeat_of(switch.press)):
                presses[press.source, press.action, press.play] = press
        return list(presses.values())

    def held(self, now: float) -> dict[Control, Press]:
        """What a person holds."""
        return {c: s.press for c, s in self._closed.items() if self._is_live(s, now)}

    def stuck(self, now: float) -> list[Control]:
        return [c for c, s in self._closed.items() if not s.scripted and self._is_stuck(s, now)]

    def _is_stuck(self, switch: _Switch, now: float) -> bool:
        return now - switch.since > STUCK or switch.since < self._reset

    def _is_live(self, switch: _Switch, now: float) -> bool:
        return not (switch.faulty or self._is_stuck(switch, now))


def _bounced(last: _Switch, now: float, scripted_at: float | None) -> bool:
    if scripted_at is not None:  # the same key twice at one instant asks for two presses
        return 0 < scripted_at - last.opened < BOUNCE
    return now - last.opened < BOUNCE or now - last.since < _SLOW_FRAME_BOUNCE


def holding(pushes: Iterable[tuple[Action | None, float]]) -> Held:
    """The state of one source, from each action that it holds and how far, from 0 to 1."""
    furthest: dict[Action | None, float] = {}
    for action, amount in pushes:
        furthest[action] = max(amount, furthest.get(action, 0.0))
    x, y = (
        sum(way[axis] * furthest.get(action, 0.0) for action, way in DIRECTIONS.items())
        for axis in (0, 1)
    )
    length = max(1.0, math.hypot(x, y))
    return Held((x / length, y / length), Action.CONFIRM in furthest)
