"""One round of a challenge: the count-in and play."""

import math
from collections.abc import Sequence

from lvgame.game.actions import STICK, Action, Intent, Press, Source, TapField
from lvgame.game.challenges import CHALLENGES
from lvgame.game.cues import Cue
from lvgame.game.rounds.example import Example
from lvgame.game.rounds.seats import Seats
from lvgame.game.scenes.result import ResultScene
from lvgame.game.scenes.scene import Hint, RoundScene, Stage
from lvgame.game.settings import NORMAL_SPEED

COUNTED_SECONDS = 3  # the last of the count-in, and the last of play


class ChallengeScene(RoundScene):
    name = "challenge"

    def __init__(
        self,
        stage: Stage,
        challenge: str,
        seed: int,
        autoplay: bool,
        players: int = 1,
        party: Sequence[Source | None] = (None,),
    ) -> None:
        aspect = stage.shared.field.arena.aspect
        super().__init__(stage, CHALLENGES[challenge](seed, players, aspect))
        self.autoplay = autoplay
        self.seats = Seats(self.challenge, party, autoplay)
        self.example = Example(self.challenge, own=autoplay)
        self._counted = 0  # the number last counted aloud
        self.run(0)

    @property
    def speed(self) -> float:
        return self.challenge.speed * NORMAL_SPEED

    @property
    def hints(self) -> tuple[Hint, ...]:
        return ()  # the players' own strip has the way out

    def handle(self, intent: Intent) -> None:
        controls = (*STICK, *self.challenge.buttons)
        match intent:
            case Press(Action.BACK, source=source):
                if not self.seats.stand_up(source) and self.seats.may_end(source):
                    self.shared.cues.append(Cue.BACK)
                    self.stage.leave_game()
            case _ if self.autoplay:
                pass
            case Press(action, repeat=False, source=source) if action and action in controls:
                self.seats.press(source, action)
                self.run(0)  # a newcomer may have brought animals
            case TapField(x, y, source=source):
                self.seats.touch(source, x, y)
                self.run(0)

    def update(self, seconds: float) -> None:
        if not self.autoplay:
            self.seats.update(self.shared.held)
        self.play(seconds)
        if self.challenge.finished:
            party = [seat.source for seat in self.seats.people]
            result = ResultScene(self.stage, self.example, not self.seats.played, party)
            self.stage.go(result)

    def play(self, seconds: float) -> None:
        game, cues = self.challenge, self.shared.cues
        stars, waiting = game.stars, game.wait > 0
        self.run(seconds)
        self.example.keep_up()
        cues += game.cues
        game.cues.clear()
        if game.stars > stars:
            cues.append(Cue.STAR)
        if waiting and not game.wait:
            cues.append(Cue.GO)
        count = math.ceil(game.wait or game.seconds_left)
        if count != self._counted and 0 < count <= COUNTED_SECONDS:
            cues.append(Cue.COUNT)
        self._counted = count
