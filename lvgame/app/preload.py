"""Reads what the first frame did without, a little in each of the next, so that no press waits."""

import gc
import importlib
import pkgutil
import sys
from collections.abc import Iterator

from lvgame.game.settings import Settings

_PACKAGES = ("records", "fitting", "game", "view")  # each needs only those before it


def preload(settings: Settings) -> Iterator[None]:
    """Yields after each module and each file. Run it within `sparing_what_is_loaded`."""
    for name in _PACKAGES:
        package = importlib.import_module(f"lvgame.{name}")
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            if module.name not in sys.modules:
                importlib.import_module(module.name)
                yield
    for files in (settings.catalogue, settings.lessons):
        for _ in files.values():
            yield
    gc.freeze()
