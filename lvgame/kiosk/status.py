"""`status.json`, which monitoring reads."""

import json
from collections.abc import Callable, Mapping, Set
from contextlib import suppress
from functools import partial
from pathlib import Path

from lvgame.base.files import read_text, write_atomically
from lvgame.kiosk.background import Background, Interval

# Before any game has run, a script still finds the fields that it knows.
_NO_GAME = {
    **dict.fromkeys(("scene", "model", "preset", "parameters", "t", "prey", "predator", "paused")),
    **dict.fromkeys(("speed", "density", "particles", "language", "pid", "result")),
    "frame": 0,
}


class StatusFile:
    def __init__(self, state_dir: Path) -> None:
        self._path = state_dir / "status.json"
        self._interval = Interval(1.0)
        self._writer = Background("status")

    @property
    def failing(self) -> bool:
        return self._writer.failing

    def update(self, now: float, make_status: Callable[[], Mapping[str, object]]) -> None:
        """Call every frame. `make_status` is called about once a second, on this thread."""
        if self._interval.due(now):
            self._writer.submit(partial(self._write, json.dumps(make_status()) + "\n"))

    def stand_in(self, problems: Set[str]) -> None:
        """Says why no game is running. The rest stays as the last game left it."""
        self._writer.submit(partial(self._amend, sorted(problems)))

    def close(self) -> None:
        self._writer.close()

    def _amend(self, problems: list[str]) -> None:
        status: dict[str, object] = dict(_NO_GAME)
        with suppress(OSError, ValueError, TypeError):
            status.update(json.loads(read_text(self._path)))
        if status.get("problems") != problems:  # or an alarm on the file's age would never ring
            self._write(json.dumps(status | {"problems": problems}) + "\n")

    def _write(self, text: str) -> None:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        # Not durable: a flush every second would wear out a memory card.
        write_atomically(self._path, text.encode(), durable=False)
