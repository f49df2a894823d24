"""Scenes that are only read: help, the high scores and the staff's input test."""

from lvgame.game.actions import Action, Intent, Press
from lvgame.game.scenes.scene import BACK, Hint, Scene, Stage


class Help(Scene):
    name = "help"

    @property
    def hints(self) -> tuple[Hint, ...]:
        return (BACK,)

    def handle(self, intent: Intent) -> None:
        if isinstance(intent, Press) and intent.action in (
            Action.BACK,
            Action.CONFIRM,
            Action.HELP,
        ):
            self.stage.explore()


class HighScores(Scene):
    name = "scores"

    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        self._index = 0

    @property
    def challenge(self) -> str:
        challenges = self.shared.settings.challenges
        return challenges[self._index % len(challenges)]

    @property
    def hints(self) -> tuple[Hint, ...]:
        turn = Hint("other_challenge", (Action.LEFT, Action.RIGHT))
        return turn, Hint("play", (Action.CONFIRM,)), BACK

    def handle(self, intent: Intent) -> None:
        match intent:
            case Press(Action.LEFT | Action.UP, repeat=False):
                self._index -= 1
            case Press(Action.RIGHT | Action.DOWN, repeat=False):
                self._index += 1
            case Press(Action.CONFIRM):
                self.stage.start_challenge(self.challenge)
            case Press(Action.BACK):
                self.stage.explore()


class InputTest(Scene):
    """Every control must be free to try, so only the staff's own key leaves it, or idleness."""

    name = "input test"

    @property
    def hints(self) -> tuple[Hint, ...]:
        return (Hint("back", (Action.INPUT_TEST,)),)

    def handle(self, intent: Intent) -> None:
        """The view shows the raw input; nothing acts."""
