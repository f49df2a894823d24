"""What every scene offers to the game and to the view."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Protocol

from lvgame.base.language import Phrase
from lvgame.game.actions import DIRECTIONS, Action, Intent, Source
from lvgame.game.lab import Lab
from lvgame.game.lessons.lesson import Lesson
from lvgame.game.rounds.round import Round
from lvgame.game.shared import Shared
from lvgame.game.wording import species_names
from lvgame.model.preset import CUSTOM
from lvgame.sim.simulation import Simulation


@dataclass(frozen=True)
class Hint:
    """One entry of the hint line. A narrow screen drops the last entries first."""

    label: str  # the string is hint.<label>
    actions: tuple[Action, ...]  # with none, it invites a pointer to touch the field
    species: int | None = None  # that such a touch releases


CHOOSE = Hint("choose", (Action.UP, Action.DOWN))
CHANGE = Hint("change", (Action.LEFT, Action.RIGHT))
BACK = Hint("back", (Action.BACK,))
ACROSS = Hint("choose", (Action.LEFT, Action.RIGHT))
SELECT = Hint("select", (Action.CONFIRM,))

_TURN_SECONDS = 8.0  # for which a pause says what it is for


def step_of(action: Action | None) -> int:
    """Along a row or a column of choices: 1 for right or down, -1 for left or up, and else 0."""
    return sum(DIRECTIONS.get(action, ())) if action else 0


class Stage(Protocol):
    """The game, as its scenes see it. Scenes name where to go, and so need not know each other."""

    shared: Shared
    lab: Lab

    def home(self) -> None: ...
    def leave_game(self) -> None: ...
    def explore(self) -> None: ...
    def open_menu(self, page: str = "main") -> None: ...
    def open_help(self) -> None: ...
    def open_scores(self) -> None: ...
    def start_challenge(
        self,
        challenge: str,
        autoplay: bool = False,
        players: int = 1,
        party: Sequence[Source | None] = (),
    ) -> None: ...
    def open_lessons(self) -> None: ...
    def start_lesson(self, lesson: Lesson, guess: int | None = None) -> None: ...
    def start_attract(self) -> None: ...
    def go(self, scene: "Scene") -> None: ...


class Scene(ABC):
    """By default a scene lies over the lab, which keeps running."""

    name: ClassVar[str]

    def __init__(self, stage: Stage) -> None:
        self.stage = stage
        self.shared = stage.shared
        self.age = 0.0  # seconds

    @property
    def sim(self) -> Simulation:
        """The simulation that the field shows."""
        return self.stage.lab.sim

    @property
    def lab(self) -> Lab | None:
        """The lab that runs `sim`, if one does."""
        return self.stage.lab

    @property
    def preset_id(self) -> str:
        return self.lab.preset_id if self.lab else CUSTOM

    @property
    def speed(self) -> float:
        return self.lab.speed if self.lab else 0.0

    @property
    def takes_players(self) -> bool:
        """If so, a key that belongs to a player means that, and not what it means elsewhere."""
        return False

    def hears_as_player(self, source: Source) -> bool:
        """The same, for one source."""
        return self.takes_players

    @property
    @abstractmethod
    def hints(self) -> tuple[Hint, ...]: ...

    @abstractmethod
    def handle(self, intent: Intent) -> None: ...

    def update(self, seconds: float) -> None:
        lab = self.stage.lab
        lab.update(seconds)
        if lab.turn:
            names = species_names(lab.preset, self.shared.preferences.language)
            key = "menu.paused_at.peak" if lab.turn.peak else "menu.paused_at.trough"
            self.shared.tell(Phrase(key, {"species": names[lab.turn.species]}), _TURN_SECONDS)

    def leave(self) -> None:  # noqa: B027 (most scenes have nothing to put away)
        """Called when another scene takes over."""


class RoundScene(Scene):
    """A scene that shows a challenge's run in place of the lab's."""

    def __init__(self, stage: Stage, challenge: Round) -> None:
        super().__init__(stage)
        self.challenge = challenge

    @property
    def sim(self) -> Simulation:
        return self.challenge.world.sim

    @property
    def takes_players(self) -> bool:
        return True

    def run(self, seconds: float) -> None:
        """Lets the round's time pass, on a pitch of the screen's shape, and shows it."""
        game = self.challenge
        game.fit(self.shared.field.arena.aspect)
        game.update(seconds)
        self.shared.show_copy(game.world.field, game.world.density, game.beat_lag)

    @property
    def lab(self) -> None:
        return None
