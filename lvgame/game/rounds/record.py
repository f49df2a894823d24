"""What happened in a round: for its plots, its verdict, and what is drawn and heard."""

from collections import Counter, deque
from typing import NamedTuple

from lvgame.model.declaration import Point

_MOMENTS_KEPT = 96


class Moment(NamedTuple):
    """Something to be drawn for a second or so."""

    kind: str
    at: float  # on the round's clock
    place: complex
    player: int | None  # a number, or NATURE
    points: int = 0


class Mark(NamedTuple):
    """A command, as the plots show it."""

    elapsed: float  # seconds of play
    player: int | None


class Record:
    def __init__(self, start: Point) -> None:
        self.populations = [start]  # one for each beat of play
        self.marks: list[Mark] = []
        self.moments: deque[Moment] = deque(maxlen=_MOMENTS_KEPT)
        self.tally: Counter[str] = Counter()  # of all moments, by kind
        self.caught: Counter[tuple[int, int]] = Counter()  # particles, by player and species
        self.lost: dict[int, float] = {}  # by species: the second of play in which it died out

    def taken(self, species: int) -> int:
        """By all players together."""
        return sum(count for (_, each), count in self.caught.items() if each == species)

    def share_below(self, species: int, animals: float) -> float:
        """Of the time played."""
        return sum(row[species] < animals for row in self.populations) / len(self.populations)

    def mean(self, species: int) -> float:
        return sum(row[species] for row in self.populations) / len(self.populations)
