"""Reading a table key by key, and collecting the mistakes instead of stopping at the first."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Protocol, TypeVar, overload

from lvgame.base.errors import InputError, choose, quote
from lvgame.base.files import read_text
from lvgame.base.toml_syntax import parse_toml

MOST_MISTAKES = 20

T = TypeVar("T")
Reader = Callable[[str, Any], T]  # takes the dotted key and its value; raises InputError


class ReadFile(Protocol):
    """The way to every file that a config names, so that a kiosk can keep and use copies.

    `read(path)` is its text. For any other kind, `read(path, reader)` is what `reader` makes of
    the file or of its copy, which has the same name in another folder.
    """

    @overload
    def __call__(self, path: Path, /) -> str: ...
    @overload
    def __call__(self, path: Path, reader: Callable[[Path], T], /) -> T: ...


def read_file(path: Path, reader: Callable[[Path], Any] = read_text) -> Any:
    """The ReadFile that keeps no copies."""
    return reader(path)


class _TooManyError(Exception):
    """Passes through every `Table.checking` on its way out."""


@contextmanager
def reporting() -> Iterator[list[str]]:
    """A list for mistakes. If it holds any at the end, they are raised as one InputError."""
    mistakes: list[str] = []
    try:
        yield mistakes
    except _TooManyError:
        mistakes.append(f"stopped after {MOST_MISTAKES} mistakes")
    if mistakes:
        raise InputError("\n".join(mistakes))


def read_document(path: Path, read: Callable[[Path], str]) -> dict[str, Any]:
    try:
        return parse_toml(read(path))
    except OSError as error:
        problem = f"cannot be read ({error.strerror})"
    except ValueError as error:
        problem = str(error)
    raise InputError(f"{path}: {problem}")


class Table:
    """Values under their proper keys, whatever letter case they were typed in."""

    def __init__(
        self, path: Path, mistakes: list[str], name: str = "", top_keys: Collection[str] = ()
    ) -> None:
        self.name = name
        self.values: dict[str, Any] = {}
        self._path = path
        self._mistakes = mistakes
        self._top_keys = top_keys

    def fill(self, typed: dict[str, Any], proper_key: Callable[[str], str]) -> "Table":
        for spelling, value in typed.items():
            with self.checking():
                try:
                    key = proper_key(spelling)
                except InputError:
                    if self.name and spelling.lower() in self._top_keys:
                        advice = "belongs at the top of the file, before the first [heading]"
                        raise InputError(f"{quote(spelling)} {advice}") from None
                    raise
                if key in self.values:
                    raise InputError(f"{quote(key)} is set twice; keep only one")
                self.values[key] = value
        return self

    def table(self, key: str, proper_key: Callable[[str], str]) -> "Table":
        """The table under `key`; an empty one if there is none."""
        inner = Table(self._path, self._mistakes, self._dotted(key), self._top_keys)
        typed = self.values.get(key, {})
        if isinstance(typed, dict):
            return inner.fill(typed, proper_key)
        self.complain(key, f"expected a table headed [{inner.name}], not {quote(typed)}")
        return inner

    @property
    def has_mistakes(self) -> bool:
        """Whether any has been found so far, in this table or another."""
        return bool(self._mistakes)

    def beside(self, path: Path) -> "Table":
        """An empty table for another file, whose mistakes are reported with this one's."""
        return Table(path, self._mistakes)

    def get(self, key: str, read: Reader[T], default: T) -> T:
        """The value read, or `default` if it is absent or a mistake."""
        if key in self.values:
            with self.checking(key):
                return read(self._dotted(key), self.values[key])
        return default

    def each(self, key: str, read: Reader[T], fewest: int, most: int) -> tuple[T, ...] | None:
        """The items of a list that are not mistakes; None if it is absent or unusable."""
        if key not in self.values:
            return None
        items = self.values[key]
        items = items if isinstance(items, list) else [items]
        if not fewest <= len(items) <= most:
            self.complain(key, f"expected a list of {fewest} to {most} items, not {len(items)}")
            return None
        good = []
        for item in items:
            with self.checking(key):
                good.append(read(self._dotted(key), item))
        return tuple(good) if good or not items else None

    @contextmanager
    def checking(self, key: str = "") -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.complain(key, str(error))

    def complain(self, key: str, problem: str) -> None:
        name = self._dotted(key)
        if name and not problem.startswith((f"{name} must", f"{name}:")):
            problem = f"{name}: {problem}"
        if len(self._mistakes) >= MOST_MISTAKES:
            raise _TooManyError
        self._mistakes.append(f"{self._path}: {problem}")

    def _dotted(self, key: str) -> str:
        return ".".join(filter(None, (self.name, key)))


def among(kind: str, choices: Collection[str]) -> Callable[[str], str]:
    return lambda spelling: choose(kind, spelling, choices)
