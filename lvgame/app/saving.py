"""Screenshots and exported runs: each gets a new file, and the screen says which."""

import io
from contextlib import suppress
from pathlib import Path

import pygame

from lvgame.base.files import create_new
from lvgame.base.language import Phrase
from lvgame.game.game import Game
from lvgame.sim.export import run_as_csv

_READING_SECONDS = 6.0  # long enough to read a path


def as_png(picture: pygame.Surface) -> bytes:
    data = io.BytesIO()
    pygame.image.save(picture, data, "picture.png")
    return data.getvalue()


def save_screenshot(game: Game, canvas: pygame.Surface, folder: Path | None) -> None:
    _save(game, folder, ".png", as_png(canvas))


def save_run(game: Game, folder: Path | None) -> None:
    _save(game, folder, ".csv", run_as_csv(game.scene.sim, game.scene.preset_id).encode())


def _save(game: Game, folder: Path | None, suffix: str, data: bytes) -> None:
    try:
        if folder is None:
            raise OSError("no --state-dir")
        path = _write_new(folder, f"lvgame-{game.scene.preset_id}", suffix, data)
        news = Phrase("toast.saved", {"path": _readable(path)})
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
