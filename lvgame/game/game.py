"""The whole game: routes intents to the scene, lets time pass, and watches for idleness."""

import math
from collections.abc import Mapping, Sequence

from lvgame.base.language import Phrase
from lvgame.game.actions import ANYWHERE, STICK, Action, Held, Intent, Pick, Press, Source
from lvgame.game.cues import Cue
from lvgame.game.lab import Lab
from lvgame.game.lessons.lesson import Lesson
from lvgame.game.scenes.attract import Attract
from lvgame.game.scenes.challenge import ChallengeScene
from lvgame.game.scenes.explore import Explore
from lvgame.game.scenes.lesson import LessonScene
from lvgame.game.scenes.menu import Menu
from lvgame.game.scenes.pages import Pages
from lvgame.game.scenes.scene import Scene
from lvgame.game.scenes.sheets import Help, HighScores, InputTest
from lvgame.game.scenes.welcome import Welcome
from lvgame.game.scores import Scores
from lvgame.game.settings import Settings
from lvgame.game.shared import Preferences, Request, Shared

LONGEST_FRAME = 0.1  # seconds; time lost to a longer stall is not caught up
COUNTDOWN_SECONDS = 10

_GENTLE_MOTION = 0.35  # of the usual swimming speed
_TEACHERS_KEYS = {
    Action.FULLSCREEN: Request.FULLSCREEN,
    Action.SCREENSHOT: Request.SCREENSHOT,
    Action.EXPORT: Request.EXPORT,
}
_PRESS_CUES = {Action.CONFIRM: Cue.CONFIRM, Action.BACK: Cue.BACK}


