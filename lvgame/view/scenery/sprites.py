"""Pictures from `art`, made on first use at each size, and stamped in bulk."""

import math
from collections.abc import Callable

import numpy as np
import pygame
from numpy.typing import NDArray

from lvgame.field.flock import Floats, Indices
from lvgame.view.compat import opaque, stamp
from lvgame.view.scenery.art import Plane

Painter = Callable[[int, Plane, Plane, float], Plane]  # frame, u, v, a pixel's size

_SMALLEST_RADIUS = 0.6  # pixels
_LARGEST_RADIUS = 64.0


class SpriteSheet:
    """A table of pictures by size, animation frame and heading."""

    def __init__(
        self, paint: Painter, reach: float, size_step: float, frames: int = 1, headings: int = 1
    ) -> None:
        self._paint, self._reach = paint, reach
        self._frames, self._headings = frames, headings
        self._log_step = math.log(size_step)
        steps = np.arange(int(math.log(_LARGEST_RADIUS / _SMALLEST_RADIUS) / self._log_step) + 1)
        self._radii = _SMALLEST_RADIUS * size_step**steps
        self._halves = np.ceil(self._radii * reach).astype(np.intp)
        self._table: NDArray[np.object_] = np.empty(len(steps) * frames * headings, object)
        self._made = np.zeros(len(self._table), bool)
        self._upright: dict[int, pygame.Surface] = {}

    def draw(
        self,
        target: pygame.Surface,
        blend: int,
        places: Floats,
        radii: Floats,
        velocities: Floats | None = None,
        progress: Floats | None = None,
    ) -> None:
        """Stamps one picture at each of `places` (two rows, in pixels)."""
        sizes = (np.log(radii / _SMALLEST_RADIUS) / self._log_step + 0.5).astype(np.intp)
        sizes = np.minimum(np.maximum(sizes, 0), len(self._radii) - 1)
        slots = sizes * self._frames
        if progress is not None:
            slots += np.minimum((progress * self._frames).astype(np.intp), self._frames - 1)
        if velocities is not None and self._headings > 1:
            turns = np.arctan2(velocities[1], velocities[0]) / math.tau + 1
            heading = (turns * self._headings + 0.5).astype(np.intp) % self._headings
            slots = slots * self._headings + heading
        self._make_missing(slots)
        left, top = (places.astype(np.intp) - self._halves[sizes]).tolist()
        corners = zip(left, top, strict=True)
        stamp(target, zip(self._table[slots].tolist(), corners, strict=True), blend)

    def _make_missing(self, slots: Indices) -> None:
        made = self._made[slots]
        if not made.all():
            for slot in set(slots[~made].tolist()):
                self._table[slot] = self._make(*divmod(slot, self._headings))
                self._made[slot] = True

    def _make(self, picture: int, heading: int) -> pygame.Surface:
        if self._headings == 1:
            return self._painted(picture, 1)
        if picture not in self._upright:
            self._upright[picture] = self._painted(picture, 2)
        turned = pygame.transform.rotozoom(
            self._upright[picture], -360 * heading / self._headings, 0.5
        )
        side = 2 * int(self._halves[picture // self._frames]) + 1
        sprite = opaque((side, side))
        sprite.blit(turned, turned.get_rect(center=(side // 2, side // 2)), None, pygame.BLEND_ADD)
        return sprite

    def _painted(self, picture: int, magnify: int) -> pygame.Surface:
        size, frame = divmod(picture, self._frames)
        half, radius = int(self._halves[size]) * magnify, float(self._radii[size])
        steps = np.arange(-half, half + 1, dtype=np.float32) / np.float32(radius * magnify)
        light = self._paint(frame, steps[:, None], steps[None, :], 1 / radius)
        surface = opaque((len(steps), len(steps)))
        pygame.surfarray.blit_array(surface, np.minimum(light, 255).astype(np.uint8))
        return surface
