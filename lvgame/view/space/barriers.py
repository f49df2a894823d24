"""Barriers: water, with a beach. Only the tiles that change are painted again."""

import numpy as np
import pygame

from lvgame.field.flock import Floats
from lvgame.field.space.placement import Placement
from lvgame.field.space.waves import Waves
from lvgame.view.kit.compat import stamp, translucent

EDGE = (170, 205, 255)

_SAND, _SHALLOWS, _DEEP = (196, 166, 108), (30, 104, 176), (5, 24, 68)
_TILE = 64  # pixels
_ROUNDING = 1.0  # cells, over which the steps of an edge are smoothed
_SHELF = 3.2  # cells, over which the water deepens
_SHADES, _DEPTHS = 128, 64


def _shades() -> np.ndarray:
    """Premultiplied pixels, by the shares of barrier far and near: a beach, foam, then water."""
    near = np.linspace(0, 1, _SHADES)[:, None]
    opacity = np.interp(near, (0.08, 0.3, 0.42), (0, 0.6, 1))
    foam = np.interp(near, (0.44, 0.54, 0.7), (0, 0.9, 0))
    deep = np.clip(np.linspace(-1.2, 1, _DEPTHS), 0, 1)[:, None, None]
    water = np.array(_SHALLOWS) * (1 - deep) + np.array(_DEEP) * deep
    colours = (np.where(near < 0.52, _SAND, water) * (1 - foam) + np.array(EDGE) * foam) * opacity
    alpha = np.broadcast_to(255 * opacity, (_DEPTHS, _SHADES, 1))
    return np.concatenate([colours[..., ::-1], alpha], -1).astype(np.uint8).view(np.uint32).ravel()


class Barriers:
    def __init__(self, size: tuple[int, int]) -> None:
        self._size, self._shades = size, _shades()
        self._placement: Placement | None = None
        self._seen: tuple[object, int] = (None, 0)
        self._open: Floats = np.zeros((0, 0), np.float32)
        self._sides: list[Floats] = []  # along x and y, each by reach, pixel and cell
        self._tiles: dict[tuple[int, int], pygame.Surface] = {}
        self._solid = translucent((_TILE, _TILE))
        self._solid.fill(_DEEP)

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
        self._sides = self._sides or [
            np.array([placement.side(axis, pixels, reach) for reach in (_ROUNDING, _SHELF)])
            for axis, pixels in enumerate(self._size)
        ]
        (lefts, across), (tops, down) = (_reaches(side[1]) for side in self._sides)
        for top, rows in zip(tops, down, strict=True):
            for left, columns in zip(lefts, across, strict=True):
                if changed[rows, columns].any() or not changed[rows, columns].size:
                    self._paint(left, top, rows, columns)

    def _paint(self, left: int, top: int, rows: slice, columns: slice) -> None:
        across = self._sides[0][:, left : left + _TILE, columns]
        down = self._sides[1][:, top : top + _TILE, rows]
        closed, deep = 1 - down @ self._open[rows, columns] @ across.transpose(0, 2, 1)
        if closed.max() < 0.1:
            self._tiles.pop((left, top), None)
        elif deep.min() > 0.99:
            self._tiles[left, top] = self._solid
        else:
            self._tiles[left, top] = tile = translucent(closed.shape[::-1])
            shades = (closed * (_SHADES - 1)).astype(np.intp)
            shades += (deep * (_DEPTHS - 1)).astype(np.intp) * _SHADES
            pygame.surfarray.pixels2d(tile).T[:] = self._shades.take(shades, mode="clip")

    def draw(self, canvas: pygame.Surface) -> None:
        stamp(canvas, [(t, at) for at, t in self._tiles.items()], pygame.BLEND_PREMULTIPLIED)


def _reaches(side: Floats) -> tuple[range, list[slice]]:
    """Along one side: where each tile begins, and the cells that bear on it."""
    starts = range(0, len(side), _TILE)
    cells = [np.flatnonzero(side[start : start + _TILE].any(axis=0)) for start in starts]
    return starts, [slice(some[0], some[-1] + 1) if len(some) else slice(0) for some in cells]
