"""What a hand can do to a grid, along one short stroke."""

import math
from typing import NamedTuple

import numpy as np

from lvgame.model.space.grid import Cells, Grid, Mask, Place, centres

_SOFT_EDGE = 0.35  # of the radius
_TURNING = 7.0  # radians a second, in the middle of a stir
_MIXING = 1.5  # a second


class Stroke(NamedTuple):
    start: Place
    end: Place
    radius: float  # in shares of the side of a square as large as the field


class _Patch:
    """The cells around a stroke. `distance` is from the stroke, in radii."""

    def __init__(self, grid: Grid, stroke: Stroke) -> None:
        space = grid.space
        # It always covers a cell, and a barrier drawn on a slant has no gap.
        radius = max(stroke.radius * math.sqrt(space.width * space.height), 0.75 * max(space.cell))
        ends = stroke.start, stroke.end
        first, last = (complex(x * space.width, (1 - y) * space.height) for x, y in ends)
        (east, north), (across, up) = centres(space), space.cell
        reach = radius + 2 * max(space.cell)
        self.window = (
            _between(up, space.height - first.imag, space.height - last.imag, reach),
            _between(across, first.real, last.real, reach),
        )
        self.places = east[:, self.window[1]] + 1j * north[self.window[0]]
        self.end, way = last, last - first
        along = np.clip(((self.places - first) / way).real, 0, 1) if way else 0
        self.distance = np.abs(self.places - first - along * way) / radius
        self.populations = grid.populations[:, self.window[0], self.window[1]]
        self.open = grid.open[self.window]

    @property
    def cover(self) -> Cells:
        """1 under the brush, falling to 0 at its edge and under barriers."""
        return np.asarray(np.clip((1 - self.distance) / _SOFT_EDGE, 0, 1) * self.open)


def _between(cell: float, one: float, other: float, reach: float) -> slice:
    """The cells of this size whose middles lie between two places, or within reach of them."""
    first = math.ceil((min(one, other) - reach) / cell - 0.5)
    last = math.floor((max(one, other) + reach) / cell - 0.5)
    return slice(max(0, first), max(0, last + 1))


def paint(grid: Grid, stroke: Stroke, species: int, level: float) -> None:
    """Raises a species to `level` under the brush."""
    patch = _Patch(grid, stroke)
    plane = patch.populations[species]
    np.maximum(plane, level * patch.cover, out=plane)
    grid.changed(painted=species)


def drop(grid: Grid, stroke: Stroke, species: int, mean: float) -> None:
    """Adds enough under the brush to raise the mean by this much."""
    patch = _Patch(grid, stroke)
    heap = np.clip(1 - patch.distance**2, 0, 1) * patch.open
    if heap.any():
        patch.populations[species] += heap * (mean * grid.open.size / heap.sum())
        grid.changed(painted=species)


def clear(grid: Grid, stroke: Stroke) -> None:
    patch = _Patch(grid, stroke)
    patch.populations *= 1 - patch.cover
    grid.changed()


def stir(grid: Grid, stroke: Stroke, seconds: float) -> None:
    """Whirls the animals around the stroke's end and mixes them. None is lost."""
    patch = _Patch(grid, stroke)
    grip = np.clip(1 - patch.distance**2, 0, 1) ** 2 * patch.open
    if not grip.any():
        return
    across, up = grid.space.cell
    came = (patch.places - patch.end) * (np.exp(-1j * _TURNING * seconds * grip) - 1)
    rows, columns = np.indices(grip.shape)
    rows, columns = rows - came.imag / up, columns + came.real / across
    for plane in patch.populations:
        if held := plane[grip > 0].sum():
            whirled = _sampled(plane, rows, columns)
            mean = np.average(whirled, weights=grip)
            whirled += (mean - whirled) * grip * -math.expm1(-_MIXING * seconds)
            if after := whirled[grip > 0].sum():
                plane[grip > 0] = whirled[grip > 0] * (held / after)
    grid.changed()


def _sampled(plane: Cells, rows: Cells, columns: Cells) -> Cells:
    """Between its cells, in straight lines."""
    wider = np.pad(plane, (0, 1), "edge")
    down, row = np.modf(np.clip(rows, 0, plane.shape[0] - 1))
    right, column = np.modf(np.clip(columns, 0, plane.shape[1] - 1))
    row, column = row.astype(int), column.astype(int)
    upper, lower = (
        wider[r, column] * (1 - right) + wider[r, column + 1] * right for r in (row, row + 1)
    )
    return np.asarray(upper * (1 - down) + lower * down)


def build(grid: Grid, stroke: Stroke) -> None:
    """A barrier. It pushes aside the animals under it, unless they have nowhere to go."""
    patch = _Patch(grid, stroke)
    built: Mask = patch.open & (patch.distance <= 1)
    if not built.any():
        return
    patch.open[built] = False
    for plane in patch.populations:
        pushed = float(plane[built].sum())
        plane[built] = 0
        # To where their own kind already is, so that none is carried into an empty pen.
        room = plane * (patch.distance <= 3)
        room = room if room.sum() > 0.1 * pushed else patch.open.astype(plane.dtype)
        if pushed and room.any():
            plane += room / room.sum() * pushed
    grid.changed(barriers=True)


def remove(grid: Grid, stroke: Stroke) -> None:
    """Takes barriers away, and leaves empty land."""
    patch = _Patch(grid, stroke)
    if (freed := ~patch.open & (patch.distance <= 1)).any():
        patch.open[freed] = True
        grid.changed(barriers=True)
