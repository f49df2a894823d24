"""Every particle as a point of light with a trail.

The points live in a picture of one byte a pixel, which stays in the processor's cache. A byte is
its level times the number of species, plus its species. A palette turns it into a cooling colour.
"""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np
import pygame
from numpy.typing import NDArray

from lvgame.base.numbers import clamp
from lvgame.field.field import Field
from lvgame.field.flock import Floats, flat_places
from lvgame.field.steering import CHUNK
from lvgame.habitats.colours import Colour, mix
from lvgame.view.scenery import tints

_LEVELS = (0, 0.3, 0.6, 0.88, 1)
_WARM_WHITE: Colour = (255, 240, 200)
_FIRST_POINTS, _FULL_POINTS = 700, 2200  # particles between which the points fade in
_BROAD_POINTS = 7000  # up to this many of a species, each is more than one pixel at 1080p
_GENTLE_GROWTH = 2.0  # a second; a count that grows faster is dimmed, so that it cannot flash
_RECOVERY_SECONDS = 0.7
_FADE_BLOCK = 1 << 17  # pixels
_SHADES = 2048
_AFTER_A_NEW_GRID = 0.45  # of the light; so that going in and out of space cannot flash
_PACKED_WAVES = (0.6, 0.35)  # the thickness from which points over waves are dimmed, and how far
_CALM_WAVES = 0.7  # of the light
_GAMMA = 2.2  # light goes as this power of a pixel's value


@cache
def _glitter() -> Floats:
    """Shares of the full light: mostly dim, with a few bright ones."""
    return np.asarray(0.5 + 0.5 * np.random.default_rng(0).random(_SHADES) ** 2, np.float32)


def _palette(colours: Sequence[Colour]) -> list[Colour]:
    levels = np.linspace(0, 1, 256 // len(colours))
    ramps = [
        (
            (0, 0, 0),
            tints.dying(colour),
            tints.dimmed(colour),
            colour,
            mix(colour, _WARM_WHITE, 0.42),
        )
        for colour in colours
    ]
    parts = [[np.interp(levels, _LEVELS, part) for part in zip(*r, strict=True)] for r in ramps]
    shades = np.array(parts).transpose(2, 0, 1).reshape(-1, 3).astype(int).tolist()
    return [(red, green, blue) for red, green, blue in shades]


class Swarm:
    def __init__(self, size: tuple[int, int]) -> None:
        self._size = size
        self._pixels = np.zeros(size[0] * size[1], np.uint8)
        self._picture = pygame.image.frombuffer(self._pixels.data, size, "P")
        self._colours: list[Colour] = []
        self._lit = False
        self._fade_owed = 0.0  # levels
        self._counts: Sequence[int] = ()
        self._exposures: list[float] = []
        self._grid: object = None

    def update(self, field: Field, seconds: float, trails: bool) -> pygame.Surface | None:
        """The picture of the points, or None while the animals are too few to need it."""
        if (colours := [member.colour for member in field.cast.members]) != self._colours:
            self._recolour(colours)
        if (grid := field.waves and field.waves.grid) is not self._grid:
            dimming, self._grid = _AFTER_A_NEW_GRID if self._counts else 1, grid
            self._exposures = [exposure * dimming for exposure in self._exposures]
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
        if field.waves:  # whose glow can carry the picture, where the points would only sparkle
            packed, most = _PACKED_WAVES
            light *= 1 - most * max(0, thickness - packed) / (1 - packed)
            light *= _CALM_WAVES if field.calm else 1
        self._plot(field, light)
        return self._picture

    def _recolour(self, colours: list[Colour]) -> None:
        # A change of species is dimmed like any other jump, unless this is the first picture.
        self._exposures = [0.0 if self._colours else 1.0] * len(colours)
        self._colours, self._counts, self._lit = colours, (), False
        self._picture.set_palette(_palette(colours))

    @property
    def _top_level(self) -> int:
        return 256 // len(self._colours) - 1

    def _expose(self, counts: Sequence[int], seconds: float) -> None:
        """Dims a species as much as a jump in its count would brighten it, then slowly recovers."""
        for species, before in enumerate(self._counts or counts):
            jump = (counts[species] + 1) / (before + 1) / (1 + _GENTLE_GROWTH * seconds)
            dimmed = self._exposures[species] / max(1.0, jump) ** (1 / _GAMMA)
            self._exposures[species] = 1 - (1 - dimmed) * math.exp(-seconds / _RECOVERY_SECONDS)
        self._counts = counts

    def _fade(self, share: float) -> None:
        levels, self._fade_owed = divmod(self._fade_owed + self._top_level * share, 1)
        drop = len(self._colours) * min(self._top_level, int(levels))
        step = np.full(_FADE_BLOCK, drop, np.uint8)  # faster than a scalar
        for start in range(0, self._pixels.size, _FADE_BLOCK):
            block = self._pixels[start : start + _FADE_BLOCK]
            np.maximum(block, step[: len(block)], out=block)
            block -= step[: len(block)]

    def _plot(self, field: Field, light: float) -> None:
        scale = self._size[0] / field.arena.width
        broad = _BROAD_POINTS * scale**4
        # The species take turns, or the one plotted last would hide the other.
        turns = math.ceil(sum(field.counts) / (2 * CHUNK))
        shades = [self._shades(species, n, light) for species, n in enumerate(field.counts)]
        for turn in range(turns):
            for flock, own in zip(field.flocks, shades, strict=True):
                start, end = flock.count * turn // turns, flock.count * (turn + 1) // turns
                broad_share = min(1.0, broad / max(flock.count, field.crowding / 8)) ** 2
                mine = own[start % _SHADES :][: end - start]
                self._plot_chunk(
                    field, flock.rows[:, start:end], mine, int(len(mine) * broad_share)
                )

    def _shades(self, species: int, count: int, light: float) -> NDArray[np.uint8]:
        """By a particle's place in its flock. They repeat, for the length of any turn."""
        top = (self._top_level + 0.99) * light * self._exposures[species]
        shades = (_glitter() * top).astype(np.uint8) * len(self._colours) + species
        return np.tile(shades, min(count, 2 * CHUNK) // _SHADES + 2)

    def _plot_chunk(
        self, field: Field, rows: Floats, shades: NDArray[np.uint8], broad: int
    ) -> None:
        width, height = self._size
        # A pixel is kept spare at the right and the bottom, for the broad points.
        arena = field.arena
        places = flat_places(rows, (width - 1) / arena.width, (height - 1) / arena.height, width)
        self._pixels[places] = shades
        if broad:
            for offset in (1, width, width + 1):
                self._pixels[offset:][places[:broad]] = shades[:broad]
