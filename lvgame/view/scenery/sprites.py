"""Pictures from `art`, made on first use at each size, for stamping in bulk."""

import math
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import pygame
from numpy.typing import NDArray

from lvgame.field.flock import Floats, Indices
from lvgame.view.kit.compat import opaque
from lvgame.view.scenery.art import Plane

Painter = Callable[[int, Plane, Plane, float], Plane]  # frame, u, v, a pixel's size
Stamp = tuple[pygame.Surface, tuple[int, int]]

_SMALLEST_RADIUS = 0.6  # pixels
_LARGEST_RADIUS = 40.0  # with the steps between sizes, this bounds a sheet's memory
_FAINTEST = 26  # of 255; the sea all but hides dimmer light, and stamping costs by the pixel
_BLOCK = 8  # pixels that are blended at once; a row's leftover ones cost more than a whole block


def painted(
    paint: Callable[[Plane, Plane, float], Plane], radius: float, half: int
) -> pygame.Surface:
    """A picture that reaches `half` pixels from its middle, for a prey of `radius` pixels."""
    steps = np.arange(-half, half + 1, dtype=np.float32) / np.float32(radius)
    light = np.minimum(paint(steps[:, None], steps[None, :], 1 / radius), 255)
    brightest = np.maximum(np.maximum(light[..., :1], light[..., 1:2]), light[..., 2:])
    light *= np.clip(2 * brightest / _FAINTEST - 1.5, 0, 1)  # gradually, so that no rim shows
    surface = opaque((len(steps), len(steps)))
    pygame.surfarray.blit_array(surface, light.astype(np.uint8))
    return surface


def trimmed(whole: pygame.Surface) -> Stamp:
    """The lit part of a picture, in whole blocks, and where the old middle lies in it."""
    lit = pygame.surfarray.pixels2d(whole) != 0
    columns, rows = (lit.any(axis=axis).nonzero()[0].tolist() or [0] for axis in (1, 0))
    left, top = columns[0], rows[0]
    part = opaque((math.ceil((columns[-1] + 1 - left) / _BLOCK) * _BLOCK, rows[-1] + 1 - top))
    part.blit(whole, (-left, -top))
    return part, (whole.get_width() // 2 - left, whole.get_height() // 2 - top)


class SpriteSheet:
    """A table of pictures by size, frame and heading. Sizes are a prey's radius in pixels."""

    def __init__(
        self, paint: Painter, reach: float, size_step: float, frames: int = 1, headings: int = 1
    ) -> None:
        self._paint, self._reach = paint, reach
        self._frames, self._headings = frames, headings
        sizes = int(math.log(_LARGEST_RADIUS / _SMALLEST_RADIUS, size_step)) + 1
        self._radii = _SMALLEST_RADIUS * size_step ** np.arange(sizes)
        self._limits = (self._radii[:-1] * size_step**0.5).astype(np.float32)
        slots = sizes * frames * headings
        self._pictures: NDArray[np.object_] = np.empty(slots, object)
        self._middles = np.zeros((2, slots), np.float32)  # pixels from each picture's corner
        self._made = np.zeros(slots, bool)
        self._upright: dict[int, pygame.Surface] = {}

    def stamps(
        self,
        places: Floats,
        radii: Floats,
        velocities: Floats | None = None,
        frames: Indices | None = None,
    ) -> Iterator[Stamp]:
        """A picture and its corner for each of `places` (two rows, in pixels)."""
        slots = self._limits.searchsorted(radii)
        if frames is not None:
            slots = slots * self._frames + frames
        if velocities is not None and self._headings > 1:
            turned = np.arctan2(velocities[1], velocities[0]) * (self._headings / math.tau)
            slots = slots * self._headings + np.rint(turned).astype(np.intp) % self._headings
        made = self._made.take(slots)
        if np.count_nonzero(made) < len(made):
            for slot in set(slots[~made].tolist()):
                self._make(slot)
        left, top = (places - self._middles.take(slots, axis=1)).astype(np.intp).tolist()
        return zip(self._pictures.take(slots).tolist(), zip(left, top, strict=True), strict=True)

    def _make(self, slot: int) -> None:
        picture, heading = divmod(slot, self._headings)
        whole = self._upright.get(picture) or self._painted(*divmod(picture, self._frames))
        if heading:
            self._upright[picture] = whole
            turned = pygame.transform.rotozoom(whole, -360 * heading / self._headings, 1)
            whole = opaque(turned.get_size())
            whole.blit(turned, (0, 0), None, pygame.BLEND_ADD)
        self._pictures[slot], self._middles[:, slot] = trimmed(whole)
        self._made[slot] = True

    def _painted(self, size: int, frame: int) -> pygame.Surface:
        radius = float(self._radii[size])
        return painted(partial(self._paint, frame), radius, math.ceil(radius * self._reach))
