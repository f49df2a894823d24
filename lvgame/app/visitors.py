"""Random visitors, who press keys and touch the screen through the real event queue."""

import random
from collections.abc import Iterator

import pygame

from lvgame.device.script import post_key, tap_key
from lvgame.game.actions import Action
from lvgame.game.settings import Settings

_STAFF_ONLY = (Action.QUIT, Action.INPUT_TEST)
_STICK = (Action.UP, Action.DOWN, Action.LEFT, Action.RIGHT, Action.CONFIRM, Action.BACK)
_MOVES_IN_A_VISIT = (5, 120)
_USUAL_PAUSES = (0.1, 0.5, 1.5)  # seconds between the moves of a masher, a player and a reader
_LONGEST_HOLD = 3.0  # seconds
_LONGEST_ABSENCE = 3.0  # in idle times, so that most visitors find attract mode

_Waits = Iterator[float]  # does something, and yields the seconds until the next thing


class Visitors:
    def __init__(self, settings: Settings, size: tuple[int, int], seed: int) -> None:
        self._chance = random.Random(seed)
        self._size = size
        self._idle_seconds = settings.idle_seconds
        bound = {a: keys[0] for a, keys in settings.keys.items() if keys and a not in _STAFF_ONLY}
        self._keys = list(bound.values())
        self._stick = [bound[action] for action in _STICK if action in bound]
        self._waits = self._visits()
        self._due = 0.0

    def post(self, now: float) -> bool:
        """Posts what is due `now` seconds after the start, and says whether anything was."""
        acted = self._due <= now
        while self._due <= now:
            self._due += next(self._waits)
        return acted

    def _visits(self) -> _Waits:
        chance = self._chance
        while True:
            pause, touches = chance.choice(_USUAL_PAUSES), chance.choice((0.0, 0.3, 1.0))
            for _ in range(chance.randint(*_MOVES_IN_A_VISIT)):
                touching = chance.random() < touches or not self._keys
                yield from self._touch() if touching else self._press()
                yield chance.expovariate(1 / pause)
            yield chance.uniform(0, _LONGEST_ABSENCE * self._idle_seconds)

    def _press(self) -> _Waits:
        chance = self._chance
        key = chance.choice(self._stick if self._stick and chance.random() < 0.6 else self._keys)
        if chance.random() < 0.85:
            tap_key(key)
        else:
            post_key(key, down=True)
            yield chance.uniform(0, _LONGEST_HOLD)
            post_key(key, down=False)

    def _touch(self) -> _Waits:
        """A tap or a drag, by finger or mouse."""
        chance = self._chance
        finger = chance.random() < 0.5
        x, y = chance.random(), chance.random()
        self._point(pygame.FINGERDOWN if finger else pygame.MOUSEBUTTONDOWN, x, y)
        for _ in range(chance.choice((0, 0, 0, 8))):
            yield 0.1
            x += chance.gauss(0, 0.03)
            self._point(pygame.FINGERMOTION if finger else pygame.MOUSEMOTION, x, y)
        self._point(pygame.FINGERUP if finger else pygame.MOUSEBUTTONUP, x, y)

    def _point(self, kind: int, x: float, y: float) -> None:
        """One event has the fields of both a finger and a mouse."""
        pixel = round(x * self._size[0]), round(y * self._size[1])
        fields = {"x": x, "y": y, "touch_id": 1, "finger_id": 1, "pos": pixel, "button": 1}
        pygame.event.post(pygame.event.Event(kind, fields))
