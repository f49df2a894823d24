"""The folder `last-good`: copies of a config and of every file that it names.

Each copy lies in a subfolder named after its content, so a new one never touches an old one.
`index.json` says which copies belong together, and replacing it changes all of them at once.
"""

import hashlib
import json
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath

from lvgame.base.files import write_atomically

FORMAT_VERSION = 2
CONFIG = ""  # the config's own name here; every other file goes by its path from the config

_INDEX = "index.json"


class Copies:
    def __init__(self, state_dir: Path) -> None:
        self._folder = state_dir / "last-good"

    def find(self, name: str) -> Path:
        """Raises OSError if there is no such copy, or it is not as it was written."""
        try:
            index = json.loads((self._folder / _INDEX).read_bytes())
            version, place = index["version"], PurePosixPath(index["files"][name])
        except FileNotFoundError:
            # Version 1 had no index, and no other files than languages.
            old = "config" if name == CONFIG else f"language-{PurePosixPath(name).name}"
            return self._folder / old
        except (ValueError, KeyError, TypeError) as error:
            raise OSError(f"no copy of {name!r}") from error
        copy = self._folder / place
        if version != FORMAT_VERSION or _digest(copy.read_bytes()) != place.parent.name:
            raise OSError(f"{copy} is damaged, or from a later release")
        return copy

    def replace(self, files: Mapping[str, bytes]) -> None:
        """Writes nothing if they are there already. Raises OSError, and the old ones then stay."""
        places = {
            name: f"{_digest(data)}/{PurePosixPath(name).name or 'config.toml'}"
            for name, data in files.items()
        }
        index = json.dumps({"version": FORMAT_VERSION, "files": places}, indent=2) + "\n"
        for name, place in places.items():
            self._write(place, files[name])
        self._write(_INDEX, index.encode())  # which also flushes the new subfolders' names
        wanted = {_INDEX, *(place.partition("/")[0] for place in places.values())}
        for entry in self._folder.iterdir():
            if entry.name not in wanted:
                with suppress(OSError):
                    shutil.rmtree(entry) if entry.is_dir() else entry.unlink()

    def _write(self, place: str, data: bytes) -> None:
        path = self._folder / place
        if not (path.is_file() and path.read_bytes() == data):
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, data)


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]
