"""Screenshots and exported runs: each gets a new file, and the screen says which."""

import io
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

import pygame

from lvgame.base.files import create_new
from lvgame.base.language import Phrase
from lvgame.game.game import Game
from lvgame.sim.export import grid_as_csv, run_as_csv

_READING_SECONDS = 6.0  # long enough to read a path


def as_png(picture: pygame.Surface) -> bytes:
    data = io.BytesIO()
    pygame.image.save(picture, data, "picture.png")
    return data.getvalue()


def save_screenshot(game: Game, canvas: pygame.Surface, folder: Path | None) -> None:
    _save(game, folder, {".png": as_png(canvas)})


def save_run(game: Game, folder: Path | None) -> None:
    sim = game.scene.sim
    files = {".csv": run_as_csv(sim, game.scene.preset_id).encode()}
    if sim.grid:
        files["-grid.csv"] = grid_as_csv(sim.grid, sim.system.model.names).encode()
    _save(game, folder, files)


def _save(game: Game, folder: Path | None, files: Mapping[str, bytes]) -> None:
    """`files` are by the ends of their names."""
    try:
        if folder is None:
            raise OSError("no --state-dir")
        stem = f"lvgame-{game.scene.preset_id}"
        first, *others = (_write_new(folder, stem, suffix, data) for suffix, data in files.items())
        paths = ", ".join([_readable(first), *(path.name for path in others)])
        news = Phrase("toast.saved", {"path": paths})
    except OSError as error:
        news = Phrase("toast.not_saved", {"reason": error.strerror or str(error)})
    game.shared.tell(news, _READING_SECONDS)


def _write_new(folder: Path, stem: str, suffix: str, data: bytes) -> Path:
    file = create_new(folder, stem, suffix)
    path = Path(file.name)
    try:
        with file:
            file.write(data)
    except OSError:
        path.unlink()  # half a file would pass for a whole one
        raise
    return path


def _readable(path: Path) -> str:
    with suppress(ValueError, RuntimeError):  # it is elsewhere, or there is no home
        path = "~" / path.relative_to(Path.home())
    return str(path).encode(errors="replace").decode()
