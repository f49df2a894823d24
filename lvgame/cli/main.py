"""Runs a command, and turns each way that it can fail into a message and an exit status."""

import gc
import importlib
import io
import os
import sys
from contextlib import AbstractContextManager, nullcontext

from lvgame.base.errors import InputError, RunError
from lvgame.cli.parser import parse

_BAD_INPUT, _FAILED, _INTERRUPTED = 2, 1, 130
_AGAINST_THE_CLOCK = ("play", "kiosk", "bench", "soak")  # no frame of theirs may wait
_NEW_OBJECTS = 20_000  # between collections; at Python's 700, they take a tenth of the start
_ENVIRONMENT = {
    "PYGAME_HIDE_SUPPORT_PROMPT": "1",
    "OPENBLAS_NUM_THREADS": "1",  # nothing here needs numpy's threads, which are slow to start
}


def main(words: list[str] | None = None) -> int:
    for name, value in _ENVIRONMENT.items():
        os.environ.setdefault(name, value)
    gc.set_threshold(_NEW_OBJECTS)
    _prepare_streams()
    try:
        try:
            flags = parse(sys.argv[1:] if words is None else words)
            command = importlib.import_module(f"lvgame.cli.commands.{flags.command}")
            with _analysis_for(flags.command):
                return int(command.run(flags))
        finally:
            sys.stdout.flush()
    except InputError as error:
        return _complain(error, _BAD_INPUT)
    except RunError as error:
        return _complain(error, _FAILED)
    except MemoryError:
        return _complain("out of memory; try a smaller size or fewer particles", _FAILED)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        _discard_output()
        return 0 if isinstance(error, BrokenPipeError) else _complain(error, _FAILED)


def _analysis_for(command: str) -> AbstractContextManager[None]:
    if command not in _AGAINST_THE_CLOCK:
        return nullcontext()
    from lvgame.sim.analyst import ANALYST

    return ANALYST.in_background()


def _prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed, or under pythonw
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115, PTH123
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # it may have no Greek


def _discard_output() -> None:
    """Or Python would fail once more, on flushing it at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _complain(problem: object, status: int) -> int:
    print(f"lvgame: {problem}", file=sys.stderr)
    return status
