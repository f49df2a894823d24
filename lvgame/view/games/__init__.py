"""How the games are drawn. A file here that names a `LOOK` draws the game of the same name."""

import importlib
import importlib.util
from functools import cache
from typing import Any

from lvgame.view.games.look import Look


@cache
def look_of(challenge: str) -> Look[Any]:
    name = f"{__name__}.{challenge.replace('-', '_')}"
    look: Look[Any] = (
        importlib.import_module(name).LOOK if importlib.util.find_spec(name) else Look()
    )
    return look
