"""The live frame clock."""

import time
from collections.abc import Callable

from lvgame.app.launch import FRAME_RATE

_SECOND = 10**9  # nanoseconds
_PERIOD = _SECOND // FRAME_RATE


class FrameClock:
    """Counts whole nanoseconds of the performance counter, which neither wraps nor can be set.

    On Windows before Python 3.13 the monotonic clock ticks only every 15.6 ms, about once a frame.
    """

    def __init__(
        self,
        read: Callable[[], int] | None = None,
        sleep: Callable[[float], None] = time.sleep,
    ) -> None:
        self._read, self._sleep = read or time.perf_counter_ns, sleep
        self._origin = self._began = self._due = self._read()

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
