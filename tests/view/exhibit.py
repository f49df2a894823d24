"""A game and its view on a bare surface, and a way to reach every screen."""

from dataclasses import dataclass, replace
from pathlib import Path

from lvgame.base.language import Phrase
from lvgame.game.actions import Action, Device, Press
from lvgame.game.challenges import CHALLENGES
from lvgame.game.game import Game
from lvgame.game.lessons.read import shipped_lessons
from lvgame.game.scores import Scores
from lvgame.game.settings import Settings
from lvgame.model.files.read import read_model_file
from lvgame.view.kit.compat import opaque
from lvgame.view.view import View

MODELS = Path(__file__).parent / "models"


@dataclass
class Devices:
    device: Device = Device.KEYBOARD
    raw: tuple = ("button 3", "hat 0 up", "ctrl+shift+a")
    axes: tuple = (0.1, -0.9)
    controllers: tuple = ("Arcade stick",)


class Exhibit:
    def __init__(self, size=(1920, 1080), device=Device.KEYBOARD, kiosk=False, **settings):
        self.canvas = opaque(size)
        self.devices = Devices(device)
        self.game = Game(replace(Settings(), **settings), Scores(None), kiosk=kiosk)
        self.view = View(self.game, self.devices)

    @property
    def lab(self):
        return self.game.lab

    @property
    def layout(self):
        return self.view._layout(self.canvas.get_size())

    def run(self, seconds, draw=True, step=1 / 30):
        for _ in range(max(1, round(seconds / step))):
            self.game.shared.field.fit(self.view.arena(self.canvas.get_size()))
            self.game.update(step)
            if draw:
                self.view.draw(self.canvas, step)
        return self

    def skip(self, seconds):
        return self.run(seconds, draw=False, step=0.1)

    def press(self, *actions):
        for action in actions:
            self.game.handle(Press(Action(action)))
        self.view.refresh()
        return self

    def load(self, preset):
        self.lab.load(self.game.shared.settings.catalogue[preset])
        return self

    def texts(self):
        return [words.text for words in self.view.words]

    def open(self, model):
        self.lab.load(read_model_file(MODELS / f"{model}.toml"))
        return self

    def texts_in(self, box):
        area = self.view._pen.pixels(box)
        return [words.text for words in self.view.words if area.collidepoint(words.place.center)]

    def place_of(self, text):
        return next(words.place for words in self.view.words if words.text == text)

    def tap(self, where):
        """Taps a pixel, or some words on the screen."""
        place = self.place_of(where).center if isinstance(where, str) else where
        self.game.handle(self.view.touch(*place))
        self.view.lift()
        self.view.refresh()
        return self.run(0.05)

    def choose(self, *keys):
        """Works the menu by its keys, to the items with these string keys."""
        self.press("confirm")
        for key in keys:
            labels = [getattr(item.label, "key", None) for item in self.game.scene.page.items]
            step = "right" if self.game.scene.page.tiled else "down"
            self.press(*[step] * (labels.index(key) - self.game.scene.index), "confirm")
        return self


def _finished(exhibit, challenge, by_hand, players=1):
    exhibit.game.start_challenge(challenge, players=players)
    scene = exhibit.game.scene
    for player in scene.challenge.players:
        scene.challenge.seat_bot(player)
    while not scene.challenge.finished:
        scene.play(0.25)
    if by_hand:
        scene.seats.played = True
        exhibit.game.shared.scores.add(challenge, "WWW", 10_000, 3)
    return exhibit.skip(2)


def _round(exhibit, challenge, seconds, players=1):
    exhibit.game.start_challenge(challenge, seconds > 7, players)
    return exhibit.skip(seconds)


def _advised(exhibit, key):
    _round(exhibit, "hunt", 4).game.scene.challenge.advice = Phrase(key)
    exhibit.game.scene.update = lambda seconds: None
    return exhibit


def _act(exhibit, act, seconds=5):
    shared = exhibit.game.shared
    shared.settings = replace(shared.settings, playlist=(act,))
    shared.scores.add("hunt", "WWW", 10_000, 3)
    exhibit.game.start_attract()
    return exhibit.skip(seconds)


def _welcome(exhibit):
    exhibit.game.shared.kiosk = True
    exhibit.game.home()
    return exhibit


def _lesson(exhibit, name, share=0):
    """After this share of its run."""
    lesson = shipped_lessons()[name]
    exhibit.game.start_lesson(lesson)
    run = exhibit.game.scene.run
    if share:
        exhibit.press("confirm")
    while run.sim.t < share * lesson.length and not run.finished:
        run.advance(1)
    return exhibit.skip(1)


