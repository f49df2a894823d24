"""Pictures from `art`, made on first use at each size, and stamped in bulk."""

import math
from collections.abc import Callable

import numpy as np
import pygame

from lvgame.field.flock import Floats
from lvgame.view.compat import opaque, stamp
from lvgame.view.scenery.art import Plane

Painter = Callable[[float, Plane, Plane, float], Plane]  # progress, u, v, a pixel's size

_SMALLEST_RADIUS = 0.6  # pixels
_LARGEST_RADIUS = 40.0  # with the steps between sizes, this bounds a sheet's memory


class SpriteSheet(dict[int, pygame.Surface]):
    """Square pictures by size, animation frame and heading, centred on their middle pixel."""

    def __init__(
        self, paint: Painter, reach: float, size_step: float, frames: int = 1, headings: int = 1
    ) -> None:
        self._paint = paint
        self._frames, self._headings = frames, headings
        self._log_step = math.log(size_step)
        self._largest = int(math.log(_LARGEST_RADIUS / _SMALLEST_RADIUS) / self._log_step)
        self._radii = _SMALLEST_RADIUS * size_step ** np.arange(self._largest + 1)
        self._halves = np.ceil(self._radii * reach).astype(np.intp)

    def size(self, radius: float) -> int:
        """The nearest size to a prey radius of this many pixels."""
        steps = math.log(max(1.0, radius / _SMALLEST_RADIUS)) / self._log_step
        return min(round(steps), self._largest)

    def half(self, size: int) -> int:
        """Pixels from a picture's corner to its middle."""
        return int(self._halves[size])

    def picture(self, size: int, progress: float, angle: float = 0.0) -> pygame.Surface:
        """`progress` is at least 0 and below 1; `angle` is in radians, clockwise from the right."""
        heading = round(angle / math.tau * self._headings) % self._headings
        return self[(size * self._frames + int(progress * self._frames)) * self._headings + heading]

    def draw(
        self, target: pygame.Surface, places: Floats, radii: Floats, velocities: Floats | None
    ) -> None:
        """Lightens `target` with a first frame at each of `places` (two rows, in pixels)."""
        steps = np.log(np.maximum(radii / _SMALLEST_RADIUS, 1)) / self._log_step + 0.5
        sizes = np.minimum(steps.astype(np.intp), self._largest)
        slots = sizes * (self._frames * self._headings)
        if velocities is not None and self._headings > 1:
            headings = np.arctan2(velocities[1], velocities[0]) * (self._headings / math.tau)
            slots += np.rint(headings).astype(np.intp) % self._headings
        left, top = (places.astype(np.intp) - self._halves[sizes]).tolist()
        pictures = map(self.__getitem__, slots.tolist())
        stamp(target, zip(pictures, zip(left, top, strict=True), strict=True), pygame.BLEND_MAX)

    def __missing__(self, slot: int) -> pygame.Surface:
        picture, heading = divmod(slot, self._headings)
        if heading == 0:
            sprite = self._painted(*divmod(picture, self._frames))
        elif 2 * heading > self._headings:  # every picture is the same on both its sides
            sprite = pygame.transform.flip(self[slot + self._headings - 2 * heading], False, True)
        else:
            upright = self[slot - heading]
            turned = pygame.transform.rotozoom(upright, -360 * heading / self._headings, 1)
            sprite = opaque(upright.get_size())
            area = turned.get_rect(center=sprite.get_rect().center)
            sprite.blit(turned, area, None, pygame.BLEND_ADD)
        self[slot] = sprite
        return sprite

    def _painted(self, size: int, frame: int) -> pygame.Surface:
        half, radius = self.half(size), float(self._radii[size])
        steps = np.arange(-half, half + 1, dtype=np.float32) / np.float32(radius)
        progress = (frame + 0.5) / self._frames
        light = self._paint(progress, steps[:, None], steps[None, :], 1 / radius)
        surface = opaque((len(steps), len(steps)))
        pygame.surfarray.blit_array(surface, np.minimum(light, 255).astype(np.uint8))
        return surface
