"""A round's world when its model runs on a grid, which covers the pitch."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from lvgame.field.space.herds import Herds
from lvgame.game.rounds.bot import Places
from lvgame.game.rounds.pitch import Pitch, arena_for
from lvgame.game.rounds.world import World
from lvgame.habitats.cast import Cast
from lvgame.model.declaration import System
from lvgame.model.space.brushes import Stroke
from lvgame.model.space.declaration import Space
from lvgame.model.space.grid import Grid, Mask, Place
from lvgame.sim.commands import NATURE, Brush, Tool
from lvgame.sim.spatial import SpatialSimulation

_THINNEST = 0.0  # a stroke is never thinner than will close its cells
_SHARING = 2.0  # cells; rails that are further apart have none in common


class Rail(NamedTuple):
    """A short, straight barrier. Its ends are in shares of the pitch, whatever its shape."""

    start: Place
    end: Place


class Land(World):
    field_kind = Herds
    field: Herds

    def __init__(
        self, system: System, space: Space, cast: Cast, density: float, seed: int, aspect: float
    ) -> None:
        """The space takes the pitch's first shape, and keeps its area and its cells' size."""
        pitch = Pitch.of(arena_for(aspect).under(cast.habitat.horizon))
        wider = math.sqrt(pitch.width / pitch.height * space.height / space.width)
        width, height, columns = space.width * wider, space.height / wider, space.columns * wider
        space = replace(space, width=width, height=height, columns=round(columns))
        sim = SpatialSimulation(system, seed, None, space)
        assert sim.grid
        self.grid: Grid = sim.grid
        self._rails: Mapping[Rail, int | None] = {}
        super().__init__(sim, cast, density, seed, aspect)

    @property
    def cell(self) -> float:
        """The side of one, in field units."""
        return math.sqrt(self.pitch.width * self.pitch.height / self.grid.open.size)

    @property
    def cells(self) -> Places:
        """The place of each, by row and column."""
        (rows, columns), pitch = self.grid.open.shape, self.pitch
        across = (np.arange(columns) + 0.5) * (pitch.width / columns)
        down = pitch.top + (np.arange(rows) + 0.5) * (pitch.height / rows)
        return np.asarray(across + 1j * down[:, None], np.complex64)

    def count(self, species: int, where: Mask) -> float:
        """The model's animals in these cells, in particles."""
        return float(self.grid.populations[species][where].sum()) * self.density / where.size

    def arrive(self, species: int, place: complex, reach: float) -> None:
        """Nature brings a species to a place, as thick as it gets."""
        spot, pitch = self.pitch.shares(place), self.pitch
        stroke = Stroke(spot, spot, reach / math.sqrt(pitch.width * pitch.height))
        self.sim.apply(Brush(Tool.PAINT, stroke, species, player=NATURE))
        self._follow()

    def fence(self, rails: Mapping[Rail, int | None]) -> None:
        """Leaves just these standing. Each has its player's number."""
        before, self._rails = self._rails, rails
        gone = [rail for rail in before if rail not in rails]
        for rail in gone:
            self.sim.apply(Brush(Tool.REMOVE, Stroke(*rail, _THINNEST), player=before[rail]))
        for (rail, number), breached in zip(
            rails.items(), self._touching(rails, gone), strict=True
        ):
            if breached or rail not in before:
                self.sim.apply(Brush(Tool.BUILD, Stroke(*rail, _THINNEST), player=number))

    def _touching(self, rails: Collection[Rail], others: Collection[Rail]) -> list[bool]:
        """Whether each may close the same cell as one of the others."""
        if not (rails and others):
            return [False] * len(rails)
        gaps = _SHARING / np.array(self.grid.open.shape[::-1])
        one, other = np.array(list(rails))[:, None], np.array(list(others))  # then end, and axis
        apart = np.maximum(one.min(axis=2) - other.max(axis=1), other.min(axis=1) - one.max(axis=2))
        touching: list[bool] = np.asarray((apart < gaps).all(axis=2).any(axis=1)).tolist()
        return touching
