"""Rotating logs that neither wait for the disk nor complain about it."""

import logging
import os
import sys
from contextlib import suppress
from functools import partial
from pathlib import Path
from types import TracebackType

from lvgame.base.errors import InputError
from lvgame.base.files import read_bytes
from lvgame.kiosk.background import Background

LARGEST_LOG = 1_000_000  # bytes
OLD_LOGS_KEPT = 3
_LONGEST_RECORD = 20_000  # bytes; the end of a traceback is what matters

_log = logging.getLogger("lvgame")


def start_logging(state_dir: Path, name: str, echo: bool = False) -> logging.Handler:
    """Sends this process's log and uncaught exceptions to `name`.log; with `echo`, to stderr too.

    What only the interpreter can report, a hard crash or a freeze, reaches the supervisor's log.
    """
    root = logging.getLogger()
    root.setLevel(logging.INFO)
    root.addHandler(handler := _LogFile(state_dir / f"{name}.log", echo))
    logging.captureWarnings(True)
    sys.excepthook = _log_uncaught
    return handler


def last_logged(state_dir: Path, name: str, message: str) -> bool:
    """Whether `name`.log ends with this message."""
    with suppress(OSError, InputError):
        text = read_bytes(state_dir / f"{name}.log", LARGEST_LOG)
        return text.endswith(_encode(message)[-_LONGEST_RECORD:])
    return False


def _encode(line: str) -> bytes:
    return (line + "\n").encode(errors="backslashreplace")


def _log_uncaught(
    kind: type[BaseException], error: BaseException, traceback: TracebackType | None
) -> None:
    _log.critical("uncaught exception", exc_info=(kind, error, traceback))
    sys.__excepthook__(kind, error, traceback)


class _LogFile(logging.Handler):
    """Opens the file for each record, so that it may be deleted or the disk mended meanwhile."""

    def __init__(self, path: Path, echo: bool) -> None:
        super().__init__()
        self.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
        self._path = path
        self._echo = echo
        self._writer = Background("log", backlog=1000)

    def emit(self, record: logging.LogRecord) -> None:
        data = _encode(self.format(record))
        self._writer.submit(partial(self._write, data[-_LONGEST_RECORD:]))

    def close(self) -> None:
        self._writer.close()
        super().close()

    def _write(self, data: bytes) -> None:
        written = False
        with suppress(OSError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            if self._path.exists() and self._path.stat().st_size + len(data) > LARGEST_LOG:
                self._rotate()
            with self._path.open("ab") as file:
                file.write(data)
            written = True
        if self._echo or not written:  # from stderr it still reaches the system's journal
            with suppress(OSError):
                os.write(2, data)

    def _rotate(self) -> None:
        paths = [self._path, *(Path(f"{self._path}.{n + 1}") for n in range(OLD_LOGS_KEPT))]
        for age in reversed(range(OLD_LOGS_KEPT)):
            with suppress(FileNotFoundError):
                paths[age].replace(paths[age + 1])
