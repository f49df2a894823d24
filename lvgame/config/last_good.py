"""A config that is faulty, or that a power cut has damaged, must not blank a kiosk's screen."""

import codecs
import logging
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from lvgame.base.errors import InputError
from lvgame.base.files import read_text
from lvgame.config.copies import CONFIG, Copies
from lvgame.config.load import load_settings
from lvgame.game.settings import Settings

_log = logging.getLogger(__name__)


class NoGoodConfig(InputError):
    """The config is faulty, and no copy of one that worked can stand in."""


class KioskConfig:
    """The config at `path`, or else the last good one. `fit` lays the flags over either."""

    def __init__(
        self, path: Path | None, state_dir: Path, fit: Callable[[Settings], Settings] = lambda s: s
    ) -> None:
        self.mistake: str | None = None  # of the config, at the last `load`
        self._path, self._copies, self._fit = path, Copies(state_dir), fit
        self._files: dict[str, bytes] = {}  # as they were read
        self._doubt: str | None = None  # why they must not replace the copies

    def load(self) -> Settings:
        """Writes nothing. Raises NoGoodConfig, or a plain InputError if the flags are at fault."""
        self.mistake, self._files, self._doubt = None, {}, None
        settings = None
        try:
            settings = load_settings(self._path, self._read)
            return self._fit(settings)
        except InputError as error:
            self.mistake, self._files = str(error), {}
        if self._path:
            with suppress(InputError):
                return self._fit(load_settings(self._path, self._read_copy))
        raise (InputError if settings else NoGoodConfig)(self.mistake)

    def keep(self) -> None:
        """Makes what was loaded the last good config. Call it once that has played."""
        if self._doubt:
            _log.warning("%s", self._doubt)
        elif self._files and not _is_blank(self._files[CONFIG]):
            try:
                self._copies.replace(self._files)
            except OSError as error:
                _log.warning("cannot keep a copy of the config: %s", error)

    def _name(self, source: Path) -> str:
        """The same wherever the config's folder is moved to, and from wherever it is named."""
        assert self._path
        if source == self._path:
            return CONFIG
        try:
            return Path(os.path.relpath(source, self._path.parent)).as_posix()
        except ValueError:  # on another drive
            return source.as_posix()

    def _read(self, source: Path, reader: Callable[[Path], Any] = read_text) -> Any:
        before = source.stat()
        content = reader(source)  # first, since it refuses what is too large or no file
        data = self._files[self._name(source)] = source.read_bytes()
        if (source.stat().st_mtime_ns, len(data)) != (before.st_mtime_ns, before.st_size):
            self._doubt = f"{source} changed while it was read; the last good copy stays"
        with suppress(OSError):
            self._check_whole(source, data, self._copies.find(self._name(source)).read_bytes())
        return content

    def _read_copy(self, source: Path, reader: Callable[[Path], Any] = read_text) -> Any:
        copy = self._copies.find(self._name(source))
        if source == self._path and _is_blank(copy.read_bytes()):
            raise InputError("the copy is empty")  # version 1 kept even that
        return reader(copy)

    def _check_whole(self, source: Path, data: bytes, good: bytes) -> None:
        """What is left of a file that was cut off is often valid, so only its copy can tell."""
        data, good = _plain(data), _plain(good)
        if _is_blank(data) and not _is_blank(good):
            raise InputError("the file is empty; restore it, or write a comment line in it")
        lost = good.removeprefix(data)
        if not good.startswith(data) or _is_blank(lost):
            return
        lines = [line.strip() for line in data.splitlines()]
        only_comments = all(line.startswith(b"#") for line in lines if line)
        within_a_line = not (data.endswith(b"\n") or lost.startswith(b"\n")) and b"\n" in lost
        if only_comments or within_a_line:
            raise InputError(
                f"the file is cut off in line {len(lines)}; restore it, or if it is meant to end"
                " there, add a comment line"
            )
        # Staff may have deleted the last lines on purpose.
        self._doubt = (
            f"{source} has lost what followed line {len(lines)}, so the last good copy stays;"
            " if that is meant, add a comment line"
        )


def _plain(data: bytes) -> bytes:
    return data.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _is_blank(data: bytes) -> bool:
    return not _plain(data).strip(b" \t\r\n\0\xff\xfe")  # also in UTF-16, with its mark
