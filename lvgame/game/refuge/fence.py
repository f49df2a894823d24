"""A limited length of fence, laid behind a player. A loop of their path snaps shut into a ring."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from lvgame.game.rounds.body import unit
from lvgame.game.rounds.bot import Places
from lvgame.game.rounds.land import Rail
from lvgame.game.rounds.pitch import Pitch
from lvgame.model.space.grid import Mask, Place

RAIL = 60.0  # field units from post to post
STUB = 3  # posts that never go into a ring, so that there is always something to lay

_SNAP = 2.6 * RAIL  # a loop that comes this near to closing is closed
_FEWEST_POSTS = 10  # of a ring
_ROUNDNESS = 0.04  # area over length squared: a circle has 0.08, and a hairpin makes no ring
_LONGEST_PATH = 80  # posts
_FALLING_SECONDS = 0.7

_Outline = NDArray[np.complex128]


@dataclass(eq=False)
class Post:
    place: complex
    spot: Place  # in shares of the pitch
    at: float  # on the round's clock
    pulled: complex = 0j  # how far it came when its ring was drawn tight


def encloses(corners: Sequence[complex], places: Places) -> Mask:
    """A line to the right from a place inside crosses the outline an odd number of times."""
    inside = np.zeros(places.shape, bool)
    for a, b in pairwise([*corners, corners[0]]):
        if a.imag != b.imag:
            crossing = a.real + (places.imag - a.imag) * ((b.real - a.real) / (b.imag - a.imag))
            inside ^= ((places.imag < a.imag) != (places.imag < b.imag)) & (places.real < crossing)
    return inside


def _sides(outline: _Outline) -> NDArray[np.float64]:
    return np.abs(np.roll(outline, -1) - outline)


def _spaced(outline: _Outline, count: int) -> _Outline:
    along = np.append(0, _sides(outline).cumsum())
    even = np.linspace(0, along[-1], count, endpoint=False)
    return np.asarray(np.interp(even, along, np.append(outline, outline[0])))


def _tightened(outline: _Outline, pitch: Pitch) -> _Outline:
    """Rounds it, and pulls it in like a lasso until a rail reaches from post to post."""
    length, middle = len(outline) * RAIL, outline.mean()
    turns = np.exp(2j * np.pi * np.arange(len(outline)) / len(outline))
    fit, turns = max(
        ((np.vdot(t, outline), t) for t in (turns, 1 / turns)), key=lambda f: abs(f[0])
    )
    circle = middle + turns * unit(complex(fit)) * length / math.tau
    outline = np.array([pitch.within(place, RAIL / 2) for place in (outline + circle) / 2])
    while True:
        tighter = (np.roll(outline, 1) + 2 * outline + np.roll(outline, -1)) / 4
        outline, slack = _spaced(tighter, len(outline)), _sides(tighter).sum() - length
        if slack <= 0:
            return outline


class Fence:
    def __init__(self, posts: int) -> None:
        self.posts = posts  # that a ring may have
        self.path: list[Post] = []  # oldest first; the last of them stand
        self.ring: list[Post] = []
        self.fallen: list[Post] = []  # the last ring to come down
        self.fell_at = 0.0  # on the round's clock

    @property
    def free(self) -> int:
        return self.posts - len(self.ring)

    @property
    def trail(self) -> list[Post]:
        """The posts that stand behind the player."""
        return self.path[-max(STUB, self.free) :]

    @property
    def rails(self) -> Iterator[Rail]:
        stretches = self.trail, self.ring + self.ring[:1]
        return (Rail(a.spot, b.spot) for posts in stretches for a, b in pairwise(posts))

    def falling(self, clock: float) -> float:
        """From 0 to 1 while the last ring comes down, and more afterwards."""
        return (clock - self.fell_at) / _FALLING_SECONDS

    def extend(self, place: complex, pitch: Pitch, clock: float) -> bool:
        """Sets the next post on the way to `place`, if that is far enough."""
        if self.path:
            last = self.path[-1].place
            if abs(place - last) < RAIL:
                return False
            place = last + RAIL * unit(place - last)
        self.path.append(Post(place, pitch.shares(place), clock))
        del self.path[: -(_LONGEST_PATH if self.free > STUB else STUB)]
        return True

    def loop(self, pitch: Pitch, clock: float) -> list[Post] | None:
        """A ring from the largest loop that the last post has all but closed."""
        path = np.array([post.place for post in self.path])
        for first in (np.abs(path[:-_FEWEST_POSTS] - path[-1]) <= _SNAP).nonzero()[0]:
            outline = path[first:]
            length = _sides(outline).sum()
            area = abs((outline.conj() * np.roll(outline, -1)).imag.sum()) / 2
            if area >= _ROUNDNESS * length**2:
                run = _spaced(outline, min(self.posts, round(length / RAIL)))
                moves = zip(run.tolist(), _tightened(run, pitch).tolist(), strict=True)
                return [Post(end, pitch.shares(end), clock, end - start) for start, end in moves]
        return None

    def close(self, ring: list[Post], clock: float) -> None:
        self.open(clock)
        self.ring, self.path = ring, []

    def open(self, clock: float) -> None:
        if self.ring:
            self.fallen, self.ring, self.fell_at = self.ring, [], clock
            del self.path[:-STUB]

    def fit(self, pitch: Pitch) -> None:
        for post in (*self.path, *self.ring, *self.fallen):
            post.place = pitch.at(*post.spot)
