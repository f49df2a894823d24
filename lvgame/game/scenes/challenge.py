"""One round of a challenge: the briefing, the count-in and play."""

import math

from lvgame.game.actions import Action, Intent, Press, Slide
from lvgame.game.challenges import CHALLENGES
from lvgame.game.challenges.bot import Bot
from lvgame.game.cues import Cue
from lvgame.game.scenes.result import ResultScene
from lvgame.game.scenes.scene import Hint, RoundScene, Stage
from lvgame.game.settings import NORMAL_SPEED
from lvgame.sim.outlook import Outlook

COUNT_IN = 3.0  # seconds
_BRIEFING = 4.0  # seconds to read the goal before the count-in; Enter cuts it short
_LAST_SECONDS = 3  # are counted aloud


class ChallengeScene(RoundScene):
    name = "challenge"

    def __init__(self, stage: Stage, challenge: str, seed: int, autoplay: bool) -> None:
        super().__init__(stage, CHALLENGES[challenge](seed))
        self.bot = Bot(self.challenge) if autoplay else None
        self.outlook = Outlook(self.challenge.sim)
        self.wait = _BRIEFING + COUNT_IN  # seconds until play begins
        self.pressed_at: dict[Action, float] = {}  # the scene's age at each action's last press
        self._show()

    @property
    def speed(self) -> float:
        return self.challenge.speed * NORMAL_SPEED

    @property
    def hints(self) -> tuple[Hint, ...]:
        leave = Hint("leave", (Action.BACK,))
        return (Hint("start", (Action.CONFIRM,)), leave) if self.wait > COUNT_IN else (leave,)

    def handle(self, intent: Intent) -> None:
        match intent:
            case Press(Action.BACK):
                self.stage.explore()
            case Press(Action.CONFIRM) if self.wait > COUNT_IN:
                self.wait = COUNT_IN
                self.shared.cues.append(Cue.COUNT)
            case _ if self.wait > 0 or self.bot:
                pass
            case Press(action) if action:
                self._press(action)
            case Slide(name, position):
                self.challenge.slide(name, position)

    def update(self, seconds: float) -> None:
        self.play(seconds)
        if self.challenge.finished:
            self.stage.go(ResultScene(self.stage, self.challenge, by_bot=self.bot is not None))

    def play(self, seconds: float) -> None:
        challenge, cues = self.challenge, self.shared.cues
        if self.wait > 0:
            before, self.wait = self.wait, max(0.0, self.wait - seconds)
            if math.ceil(self.wait) < math.ceil(before) <= COUNT_IN + 1:
                cues.append(Cue.COUNT if self.wait else Cue.GO)
        else:
            if self.bot and (action := self.bot.update(seconds)):
                self._press(action)
            stars, danger, left = challenge.stars, challenge.danger, self.seconds_left
            challenge.update(seconds)
            if challenge.stars > stars:
                cues.append(Cue.STAR)
            if challenge.danger and not danger:
                cues.append(Cue.WARNING)
            if 0 < self.seconds_left < left <= _LAST_SECONDS + 1:
                cues.append(Cue.COUNT)
        self.outlook.update()
        self._show()

    @property
    def seconds_left(self) -> int:
        return math.ceil(self.challenge.seconds - self.challenge.elapsed)

    def _press(self, action: Action) -> None:
        if self.challenge.press(action):
            self.pressed_at[action] = self.age
            self._show()

    def _show(self) -> None:
        self.shared.show(self.challenge.sim, self.challenge.cast, self.challenge.density)
