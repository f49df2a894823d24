"""What a lesson is made of."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from lvgame.base.language import ENGLISH, Language
from lvgame.game.lessons.claims import Claim, Measure
from lvgame.game.props import Prop
from lvgame.model.declaration import Values
from lvgame.model.preset import Preset, Texts
from lvgame.sim.commands import Experiment

SEED = 0  # of chance in every lesson, so that the run that is shown is the run that was checked


@dataclass(frozen=True)
class Change:
    """What is done to the run. Species are given by their index."""

    gauges: Values = field(default_factory=dict)  # where each ends
    take: Mapping[int, float] = field(default_factory=dict)  # shares
    release: Mapping[int, float] = field(default_factory=dict)  # animals of the model
    experiment: Experiment | None = None
    stir: bool = False  # a run in space, into one pot


@dataclass(frozen=True)
class Answer:
    name: str
    claims: Mapping[int, Claim]  # by species; it is what happens if they all hold


@dataclass(frozen=True, eq=False)
class Lesson:
    id: str
    path: Path
    order: float
    preset: Preset  # with the lesson's own numbers and look
    density: float
    before: float  # model time until the change
    after: float  # and from then to the end
    seconds: float  # that the two take on screen
    change: Change
    picture: tuple[Prop | int, ...]  # of the change; a number is a species
    answers: tuple[Answer, ...]
    right: int  # an index of `answers`
    texts: Texts  # none in a built-in lesson, whose words are in the language files

    @property
    def length(self) -> float:
        return self.before + self.after

    @property
    def measure(self) -> Measure:
        return next(iter(self.answers[self.right].claims.values())).measure

    @property
    def prop(self) -> Prop | None:
        return next((part for part in self.picture if isinstance(part, Prop)), None)

    @property
    def has_twin(self) -> bool:
        return bool(self.change.experiment or self.preset.second_start)

    def text(self, name: str, language: Language) -> str:
        """`name` is title, question, action, why or answer.NAME. Empty if there is no such text."""
        if not self.texts:
            return language.strings.get(f"lesson.{self.id}.{name}", "")
        own = self.texts.get(name, {})
        return next((own[code] for code in (language.code, "", ENGLISH, *own) if code in own), "")
