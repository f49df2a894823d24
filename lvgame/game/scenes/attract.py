"""The game playing itself, one act of the playlist after another."""

from collections import deque
from dataclasses import replace

from lvgame.game.actions import Action, Device, Intent, Pick
from lvgame.game.challenges import CHALLENGES
from lvgame.game.lab import Lab
from lvgame.game.pauses import AutoPause
from lvgame.game.scenes.challenge import ChallengeScene
from lvgame.game.scenes.explore import operate
from lvgame.game.scenes.lesson import LessonScene
from lvgame.game.scenes.scene import Hint, Scene, Stage
from lvgame.game.settings import NORMAL_SPEED
from lvgame.game.tour import STOP_PARTICLES, STOP_SECONDS, density_for
from lvgame.model.preset import Preset
from lvgame.model.presets import shipped_presets
from lvgame.sim.simulation import Simulation

_ACT_SECONDS = {"title": 10.0, "scores": 9.0, "tweak": 18.0, "lesson": 10.0}
_SPACE_SECONDS = 20.0  # the best sight, so the longest
_BOT_BOW_SECONDS = 3.0  # its finished round stays up this long
_PARTICLES = {"title": 1500, "swarm": 220_000, "scores": 5000}  # roughly, at the start of an act
_NEARLY_EMPTY = 15  # particles
_EMPTY_SECONDS = 1.0
_DUD_SECONDS = 2.0  # an act that is over this soon has nothing to show, and is dropped
_PONDER_SECONDS = 1.6  # on each of a lesson's answers
_TWEAK_PRESSES = 12  # each way
_TWEAK_BEAT = 0.25  # seconds between presses


class Attract(Scene):
    name = "attract"
    act: str
    act_age: float  # seconds
    act_seconds: float
    round: ChallengeScene | None  # the bot's, while it has one
    question: LessonScene | None  # while a lesson's is asked
    demo: Lab  # unless there is a round
    _empty_for: float  # seconds

    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        self.acts = 0  # begun so far
        self._playlist = deque(filter(self._can_play, self.shared.settings.playlist))
        self._next_act()

    @property
    def sim(self) -> Simulation:
        return self.round.sim if self.round else self.demo.sim

    @property
    def lab(self) -> Lab | None:
        return None if self.round else self.demo

    @property
    def speed(self) -> float:
        return self.round.speed if self.round else self.demo.speed

    @property
    def in_space(self) -> bool:
        return self.act not in ("bot", "lesson", *CHALLENGES) and bool(self.demo.preset.space)

    @property
    def hints(self) -> tuple[Hint, ...]:
        return ()

    @property
    def scored_games(self) -> list[str]:
        """An empty table is not worth a passer-by's time."""
        return [game for game in self.shared.settings.challenges if self.shared.scores.best(game)]

    def handle(self, intent: Intent) -> None:
        """To the game or question on show, to waves that are touched, or to the first screen."""
        touched = intent.source is not None and intent.source.device is Device.POINTER
        if self.round and self.round.challenge.id in self.shared.settings.challenges:
            self.stage.start_challenge(self.round.challenge.id)
        elif self.question:
            guess = intent.index if isinstance(intent, Pick) else None
            self.stage.start_lesson(self.question.lesson, guess)
        elif touched and self.in_space and self.demo.preset.id in self.shared.settings.presets:
            self.demo.auto_pause = self.shared.settings.auto_pause
            self.stage.lab = self.demo
            self.stage.explore()
        else:
            self.stage.home()

    def update(self, seconds: float) -> None:
        self.act_age += seconds
        if self.round:
            self.round.age += seconds
            self.round.play(seconds)
            if not self.round.challenge.finished:
                self.act_seconds = self.act_age + _BOT_BOW_SECONDS
        elif self.question:
            self.question.age += seconds
            self.question.index = int(self.act_age / _PONDER_SECONDS) % len(
                self.question.lesson.answers
            )
            self.question.update(seconds)
        else:
            if self.act == "tweak":
                self._tweak(seconds)
            self.demo.update(seconds)
        empty = sum(self.shared.field.counts) < _NEARLY_EMPTY or self.sim.stopped
        self._empty_for = self._empty_for + seconds if empty else 0.0
        if self.act_age >= self.act_seconds or self._empty_for > _EMPTY_SECONDS:
            if self.act_age < _DUD_SECONDS and self._playlist:
                self._playlist.pop()
            self._next_act()

    def _tweak(self, seconds: float) -> None:
        """Turns the first gauge up, waits, and turns it back, by the keys."""
        beat = int(self.act_age / _TWEAK_BEAT)
        if beat > int((self.act_age - seconds) / _TWEAK_BEAT):
            phase = beat // _TWEAK_PRESSES
            if key := {1: Action.RIGHT, 4: Action.LEFT}.get(phase):
                operate(self.demo, self.shared, key)

    def _next_act(self) -> None:
        settings, tour = self.shared.settings, self.shared.tour
        act = self._playlist[0] if self._playlist else "title"
        # A museum's preset may have taken the id of an act or a game.
        self.act = "stop" if act in settings.own_presets else act
        self._playlist.rotate(-1)
        self.acts += 1
        self.act_age = self._empty_for = 0.0
        self.act_seconds = _ACT_SECONDS.get(self.act, STOP_SECONDS)
        self.round = self.question = None
        if self.act == "bot" or self.act in CHALLENGES:
            seed = self.shared.seed + tour.turns("bot")
            challenge = tour.next_of("bot", [act] if act in CHALLENGES else settings.challenges)
            self.round = ChallengeScene(self.stage, challenge, seed, autoplay=True)
        elif self.act == "lesson":
            lesson = tour.next_of("lesson", list(settings.lessons.values()))
            self.question = LessonScene(self.stage, lesson)
            self.demo = self.question.lab
        else:
            preset = tour.next_stop() if self.act == "tour" else settings.catalogue.get(act)
            if self.act == "tour" and not preset:
                self.act = "title"
            self.demo = self._demo(preset or self._backdrop())
            if self.in_space:
                self.act_seconds = _SPACE_SECONDS

    def _backdrop(self) -> Preset:
        """A lively preset for the acts that name none."""
        if self.act != "title":
            return shipped_presets()["default"]
        sea = shipped_presets()["full-bellies"]  # with no hunters to rival the title's large one
        return replace(sea, values={**sea.values, "prey0": sea.values["K"], "predator0": 0})

    def _demo(self, preset: Preset) -> Lab:
        lab = Lab(self.shared, preset)
        if preset.space:
            lab.density = preset.density or density_for(preset, _PARTICLES["swarm"] // 2)
        else:
            lab.density = density_for(preset, _PARTICLES.get(self.act, STOP_PARTICLES))
        lab.speed, lab.auto_pause = preset.speed or NORMAL_SPEED, AutoPause.OFF
        lab.update(0)
        return lab

    def _can_play(self, act: str) -> bool:
        settings = self.shared.settings
        if act in settings.own_presets:
            return True
        if act == "lesson":
            return bool(settings.lessons)
        if act == "scores":
            return settings.scores and bool(self.scored_games)
        if act == "tweak":
            offered = settings.parameters
            return offered is None or not offered.isdisjoint(
                shipped_presets()["default"].model.parameters
            )
        return act != "bot" or bool(settings.challenges)
