"""What a game draws over its field. This one has only cursors, points and a ring for a joiner."""

from typing import Generic, NamedTuple, TypeVar

from lvgame.game.rounds.player import COLOURS, Player
from lvgame.game.rounds.record import Moment
from lvgame.game.rounds.round import Round
from lvgame.view.games.easel import Easel
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape

MOMENT_SECONDS = 0.9
_PRESS_SECONDS = 1.4  # between presses in the moving picture

_Game = TypeVar("_Game", bound=Round)


class Pose(NamedTuple):
    """A player's body as it is drawn: on the pitch, or in the count-in's moving picture."""

    place: complex
    heading: float
    travelled: float  # field units
    # In the moving picture, the seconds for which the button has been down, or 0. None in play.
    shown_press: float | None = None


class Look(Generic[_Game]):
    badge = complex(0, -78)  # from a body to its player's number
    lunge = 0.0  # field units that the button throws a body forward, in the moving picture
    holds = False  # the button is held down, and not tapped
    tour: complex | None = None  # design units across and down that the moving picture goes round
    zoom = 0.8  # of a body in the moving picture

    def draw_ground(self, easel: Easel, game: _Game) -> None:
        """Over the habitat, and under the animals."""

    def draw_under(self, easel: Easel, game: _Game) -> None:
        """Over the animals, and under the players."""

    def draw_body(self, easel: Easel, game: _Game, player: Player, pose: Pose) -> None:
        if game.gait:
            easel.ring(pose.place, 44 if pose.shown_press else 54, player.colour, width=12)
            easel.shape(Shape.DISC, pose.place, 6, player.colour)

    def draw_over(self, easel: Easel, game: _Game) -> None:
        """Over the players, and under the panels."""

    def draw_lesson(self, easel: Easel, game: _Game, middle: complex, laps: float) -> None:
        """What the body goes round in the moving picture, clockwise from the right."""

    def badge_of(self, easel: Easel, game: _Game, player: Player, pose: Pose) -> complex:
        """The place from which `badge` is measured."""
        return pose.place

    def readiness(self, game: _Game, player: Player) -> float | None:
        """From 0 to 1, for a ring around the player's number."""
        return None

    def draw_moment(self, easel: Easel, game: _Game, moment: Moment, age: float) -> None:
        """`age` runs from 0 to 1 in MOMENT_SECONDS."""
        colour = COLOURS[moment.player - 1] if moment.player else theme.TEXT
        if moment.kind == "join":
            easel.ring(moment.place, 40 + 190 * eased_out(age), colour, 1 - age)
        if moment.points and age < 0.75:
            swell = min(1.0, 0.5 + 6 * age, 4 * (0.85 - age))
            place = moment.place - 1j * (40 + 90 * eased_out(age))
            text = f"{moment.points:+}".replace("-", "−")
            easel.figure(text, place, 4 * round(10 * swell), colour)


def since_shown_press(clock: float) -> float:
    """Seconds since the moving picture's button went down, and negative just before it does."""
    return clock % _PRESS_SECONDS - 0.35


def shown_presses(clock: float) -> int:
    """For a moving picture that takes turns at showing two things."""
    return int(clock / _PRESS_SECONDS)


def eased_out(share: float) -> float:
    return 1 - (1 - min(1.0, share)) ** 3
