"""Reading users' text files, and writing ours so that nothing is lost."""

import codecs
import glob
import os
import re
import stat
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO

import platformdirs

from lvgame.base.errors import InputError

LARGEST_TEXT_FILE = 1_000_000  # bytes

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Signs that Windows-1252 would turn a file into nonsense.
_NOT_WESTERN = re.compile(
    rb"\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]"  # part of it is UTF-8
    rb"|(?:([\x80-\xff])(?!\1)){5}"  # a word in another script, but not a rule of dashes
    rb"|(?:[\x82\x83].){3}"  # Japanese kana
)
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def default_state_dir() -> Path:
    return platformdirs.user_state_path("lvgame", appauthor=False)


def read_text(path: Path) -> str:
    """A small file that a person may have saved, decoded and with plain line ends.

    Raises OSError if it cannot be read, and InputError (without the path) if it is not such a file.
    """
    # Looked at before it is opened, because opening a pipe would wait for a writer.
    mode = path.stat().st_mode
    if not stat.S_ISREG(mode):
        kind = "a directory" if stat.S_ISDIR(mode) else "a device or a pipe"
        raise InputError(f"this is {kind}; expected a text file")
    with path.open("rb") as file:
        data = file.read(LARGEST_TEXT_FILE + 1)
    if len(data) > LARGEST_TEXT_FILE:
        raise InputError("the file is over the limit of 1 MB")
    text = _decode(data)
    if "\0" in text:
        raise InputError("this is not a text file; save it as plain text in UTF-8")
    # DOS tools end a file with Ctrl+Z.
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and data[:2].count(0) == 1:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if encoding is None and not _NOT_WESTERN.search(data):
        with suppress(UnicodeDecodeError):
            return data.decode("cp1252")
    raise InputError(f"line {line} is not in UTF-8, UTF-16 or Windows-1252; save the file as UTF-8")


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
