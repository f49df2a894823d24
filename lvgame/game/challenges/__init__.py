"""The games. Each file here that names a `GAME` is one."""

import importlib
import pkgutil
from collections.abc import Mapping

from lvgame.base.lazy import Deferred
from lvgame.game.rounds.round import Round


def _found() -> dict[str, type[Round]]:
    files = pkgutil.iter_modules(__path__, f"{__name__}.")
    modules = (importlib.import_module(file.name) for file in files)
    games = [module.GAME for module in modules if hasattr(module, "GAME")]
    return {game.id: game for game in sorted(games, key=lambda game: (game.order, game.id))}


CHALLENGES: Mapping[str, type[Round]] = Deferred(_found)
