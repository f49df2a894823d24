"""A lesson: the visitor guesses, the model answers, and then the visitor has the controls."""

from collections.abc import Mapping
from dataclasses import replace
from enum import Enum, auto

from lvgame.base.language import Language, Phrase
from lvgame.game.actions import Action, Intent, Pick, Press
from lvgame.game.cues import Cue
from lvgame.game.lab import Lab, Plots
from lvgame.game.lessons.claims import Measure
from lvgame.game.lessons.lesson import SEED, Lesson
from lvgame.game.lessons.run import LessonRun
from lvgame.game.scenes.scene import ACROSS, BACK, SELECT, Hint, Scene, Stage, step_of
from lvgame.game.settings import NORMAL_SPEED
from lvgame.model.preset import Preset
from lvgame.sim.commands import Experiment
from lvgame.sim.simulation import Simulation

_HURRY = 4.0  # times the lesson's own pace
_DEAF_SECONDS = 0.8  # a second press must not hurry the run, nor one meant for it dismiss the why


class Phase(Enum):
    ASK = auto()
    WATCH = auto()
    WHY = auto()


def _worded(lesson: Lesson, languages: Mapping[str, Language]) -> Preset:
    """The preset keeps the lesson's title and its word for the gauge, for after the hand-over."""
    names = {"title": "title"}
    for gauge in list(lesson.change.gauges)[:1]:
        names[f"gauge.{gauge}"] = "action"
    texts = dict(lesson.preset.texts)
    for key, name in names.items():
        words = {code: lesson.text(name, language) for code, language in languages.items()}
        if all(words.values()):
            texts[key] = words
    return replace(lesson.preset, texts=texts)


class LessonScene(Scene):
    """Model time passes only while the visitor watches, so the run is the same for everyone."""

    name = "lesson"

    def __init__(self, stage: Stage, lesson: Lesson) -> None:
        super().__init__(stage)
        self.lesson = lesson
        self._lab = Lab(self.shared, _worded(lesson, self.shared.settings.languages), SEED)
        self._lab.density = lesson.density
        self.run = LessonRun(lesson, self._lab.sim)
        self.phase, self.phase_age = Phase.ASK, 0.0
        self.index = 0  # of the answer, and at the end of the way on, that is chosen
        self.guess = 0
        self.hurried = False
        offered = list(self.shared.settings.lessons.values())
        after = offered.index(lesson) + 1 if lesson in offered else 0
        following = offered[after % len(offered)] if offered else lesson
        self._next = following if following is not lesson else None
        self._show()

    @property
    def sim(self) -> Simulation:
        return self._lab.sim

    @property
    def lab(self) -> Lab:
        return self._lab

    @property
    def speed(self) -> float:
        return self._pace * NORMAL_SPEED / self.lesson.preset.model.tempo

    @property
    def _pace(self) -> float:
        """Model time in a second."""
        usual = self.lesson.length / self.lesson.seconds
        hurried = self.hurried or not any(self.shared.field.counts)  # nothing is left to watch
        return usual * (_HURRY if hurried else 1) if self.phase is Phase.WATCH else 0.0

    @property
    def ways_on(self) -> tuple[str, ...]:
        return ("try", "next") if self._next else ("try",)

    @property
    def hints(self) -> tuple[Hint, ...]:
        if self.phase is Phase.WATCH:
            return Hint("lesson.slower" if self.hurried else "lesson.faster", SELECT.actions), BACK
        return ACROSS, SELECT, BACK

    def handle(self, intent: Intent) -> None:
        choices = len(self.lesson.answers if self.phase is Phase.ASK else self.ways_on)
        match intent:
            case Press(Action.BACK):
                self.stage.open_lessons()
            case _ if self.phase is not Phase.ASK and self.phase_age < _DEAF_SECONDS:
                pass
            case Press(Action.CONFIRM | Action.PAUSE):
                self._confirm()
            case Press(action, repeat=False) if self.phase is not Phase.WATCH:
                self.index = (self.index + step_of(action)) % choices
            case Pick(index) if self.phase is not Phase.WATCH and index < choices:
                self.index = index
                self._confirm()

    def update(self, seconds: float) -> None:
        self.phase_age += seconds
        if self.phase is Phase.WATCH:
            self.run.advance(seconds * self._pace)
            if self.run.finished:
                right = self.guess == self.lesson.right
                self.shared.cues.append(Cue.RIGHT_ANSWER if right else Cue.WRONG_ANSWER)
                self._enter(Phase.WHY)
        self._show()

    def _confirm(self) -> None:
        if self.phase is Phase.ASK:
            self.guess = self.index
            self._enter(Phase.WATCH)
        elif self.phase is Phase.WATCH:
            self.hurried = not self.hurried
        elif self.index and self._next:
            self.stage.start_lesson(self._next)
        else:
            self._hand_over()

    def _enter(self, phase: Phase) -> None:
        self.phase, self.phase_age, self.index = phase, 0.0, 0

    def _hand_over(self) -> None:
        """With the lesson's gauge chosen. Where a species has gone, the run begins again."""
        lab, lesson = self._lab, self.lesson
        lab.choose(next(iter(lesson.change.gauges), ""))
        if lesson.measure is Measure.GAP:
            lab.plots = Plots.LARGE
        if lab.sim.stopped or 0 in self.shared.field.counts:
            for name in lesson.change.gauges:
                lab.set_value(name, lesson.preset.values[name])
            lab.restart()
        elif lab.sim.experiment is Experiment.EULER:  # which has run far off the plots
            lab.restart()
        self.stage.lab = lab
        self.stage.explore()
        if lesson.measure is Measure.RECORDS:
            lab.begin_matching()
        else:
            self.shared.tell(Phrase("lesson.your_turn"), 4)

    def _show(self) -> None:
        self.shared.show(self.sim, self.lesson.preset.cast, self.lesson.density)
