"""Random visitors, who press keys and touch the screen through the real event queue."""

import random
from collections.abc import Iterator

import pygame

from lvgame.device.input.script import post_key, tap_key
from lvgame.game.actions import Action
from lvgame.game.settings import CHALLENGE_IDS, Settings

_ANY = tuple(action for action in Action if action not in (Action.QUIT, Action.INPUT_TEST))
_STICK = (Action.UP, Action.DOWN, Action.LEFT, Action.RIGHT, Action.CONFIRM, Action.BACK)
_COMPETITORS = 0.25  # the share of visitors who come for a challenge
_MOVES_IN_A_VISIT = (5, 120)
_MOVES_IN_A_ROUND = 60
_USUAL_PAUSES = (0.1, 0.5, 1.5)  # seconds between the moves of a masher, a player and a reader
_LONGEST_HOLD = 3.0  # seconds
_LONGEST_ABSENCE = 3.0  # in idle times, so that most visitors find attract mode

_Waits = Iterator[float]  # does something, and yields the seconds until the next thing


class Visitors:
    def __init__(self, settings: Settings, size: tuple[int, int], seed: int) -> None:
        self._chance = random.Random(seed)
        self._size = size
        self._idle_seconds = settings.idle_seconds
        self._keys = {action: keys[0] for action, keys in settings.keys.items() if keys}
        self._waits = self._visits()
        self._due = 0.0

    def post(self, now: float) -> bool:
        """Posts what is due `now` seconds after the start, and says whether anything was."""
        acted = self._due <= now
        while self._due <= now:
            self._due += next(self._waits)
        return acted

    def _visits(self) -> _Waits:
        while True:
            yield self._chance.uniform(0, _LONGEST_ABSENCE * self._idle_seconds)
            yield from self._compete() if self._chance.random() < _COMPETITORS else self._browse()

    def _browse(self) -> _Waits:
        chance = self._chance
        pause, touches = chance.choice(_USUAL_PAUSES), chance.choice((0.0, 0.3, 1.0))
        for _ in range(chance.randint(*_MOVES_IN_A_VISIT)):
            if chance.random() < touches:
                yield from self._touch()
            else:
                yield from self._press(chance.choice(chance.choice((_STICK, _ANY))))
            yield chance.expovariate(1 / pause)

    def _compete(self) -> _Waits:
        """Goes through the menu to a challenge, and stays for its result, as browsers never do."""
        which = [Action.DOWN] * self._chance.randrange(len(CHALLENGE_IDS))
        for action in (*[Action.BACK] * 4, Action.CONFIRM, Action.CONFIRM, *which, Action.CONFIRM):
            yield from self._press(action, hold_share=0.0)
            yield 0.5
        for _ in range(_MOVES_IN_A_ROUND):
            yield from self._press(self._chance.choice(_STICK[:-1]))
            yield 1.5

    def _press(self, action: Action, hold_share: float = 0.15) -> _Waits:
        chance, key = self._chance, self._keys.get(action)
        if key and chance.random() >= hold_share:
            tap_key(key)
        elif key:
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
