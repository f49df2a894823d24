"""Barriers: water, with a smooth lit edge. Only the tiles that change are painted again."""

import numpy as np
import pygame

from lvgame.field.flock import Floats
from lvgame.field.space.placement import Placement
from lvgame.field.space.waves import Waves
from lvgame.view.kit.compat import stamp, translucent

EDGE = (170, 205, 255)

_BODY = (14, 48, 100)
_TILE = 64  # pixels
_ROUNDING = 1.0  # cells, over which the steps of an edge are smoothed
_SHADES = 128


def _shades() -> np.ndarray:
    """A pixel for each share of barrier around it, premultiplied: a halo, the edge, the body."""
    stops = (0.0, 0.1, 0.33, 0.42, 0.52, 0.64, 0.85, 1.0)
    light = (0, 0, 0.16, 0.85, 0.85, 0.24, 0.07, 0)
    opacity = (0, 0, 0.3, 1, 1, 1, 1, 1)
    share = np.linspace(0, 1, _SHADES)
    lit, alpha = np.interp(share, stops, light), np.interp(share, stops, opacity)
    red, green, blue = (lit * e + (alpha - lit) * b for e, b in zip(EDGE, _BODY, strict=True))
    return np.stack([blue, green, red, 255 * alpha], axis=1).astype(np.uint8).view(np.uint32)[:, 0]


class Barriers:
    def __init__(self, size: tuple[int, int]) -> None:
        self._size, self._shades = size, _shades()
        self._placement: Placement | None = None
        self._seen: tuple[object, int] = (None, 0)
        self._open: Floats = np.zeros((0, 0), np.float32)
        self._sides: list[Floats] = []
        self._tiles: dict[tuple[int, int], pygame.Surface] = {}
        self._solid = translucent((_TILE, _TILE))
        self._solid.fill(_BODY)

    def update(self, waves: Waves) -> None:
        grid, placement = waves.grid, waves.placement
        if self._seen == (grid, grid.barrier_revision) and placement == self._placement:
            return
        self._seen, is_open = (grid, grid.barrier_revision), placement.upright(grid.open)
        if placement != self._placement:
            self._placement, self._tiles, self._sides = placement, {}, []
            self._open = np.full_like(is_open, 1 if min(placement.cover) == 1 else -1)
        changed, self._open = is_open != self._open, is_open
        if not changed.any():
            return
        self._sides = self._sides or [placement.side(a, self._size[a], _ROUNDING) for a in (0, 1)]
        (lefts, across), (tops, down) = (_reaches(side) for side in self._sides)
        for top, rows in zip(tops, down, strict=True):
            for left, columns in zip(lefts, across, strict=True):
                if changed[rows, columns].any() or not changed[rows, columns].size:
                    self._paint(left, top, rows, columns)

    def _paint(self, left: int, top: int, rows: slice, columns: slice) -> None:
        across = self._sides[0][left : left + _TILE, columns]
        down = self._sides[1][top : top + _TILE, rows]
        closed = 1 - down @ self._open[rows, columns] @ across.T
        if closed.max() < 0.1:
            self._tiles.pop((left, top), None)
        elif closed.min() > 0.99:
            self._tiles[left, top] = self._solid
        else:
            self._tiles[left, top] = tile = translucent(closed.shape[::-1])
            shades = (closed * (_SHADES - 1)).astype(np.intp)
            pygame.surfarray.pixels2d(tile).T[:] = self._shades.take(shades, mode="clip")

    def draw(self, canvas: pygame.Surface) -> None:
        stamp(canvas, [(t, at) for at, t in self._tiles.items()], pygame.BLEND_PREMULTIPLIED)


def _reaches(side: Floats) -> tuple[range, list[slice]]:
    """Along one side: where each tile begins, and the cells that bear on it."""
    starts = range(0, len(side), _TILE)
    cells = [np.flatnonzero(side[start : start + _TILE].any(axis=0)) for start in starts]
    return starts, [slice(some[0], some[-1] + 1) if len(some) else slice(0) for some in cells]
