"""Random visitors, who press keys and touch the screen through the real event queue.

Every second one leaves a fault behind, which the next visitor has to play with.
"""

import random
from collections.abc import Iterator
from enum import Enum, auto
from itertools import cycle

import pygame

from lvgame.device.input.script import post_key
from lvgame.game.actions import STAFF, STICK, Action
from lvgame.game.challenges import CHALLENGES
from lvgame.game.rounds.player import MOST_PLAYERS
from lvgame.game.settings import Settings

_ANY = tuple(action for action in Action if action not in STAFF)
_LESSON_SECONDS = 23.0
_MOVES_IN_A_VISIT = (5, 120)
_MOVES_IN_A_ROUND = 60
_USUAL_PAUSES = (0.1, 0.5, 1.5)  # seconds between the moves of a masher, a player and a reader
_LONGEST_HOLD = 3.0  # seconds
_LONGEST_ABSENCE = 3.0  # in idle times, so that most visitors find attract mode
_JITTER_PAUSE = 0.2  # seconds between the twitches of a resting finger
_RESTING_FINGER = 2  # its id

_Waits = Iterator[float]  # does something, and yields the seconds until the next thing


class Fault(Enum):
    RESTING_FINGER = auto()
    STUCK_MODIFIER = auto()
    BOUNCING_BUTTON = auto()


class Visitors:
    def __init__(self, settings: Settings, size: tuple[int, int], seed: int) -> None:
        self.fault: Fault | None = None
        self.present = False
        self._chance = random.Random(seed)
        self._size = size
        self._idle_seconds = settings.idle_seconds
        self._lessons = len(settings.lessons)
        self._keys = {action: keys[0] for action, keys in settings.keys.items() if keys}
        # In turn, so that a short soak sees a whole round. Seven meet each of the faults.
        browse, compete = self._browse, self._compete
        self._purposes = cycle((compete, browse, browse, self._learn, browse, compete, browse))
        self._waits = self._visits()
        self._due = self._twitch_due = 0.0
        self._resting_at = (0.0, 0.0)

    def post(self, now: float) -> bool:
        """Posts what is due `now` seconds after the start, and says whether a visitor acted."""
        if self.fault is Fault.RESTING_FINGER and now >= self._twitch_due:
            self._twitch_due = now + _JITTER_PAUSE
            x, y = self._resting_at
            x += self._chance.choice((-1, 0, 1)) / self._size[0]
            self._point(pygame.FINGERMOTION, x, y, _RESTING_FINGER)
        acted = self._due <= now
        while self._due <= now:
            self._due += next(self._waits)
        return acted

    def _visits(self) -> _Waits:
        for fault in cycle(Fault):
            yield from self._visit()
            self._set_fault(fault, True)
            yield from self._visit()
            self._set_fault(fault, False)

    def _visit(self) -> _Waits:
        yield self._chance.uniform(0, _LONGEST_ABSENCE * self._idle_seconds)
        self.present = True
        yield from next(self._purposes)()
        self.present = False

    def _set_fault(self, fault: Fault, on: bool) -> None:
        self.fault = fault if on else None
        if fault is Fault.STUCK_MODIFIER:
            self._key("right ctrl", on)
        elif fault is Fault.RESTING_FINGER:
            if on:
                self._resting_at = self._chance.random(), self._chance.random()
            kind = pygame.FINGERDOWN if on else pygame.FINGERUP
            self._point(kind, *self._resting_at, _RESTING_FINGER)

    def _browse(self) -> _Waits:
        chance = self._chance
        pause, touches = chance.choice(_USUAL_PAUSES), chance.choice((0.0, 0.3, 1.0))
        for _ in range(chance.randint(*_MOVES_IN_A_VISIT)):
            if chance.random() < touches:
                yield from self._touch()
            else:
                yield from self._press(chance.choice(chance.choice((STICK, _ANY))))
            yield chance.expovariate(1 / pause)

    def _open(self, page: int, tiles: int) -> _Waits:
        """From anywhere to the field, to a page of the menu, and to any of its first tiles."""
        to_the_menu = *[Action.BACK] * 5, Action.NEXT_PRESET, Action.CONFIRM
        along = [Action.RIGHT] * self._chance.randrange(tiles)
        for action in (
            *to_the_menu,
            *[Action.RIGHT] * page,
            Action.CONFIRM,
            *along,
            Action.CONFIRM,
        ):
            yield from self._press(action, hold_share=0.0)
            yield 0.5

    def _learn(self) -> _Waits:
        """Guesses at a lesson, watches it to its end, and goes on."""
        yield from self._open(0, max(1, self._lessons))
        for _ in range(2):
            yield from self._press(self._chance.choice(STICK[:4]))
            yield from self._press(Action.CONFIRM, hold_share=0.0)
            yield _LESSON_SECONDS

    def _compete(self) -> _Waits:
        """Goes to a game, with friends on the second keys and the screen, and sees its result."""
        yield from self._open(int(self._lessons > 0), len(CHALLENGES))
        friends = self._chance.randrange(MOST_PLAYERS)
        for _ in range(_MOVES_IN_A_ROUND):
            fingers = range(_RESTING_FINGER + 1, _RESTING_FINGER + friends)
            places = {n: (self._chance.random(), self._chance.uniform(0.2, 0.7)) for n in fingers}
            for finger, place in places.items():
                self._point(pygame.FINGERDOWN, *place, finger)
            if friends:
                yield from self._press(Action(f"p2_{self._chance.choice(STICK[:-1])}"))
            yield from self._press(self._chance.choice(STICK[:-1]))
            yield 0.7
            for finger, place in places.items():
                self._point(pygame.FINGERUP, *place, finger)
            yield 0.3

    def _press(self, action: Action, hold_share: float = 0.15) -> _Waits:
        chance, key = self._chance, self._keys.get(action)
        if key:
            self._key(key, down=True)
            if chance.random() < hold_share:
                yield chance.uniform(0, _LONGEST_HOLD)
            self._key(key, down=False)

    def _key(self, key: str, down: bool) -> None:
        mod = pygame.KMOD_RCTRL if self.fault is Fault.STUCK_MODIFIER else 0
        for edge in (down, not down, down) if self.fault is Fault.BOUNCING_BUTTON else (down,):
            post_key(key, edge, at=None, mod=mod)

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

    def _point(self, kind: int, x: float, y: float, finger: int = 1) -> None:
        """One event has the fields of both a finger and a mouse."""
        pixel = round(x * self._size[0]), round(y * self._size[1])
        fields = {"x": x, "y": y, "touch_id": 1, "finger_id": finger, "pos": pixel, "button": 1}
        pygame.event.post(pygame.event.Event(kind, fields))
