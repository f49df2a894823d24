"""Everything under the animals in space: the habitat from above, the glow and the barriers."""

import math
from collections.abc import Iterator

import numpy as np
import pygame

from lvgame.field.field import Field
from lvgame.habitats.declaration import Habitat
from lvgame.view.kit.compat import opaque
from lvgame.view.scenery.backdrop import paint_backdrop
from lvgame.view.scenery.ground import SKIPPED
from lvgame.view.space.barriers import Barriers
from lvgame.view.space.glow import BRIGHTEST, Glow

_BUILT_PER_SECOND = 14e6  # pixels of backdrop
_BELOW_THE_HORIZON = 0.1  # of the height; what stands on the horizon is left out too
_GROUND = 21  # of 255: the mean of a dimmed habitat's pixels
_BAND = 50_000  # pixels that are put together at a time, while they are in the cache
_GLOW_INTERVALS = (1 / 40, 1 / 22)  # seconds, in a fine picture and in a coarse one


def _bytes(surface: pygame.Surface) -> np.ndarray:
    return pygame.surfarray.pixels2d(surface).T.view(np.uint8)


class WaveGround:
    def __init__(self, size: tuple[int, int]) -> None:
        self._size = size
        self._glow, self._barriers = Glow(size), Barriers(size)
        self._light: pygame.Surface | None = None
        self._unlit = 0.0  # seconds
        self._edits_seen: tuple[object, object] = (), ()  # in the last two frames
        self._habitat: Habitat | None = None
        self._building: Iterator[float] = iter(())
        self._rows = math.ceil(size[1] / self._glow.repeat) * self._glow.repeat
        self._backdrop = opaque((size[0], self._rows))
        rows = max(1, _BAND // (size[0] * self._glow.repeat))  # of the glow
        self._band = np.empty((rows, self._glow.repeat, 4 * size[0]), np.uint8)

    def update(self, field: Field, seconds: float, _lively: bool) -> None:
        assert field.waves
        if field.cast.habitat is not self._habitat:
            self._habitat = field.cast.habitat
            self._building = self._build(self._habitat)
        allowance = _BUILT_PER_SECOND * seconds if seconds < SKIPPED else math.inf
        for work in self._building:
            if (allowance := allowance - work) <= 0:
                break
        self._unlit += seconds
        # A first touch is answered at once. The rest of its stroke can wait for its turn.
        edits, (last, before) = field.waves.grid.edits, self._edits_seen
        touched, self._edits_seen = edits != last == before, (edits, last)
        if self._unlit >= _GLOW_INTERVALS[field.waves.coarse] or touched or not self._light:
            self._light = self._glow.update(field, field.waves, self._unlit)
            self._unlit = 0.0
        self._barriers.update(field.waves)

    def _build(self, habitat: Habitat) -> Iterator[float]:
        """Land that has a horizon is painted taller than the screen, and only its foot is kept."""
        sky = habitat.horizon and habitat.horizon + _BELOW_THE_HORIZON
        whole = opaque((self._size[0], math.ceil(self._rows / (1 - sky))))
        yield from paint_backdrop(whole, habitat)
        foot = (0, whole.get_height() - self._rows, self._size[0], self._rows)
        mean = sum(pygame.transform.average_color(whole, foot)[:3]) / 3
        self._backdrop.fill([round(255 * _GROUND / max(_GROUND, mean))] * 3)
        self._backdrop.blit(whole, (0, self._rows - whole.get_height()), None, pygame.BLEND_MULT)
        pixels = _bytes(self._backdrop)
        np.minimum(pixels, np.full(pixels.shape[1], 255 - BRIGHTEST, np.uint8), out=pixels)

    def draw(self, canvas: pygame.Surface, points: pygame.Surface | None, _sky: float) -> None:
        """Covers the canvas with the ground, or with the lighter of it and `points`."""
        assert self._light
        width, repeat, band = self._size[0], self._glow.repeat, len(self._band)
        light = _bytes(self._light)
        backdrop = _bytes(self._backdrop).reshape(len(light), repeat, -1)
        for top in range(0, len(light), band):
            area = pygame.Rect(0, top * repeat, width, band * repeat)
            if points:
                canvas.blit(points, area, area)
            else:
                canvas.fill(0, area)
            under = backdrop[top : top + band]
            ground = np.add(under, light[top : top + band, None], out=self._band[: len(under)])
            rows = _bytes(canvas)[area.top : area.bottom]
            np.maximum(rows, ground.reshape(-1, 4 * width)[: len(rows)], out=rows)
            del rows  # which unlocks the canvas
        self._barriers.draw(canvas)
