"""Keeps the game running until staff or the system stop the kiosk."""

import logging
import signal
import time
from collections.abc import Callable, Container
from contextlib import closing
from pathlib import Path

from lvgame.base.problems import FAULTY_CONFIG, NO_SCREEN, NOT_RUNNING, RESTART_LOOP
from lvgame.kiosk.heartbeat import EXIT_NO_DISPLAY
from lvgame.kiosk.lock import only_kiosk
from lvgame.kiosk.logs import last_logged, start_logging
from lvgame.kiosk.patience import Patience, Timing
from lvgame.kiosk.problems import ProblemLog
from lvgame.kiosk.process import GameProcess
from lvgame.kiosk.status import StatusFile

__all__ = ["Timing", "refuse", "supervise"]

_TICK_SECONDS = 0.1
_LOOP = 3  # failures in a row

_log = logging.getLogger(__name__)


def supervise(
    command: list[str],
    state_dir: Path,
    timing: Timing | None = None,
    config_mistake: Callable[[], str | None] = lambda: None,
) -> int:
    """Runs `command` until it exits 0 or this process is signalled. Call it on the main thread.

    It takes over the process's signals and log. Raises RunError if `state_dir` has a kiosk.
    """
    with only_kiosk(state_dir), closing(StatusFile(state_dir)) as status:
        supervisor = _Supervisor(command, timing or Timing(), status, config_mistake)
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


def refuse(state_dir: Path, mistake: str) -> None:
    """Leaves word of a config that keeps the kiosk from starting: at boot nobody reads stderr."""
    message = f"problem: {FAULTY_CONFIG}; the kiosk has no good config to start with:\n{mistake}"
    with only_kiosk(state_dir), closing(StatusFile(state_dir)) as status:
        status.stand_in({FAULTY_CONFIG, NOT_RUNNING})
        if not last_logged(state_dir, "supervisor", message):  # systemd tries again and again
            with closing(start_logging(state_dir, "supervisor")) as handler:
                _log.error("%s", message)
                logging.getLogger().removeHandler(handler)


class _Supervisor:
    def __init__(
        self,
        command: list[str],
        timing: Timing,
        status: StatusFile,
        config_mistake: Callable[[], str | None],
    ) -> None:
        self._command, self._timing, self._status = command, timing, status
        self._config_mistake = config_mistake
        self._mistake: str | None = None
        self._patience = Patience(timing)
        self._problems = ProblemLog()
        self._stopping = False
        self._failures = 0  # in a row
        self._delay = timing.first_delay
        self._display_complaint: Container[str] | None = None  # while there is no display

    def stop(self, *_: object) -> None:
        self._stopping = True

    def run(self) -> None:
        self._check_config()
        while not self._stopping:
            status = self._play()
            if status == 0 or self._stopping:
                break
            if status == EXIT_NO_DISPLAY:
                self._report(NOT_RUNNING, NO_SCREEN)
                self._sleep(self._timing.display_delay)
                continue
            _log.warning("the game %s; restarting in %g s", _ending(status), self._delay)
            self._failures += 1
            self._report(NOT_RUNNING)
            self._sleep(self._delay)
            self._delay = min(2 * self._delay, self._timing.longest_delay)
        self._status.stand_in({NOT_RUNNING})

    def _check_config(self) -> None:
        last, self._mistake = self._mistake, self._config_mistake()
        if self._mistake and self._mistake != last:
            _log.error("the config is faulty:\n%s", self._mistake)

    def _report(self, *problems: str) -> None:
        """A game that runs writes the status itself."""
        if NOT_RUNNING in problems:
            self._check_config()
        standing = {RESTART_LOOP: self._failures >= _LOOP, FAULTY_CONFIG: self._mistake}
        found = {*problems, *(word for word, present in standing.items() if present)}
        self._problems.update(found)
        if NOT_RUNNING in found:
            self._status.stand_in(found)

    def _play(self) -> int | None:
        """One run. Returns the exit status if the game ended by itself."""
        timing = self._timing
        on_trial = timing.steady if self._failures >= _LOOP else 0.0
        try:
            game = GameProcess(self._command, timing.grace, on_trial, self._display_complaint or ())
        except OSError as error:
            _log.error("cannot start the game: %s", error)
            return None
        try:
            status = self._watch(game)
        finally:
            game.end(timing.grace if self._stopping else min(timing.grace, timing.frozen_grace))
        if status == EXIT_NO_DISPLAY and self._display_complaint is None:
            _log.warning("waiting for a display")
        self._display_complaint = game.said if status == EXIT_NO_DISPLAY else None
        return status

    def _watch(self, game: GameProcess) -> int | None:
        # Time is counted in ticks, so a suspended computer does not look like a frozen game.
        beats, silence, played, patience = 0, 0.0, 0.0, self._patience
        while (status := game.exit_status()) is None and not self._stopping:
            time.sleep(_TICK_SECONDS)
            silence += _TICK_SECONDS
            if game.beats > beats:
                if beats:
                    played += silence
                    patience.played(silence)
                else:
                    _log.info("the game is running as process %d", game.pid)
                    patience.started(silence)
                if played >= self._timing.steady:
                    self._failures, self._delay = 0, self._timing.first_delay
                beats, silence = game.beats, 0.0
                self._report()
            elif silence > (limit := patience.for_frame if beats else patience.for_start):
                _log.error("the game is frozen: no frame for %g s", limit)
                if not beats:
                    patience.never_started()
                elif not game.is_suspended():  # which no slowness explains
                    patience.froze()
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
