"""A kiosk's first screen: three pictures, and one more press to be in a game."""

from enum import StrEnum, auto

from lvgame.game.actions import Action, Intent, Pick, Press
from lvgame.game.challenges import CHALLENGES
from lvgame.game.scenes.scene import ACROSS, SELECT, Hint, Scene, Stage, step_of

FIRST_GAME = "hunt"

# Whatever button a child finds is as good as Enter.
_BUTTONS = (Action.CONFIRM, Action.PAUSE, Action.ADD_PREY, Action.ADD_PREDATORS)


class Door(StrEnum):
    PLAY = auto()
    TOGETHER = auto()
    EXPLORE = auto()


class Welcome(Scene):
    name = "welcome"

    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        offered = sorted(self.shared.settings.challenges, key=lambda game: game != FIRST_GAME)
        company = [game for game in offered if CHALLENGES[game].company]
        self.games = {Door.PLAY: offered[0]}
        if company:
            self.games[Door.TOGETHER] = company[0]
        self.doors = (*self.games, Door.EXPLORE)
        self.index = 0

    @property
    def hints(self) -> tuple[Hint, ...]:
        return ACROSS, SELECT, Hint("welcome.language", (Action.LANGUAGE,))

    def handle(self, intent: Intent) -> None:
        match intent:
            case Press(Action.LANGUAGE | Action.MUTE) | Press(repeat=True):
                pass
            case Press(action) if (action := intent.play or action) in _BUTTONS:
                self._enter(self.doors[self.index])
            case Press(Action.NEXT_PRESET):
                self.stage.explore()
            case Press(action):
                self.index = (self.index + step_of(intent.play or action)) % len(self.doors)
            case Pick(index) if index < len(self.doors):
                self._enter(self.doors[index])

    def _enter(self, door: Door) -> None:
        if door is Door.EXPLORE:
            self.stage.open_lessons()
        else:
            self.stage.start_challenge(self.games[door], players=1 + (door is Door.TOGETHER))
