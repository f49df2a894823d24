"""A held control, repeating faster the longer it is held."""

from dataclasses import replace

from lvgame.game.actions import REPEATING, Press

_DELAY = 0.35  # seconds before the first repeat
_FIRST_RATE, _TOP_RATE = 10.0, 30.0  # repeats a second
_RAMP = 1.5  # seconds from the first rate to the top one


class Repeater:
    def __init__(self, now: float) -> None:
        self._since, self._due = now, now + _DELAY

    def is_due(self, now: float) -> bool:
        """True at most once for each call, however long ago the last one was."""
        if now < self._due:
            return False
        ramp = min(1.0, (now - self._since - _DELAY) / _RAMP)
        interval = 1 / (_FIRST_RATE + (_TOP_RATE - _FIRST_RATE) * ramp)
        stalled = now - self._due >= interval
        self._due = (now if stalled else self._due) + interval
        return True


def repeat_of(press: Press) -> Press | None:
    """Keeps only the readings that repeat: a held R goes on steering, and restarts once."""
    action, play = (each if each in REPEATING else None for each in (press.action, press.play))
    return replace(press, action=action, play=play, repeat=True) if action or play else None
