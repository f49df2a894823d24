"""Reading users' text files, and writing ours so that nothing is lost."""

import glob
import os
import stat
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO

from lvgame.base.encoding import decode
from lvgame.base.errors import InputError
from lvgame.base.toml_syntax import quoted_text

LARGEST_TEXT_FILE = 1_000_000  # bytes

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def default_state_dir() -> Path:
    import platformdirs  # late, for the calculating commands keep no state

    return platformdirs.user_state_path("lvgame", appauthor=False)


def read_text(path: Path) -> str:
    """A small file that a person may have saved, decoded and with plain line ends.

    Raises OSError if it cannot be read, and InputError (without the path) if it is not such a file.
    """
    return plain_text(decode(read_bytes(path, LARGEST_TEXT_FILE), str(path), quoted_text))


def read_bytes(path: Path, largest: int) -> bytes:
    """Raises as `read_text` does."""
    # Looked at before it is opened, because opening a pipe would wait for a writer.
    mode = path.stat().st_mode
    if not stat.S_ISREG(mode):
        kind = "a directory" if stat.S_ISDIR(mode) else "a device or a pipe"
        raise InputError(f"this is {kind}; expected a file")
    with path.open("rb") as file:
        data = file.read(largest + 1)
    if len(data) > largest:
        raise InputError(f"the file is over the limit of {largest / 1e6:g} MB")
    return data


def plain_text(text: str) -> str:
    if "\0" in text:
        raise InputError("this is not a text file; save it as plain text in UTF-8")
    # DOS tools end a file with Ctrl+Z.
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def write_atomically(path: Path, data: bytes, durable: bool = True) -> None:
    """Leaves the old content or the new, never a part. `durable` also outlasts a power cut."""
    if path.exists() and not path.is_file():
        path.write_bytes(data)  # a device such as /dev/stdout must not be replaced
        return
    path = Path(os.path.realpath(path))
    for left_by_a_kill in path.parent.glob(f".{glob.escape(path.name)}.*.part"):
        with suppress(OSError):
            left_by_a_kill.unlink()
    draft = path.with_name(f".{path.name}.{os.urandom(4).hex()}.part")
    try:
        with draft.open("xb") as file:
            file.write(data)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
    if durable:
        _sync_directory(path.parent)


def _sync_directory(directory: Path) -> None:
    with suppress(OSError):  # Windows cannot open a directory
        descriptor = os.open(directory, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def create_new(directory: Path, stem: str, suffix: str) -> BinaryIO:
    """Opens `stem.png`, else `stem-2.png` and so on, for a suffix of ".png". Raises OSError."""
    directory.mkdir(parents=True, exist_ok=True)
    names = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
    while True:
        with suppress(FileExistsError):
            return (directory / (next(names) + suffix)).open("xb")


def set_aside(path: Path) -> Path:
    """Moves a damaged file to a free name beside it, and returns that. Raises OSError."""
    with create_new(path.parent, f"{path.stem}-damaged", path.suffix) as placeholder:
        aside = Path(placeholder.name)
    try:
        return path.replace(aside)
    except OSError:
        aside.unlink()
        raise


def csv_text(text: str) -> str:
    """A cell that a spreadsheet shows rather than runs. The csv module still has to quote it."""
    risky = text.startswith(("\t", "\r", "\n")) or text.lstrip().startswith(_FORMULA_STARTS)
    return "'" + text if risky else text
