"""Every particle as a point of light with a trail.

The points live in a picture of one byte a pixel, which stays in the processor's cache. A byte's
lowest bit is the species and the rest its level, which a palette turns into a cooling colour.
"""

import math

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.field.field import Field
from lvgame.field.flock import TRAIT, Floats, flat_places
from lvgame.field.steering import CHUNK
from lvgame.model.declaration import SPECIES
from lvgame.view.kit import theme

_LEVELS = (0, 0.3, 0.6, 0.88, 1)
_RAMPS = (
    ((0, 0, 0), (4, 62, 84), (26, 156, 136), theme.PREY, (190, 255, 230)),
    ((0, 0, 0), (76, 12, 44), (178, 38, 48), theme.PREDATOR, (255, 140, 100)),
)
_FIRST_POINTS, _FULL_POINTS = 300, 1500  # particles between which the points fade in
_BROAD_POINTS = 7000  # up to this many of a species, each is more than one pixel at 1080p
_GENTLE_GROWTH = 2.0  # a second; a count that grows faster is dimmed, so that it cannot flash
_RECOVERY_SECONDS = 0.7
_FADE_BLOCK = 1 << 17  # pixels
_GAMMA = 2.2  # light goes as this power of a pixel's value


def _palette() -> list[theme.Colour]:
    levels = np.linspace(0, 1, 128)
    ramps = [[np.interp(levels, _LEVELS, part) for part in zip(*r, strict=True)] for r in _RAMPS]
    colours = np.array(ramps).transpose(2, 0, 1).reshape(256, 3).astype(int).tolist()
    return [(red, green, blue) for red, green, blue in colours]


class Swarm:
    def __init__(self, size: tuple[int, int]) -> None:
        self._size = size
        self._pixels = np.zeros(size[0] * size[1], np.uint8)
        self._picture = pygame.image.frombuffer(self._pixels.data, size, "P")
        self._picture.set_palette(_palette())
        self._lit = False
        self._fade_owed = 0.0  # levels
        self._counts: tuple[int, int] | None = None
        self._exposures = [1.0, 1.0]

    def update(self, field: Field, seconds: float, trails: bool) -> pygame.Surface | None:
        """The picture of the points, or None while the creatures are too few to need it."""
        self._expose(field.counts, seconds)
        presence = math.log((field.crowding + 1) / _FIRST_POINTS, _FULL_POINTS / _FIRST_POINTS)
        was_lit, self._lit = self._lit, presence > 0
        if not self._lit:
            return None
        # Thicker swarms get shorter, dimmer trails, so that the smoke stays transparent.
        thickness = clamp(math.log10(field.crowding / self._pixels.size / 0.004) / 2, 0, 1)
        if trails and was_lit:
            self._fade(seconds / (0.7 * 0.3**thickness))
        else:
            self._pixels.fill(0)
        light = min(1.0, presence) * (0.72 + 0.28 * field.swarm - 0.18 * thickness**4)
        self._plot(field, light)
        return self._picture

    def _expose(self, counts: tuple[int, int], seconds: float) -> None:
        """Dims a species as much as a jump in its count would brighten it, then slowly recovers."""
        for species, before in enumerate(self._counts or counts):
            jump = (counts[species] + 1) / (before + 1) / (1 + _GENTLE_GROWTH * seconds)
            dimmed = self._exposures[species] / max(1.0, jump) ** (1 / _GAMMA)
            self._exposures[species] = 1 - (1 - dimmed) * math.exp(-seconds / _RECOVERY_SECONDS)
        self._counts = counts

    def _fade(self, share: float) -> None:
        levels, self._fade_owed = divmod(self._fade_owed + 127 * share, 1)
        step = np.full(_FADE_BLOCK, 2 * min(127, int(levels)), np.uint8)  # faster than a scalar
        for start in range(0, self._pixels.size, _FADE_BLOCK):
            block = self._pixels[start : start + _FADE_BLOCK]
            np.maximum(block, step[: len(block)], out=block)
            block -= step[: len(block)]

    def _plot(self, field: Field, light: float) -> None:
        scale = self._size[0] / field.arena.width
        broad = _BROAD_POINTS * scale**4
        # The species take turns, or the one plotted last would hide the other.
        turns = math.ceil(sum(field.counts) / (2 * CHUNK))
        for turn in range(turns):
            for species in SPECIES:
                flock = field.flocks[species]
                rows = flock.rows[
                    :, flock.count * turn // turns : flock.count * (turn + 1) // turns
                ]
                broad_share = min(1.0, broad / max(flock.count, field.crowding / 8)) ** 2
                top = 255 * light * self._exposures[species]
                self._plot_chunk(field, rows, species, top, int(rows.shape[1] * broad_share))

    def _plot_chunk(self, field: Field, rows: Floats, species: int, top: float, broad: int) -> None:
        width, height = self._size
        # A pixel is kept spare at the right and the bottom, for the broad points.
        arena = field.arena
        places = flat_places(rows, (width - 1) / arena.width, (height - 1) / arena.height, width)
        levels = rows[TRAIT] * rows[TRAIT]  # mostly dim, with a few that glitter
        levels *= 0.5 * top
        levels += 0.5 * top
        shades = levels.astype(np.uint8)
        shades &= 0xFE
        shades |= species
        self._pixels[places] = shades
        if broad:
            for offset in (1, width, width + 1):
                self._pixels[offset:][places[:broad]] = shades[:broad]
