"""A game played without a screen, and checked after every frame."""

import math
from collections import Counter

import pytest

from lvgame.base.language import Phrase
from lvgame.game.actions import Action, Press
from lvgame.game.game import Game
from lvgame.game.narration.words import narrate
from lvgame.game.scores import Scores
from lvgame.game.settings import Settings
from lvgame.game.status import status
from lvgame.model.presets import resolve, shipped_presets


class Player:
    """Stands where the program's loop does: sends intents, and collects what the game sends out."""

    def __init__(self, preset=None, changes=None, *, seed=0, kiosk=False, moving=False, **settings):
        settings.setdefault(
            "start", resolve(shipped_presets(), preset, None, dict(changes or {}).items())
        )
        settings.setdefault("particle_cap", 1000)
        self.game = Game(Settings(**settings), Scores(None, frozenset({"BAA"})), seed, kiosk)
        self.cues, self.requests, self.tallies = [], [], Counter()
        if not moving:  # swimming is most of a frame's cost, and never feeds back
            self.game.shared.field.animate = lambda seconds, motion: None

    def __getitem__(self, key):
        return status(self.game)[key]

    @property
    def populations(self):
        return self["prey"], self["predator"]

    @property
    def narration(self):
        return narrate(self.game.scene.lab, self.game.shared.preferences.language)

    @property
    def sentence(self):
        """The key of what the narrator holds."""
        held = self.game.scene.lab.narrator.sentence
        return held and held.key

    def send(self, intent):
        self.game.handle(intent)
        self._check()

    def press(self, *actions, times=1, **how):
        for action in actions * times:
            self.send(Press(action and Action(action), **how))

    def frame(self, seconds=0.1):
        self.game.update(seconds)
        self._check()

    def wait(self, seconds, frame=0.1):
        for _ in range(round(seconds / frame)):
            self.frame(frame)

    def frames(self, seconds):
        for _ in range(round(seconds * 10)):
            self.frame()
            yield

    def wait_for(self, condition, seconds=120):
        assert any(condition() for _ in self.frames(seconds)), "it never happened"

    def choose(self, *path):
        """Opens the menu and follows these items, by the arrows and Enter alone."""
        if self["scene"] != "menu":
            self.press("confirm")
        for name in path:
            self.point_at(name)
            self.press("confirm")

    def point_at(self, name):
        menu = self.game.scene
        keys = [
            item.label.key.split(".")[1] if isinstance(item.label, Phrase) else item.label
            for item in menu.page.items
        ]
        step = "right" if menu.page.tiled else "down"
        self.press(step, times=(keys.index(name) - menu.index) % len(keys))

    def turn(self, name, value):
        """Brings a gauge to a value with the arrows."""
        lab = self.game.lab
        names = [gauge.name for gauge in lab.gauges]
        self.press("down", times=(names.index(name) - names.index(lab.chosen.name)) % len(names))
        for _ in range(100):
            if self["parameters"][name] == value:
                return
            self.press("right" if self["parameters"][name] < value else "left")
        raise AssertionError(f"the arrows do not reach {name} = {value}")

    def _check(self):
        shared, now = self.game.shared, status(self.game)
        for species in ("prey", "predator"):
            assert math.isfinite(now[species]) and now[species] >= 0
            assert now["particles"][species] == round(now["density"] * now[species])
        if not shared.copied:  # a round's animals are part of its rules
            assert (
                sum(now["particles"][name] for name in now["populations"])
                <= shared.settings.particle_cap
            )
        self.cues += shared.cues
        self.requests += shared.requests
        for kind, name, amount in shared.tallies:
            self.tallies[kind, name] += amount
        for outbox in (shared.cues, shared.requests, shared.tallies):
            outbox.clear()


@pytest.fixture
def play():
    """Starts a game: a preset, changes to its values, then `seed`, `kiosk` or any setting."""
    return Player
