"""Held controls, repeating faster the longer they are held."""

import math
from collections.abc import Hashable
from dataclasses import dataclass, replace

from lvgame.game.actions import REPEATING, Press

_DELAY = 0.35  # seconds before the first repeat
_FIRST_RATE, _TOP_RATE = 10.0, 30.0  # repeats a second
_RAMP = 1.5  # seconds from the first rate to the top one


@dataclass
class _Hold:
    press: Press
    since: float
    due: float


class Repeater:
    def __init__(self, longest_hold: float = math.inf) -> None:
        """A control held for more than `longest_hold` seconds is taken to be stuck."""
        self._longest_hold = longest_hold
        self._holds: dict[Hashable, _Hold] = {}

    def hold(self, control: Hashable, press: Press, now: float) -> None:
        if press.action in REPEATING:
            self._holds[control] = _Hold(press, now, now + _DELAY)

    def revise(self, control: Hashable, press: Press) -> None:
        """A held key's modifiers changed: carry on only if it still means the same action."""
        if control in self._holds and self._holds[control].press.action == press.action:
            self._holds[control].press = press
        else:
            self.release(control)

    def release(self, control: Hashable) -> None:
        self._holds.pop(control, None)

    def release_all(self) -> None:
        self._holds.clear()

    def due(self, now: float) -> list[Press]:
        """At most one repeat of each action, however long ago the last call was."""
        presses = {}
        for hold in self._holds.values():
            held_for = now - hold.since
            if now >= hold.due and held_for <= self._longest_hold:
                ramp = min(1.0, (held_for - _DELAY) / _RAMP)
                interval = 1 / (_FIRST_RATE + (_TOP_RATE - _FIRST_RATE) * ramp)
                stalled = now - hold.due >= interval
                hold.due = (now if stalled else hold.due) + interval
                presses[hold.press.action] = replace(hold.press, repeat=True)
        return list(presses.values())
