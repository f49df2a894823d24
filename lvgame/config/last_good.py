"""A config that breaks while the kiosk runs must not blank the screen at the next restart."""

import logging
from contextlib import suppress
from pathlib import Path

from lvgame.base.errors import InputError
from lvgame.base.files import read_text, write_atomically
from lvgame.config.load import load_settings
from lvgame.game.settings import Settings

_log = logging.getLogger(__name__)


def load_or_last_good(path: Path | None, state_dir: Path) -> Settings:
    """The config; if it is faulty, the copy kept when it last worked; failing that, defaults."""
    texts: dict[Path, str] = {}

    def copy_of(source: Path) -> Path:
        return state_dir / "last-good" / ("config" if source == path else f"language-{source.name}")

    def read_and_remember(source: Path) -> str:
        texts[copy_of(source)] = read_text(source)
        return texts[copy_of(source)]

    try:
        settings = load_settings(path, read_and_remember)
    except InputError as error:
        _log.error("using the last config that worked, because:\n%s", error)
        try:
            return load_settings(path, lambda source: read_text(copy_of(source)))
        except InputError:
            _log.error("there is no usable copy either; using the defaults")
            return Settings()
    with suppress(OSError):
        for copy, text in reversed(texts.items()):  # the config after the files that it names
            if not copy.is_file() or copy.read_bytes() != text.encode():
                copy.parent.mkdir(parents=True, exist_ok=True)
                write_atomically(copy, text.encode())
    return settings
