"""Keeping slow work out of the frame: do it seldom, and on another thread."""

import logging
import queue
import threading
import time
from collections.abc import Callable
from contextlib import suppress

_CLOSING_SECONDS = 1.0  # all that a hung disk may add to quitting

_log = logging.getLogger(__name__)


class Interval:
    """Due at once, and then every so many seconds of a clock that may start anywhere."""

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._last: float | None = None

    def due(self, now: float) -> bool:
        if self._last is not None and 0 <= now - self._last < self._seconds:
            return False
        self._last = now
        return True


class Background:
    """Runs jobs in order on its own thread. Jobs past the backlog are dropped, not waited for."""

    def __init__(self, name: str, backlog: int = 2) -> None:
        self.failing = False  # the last job failed, or the disk hangs
        self._jobs: queue.Queue[Callable[[], object] | None] = queue.Queue(backlog)
        self._thread = threading.Thread(target=self._work, name=name, daemon=True)
        self._thread.start()

    def submit(self, job: Callable[[], object]) -> None:
        try:
            self._jobs.put_nowait(job)
        except queue.Full:
            self.failing = True

    def close(self, *last_jobs: Callable[[], object]) -> None:
        deadline = time.monotonic() + _CLOSING_SECONDS
        with suppress(queue.Full):
            for job in (*last_jobs, None):
                self._jobs.put(job, timeout=max(0, deadline - time.monotonic()))
        self._thread.join(max(0, deadline - time.monotonic()))

    def _work(self) -> None:
        said = False
        while job := self._jobs.get():
            try:
                job()
                self.failing = said = False
            except Exception as error:
                if not said:  # once for each spell: a disk can stay full for months
                    _log.warning("cannot write the %s: %s", self._thread.name, error)
                self.failing = said = True
