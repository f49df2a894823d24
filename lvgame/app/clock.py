"""The live frame clock."""

import time
from collections.abc import Callable

from lvgame.app.launch import FRAME_RATE

_SECOND = 10**9  # nanoseconds
_PERIOD = _SECOND // FRAME_RATE


class FrameClock:
    """Counts whole nanoseconds of the monotonic clock, which neither wraps nor can be set."""

    def __init__(
        self,
        read: Callable[[], int] = time.monotonic_ns,
        sleep: Callable[[float], None] = time.sleep,
    ) -> None:
        self._read, self._sleep = read, sleep
        self._origin = self._began = self._due = read()

    def tick(self) -> tuple[float, float]:
        """Sleeps until the next frame. Returns the seconds since the start and since the last."""
        now = self._read()
        if now < self._due:
            self._sleep((self._due - now) / _SECOND)
            now = self._read()
        # Waking a little late keeps the rhythm; after a missed frame it starts afresh.
        self._due = (self._due if now - self._due < _PERIOD // 2 else now) + _PERIOD
        last, self._began = self._began, now
        return (now - self._origin) / _SECOND, (now - last) / _SECOND

    @property
    def worked(self) -> float:
        """Seconds since this frame began."""
        return (self._read() - self._began) / _SECOND
