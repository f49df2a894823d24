"""A teacher's models and records: one dropped on the window opens, and reloads when saved."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from textwrap import shorten
from typing import NamedTuple

from lvgame.base.errors import InputError, note
from lvgame.base.language import Phrase
from lvgame.game.game import Game
from lvgame.model.files.read import read_model_file
from lvgame.model.preset import Preset
from lvgame.model.presets import find_model
from lvgame.records.series import Records
from lvgame.sim.analyst import ANALYST
from lvgame.sim.worker.task import Task

_LOOK_SECONDS = 0.25  # a change counts once it has stood for this long, for saving takes a moment
_READING_SECONDS = 15.0  # of a message about a slip, or about what was taken
_LONGEST_MESSAGE = 240  # characters
_LETTERS_A_SECOND = 14


class _Stamp(NamedTuple):
    path: Path
    saved: int
    size: int


class OwnFiles:
    def __init__(self, game: Game) -> None:
        self._game = game
        self._due = 0.0
        self._dropped: tuple[Path, Preset] | None = None  # a file, and what ran then
        self._reading: tuple[Path, Task[tuple[Preset, Records]]] | None = None
        self._seen = _stamp(self._watched)
        self._read: dict[Path, _Stamp | None] = {self._seen.path: self._seen} if self._seen else {}

    @property
    def _watched(self) -> Path | None:
        """Dropped records, or a faulty file that its author will now mend; else that in play."""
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
        if self._reading and self._reading[1].done:
            self._receive(*self._reading)
        if now < self._due:
            return
        self._due = now + _LOOK_SECONDS
        before, self._seen = self._seen, _stamp(self._watched)
        if self._seen and self._seen == before and self._read.get(self._seen.path) != self._seen:
            self._open(self._seen.path)

    def _open(self, path: Path) -> bool:
        """Whether it is open now. After a slip, the run goes on as it was."""
        self._read[path] = _stamp(path)
        if self._reading:
            self._reading[1].cancel()
            self._reading = None
        if path.suffix.lower() != ".toml":
            self._ask_for_records(path)
            return False
        try:
            self._play(read_model_file(path))
        except InputError as error:
            self._refuse(path, error)
            return False
        self._game.shared.tell(Phrase("file.opened", {"name": path.name}))
        return True

    def _ask_for_records(self, path: Path) -> None:
        """The worker reads them, since a spreadsheet can take seconds."""
        from lvgame.fitting.on_scale import open_with_any

        bases = replace(self._game.lab.preset), replace(find_model("classic", {}))  # no caches
        self._reading = path, ANALYST.worker.submit(open_with_any, path, bases)
        self._game.shared.tell(Phrase("matching.reading", {"name": path.name}), _READING_SECONDS)

    def _receive(self, path: Path, task: Task[tuple[Preset, Records]]) -> None:
        self._reading = None
        if not task.result:
            self._refuse(path, task.error)
            return
        preset, records = task.result
        self._play(preset)
        self._dropped = path, preset
        self._game.lab.begin_matching()
        self._game.explore()
        for line in records.notes:
            note(line)
        notes = shorten(" ".join(records.notes), _LONGEST_MESSAGE, placeholder=" …")
        said = Phrase("matching.opened", {"name": path.name, "notes": notes})
        self._game.shared.tell(said, min(_READING_SECONDS, len(notes) / _LETTERS_A_SECOND))

    def _play(self, preset: Preset) -> None:
        shared = self._game.shared
        offered = {**shared.settings.presets, preset.id: preset}
        shared.settings = replace(shared.settings, presets=offered)
        self._game.lab.load(preset)

    def _refuse(self, path: Path, error: Exception | None) -> None:
        first = str(error).replace(str(path), path.name).partition("\n")[0]
        slip = Phrase("file.slip", {"slip": first[:_LONGEST_MESSAGE]})
        self._game.shared.tell(slip, _READING_SECONDS)


def _stamp(path: Path | None) -> _Stamp | None:
    """None also while an editor has the file away to replace it."""
    if path:
        with suppress(OSError):
            found = path.stat()
            return _Stamp(path, found.st_mtime_ns, found.st_size)
    return None
