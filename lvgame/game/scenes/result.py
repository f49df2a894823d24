"""After a round: the stars, the lesson, initials for a high score, and what to do next."""

import math
import string
from collections.abc import Sequence

from lvgame.base.language import Phrase
from lvgame.game.actions import STICK, Action, Intent, Pick, Press, Source
from lvgame.game.cues import Cue
from lvgame.game.rounds.example import Example
from lvgame.game.scenes.scene import Hint, RoundScene, Stage
from lvgame.game.scores import INITIALS_LENGTH, Entry
from lvgame.game.shared import Result

STAR_SECONDS = 0.45  # between one star's arrival and the next
CHOICES = ("again", "next", "explore")

_DEAF_SECONDS = 1.0  # presses still meant for the round must not dismiss its result
_CUES: dict[Action | None, Cue] = {Action.CONFIRM: Cue.CONFIRM, Action.BACK: Cue.BACK}
_LETTERS = string.ascii_uppercase


class ResultScene(RoundScene):
    name = "result"

    def __init__(
        self, stage: Stage, example: Example, by_bot: bool, party: Sequence[Source | None] = ()
    ) -> None:
        """`party` are the people who played to the end, and keep their numbers next time."""
        challenge = example.played
        super().__init__(stage, challenge)
        self.example, self._party = example, party
        self.verdict = challenge.verdict
        self.by_bot = by_bot
        self.choice = 0
        self.stars_shown = 0
        self.entry: Entry | None = None
        self.letters: list[str] | None = None  # while initials are being entered
        self.slot = 0
        settings = self.shared.settings
        points = [math.floor(player.points) for player in challenge.players]
        self.shared.result = Result(challenge.id, challenge.score, challenge.stars, points)
        eligible = settings.scores and not by_bot and challenge.stars > 0
        if eligible and self.shared.scores.qualifies(challenge.id, challenge.score):
            if settings.initials:
                self.letters = [_LETTERS[0]] * INITIALS_LENGTH
            else:
                self._record("")

    @property
    def hints(self) -> tuple[Hint, ...]:
        if self.letters:
            last = self.slot == INITIALS_LENGTH - 1
            return (
                Hint("letter", (Action.UP, Action.DOWN)),
                Hint("save" if last else "next_letter", (Action.CONFIRM,)),
                Hint("skip", (Action.BACK,)),
            )
        return (
            Hint("choose", (Action.LEFT, Action.RIGHT)),
            Hint("select", (Action.CONFIRM,)),
            Hint("leave", (Action.BACK,)),
        )

    def handle(self, intent: Intent) -> None:
        if self.age < _DEAF_SECONDS:
            return
        if isinstance(intent, Press) and intent.action in STICK:
            self.shared.cues.append(_CUES.get(intent.action, Cue.PRESS))
        if self.letters:
            self._spell(self.letters, intent)
            return
        match intent:
            case Press(Action.LEFT | Action.UP, repeat=False):
                self.choice = (self.choice - 1) % len(CHOICES)
            case Press(Action.RIGHT | Action.DOWN, repeat=False):
                self.choice = (self.choice + 1) % len(CHOICES)
            case Press(Action.CONFIRM):
                self._choose(CHOICES[self.choice])
            case Pick(index) if index < len(CHOICES):
                self._choose(CHOICES[index])
            case Press(Action.BACK):
                self.stage.leave_game()

    def update(self, seconds: float) -> None:
        if self.stars_shown < min(self.challenge.stars, int(self.age / STAR_SECONDS)):
            self.stars_shown += 1
            self.shared.cues.append(Cue.STAR)
        self.run(seconds)
        self.example.keep_up()

    def leave(self) -> None:
        """A score whose player skips the initials, or walks away, is kept without them."""
        if self.letters:
            self._record("")

    def _spell(self, letters: list[str], intent: Intent) -> None:
        match intent:
            case Press(Action.UP | Action.DOWN as action):
                self._turn(letters, 1 if action is Action.UP else -1)
            case Pick(index, direction) if index < INITIALS_LENGTH:
                self.slot = index
                self._turn(letters, direction)
            case Press(Action.LEFT, repeat=False):
                self.slot = max(0, self.slot - 1)
            case Press(Action.RIGHT | Action.CONFIRM, repeat=False) if self.slot + 1 < len(letters):
                self.slot += 1
            case Press(Action.CONFIRM) | Pick():
                if self.shared.scores.allows("".join(letters)):
                    self._record("".join(letters))
                else:
                    self.slot = 0
                    self.shared.tell(Phrase("toast.other_initials"))
            case Press(Action.BACK):
                self.leave()

    def _turn(self, letters: list[str], direction: int) -> None:
        index = _LETTERS.index(letters[self.slot]) + direction
        letters[self.slot] = _LETTERS[index % len(_LETTERS)]

    def _record(self, initials: str) -> None:
        played = self.challenge
        self.letters = None
        self.entry = self.shared.scores.add(played.id, initials, played.score, played.stars)

    def _choose(self, choice: str) -> None:
        offered, played = self.shared.settings.challenges, self.challenge.id
        if choice == "explore":
            self.stage.explore()
            return
        if choice == "next" and played in offered:
            played = offered[(offered.index(played) + 1) % len(offered)]
        party = self._party if len(self._party) > 1 else ()
        self.stage.start_challenge(played, players=len(party) or 1, party=party)
