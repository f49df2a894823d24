"""Where a fox waits out the lean time, and from where her pack sweeps the meadow."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

import numpy as np

from lvgame.game.rounds.land import Land, Rail
from lvgame.model.space.grid import Mask, Place

RABBITS, FOXES = 0, 1
WARNING_SECONDS = 1.5  # the least from when a fox smells rabbits until her pack comes out

_FAR = 900.0  # field units from the pens, if there is room
_ROOM, _SCENT, _PACK_REACH = 90.0, 260.0, 125.0  # field units around a den
_TEMPTING = 2.0  # rabbits within her scent
_HUNGRY_SECONDS = 2.5  # for which she waits for them, once her pack is due
_WALL = ((-2, -2), (2, -2), (2, 2), (-2, 2), (-2, -2))  # cells from the middle
_HOLE = 2.3  # cells


@dataclass(eq=False)
class Den:
    """On the grid it is a few walled cells, which nature keeps filled with one fox."""

    land: Land
    spot: Place
    dug_at: float  # on the round's clock
    due: float  # when her pack comes out, if she has smelt rabbits
    tempted: bool = False

    def __post_init__(self) -> None:
        distances = np.abs(self.land.cells - self.place)
        self.room: Mask = distances < _ROOM
        self._scent: Mask = distances < _SCENT
        (rows, columns), (x, y) = self.room.shape, self.spot
        corners = [(x + across / columns, y + down / rows) for across, down in _WALL]
        self.walls = list(map(Rail, corners, corners[1:]))

    @property
    def place(self) -> complex:
        return self.land.pitch.at(*self.spot)

    def blocks(self, rail: Rail) -> bool:
        """A fence through a den would push its fox out."""
        (rows, columns), (x, y) = self.room.shape, self.spot
        return any(abs(u - x) * columns < 2 and abs(v - y) * rows < 2 for u, v in rail)

    def keep(self) -> None:
        """Call once its walls stand."""
        if self.land.count(FOXES, self.room) < 0.75:
            self.land.arrive(FOXES, self.place, _HOLE * self.land.cell)

    def smells_rabbits(self) -> bool:
        return self.land.count(RABBITS, self._scent) > _TEMPTING

    def tempt(self, clock: float) -> None:
        self.tempted, self.due = True, max(self.due, clock + WARNING_SECONDS)

    def starved(self, clock: float) -> bool:
        return not self.tempted and clock > self.due + _HUNGRY_SECONDS

    def let_out(self) -> None:
        """Call once its walls are down."""
        self.land.arrive(FOXES, self.place, _PACK_REACH)

    def share_waited(self, clock: float) -> float:
        return min(1.0, (clock - self.dug_at) / (self.due - self.dug_at))


def site(land: Land, homes: Sequence[complex], dens: Sequence[Den], random: Random) -> Place:
    """Far from the rabbits' homes, but not so far that none will come; and apart from the dens."""
    rows = land.cells[3:-4, 4:-4]
    cells = (rows if land.elapsed else rows[:3]).ravel()  # the count-in's card covers the others
    far = np.abs(cells[:, None] - homes).min(axis=1)
    ring = cells[np.abs(far - min(_FAR, far.max())) < land.cell * (1 + 4 * len(dens))]
    if not dens:
        return land.pitch.shares(complex(ring[random.randrange(len(ring))]))
    apart = np.abs(ring[:, None] - [den.place for den in dens]).min(axis=1, initial=math.inf)
    return land.pitch.shares(complex(ring[apart.argmax()]))
