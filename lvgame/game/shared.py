"""What outlives a scene: the settings, the field, the scores and the messages going out."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto

from lvgame.base.language import Language, Phrase
from lvgame.field.field import Field
from lvgame.field.follower import Follower
from lvgame.game.actions import Held, Source
from lvgame.game.cues import Cue
from lvgame.game.governor import Governor
from lvgame.game.scores import Scores
from lvgame.game.settings import Settings
from lvgame.game.tour import Tour
from lvgame.habitats.cast import Cast
from lvgame.sim.simulation import Simulation

_TOAST_SECONDS = 2.5


class Request(Enum):
    """Something that only the program around the game can do."""

    QUIT = auto()
    FULLSCREEN = auto()
    SCREENSHOT = auto()
    EXPORT = auto()


@dataclass
class Preferences:
    """What a visitor can change about the exhibit itself."""

    language: Language
    volume: float
    reduced_motion: bool
    muted: bool = False

    @classmethod
    def initial(cls, settings: Settings) -> "Preferences":
        return cls(settings.languages[settings.language], settings.volume, settings.reduced_motion)


@dataclass(frozen=True)
class Result:
    challenge: str
    score: int
    stars: int
    players: list[int]  # each one's points


class Shared:
    def __init__(self, settings: Settings, scores: Scores, seed: int, kiosk: bool) -> None:
        self.settings, self.scores, self.seed, self.kiosk = settings, scores, seed, kiosk
        self.preferences = Preferences.initial(settings)
        self.follower = Follower(seed)
        self.field = self.follower.field
        self.copied = False  # the field shows a round's own, and does not move by itself
        self.governor = Governor(settings.quality)
        self.tour = Tour(settings)
        self.problems: frozenset[str] = frozenset()  # for staff, and never shown to a visitor
        self.result: Result | None = None
        self.rounds = 0  # begun so far outside attract mode; each gets a seed of its own
        self.chooser: Source | None = None  # of the last press or touch
        self.toast: Phrase | None = None
        self.toast_left = 0.0
        self.held: Mapping[Source, Held] = {}  # now; a source that holds nothing is left out
        # Emptied every frame by the program around the game.
        self.cues: list[Cue] = []
        self.requests: list[Request] = []
        self.tallies: list[tuple[str, str, float]] = []  # kind, name, amount

    @property
    def has_welcome(self) -> bool:
        """Whether visitors begin at the welcome screen, and not by exploring."""
        return self.kiosk and self.settings.welcome and bool(self.settings.challenges)

    def show(self, sim: Simulation, cast: Cast, density: float) -> None:
        """Brings the field into step with `sim`."""
        cap, self.copied = self.settings.particle_cap, False
        self.follower.follow(sim, cast, density, min(cap, self.governor.detail.particles or cap))

    def show_copy(self, field: Field, density: float, lag: float) -> None:
        """Shows a round's field as it was `lag` seconds ago."""
        field.effects_share = self.field.effects_share
        self.field.copy(field, lag)
        self.follower.let_go(density)
        self.copied = True

    def tell(self, phrase: Phrase, seconds: float = _TOAST_SECONDS) -> None:
        self.toast, self.toast_left = phrase, seconds

    def next_language(self, direction: int = 1) -> None:
        languages = list(self.settings.languages.values())
        index = languages.index(self.preferences.language) + direction
        self.preferences.language = languages[index % len(languages)]

    def count(self, kind: str, name: str = "", amount: float = 1) -> None:
        self.tallies.append((kind, name, amount))
