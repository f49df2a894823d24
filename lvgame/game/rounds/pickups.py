"""Things to collect while the animals are left to breed."""

from collections.abc import Sequence
from random import Random

from lvgame.game.rounds.bot import Places
from lvgame.game.rounds.pitch import Pitch

_TRIES = 8
_SPREAD, _APART, _MARGIN = 380.0, 230.0, 110.0  # field units


class Pickups:
    def __init__(self, seed: int, drift: complex) -> None:
        """`drift` is in field units a second."""
        self.places: list[complex] = []
        self._random, self._drift = Random(seed), drift

    def drift(self, pitch: Pitch, seconds: float) -> None:
        moved = (place + self._drift * seconds for place in self.places)
        self.places = [place for place in moved if pitch.within(place) == place]

    def add(self, pitch: Pitch, players: Sequence[complex], animals: Places) -> None:
        """Near a player but in nobody's lap, and as far from the animals as a few tries find."""
        random, near = self._random, self._random.choice(players)
        offsets = (complex(random.gauss(0, 1), random.gauss(0, 1)) for _ in range(_TRIES))
        tries = (pitch.within(near + _SPREAD * offset, _MARGIN) for offset in offsets)
        taken = [*self.places, *players]
        if free := [place for place in tries if min(abs(place - t) for t in taken) > _APART]:
            self.places.append(max(free, key=lambda place: abs(animals - place).min(initial=1e9)))

    def take(self, place: complex, reach: float) -> list[complex]:
        taken = [each for each in self.places if abs(each - place) < reach]
        self.places = [each for each in self.places if each not in taken]
        return taken
