"""A teacher's own files: one dropped on the window opens, and one saved again reloads."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from lvgame.base.errors import InputError
from lvgame.base.language import Phrase
from lvgame.game.game import Game
from lvgame.model.files.read import read_model_file
from lvgame.model.preset import Preset

_LOOK_SECONDS = 0.25  # a change counts once it has stood for this long, for saving takes a moment
_READING_SECONDS = 15.0  # of a message about a slip
_LONGEST_MESSAGE = 240  # characters


class _Stamp(NamedTuple):
    path: Path
    saved: int
    size: int


class OwnFiles:
    def __init__(self, game: Game) -> None:
        self._game = game
        self._due = 0.0
        self._dropped: tuple[Path, Preset] | None = None  # a faulty file, and what ran then
        self._seen = _stamp(self._watched)
        self._read: dict[Path, _Stamp | None] = {self._seen.path: self._seen} if self._seen else {}

    @property
    def _watched(self) -> Path | None:
        """A faulty file that was dropped, which its author will now mend; else the one in play."""
        preset = self._game.lab.preset
        if self._dropped and self._dropped[1] is preset:
            return self._dropped[0]
        # A config's preset has settings of its own on top of its file.
        configured = self._game.shared.settings.own_presets.values()
        return None if any(own.model is preset.model for own in configured) else preset.path

    def drop(self, path: Path) -> None:
        if self._open(path):
            self._game.explore()
        else:
            self._dropped = path, self._game.lab.preset

    def update(self, now: float) -> None:
        if now < self._due:
            return
        self._due = now + _LOOK_SECONDS
        before, self._seen = self._seen, _stamp(self._watched)
        if self._seen and self._seen == before and self._read.get(self._seen.path) != self._seen:
            self._open(self._seen.path)

    def _open(self, path: Path) -> bool:
        """After a slip, the run goes on as it was."""
        shared = self._game.shared
        self._read[path] = _stamp(path)
        try:
            if path.suffix.lower() != ".toml":
                raise InputError(f"{path}: a model file ends in .toml")
            preset = read_model_file(path)
        except InputError as error:
            first = str(error).replace(str(path), path.name).splitlines()[0]
            shared.tell(Phrase("file.slip", {"slip": first[:_LONGEST_MESSAGE]}), _READING_SECONDS)
            return False
        offered = {**shared.settings.presets, preset.id: preset}
        shared.settings = replace(shared.settings, presets=offered)
        self._game.lab.load(preset)
        shared.tell(Phrase("file.opened", {"name": path.name}))
        return True


def _stamp(path: Path | None) -> _Stamp | None:
    """None also while an editor has the file away to replace it."""
    if path:
        with suppress(OSError):
            found = path.stat()
            return _Stamp(path, found.st_mtime_ns, found.st_size)
    return None
