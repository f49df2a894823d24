"""One of a round's one to four players."""

from dataclasses import dataclass, field

from lvgame.game.actions import DIRECTIONS, Action
from lvgame.game.rounds.body import Body, Hand
from lvgame.game.rounds.bot import Bot
from lvgame.habitats.colours import Colour

COLOURS: tuple[Colour, ...] = ((255, 209, 102), (96, 214, 255), (244, 244, 255), (255, 150, 208))
MOST_PLAYERS = len(COLOURS)

_UNDER_WAY = 90.0  # field units a second
_PUSHED = 0.6  # of a stick's travel


@dataclass(eq=False)
class Player:
    number: int  # from 1
    body: Body
    joined: float  # on the round's clock
    hand: Hand = field(default_factory=Hand)
    taps: set[Action] = field(default_factory=set)  # pressed afresh since the last tick
    bot: Bot | None = None  # while one has the seat
    points: float = 0.0

    @property
    def colour(self) -> Colour:
        return COLOURS[self.number - 1]

    @property
    def pressed(self) -> bool:
        """Whether the button, or a finger, has just gone down."""
        return Action.CONFIRM in self.taps

    @property
    def active(self) -> bool:
        """Whether they steer, or their body still has way on it."""
        return bool(self.hand.steer) or abs(self.body.velocity) > _UNDER_WAY

    def grasp(self, hand: Hand) -> None:
        """Takes a bot's move, with the presses that a person would have made on the way."""
        self.taps |= _down(hand) - _down(self.hand)
        self.hand = hand


def _down(hand: Hand) -> set[Action]:
    steer = hand.steer
    pushed = {a for a, (x, y) in DIRECTIONS.items() if x * steer.real + y * steer.imag > _PUSHED}
    return pushed | {Action.CONFIRM} if hand.button else pushed
