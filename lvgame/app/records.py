"""What a kiosk keeps for its staff: the status, the problems' log and the daily counts."""

from collections.abc import Iterable
from pathlib import Path

from lvgame.base.problems import NO_SCREEN, RESTART_LOOP
from lvgame.game.game import Game
from lvgame.game.status import status
from lvgame.kiosk.counts import DailyCounts
from lvgame.kiosk.problems import ProblemLog
from lvgame.kiosk.status import StatusFile


class Records:
    def __init__(self, state_dir: Path) -> None:
        self._status = StatusFile(state_dir)
        self._counts = DailyCounts(state_dir)
        self._problems = ProblemLog()
        self._unseen = 0  # frames that reached no screen

    @property
    def unwritable(self) -> bool:
        return self._status.failing or self._counts.failing

    def update(self, now: float, game: Game, tallies: Iterable[tuple[str, str, float]]) -> None:
        for tally in tallies:
            self._counts.add(*tally)
        self._counts.update(now)
        self._problems.update(game.shared.problems - {RESTART_LOOP})  # the supervisor logs that
        self._unseen += NO_SCREEN in game.shared.problems
        self._status.update(now, lambda: status(game) | {"frame": game.frame - self._unseen})

    def close(self) -> None:
        self._counts.close()
        self._status.close()
