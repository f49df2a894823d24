"""What a game is started with."""

from dataclasses import dataclass
from pathlib import Path

from lvgame.game.game import Game
from lvgame.game.lessons.lesson import Lesson
from lvgame.game.scores import Scores
from lvgame.game.settings import Settings

FRAME_RATE = 60  # frames a second


@dataclass(frozen=True)
class Launch:
    settings: Settings
    seed: int = 0
    kiosk: bool = False
    challenge: str | None = None
    autoplay: bool = False
    players: int = 1
    state_dir: Path | None = None  # None: scores stay in memory
    save_dir: Path | None = None  # for screenshots and exports; None: they are refused
    lesson: Lesson | None = None
    matching: bool = False  # begin beside the start's records

    def new_game(self) -> Game:
        path = self.state_dir / "scores.json" if self.state_dir else None
        scores = Scores(path, self.settings.blocked_initials)
        game = Game(self.settings, scores, self.seed, self.kiosk)
        if self.challenge:
            game.start_challenge(self.challenge, self.autoplay, self.players)
        elif self.lesson:
            game.start_lesson(self.lesson)
        elif self.matching and not self.kiosk:
            game.lab.begin_matching()
        return game
