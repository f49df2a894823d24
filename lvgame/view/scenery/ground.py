"""The night sea under the creatures: dark water, a blue bloom as lush as the model, and haze.

It has no sharp detail, so it is worked out on a coarse grid, widened a strip each frame, and kept
at a fraction of the screen's height.
"""

import math

import numpy as np
import pygame
from numpy.typing import NDArray

from lvgame.base.numbers import between
from lvgame.field.arena import Arena
from lvgame.field.field import Field
from lvgame.field.flock import Floats
from lvgame.view.kit import theme
from lvgame.view.scenery.haze import Haze

_CELL_WIDTH, _CELL_HEIGHT = 10.0, 5.0  # field units
_LARGEST_STRIP = 0.2  # of the picture, however slow the computer
_INTERVALS = (1 / 8, 1 / 12)  # seconds between pictures, for a few creatures and for a swarm
_CACHED_ROWS = 36  # worked on at a time, so that they stay in the cache
_LUSHNESS_SECONDS = 1.2
_RIPPLE_TURN = 0.22  # radians a second

# The night, the depths, the bloom (blue, since green would mean prey) and each species' haze.
# No channel adds up to more than 255.
_COLOURS = (theme.NIGHT, (3, 6, 17), (0, 46, 84), (2, 132, 108), (160, 16, 34))
_LIGHTS = np.array([(blue, green, red, 0) for red, green, blue in _COLOURS], np.float32)


def _clouds(
    random: np.random.Generator, arena: Arena, shape: tuple[int, int], size: float
) -> Floats:
    """Smooth noise with a deviation of 1, and features about `size` field units across."""
    waves = random.normal(0, 2.2 / size, (2, 48))
    down = np.linspace(0, arena.height, shape[0])[:, None] * waves[0] + random.uniform(0, 7, 48)
    across = np.linspace(0, arena.width, shape[1]) * waves[1][:, None]
    noise = np.cos(down) @ np.cos(across) - np.sin(down) @ np.sin(across)
    return np.asarray(noise / math.sqrt(24), np.float32)


def _surface(pixels: NDArray[np.uint8]) -> pygame.Surface:
    """A surface that shares these rows of bytes."""
    return pygame.image.frombuffer(pixels.data, (pixels.shape[1] // 4, len(pixels)), "BGRA")


def _copy_rows(rows: NDArray[np.uint8], blocks: NDArray[np.uint8]) -> None:
    """Fills each block with its row. SDL takes a third less time over it than numpy."""
    source, side_by_side = _surface(rows), _surface(blocks.reshape(len(rows), -1))
    source.set_alpha(None)
    for left in range(0, side_by_side.get_width(), source.get_width()):
        side_by_side.blit(source, (left, 0))


class Ground:
    def __init__(self, size: tuple[int, int]) -> None:
        width, height = size
        arena = Arena(width / height)
        self._repeat = max(1, round(_CELL_HEIGHT * width / arena.width))  # screen rows to a row
        shape = math.ceil(height / self._repeat), min(width, round(arena.width / _CELL_WIDTH))
        self._haze = Haze(arena, shape)

        random = np.random.default_rng(7)
        down = np.linspace(-0.8, 1.2, shape[0], dtype=np.float32)[:, None]
        across = np.linspace(-1, 1, shape[1], dtype=np.float32)
        middle = np.clip(1.1 - 0.45 * (down * down + across * across), 0, 1)
        self._depths = middle * np.clip(0.75 + 0.15 * _clouds(random, arena, shape, 500), 0, 1)
        self._bloom = middle * np.clip(0.62 + 0.24 * _clouds(random, arena, shape, 420), 0.1, 1)
        # Two nets of light, each the zero lines of a noise that turns slowly into another.
        self._nets = np.array(
            [[_clouds(random, arena, shape, mesh) for _ in range(2)] for mesh in (170, 100)]
        )

        self._cells = np.zeros((shape[0], 4 * shape[1]), np.uint8)
        self._shown, self._next = np.zeros((2, shape[0], 4 * width), np.uint8)
        self._row = 0  # where the next strip begins
        self._waited = 0.0
        self._phase = 0.0
        self._painted = False
        self.lushness = 0.0  # as shown

    def update(self, field: Field, seconds: float, lushness: float, rippling: bool) -> None:
        """Widens the next strip; `lushness` (0 to 1) is eased towards."""
        first, self._painted = not self._painted, True
        self._waited += seconds
        if self._row == 0:
            waited = math.inf if first else self._waited
            self.lushness += (lushness - self.lushness) * (
                1 - math.exp(-waited / _LUSHNESS_SECONDS)
            )
            self._haze.update(field, waited)
            self._phase = (self._phase + _RIPPLE_TURN * self._waited * rippling) % math.tau
            self._waited = 0.0
            self._colour_cells()
        share = 1 if first else min(_LARGEST_STRIP, seconds / between(_INTERVALS, field.swarm))
        start, self._row = self._row, self._row + max(1, math.ceil(share * len(self._next)))
        cells, wide = (_surface(rows[start : self._row]) for rows in (self._cells, self._next))
        pygame.transform.smoothscale(cells, wide.get_size(), wide)
        if self._row >= len(self._next):
            self._row, self._shown, self._next = 0, self._next, self._shown

    def _colour_cells(self) -> None:
        cos, sin = math.cos(self._phase), math.sin(self._phase)
        for top in range(0, len(self._cells), _CACHED_ROWS):
            rows = slice(top, top + _CACHED_ROWS)
            nets = self._nets[:, 0, rows] * cos
            nets += self._nets[:, 1, rows] * sin
            nets *= nets
            nets += 0.06
            shimmer = 0.022 / nets[0] + 0.018 / nets[1]
            shimmer *= 0.5 * shimmer + 0.55
            shimmer += 0.41  # at most 1
            lights = np.empty((len(_LIGHTS), *shimmer.shape), np.float32)
            lights[0], lights[1] = 1, self._depths[rows]
            lights[2] = self._bloom[rows] * shimmer * self.lushness
            lights[3:] = self._haze.strip(rows)
            colours = lights.reshape(len(_LIGHTS), -1).T @ _LIGHTS
            self._cells[rows] = colours.reshape(len(shimmer), -1)

    def draw(self, canvas: pygame.Surface, points: pygame.Surface | None) -> None:
        """Covers the rows of the canvas's clip with the sea, or the lighter of it and `points`."""
        if points:
            canvas.blit(points, (0, 0))
        screen = pygame.surfarray.pixels2d(canvas).T.view(np.uint8)
        clip, repeat = canvas.get_clip(), self._repeat
        first, end = -(-clip.top // repeat), clip.bottom // repeat  # the sea's rows that fit whole
        blocks = screen[first * repeat : end * repeat].reshape(end - first, repeat, -1)
        parts = (
            (screen[clip.top : first * repeat], self._shown[first - 1]),
            (blocks, self._shown[first:end, None]),
            (screen[end * repeat : clip.bottom], self._shown[(clip.bottom - 1) // repeat]),
        )
        for target, sea in parts:
            if points:
                np.maximum(target, sea, out=target)
            elif target is blocks and blocks.flags.c_contiguous:
                _copy_rows(sea[:, 0], blocks)
            else:
                target[:] = sea
