"""High scores for each challenge, today's and all-time."""

import json
import logging
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from lvgame.base.errors import InputError
from lvgame.base.files import read_text, set_aside, write_atomically
from lvgame.base.numbers import read_whole

FORMAT_VERSION = 1
PLACES = 5
INITIALS_LENGTH = 3

_HIGHEST_SCORE = 10**12
_BLOCKED = frozenset({
    "ASS", "CUL", "CUM", "DIK", "FAG", "FCK", "FUC", "FUK", "FUX", "KKK", "NAZ", "NGR", "NIG",
    "NZI", "SEX", "SS", "TIT", "WTF",
})  # fmt: skip
_DIGITS_AS_LETTERS = str.maketrans("013457", "OIEAST")

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Entry:
    initials: str  # "" is anonymous
    score: int
    stars: int
    day: date


_Tables = dict[str, list[Entry]]  # by challenge, best first


class _NewerFormatError(Exception):
    """A later lvgame wrote the file, and would lose its scores if we replaced it."""


class Scores:
    """Whatever happens to the file at `path`, the scores of this run stay in memory."""

    def __init__(
        self,
        path: Path | None,
        blocked: frozenset[str] = frozenset(),
        today: Callable[[], date] = date.today,
    ) -> None:
        self._path = path
        self._blocked = frozenset(map(_as_read, _BLOCKED | blocked))
        self._today = today
        self._tables: _Tables = {}
        self._unsaved: _Tables = {}
        self._reload()

    def best(self, challenge: str) -> list[Entry]:
        return self._shown(self._tables.get(challenge, []))

    def best_today(self, challenge: str) -> list[Entry]:
        today = self._today()
        return self._shown([e for e in self._tables.get(challenge, []) if e.day == today])

    def qualifies(self, challenge: str, score: int) -> bool:
        """Whether `score` earns a place today, as any that earns an all-time place does."""
        table = self.best_today(challenge)
        return score > (table[-1].score if len(table) == PLACES else 0)

    def allows(self, initials: str) -> bool:
        return _as_read(initials) not in self._blocked

    def add(self, challenge: str, initials: str, score: int, stars: int) -> Entry:
        """Records a round. Initials that are not allowed become anonymous."""
        initials = initials.strip().upper()[:INITIALS_LENGTH] if self.allows(initials) else ""
        entry = Entry(initials, int(score), int(stars), self._today())
        may_write = self._reload()  # another game may share the file
        for tables in (self._tables, self._unsaved):
            tables[challenge] = self._ranked([*tables.get(challenge, []), entry])
        if self._path and may_write:
            try:
                self._path.parent.mkdir(parents=True, exist_ok=True)
                write_atomically(self._path, _encode(self._tables))
                self._unsaved = {}
            except OSError as error:
                _log.warning("scores not saved: %s", error)
        return entry

    def _shown(self, table: list[Entry]) -> list[Entry]:
        """The block list may have grown since an entry was made."""
        return [e if self.allows(e.initials) else replace(e, initials="") for e in table[:PLACES]]

    def _ranked(self, entries: Iterable[Entry]) -> list[Entry]:
        """The entries that can still be shown. A tie goes to whoever was first."""
        ranked = sorted(entries, key=lambda entry: -entry.score)
        today = self._today()
        held_today = sum(entry.day == today for entry in ranked[:PLACES])
        others_today = [entry for entry in ranked[PLACES:] if entry.day == today]
        return ranked[:PLACES] + others_today[: PLACES - held_today]

    def _reload(self) -> bool:
        """Takes in the file as it is now, and says whether it may be replaced."""
        if self._path is None:
            return False
        try:
            stored = _decode(read_text(self._path))
        except FileNotFoundError:
            stored = {}
        except (OSError, _NewerFormatError) as error:
            _log.warning("%s is left alone: %s", self._path, error)
            return False
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
            _log.warning("%s is damaged: %r", self._path, error)
            try:
                set_aside(self._path)
            except OSError:
                return False
            stored = {}
            self._unsaved = dict(self._tables)
        self._tables = {
            challenge: self._ranked(stored.get(challenge, []) + self._unsaved.get(challenge, []))
            for challenge in stored | self._unsaved
        }
        return True


def _as_read(initials: str) -> str:
    """Initials as a passer-by reads them: "a 55" is "ASS"."""
    return "".join(filter(str.isalnum, initials.upper())).translate(_DIGITS_AS_LETTERS)


def _encode(tables: _Tables) -> bytes:
    challenges = {
        challenge: [vars(entry) | {"day": entry.day.isoformat()} for entry in table]
        for challenge, table in tables.items()
    }
    return json.dumps({"version": FORMAT_VERSION, "challenges": challenges}, indent=1).encode()


def _decode(text: str) -> _Tables:
    document = json.loads(text)
    if read_whole("version", document["version"], 1, 10**9) > FORMAT_VERSION:
        raise _NewerFormatError(f"its format is version {document['version']}")
    return {
        challenge: [_decode_entry(**row) for row in rows]
        for challenge, rows in document["challenges"].items()
    }


def _decode_entry(initials: str, score: object, stars: object, day: str, **_: object) -> Entry:
    initials = initials.strip()
    if len(initials) > INITIALS_LENGTH or not initials.isprintable():
        raise InputError(f"initials must be at most {INITIALS_LENGTH} letters")
    return Entry(
        initials,
        read_whole("score", score, -_HIGHEST_SCORE, _HIGHEST_SCORE),
        read_whole("stars", stars, 0, 3),
        date.fromisoformat(day.strip()),
    )
