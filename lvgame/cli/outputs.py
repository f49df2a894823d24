"""The files that a command is told to write: refused before the run if they cannot be."""

import os
import re
import sys
import tempfile
from pathlib import Path

from lvgame.base.errors import InputError, RunError, quote
from lvgame.base.files import write_atomically

_FRAME_NUMBER = re.compile(r"%(0[1-9])?d")


class Pictures:
    """What --out names: one picture, or numbered ones."""

    def __init__(self, out: Path) -> None:
        if out.suffix.lower() != ".png":
            raise InputError(f"--out must name a .png file, not {quote(str(out))}")
        self.numbered = bool(_FRAME_NUMBER.search(out.name))
        if len(_FRAME_NUMBER.findall(str(out))) > self.numbered:
            raise InputError(
                f"--out takes one frame number, in the file's own name, not {quote(str(out))}"
            )
        self._out = out

    def path(self, index: int) -> Path:
        name = _FRAME_NUMBER.sub(lambda number: number[0] % index, self._out.name)
        return self._out.with_name(name)

    def prepare(self) -> None:
        """Numbered pictures get their folder made."""
        check_writable("--out", self.path(0), make_folder=self.numbered)


def check_writable(flag: str, path: Path, make_folder: bool = False) -> None:
    try:
        if make_folder:
            path.parent.mkdir(exist_ok=True)
        if path.is_dir():
            raise OSError("it is a directory")
        if path.exists() and not os.access(path, os.W_OK):
            raise OSError("it is read-only")
        if path.is_file() or not path.exists():  # anything else is a device, written in place
            tempfile.TemporaryFile(dir=Path(os.path.realpath(path)).parent).close()
    except OSError as error:
        missing = isinstance(error, FileNotFoundError) and not path.parent.exists()
        reason = "its folder does not exist" if missing else error.strerror or error
        raise InputError(f"{flag}: cannot write {str(path)[:300]!r}: {reason}") from None


def write(path: Path, data: bytes) -> None:
    try:
        if _is_standard_output(path):  # redirected to a log, perhaps, which must not be replaced
            sys.stdout.buffer.write(data)
        else:
            write_atomically(path, data, durable=False)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise RunError(f"cannot write {str(path)!r}: {error.strerror or error}") from None


def _is_standard_output(path: Path) -> bool:
    try:
        return os.path.samestat(path.stat(), os.fstat(sys.stdout.fileno()))
    except OSError:
        return False
