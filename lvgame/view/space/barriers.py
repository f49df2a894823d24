"""Barriers: walls, or water where a space begins with some or does not fill the screen.

Only the tiles that change are painted again.
"""

from functools import cache

import numpy as np
import pygame

from lvgame.field.flock import Floats
from lvgame.field.space.placement import Placement
from lvgame.field.space.waves import Waves
from lvgame.view.kit.compat import stamp, translucent

WALL = (214, 222, 236)

_MORTAR, _SAND, _FOAM = (34, 40, 58), (196, 166, 108), (170, 205, 255)
_SHALLOWS, _DEEP = (30, 104, 176), (5, 24, 68)
_TILE = 64  # pixels
_ROUNDING = 1.0  # cells, over which the steps of an edge are smoothed
_SHELF = 3.2  # cells, over which the water deepens
_COURSES = 1 / 100  # of the screen's shorter side, to a row of stones
_SHADES = 128
# A palette's columns are the share of barrier close by. Its rows are a depth, or a stone's tone.
_NEAR = np.linspace(0, 1, _SHADES)[:, None]
_ROW = _NEAR[:, None]


def _mixed(one: object, other: object, share: np.ndarray) -> np.ndarray:
    return np.asarray(np.array(one) * (1 - share) + np.array(other) * share)


def _palette(colours: np.ndarray, opacity: np.ndarray) -> np.ndarray:
    """Premultiplied pixels."""
    channels = np.concatenate([colours[..., ::-1], np.full((_SHADES, _SHADES, 1), 255)], -1)
    return np.asarray((channels * opacity).astype(np.uint8).view(np.uint32).ravel())


@cache
def _water() -> np.ndarray:
    """A beach, foam, and then the sea."""
    sea = _mixed(_SHALLOWS, _DEEP, np.interp(_ROW, (0.55, 1), (0, 1)))
    foam = np.interp(_NEAR, (0.44, 0.54, 0.7), (0, 0.9, 0))
    colours = _mixed(np.where(_NEAR < 0.52, _SAND, sea), _FOAM, foam)
    return _palette(colours, np.interp(_NEAR, (0.08, 0.3, 0.42), (0, 0.6, 1)))


@cache
def _walls() -> np.ndarray:
    """A shadow, a dark edge, and then the stones."""
    colours = _mixed(_MORTAR, WALL, _ROW * np.interp(_NEAR, (0.4, 0.48, 0.8), (0, 0.75, 1)))
    colours *= np.interp(_NEAR, (0.3, 0.44), (0, 1))
    return _palette(colours, np.interp(_NEAR, (0.08, 0.3, 0.38), (0, 0.6, 1)))


@cache
def _stones(course: int) -> Floats:
    """A tile of tones from 0, for mortar, to 1. `course` is a stone's height in pixels."""
    rows, columns = np.indices((_TILE, _TILE))
    row, down = np.divmod(rows, course)
    stone, along = np.divmod((columns + row % 2 * course) % _TILE, 2 * course)
    tones = np.random.default_rng(0).uniform(0.7, 1, (_TILE, _TILE))[row, stone]
    joint = np.minimum(down, along) < max(1, course // 6)
    return np.where(joint, 0.1, tones - 0.2 * down / course).astype(np.float32)


class Barriers:
    def __init__(self, size: tuple[int, int]) -> None:
        self._size = size
        self._course = min((4, 8, 16, 32), key=lambda high: abs(high - _COURSES * min(size)))
        self._placement: Placement | None = None
        self._seen: tuple[object, int] = (None, 0)
        self._open: Floats = np.zeros((0, 0), np.float32)
        self._sides: list[Floats] = []  # along x and y, each by reach, pixel and cell
        self._tiles: dict[tuple[int, int], pygame.Surface] = {}
        self._deep = translucent((_TILE, _TILE))
        self._deep.fill(_DEEP)

    def update(self, waves: Waves) -> None:
        grid, placement = waves.grid, waves.placement
        if self._seen == (grid, grid.barrier_revision) and placement == self._placement:
            return
        self._seen, is_open = (grid, grid.barrier_revision), placement.upright(grid.open)
        margins = min(placement.cover) < 1
        if placement != self._placement:
            self._placement, self._tiles, self._sides = placement, {}, []
            self._open = np.full_like(is_open, -1 if margins else 1)
        changed, self._open = is_open != self._open, is_open
        if not changed.any():
            return
        reaches = (_ROUNDING, _SHELF) if grid.space.barrier or margins else (_ROUNDING,)
        self._sides = self._sides or [
            np.array([placement.side(axis, pixels, reach) for reach in reaches])
            for axis, pixels in enumerate(self._size)
        ]
        (lefts, across), (tops, down) = (_reaches(side[-1]) for side in self._sides)
        for top, rows in zip(tops, down, strict=True):
            for left, columns in zip(lefts, across, strict=True):
                if changed[rows, columns].any() or not changed[rows, columns].size:
                    self._paint(left, top, rows, columns)

    def _paint(self, left: int, top: int, rows: slice, columns: slice) -> None:
        across = self._sides[0][:, left : left + _TILE, columns]
        down = self._sides[1][:, top : top + _TILE, rows]
        closed, *depth = 1 - down @ self._open[rows, columns] @ across.transpose(0, 2, 1)
        if closed.max() < 0.1:
            self._tiles.pop((left, top), None)
        elif depth and depth[0].min() > 0.99:
            self._tiles[left, top] = self._deep
        else:
            high, wide = closed.shape
            tones = depth[0] if depth else _stones(self._course)[:high, :wide]
            column, row = ((each * (_SHADES - 1)).astype(np.intp) for each in (closed, tones))
            palette = _water() if depth else _walls()
            self._tiles[left, top] = tile = translucent((wide, high))
            pygame.surfarray.pixels2d(tile).T[:] = palette.take(row * _SHADES + column, mode="clip")

    def draw(self, canvas: pygame.Surface) -> None:
        stamp(canvas, [(t, at) for at, t in self._tiles.items()], pygame.BLEND_PREMULTIPLIED)


def _reaches(side: Floats) -> tuple[range, list[slice]]:
    """Along one side: where each tile begins, and the cells that bear on it."""
    starts = range(0, len(side), _TILE)
    cells = [np.flatnonzero(side[start : start + _TILE].any(axis=0)) for start in starts]
    return starts, [slice(some[0], some[-1] + 1) if len(some) else slice(0) for some in cells]
