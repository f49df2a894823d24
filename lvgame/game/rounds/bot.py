"""A player with a person's eyes, hands and reaction time."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from random import Random

import numpy as np
from numpy.typing import NDArray

from lvgame.game.rounds.body import Hand, unit
from lvgame.game.rounds.pitch import Pitch

REACTION_SECONDS = 0.2  # from a look to the move that answers it, and so between looks
_DRIFT = 30.0  # field units; the most that a thing moves between two looks

Places = NDArray[np.complex64]


@dataclass(frozen=True)
class Sight:
    """What a player can see on the screen. A bot gets nothing else."""

    number: int  # the player's own
    place: complex
    velocity: complex
    others: Mapping[int, complex]  # where the other players are, by number
    animals: tuple[Places, ...]  # by species
    counts: tuple[int, ...]  # as on the counters
    seconds_left: float
    climax: bool
    pitch: Pitch
    gauges: Mapping[str, float]  # whatever else the game draws, by name
    things: Mapping[str, tuple[complex, ...]]

    @property
    def soon(self) -> complex:
        """Where the player will be when their next move takes effect."""
        return self.place + self.velocity * REACTION_SECONDS

    def towards(self, place: complex) -> complex:
        """The stick, pushed all the way."""
        return unit(place - self.soon)

    def clear_of(self, species: int, reach: float) -> complex:
        """The way away from those within `reach`. It is 1 long when they are close."""
        offsets = self.soon - self.animals[species]
        distances = np.abs(offsets) + 1
        away = complex((offsets / distances * np.maximum(0, 1 - distances / reach)).sum())
        return away / max(1.0, abs(away))

    def nearest(self, things: str) -> complex | None:
        return min(self.things[things], key=lambda place: abs(place - self.soon), default=None)

    def thickest(self, species: int, reach: float, laziness: float = 500.0) -> complex | None:
        """The best crowd of this radius. One that is `laziness` away counts for half."""
        places = self.animals[species]
        if not len(places):
            return None
        tried = places[:: len(places) // 40 + 1]
        near = np.abs(tried[:, None] - places) < reach
        best = (near.sum(axis=1) / (np.abs(tried - self.soon) + laziness)).argmax()
        return complex(places[near[best]].mean())


class Bot(ABC):
    def __init__(self, random: Random) -> None:
        self.random = random
        self._planned = Hand()
        self._pursued: complex | None = None

    @abstractmethod
    def think(self, sight: Sight) -> Hand: ...

    def pursued(self, sight: Sight, things: str) -> complex | None:
        """The nearest, and then the same one while it lasts, or it would dither between two."""
        last = self._pursued
        same = (p for p in sight.things[things] if last is not None and abs(p - last) < _DRIFT)
        self._pursued = next(same, sight.nearest(things))
        return self._pursued

    def react(self, sight: Sight) -> Hand:
        """The move that answers the look before this one."""
        hand, self._planned = self._planned, self.think(sight)
        return hand
