"""`status.json`, which monitoring reads."""

import json
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from lvgame.base.files import write_atomically
from lvgame.kiosk.background import Background, Interval


class StatusFile:
    def __init__(self, state_dir: Path) -> None:
        self._path = state_dir / "status.json"
        self._interval = Interval(1.0)
        self._writer = Background("status")

    def update(self, now: float, make_status: Callable[[], Mapping[str, object]]) -> None:
        """Call every frame. `make_status` is called about once a second, on this thread."""
        if self._interval.due(now):
            self._writer.submit(partial(self._write, json.dumps(make_status()) + "\n"))

    def close(self) -> None:
        self._writer.close()

    def _write(self, text: str) -> None:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        # Not durable: a flush every second would wear out a memory card.
        write_atomically(self._path, text.encode(), durable=False)
