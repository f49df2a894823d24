"""What a kiosk keeps for its staff: the status and the daily counts."""

from collections.abc import Iterable
from pathlib import Path

from lvgame.game.game import Game
from lvgame.game.status import status
from lvgame.kiosk.counts import DailyCounts
from lvgame.kiosk.status import StatusFile


class Records:
    def __init__(self, state_dir: Path) -> None:
        self._status = StatusFile(state_dir)
        self._counts = DailyCounts(state_dir)

    def update(self, now: float, game: Game, tallies: Iterable[tuple[str, str, float]]) -> None:
        for tally in tallies:
            self._counts.add(*tally)
        self._counts.update(now)
        self._status.update(now, lambda: status(game))

    def close(self) -> None:
        self._counts.close()
        self._status.close()
