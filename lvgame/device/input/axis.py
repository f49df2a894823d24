"""An analogue axis read as a three-way switch."""

import math
from collections import deque

_RELEASE_SHARE = 0.6  # of the dead zone: how far back an axis must come to count as centred
_BOUNCE = 0.05  # seconds; no hand pushes twice within this
_MOST_PUSHES = 12  # in one second; more is a loose wire
_CHATTER_REST = 2.0  # seconds for which a chattering axis is then ignored


class Axis:
    def __init__(self, dead_zone: float) -> None:
        self.value = 0.0
        self.side = ""  # "+", "-", or "" when centred
        self.resting_side = ""  # where a trigger or a pedal lies when nobody touches it
        self._dead_zone = dead_zone
        self._pushes: deque[float] = deque(maxlen=_MOST_PUSHES)
        self._ignored_until = -math.inf

    def is_chattering(self, now: float) -> bool:
        return self._ignored_until > now + _BOUNCE

    def move(self, value: float, now: float) -> bool:
        """Whether this movement is a fresh push by a person."""
        self.value = value
        side = "+" if value > 0 else "-"
        threshold = self._dead_zone * (_RELEASE_SHARE if side == self.side else 1)
        before, self.side = self.side, side if abs(value) > threshold else ""
        if self.side in (before, "", self.resting_side):
            return False
        steady = now >= self._ignored_until
        self._pushes.append(now)
        chattering = len(self._pushes) == _MOST_PUSHES and now - self._pushes[0] < 1
        pause = _CHATTER_REST if chattering else _BOUNCE
        self._ignored_until = max(self._ignored_until, now + pause)
        return steady