class Game:
    def __init__(
        self, settings: Settings, scores: Scores, seed: int = 0, kiosk: bool = False
    ) -> None:
        self.shared = Shared(settings, scores, seed, kiosk)
        self.lab = Lab(self.shared)
        self.scene: Scene = Explore(self)
        self.frame = 0
        self.idle = 0.0  # seconds since anyone pressed anything afresh, or the kiosk reset
        self.resets = 0  # times that the kiosk has found itself idle
        self._pressed: set[Action | None] = set()  # afresh, in this scene; only these may repeat
        if kiosk:
            self.start_attract()

    def go(self, scene: Scene) -> None:
        self.scene.leave()
        self.scene = scene
        self._pressed.clear()

    def home(self) -> None:
        """To the first screen."""
        if self.shared.has_welcome:
            self.go(Welcome(self))
            self.lab.update(0)
        else:
            self.explore()

    def leave_game(self) -> None:
        """Whoever came by the first screen has yet to see the other games."""
        if self.shared.has_welcome and len(self.shared.settings.challenges) > 1:
            self.open_menu("challenges")
            self.lab.update(0)
        else:
            self.home()

    def explore(self) -> None:
        self.go(Explore(self))
        self.lab.update(0)

    def open_menu(self, page: str = "main") -> None:
        self.go(Menu(self, getattr(Pages(self), page)))

    def open_lessons(self) -> None:
        if self.shared.settings.lessons:
            self.open_menu("lessons")
            self.lab.update(0)
        else:
            self.explore()

    def start_lesson(self, lesson: Lesson, guess: int | None = None) -> None:
        self.go(LessonScene(self, lesson))
        if guess is not None:
            self.scene.handle(Pick(guess))
        self.shared.count("lesson", lesson.id)

    def open_help(self) -> None:
        self.go(Help(self))

    def open_scores(self) -> None:
        self.go(HighScores(self))

    def start_challenge(
        self,
        challenge: str,
        autoplay: bool = False,
        players: int = 1,
        party: Sequence[Source | None] = (),
    ) -> None:
        """`party` are the first players' sources. Without it, whoever chose is player 1."""
        seed, party = self.shared.seed + self.shared.rounds, party or (self.shared.chooser,)
        self.go(ChallengeScene(self, challenge, seed, autoplay, players, party))
        self.shared.rounds += 1
        if not autoplay:
            self.shared.count("challenge", challenge)

    def start_attract(self) -> None:
        self.shared.toast = None
        self.go(Attract(self))

    @property
    def countdown(self) -> int | None:
        """Whole seconds until the kiosk returns to attract mode, during the last ten."""
        limit = self.shared.settings.idle_seconds
        watching = self.shared.kiosk and not isinstance(self.scene, Attract)
        due = watching and self.idle >= self._patience and not self._being_steered
        return math.ceil(limit - self.idle) if due else None

    @property
    def _patience(self) -> float:
        """Idle seconds before the countdown. Even a very short idle time leaves a moment."""
        limit = self.shared.settings.idle_seconds
        return max(limit - COUNTDOWN_SECONDS, min(1.0, limit / 2))

    @property
    def _being_steered(self) -> bool:
        held = self.shared.held.items()
        return any(any(now.steer) and self.scene.hears_as_player(source) for source, now in held)

    def hold(self, held: Mapping[Source, Held]) -> None:
        """Says what is held in this frame. Scenes read it as `shared.held`."""
        self.shared.held = held

    def notice_visitor(self) -> None:
        """Somebody is there, whether or not they ask for anything."""
        if self.idle and not isinstance(self.scene, Attract):
            self.shared.count("seconds", amount=self.idle)
        self.idle = 0.0

    def handle(self, intent: Intent) -> None:
        playing = self.scene.hears_as_player(intent.source)
        if playing and isinstance(intent, Press):
            intent = intent.as_player()
        action = intent.action if isinstance(intent, Press) else None
        attracting, testing = isinstance(self.scene, Attract), isinstance(self.scene, InputTest)
        if not (isinstance(intent, Press) and intent.repeat):  # a stuck button is not a visitor
            self.notice_visitor()
            self._pressed.add(action)
            self.shared.chooser = intent.source
        elif action is None or action not in self._pressed:
            return
        if action is Action.QUIT:
            self.scene.leave()
            self.shared.requests.append(Request.QUIT)
        elif attracting or action is Action.INPUT_TEST:
            if attracting:
                self.lab = Lab(self.shared)
            if action is not Action.INPUT_TEST:
                self.shared.count("visits")
                self.scene.handle(intent)
                return
            self.explore()
            if not testing:
                self.go(InputTest(self))
        elif not testing:
            # A game gives its players' moves sounds of its own.
            if (action or isinstance(intent, Pick)) and not (playing and action in STICK):
                self.shared.cues.append(_PRESS_CUES.get(action or Action.CONFIRM, Cue.PRESS))
            if action in ANYWHERE:
                self._handle_anywhere(action)
            self.scene.handle(intent)

    def _handle_anywhere(self, action: Action) -> None:
        shared = self.shared
        if action is Action.LANGUAGE:
            shared.next_language()
            shared.tell(Phrase("value.number", {"number": shared.preferences.language.name}))
        elif action is Action.MUTE:
            shared.preferences.muted = not shared.preferences.muted
            shared.tell(Phrase("toast.muted" if shared.preferences.muted else "toast.unmuted"))
        elif not shared.kiosk:
            shared.requests.append(_TEACHERS_KEYS[action])

    def update(self, seconds: float) -> None:
        shared, field = self.shared, self.shared.field
        self.frame += 1
        self._watch_idleness(min(seconds, 1.0))
        seconds = min(seconds, LONGEST_FRAME)
        shared.toast_left -= seconds
        if shared.toast_left <= 0:
            shared.toast = None

        catches = field.catches
        self.scene.age += seconds
        self.scene.update(seconds)
        if isinstance(self.scene, Attract):
            shared.cues.clear()
        elif field.catches > catches:
            shared.cues.append(Cue.CATCH)

        field.calm = gentle = shared.preferences.reduced_motion
        field.coarse = shared.governor.detail.coarse
        field.effects_share = 1.0 if shared.governor.detail.effects and not gentle else 0.0
        paused = self.scene.lab is not None and self.scene.lab.paused
        if not shared.copied:
            field.animate(seconds, 0.0 if paused else _GENTLE_MOTION if gentle else 1.0)

    def _watch_idleness(self, seconds: float) -> None:
        """A visitor who asks for the tour keeps their language until they too seem to be gone."""
        self.idle += seconds
        if self._being_steered:  # only put off, for the control may yet turn out to be stuck
            self.idle = min(self.idle, self._patience)
        if self.shared.kiosk and self.idle >= self.shared.settings.idle_seconds:
            self.idle = 0.0
            self.resets += 1
            self.shared.preferences = Preferences.initial(self.shared.settings)
            if not isinstance(self.scene, Attract):
                self.start_attract()
