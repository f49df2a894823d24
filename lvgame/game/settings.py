"""Everything that an operator can decide, with the defaults."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from lvgame.base.language import ENGLISH, Language, shipped_languages
from lvgame.base.lazy import DeferredSequence, merged
from lvgame.game.actions import DEFAULT_BUTTONS, DEFAULT_KEYS, Action, Bindings, Device
from lvgame.game.challenges import CHALLENGES
from lvgame.game.lessons.lesson import Lesson
from lvgame.game.lessons.read import shipped_lessons
from lvgame.game.pauses import AutoPause
from lvgame.game.quality import AUTO
from lvgame.model.preset import Catalogue, Preset
from lvgame.model.presets import shipped_presets
from lvgame.model.scales import DENSITY_LIMITS as DENSITY_LIMITS
from lvgame.model.scales import SPEED_LIMITS as SPEED_LIMITS

NORMAL_SPEED = 10.0  # one time unit a second
PARTICLE_LIMITS = (100, 2_000_000)
IDLE_LIMITS = (1.0, 86_400.0)
TEXT_SIZE_LIMITS = (0.8, 1.5)
SIDE_LIMITS = (320, 8192)  # pixels
ROTATIONS = (0, 90, 180, 270)  # degrees, clockwise

# A playlist holds these acts, preset ids (a tour stop) and challenge ids (a bot's round).
# Of what is on offer, "bot" plays the next game, "lesson" asks the next question, and "tour" stops
# in the next habitat.
ATTRACT_ACTS = ("title", "swarm", "tweak", "bot", "scores", "lesson", "tour")


@dataclass(frozen=True)
class DisplaySettings:
    windowed: bool = False
    size: tuple[int, int] | None = None  # of the window, or of the picture scaled to full screen
    index: int = 0
    rotate: int = 0


@dataclass(frozen=True)
class Settings:
    title: str | None = None
    language: str = ENGLISH
    languages: Mapping[str, Language] = field(default_factory=shipped_languages)  # on offer
    start: Preset = field(default_factory=lambda: next(iter(shipped_presets().values())))
    presets: Catalogue = field(default_factory=shipped_presets)  # on offer
    own_presets: Catalogue = field(default_factory=dict)  # the operator's, on offer or not
    parameters: frozenset[str] | None = None  # the gauges on offer; None for all
    challenges: Sequence[str] = DeferredSequence(CHALLENGES)  # on offer
    lessons: Mapping[str, Lesson] = field(default_factory=shipped_lessons)  # on offer
    own_lessons: Mapping[str, Lesson] = field(default_factory=dict)  # on offer or not
    welcome: bool = True
    playlist: tuple[str, ...] = (
        "title", "spirals", "tour", "lesson", "tour", "bot", "tour", "swarm", "tour", "tweak",
        "scores",
    )  # fmt: skip
    idle_seconds: float = 60.0
    speed: float | None = None  # None: the preset's own, else normal
    density: float | None = None  # None: the preset's own, else the usual
    particle_cap: int = 500_000
    auto_pause: AutoPause = AutoPause.OFF
    quality: str = AUTO
    volume: float = 0.5  # 0 to 1
    text_size: float = 1.0
    reduced_motion: bool = False
    display: DisplaySettings = DisplaySettings()
    keys: Bindings = field(default_factory=lambda: DEFAULT_KEYS)
    buttons: Bindings = field(default_factory=lambda: DEFAULT_BUTTONS)
    raw_buttons: frozenset[Action] = frozenset()  # whose buttons no pad's mapping may move
    hints: Device = Device.KEYBOARD  # until some device has been used
    dead_zone: float = 0.5  # share of an axis's travel that counts as centred
    scores: bool = True
    initials: bool = True
    blocked_initials: frozenset[str] = frozenset()  # upper case; added to the built-in list

    @property
    def catalogue(self) -> Catalogue:
        """Every preset known, whether or not visitors are offered it."""
        return merged(shipped_presets(), self.own_presets)