def _matching(exhibit):
    exhibit.load("hudson-bay").lab.begin_matching()
    return exhibit


def _idle(exhibit):
    exhibit.game.shared.kiosk, exhibit.game.idle = True, 52
    return exhibit


def _menu(*keys):
    return lambda e: e.choose(*(key if "." in key else f"menu.{key}.label" for key in keys))


def _maths(preset):
    return lambda e: e.load(preset).press("maths").skip(4)


SCREENS = {
    "default": lambda e: e.skip(14),
    "paused": lambda e: e.load("limit-cycle").skip(5).press("add_prey", "right", "pause"),
    "rivals": lambda e: e.load("head-start").skip(5),
    "hudson": lambda e: e.load("hudson-bay").skip(14),
    "matching": lambda e: _matching(e).press(*["right"] * 9).skip(1),
    "fitted": lambda e: e.load("hudson-bay").press("fit").skip(4),
    "runaway": lambda e: e.press(*["remove_predators"] * 3, *["faster"] * 6).skip(4),
    "fraction": lambda e: e.load("over-predation").skip(4),
    "one": lambda e: e.open("one").skip(4),
    "three": lambda e: e.load("kelp-forest").skip(4),
    "six": lambda e: e.open("six").skip(4),
    "tiny": lambda e: e.open("tiny").skip(4),
    "large-one": lambda e: e.open("one").press("plots").skip(4),
    "large-three": lambda e: e.load("chaos").press("plots").skip(9),
    "large-six": lambda e: e.open("six").press("plots").skip(4),
    "large-seasons": lambda e: e.load("seasons").press("plots").skip(9),
    "large-hudson": lambda e: e.load("hudson-bay").press("plots").skip(9),
    "maths-six": lambda e: e.open("six").press("maths").skip(2),
    "maths-tiny": lambda e: e.open("tiny").press("maths").skip(2),
    "help-six": lambda e: e.open("six").press("help"),
    "large": lambda e: e.load("limit-cycle").press("plots").skip(9),
    "large-rivals": lambda e: e.load("head-start").press("plots").skip(9),
    "large-log": lambda e: (
        _menu("mathematics", "log_scale")(e.load("over-predation"))
        .press("back", "back", "plots")
        .skip(12)
    ),
    "euler": lambda e: _menu("mathematics", "euler")(e).skip(20),
    "chance": lambda e: _menu("mathematics", "chance")(e).skip(12),
    "harvest": lambda e: e.press("plots", *["down"] * 4).skip(7).press(*["right"] * 12).skip(14),
    "maths": _maths("default"),
    "maths-logistic": _maths("crowded-predators"),
    "maths-holling": _maths("limit-cycle"),
    "maths-rivals": _maths("coexistence"),
    "menu": _menu(),
    "menu-presets": _menu("presets"),
    **{
        f"menu-{page}": _menu(page)
        for page in ("lessons", "challenges", "animals", "time", "mathematics", "settings")
    },
    "menu-three-species": lambda e: _menu("animals")(e.load("kelp-forest")),
    "welcome": _welcome,
    **{f"ask-{name}": lambda e, name=name: _lesson(e, name) for name in shipped_lessons()},
    **{f"why-{name}": lambda e, name=name: _lesson(e, name, 1) for name in shipped_lessons()},
    "watch": lambda e: _lesson(e, "shortcut", 0.25),
    "quit": lambda e: e.press("back"),
    "help": lambda e: e.press("help"),
    "input-test": lambda e: e.press("input_test"),
    "countdown": _idle,
    "bloom": lambda e: _advised(e, "challenge.hunt.advice.bloom"),
    "count-in": lambda e: _round(e, "hunt", 4.5, players=2),
    "company": lambda e: _round(e, "hunt", 12, players=4),
    **{name: lambda e, name=name: _round(e, name, 19) for name in CHALLENGES},
    "initials": lambda e: _finished(e, "hunt", by_hand=True, players=4),
    "catches": lambda e: _finished(e, "fishing-fleet", by_hand=True, players=2),
    "result": lambda e: _finished(e, "hunt", by_hand=True).press("back"),
    "scores": lambda e: _finished(e, "pest-control", by_hand=True).game.open_scores(),
    **{
        f"attract-{act}": lambda e, act=act: _act(e, act, 12 if act == "bot" else 4)
        for act in (
            "title",
            "swarm",
            "tweak",
            "hudson-bay",
            "kelp-forest",
            "spirals",
            "lesson",
            "bot",
            "scores",
        )
    },
}
