"""Keeps the game running until staff or the system stop the kiosk."""

import logging
import signal
import time
from collections.abc import Container
from dataclasses import dataclass
from pathlib import Path

from lvgame.kiosk.heartbeat import EXIT_NO_DISPLAY
from lvgame.kiosk.lock import only_kiosk
from lvgame.kiosk.logs import start_logging
from lvgame.kiosk.process import GameProcess

_TICK_SECONDS = 0.1
_MOST_START_EXTENSIONS = 5

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Timing:
    """In seconds."""

    frozen: float = 8.0  # without a beat
    starting: float = 10.0  # before the first beat; as much again after each start that failed
    grace: float = 2.0  # to quit when asked
    steady: float = 10.0  # of play, after which earlier failures are forgotten
    first_delay: float = 0.125  # before a restart; doubled by each failure in a row
    longest_delay: float = 30.0
    display_delay: float = 2.0  # between looks for a display


def supervise(command: list[str], state_dir: Path, timing: Timing | None = None) -> int:
    """Runs `command` until it exits 0 or this process is signalled. Call it on the main thread.

    It takes over the process's signals and log. Raises RunError if `state_dir` has a kiosk.
    """
    with only_kiosk(state_dir):
        supervisor = _Supervisor(command, timing or Timing())
        for name in ("SIGTERM", "SIGINT", "SIGHUP", "SIGBREAK"):
            number = getattr(signal, name, None)
            under_nohup = name == "SIGHUP" and number and signal.getsignal(number) == signal.SIG_IGN
            if number and not under_nohup:
                signal.signal(number, supervisor.stop)
        start_logging(state_dir, "supervisor", echo=True)
        _log.info("kiosk started; its state is in %s", state_dir)
        supervisor.run()
        _log.info("kiosk stopped")
    return 0


class _Supervisor:
    def __init__(self, command: list[str], timing: Timing) -> None:
        self._command = command
        self._timing = timing
        self._stopping = False
        self._delay = timing.first_delay
        self._start_extensions = 0
        self._display_complaint: Container[str] | None = None  # while there is no display

    def stop(self, *_: object) -> None:
        self._stopping = True

    def run(self) -> None:
        while not self._stopping:
            status = self._play()
            if status == 0 or self._stopping:
                return
            if status == EXIT_NO_DISPLAY:
                self._sleep(self._timing.display_delay)
                continue
            _log.warning("the game %s; restarting in %g s", _ending(status), self._delay)
            self._sleep(self._delay)
            self._delay = min(2 * self._delay, self._timing.longest_delay)

    def _play(self) -> int | None:
        """One run. Returns the exit status if the game ended by itself."""
        try:
            game = GameProcess(self._command, self._timing.grace, self._display_complaint or ())
        except OSError as error:
            _log.error("cannot start the game: %s", error)
            return None
        try:
            status = self._watch(game)
        finally:
            game.end()
        if status == EXIT_NO_DISPLAY and self._display_complaint is None:
            _log.warning("waiting for a display")
        self._display_complaint = game.said if status == EXIT_NO_DISPLAY else None
        return status

    def _watch(self, game: GameProcess) -> int | None:
        # Time is counted in ticks, so a suspended computer does not look like a frozen game.
        beats, silence, played = 0, 0.0, 0.0
        patience = self._timing.starting * (1 + self._start_extensions)
        while (status := game.exit_status()) is None and not self._stopping:
            time.sleep(_TICK_SECONDS)
            silence += _TICK_SECONDS
            if game.beats > beats:
                if beats:
                    played += silence
                else:
                    _log.info("the game is running as process %d", game.pid)
                    self._start_extensions = 0
                beats, silence, patience = game.beats, 0.0, self._timing.frozen
                if played >= self._timing.steady:
                    self._delay = self._timing.first_delay
            elif silence > patience:
                _log.error("the game is frozen: no frame for %g s", patience)
                if not beats:
                    self._start_extensions = min(self._start_extensions + 1, _MOST_START_EXTENSIONS)
                game.ask_for_traceback()
                return None
        return status

    def _sleep(self, seconds: float) -> None:
        while seconds > 0 and not self._stopping:
            time.sleep(min(seconds, _TICK_SECONDS))
            seconds -= _TICK_SECONDS


def _ending(status: int | None) -> str:
    if status is None:
        return "was not responding"
    return f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"
