"""A whole exhibit on a virtual clock, worked through the event queue."""

from collections import Counter

import pygame

from lvgame.app.frame import Exhibit
from lvgame.app.launch import Launch
from lvgame.game.scenes.scene import Scene
from lvgame.game.settings import Settings
from lvgame.view import view
from lvgame.view.screens import screen_of


class Hall:
    def __init__(self, display, settings=None, kiosk=False, live=False):
        self.exhibit = Exhibit(Launch(settings or Settings(), kiosk=kiosk), display, live)
        self.game, self.display = self.exhibit.game, display
        self.now, self.tallies = 0.0, Counter()
        self.step()

    def step(self, seconds=0.05, draw=True):
        self.now += seconds
        for kind, _, amount in self.exhibit.frame(self.now, seconds, draw).tallies:
            self.tallies[kind] += amount

    def wait(self, seconds):
        for _ in range(round(seconds * 2)):
            self.step(0.5, draw=False)
        self.step(0)

    def finger(self, kind, number, x, y):
        """At a pixel."""
        width, height = self.display.window_size
        fields = {"touch_id": 1, "finger_id": number, "x": x / width, "y": y / height}
        pygame.event.post(pygame.event.Event(kind, fields))

    def tap(self, x, y):
        self.finger(pygame.FINGERDOWN, 99, x, y)
        self.finger(pygame.FINGERUP, 99, x, y)
        self.step()

    @property
    def words(self):
        return {words.text: words.place for words in self.exhibit._view.words}

    @property
    def picture(self):
        return pygame.image.tobytes(self.display.window, "RGB")


class Field(Scene):
    """A scene that takes players, and notes what it hears."""

    name, hints, takes_players = "field", (), True

    def __init__(self, hall, monkeypatch):
        super().__init__(hall.game)
        self.heard = []
        blank = {self.name: lambda frame, scene: None}
        monkeypatch.setattr(view, "screen_of", lambda name: blank.get(name) or screen_of(name))
        hall.game.go(self)
        hall.step()

    def handle(self, intent):
        self.heard.append(intent)
