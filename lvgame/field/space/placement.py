"""Where a grid lies on the screen. The grid itself never depends on the screen."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lvgame.base.numbers import clamp
from lvgame.field.arena import Arena
from lvgame.field.blur import BothSides, averaging, centres
from lvgame.field.flock import Floats
from lvgame.model.space.declaration import Space
from lvgame.model.space.grid import Cells, Mask, Place

# Field units between the points at which particles and light follow the grid.
MESH, COARSE_MESH = 10.0, 15.0

_MOST_STRETCH = 1.4  # a grid that would need more to fill the screen gets margins
_NARROWEST = 0.1  # of the screen


@dataclass(frozen=True)
class Placement:
    space: Space
    aspect: float  # of the screen
    mesh: float = MESH

    @cached_property
    def turned(self) -> bool:
        """On a tall screen, a wide grid lies with its west at the top."""
        return self.aspect < 1 < self.space.width / self.space.height

    @cached_property
    def cover(self) -> tuple[float, float]:
        """The shares of the screen's width and height that it takes, around the middle."""
        wider = (self.space.width / self.space.height) ** (-1 if self.turned else 1) / self.aspect
        return clamp(wider * _MOST_STRETCH, _NARROWEST, 1), clamp(
            _MOST_STRETCH / wider, _NARROWEST, 1
        )

    @cached_property
    def shape(self) -> tuple[int, int]:
        """The rows and columns of the mesh, which covers the whole screen."""
        arena = Arena(self.aspect)
        return round(arena.height / self.mesh), round(arena.width / self.mesh)

    def to_grid(self, x: float, y: float) -> Place:
        """From shares of the screen."""
        x, y = (0.5 + (each - 0.5) / c for each, c in zip((x, y), self.cover, strict=True))
        return (y, 1 - x) if self.turned else (x, y)

    def to_screen(self, place: Place) -> tuple[float, float]:
        x, y = (1 - place[1], place[0]) if self.turned else place
        return 0.5 + (x - 0.5) * self.cover[0], 0.5 + (y - 0.5) * self.cover[1]

    def upright(self, plane: Cells | Mask) -> Floats:
        """With its rows and columns as the screen has them."""
        return np.ascontiguousarray(plane[::-1].T if self.turned else plane, np.float32)

    def lay(self, plane: Cells | Mask) -> Floats:
        """One plane of the grid on the mesh, smooth however large its cells are."""
        return self._sides(self.upright(plane))

    def side(self, axis: int, points: int, reach: float) -> Floats:
        """Spreads the cells along x (axis 0) or y over so many points, with none in the margins.

        `reach` is in cells, or in the points' spacing if that is wider.
        """
        cells, cover = (self.space.columns, self.space.rows)[axis ^ self.turned], self.cover[axis]
        places = centres(points, 1.0) - (1 - cover) / 2
        reach *= max(cover / cells, 1 / points)
        weights = averaging(np.clip(places, 0, cover), centres(cells, cover), reach)
        weights[(places < 0) | (places > cover)] = 0
        return weights

    @cached_property
    def _sides(self) -> BothSides:
        return BothSides(self.side(1, self.shape[0], 0.55), self.side(0, self.shape[1], 0.55))
