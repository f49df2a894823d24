"""Sound as the frame loop sees it: a call that never waits and never fails."""

import json
import math
import os
import queue
import subprocess
import sys
import threading
from collections.abc import Iterable, Sequence
from contextlib import suppress

from lvgame.device.sound.conductor import Bar, Conductor
from lvgame.game.cues import Cue

_PLAYER_ENVIRONMENT = {
    "PYGAME_HIDE_SUPPORT_PROMPT": "1",
    "SDL_VIDEODRIVER": "dummy",
    "SDL_NO_SIGNAL_HANDLERS": "1",
    "OPENBLAS_NUM_THREADS": "1",
}
_BACKLOG = 8  # bars; newer ones are dropped while the player is this far behind
_FIRST_RETRY, _LAST_RETRY = 10.0, 600.0  # seconds between looks for a sound card
_CLOSING = 1.0  # seconds allowed for the last sounds to ring out


class Speaker:
    def __init__(self) -> None:
        self._conductor = Conductor()
        self._line: _Line | None = None
        self._next_try = -math.inf
        self._retry = _FIRST_RETRY

    def update(
        self, now: float, cues: Iterable[Cue], volume: float, drone: Sequence[float] | None
    ) -> None:
        """`volume` and the `drone` level of each of up to six species run from 0 to 1."""
        bar = self._conductor.conduct(now, cues, volume, drone)
        if self._line and self._line.is_alive():
            if self._line.ready:
                self._retry = _FIRST_RETRY
                if bar.volume:  # even an unchanged one, which keeps the drone going
                    self._line.send(bar)
        elif volume > 0 and now >= self._next_try:
            self._next_try = now + self._retry
            self._retry = min(2 * self._retry, _LAST_RETRY)
            self._line = _Line()
            self._line.start()

    def close(self) -> None:
        self._next_try = math.inf
        if self._line:
            self._line.hang_up()


def sound_works(patience: float) -> bool:
    """Whether a sound card opens within `patience` seconds."""
    line = _Line()
    line.start()
    line.answered.wait(patience)
    line.hang_up()
    return line.ready


class _Line(threading.Thread):
    """Starts one player process and passes bars to it, for as long as it lives."""

    def __init__(self) -> None:
        super().__init__(name="speaker", daemon=True)
        self.ready = False
        self.answered = threading.Event()
        self._bars: queue.SimpleQueue[Bar | None] = queue.SimpleQueue()
        self._process: subprocess.Popen[bytes] | None = None

    def send(self, bar: Bar) -> None:
        if self._bars.qsize() < _BACKLOG:
            self._bars.put(bar)

    def hang_up(self) -> None:
        self._bars.put(None)
        self.join(_CLOSING if self.ready or not self._process else 0)
        if self._process:
            self._process.kill()
        self.join(_CLOSING)

    def run(self) -> None:
        with suppress(OSError), _start_player() as process:
            self._process = process
            assert process.stdin and process.stdout
            self.ready = bool(process.stdout.readline())
            self.answered.set()
            while self.ready and (bar := self._bars.get()):
                process.stdin.write(json.dumps(bar).encode() + b"\n")
        self.answered.set()


def _start_player() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "lvgame.device.sound.process"],
        env={**os.environ, **_PLAYER_ENVIRONMENT, "PYTHONPATH": os.pathsep.join(sys.path)},
        bufsize=0,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,  # where sound drivers complain at length
    )
