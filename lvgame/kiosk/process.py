"""The supervisor's end of the link: one run of the game."""

import logging
import os
import signal
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Container
from contextlib import suppress
from typing import IO

from lvgame.kiosk.heartbeat import BEAT, GRACE_VARIABLE, TRIAL_VARIABLE

_LONGEST_LINE = 2000  # bytes
_LINES_REMEMBERED = 20
_TRACEBACK_SECONDS = 0.2

_log = logging.getLogger(__name__)


class GameProcess:
    """Starts `command`, counts its beats and logs what it prints, except `already_said`."""

    def __init__(
        self, command: list[str], grace: float, on_trial: float, already_said: Container[str]
    ) -> None:
        self.beats = 0
        self.said: deque[str] = deque(maxlen=_LINES_REMEMBERED)
        self._grace = grace
        self._already_said = already_said
        link = {GRACE_VARIABLE: str(grace), TRIAL_VARIABLE: str(on_trial)}
        link |= {"PYTHONFAULTHANDLER": "1", "PYTHONIOENCODING": "utf-8"}
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=pipe, env=os.environ | link
        )
        self.pid = self._process.pid
        self._readers = (
            threading.Thread(target=self._count_beats, args=(self._process.stdout,), daemon=True),
            threading.Thread(target=self._log_output, args=(self._process.stderr,), daemon=True),
        )
        for reader in self._readers:
            reader.start()

    def exit_status(self) -> int | None:
        return self._process.poll()

    def is_suspended(self) -> bool:
        if sys.platform == "linux":
            with suppress(OSError):
                return bool(os.waitid(os.P_PID, self.pid, os.WSTOPPED | os.WNOHANG | os.WNOWAIT))
        return False

    def ask_for_traceback(self) -> None:
        if sys.platform == "win32":
            assert self._process.stdin
            with suppress(OSError):
                os.write(self._process.stdin.fileno(), b"?")
        else:
            self._process.send_signal(signal.SIGUSR1)
            self._process.send_signal(signal.SIGCONT)
        time.sleep(_TRACEBACK_SECONDS)

    def end(self, grace: float) -> None:
        """Asks the game to quit if it has not, and kills it when the grace is over."""
        assert self._process.stdin
        self._process.stdin.close()
        if sys.platform != "win32":
            self._process.terminate()  # it may not be listening to the link yet
            self._process.send_signal(signal.SIGCONT)
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(grace)
        self._process.kill()
        with suppress(subprocess.TimeoutExpired):  # one stuck in a driver outlasts even a kill
            self._process.wait(self._grace)
        for reader in self._readers:
            reader.join(_TRACEBACK_SECONDS)

    def _count_beats(self, stream: IO[bytes]) -> None:
        with stream:
            while data := os.read(stream.fileno(), 4096):
                self.beats += data.count(BEAT)

    def _log_output(self, stream: IO[bytes]) -> None:
        with stream:
            while data := stream.readline(_LONGEST_LINE):
                line = data.decode(errors="replace").rstrip()
                self.said.append(line)
                if line and line not in self._already_said:
                    _log.warning("game: %s", line)
