"""The light of the waves: each species' colour where it is thick, and gold where they meet."""

import math
from functools import lru_cache

import numpy as np
import pygame

from lvgame.field.blur import averaging, centres
from lvgame.field.field import Field
from lvgame.field.flock import Floats
from lvgame.field.manners import Manners
from lvgame.field.space.placement import MESH
from lvgame.field.space.waves import Waves
from lvgame.habitats.colours import Colour
from lvgame.view.kit.compat import opaque
from lvgame.view.space.wet_paint import WetPaint

BRIGHTEST = 190  # of 255; the rest is left for the ground under it

_GOLD = (120, 62, 0)
_SECONDS = 0.09  # how quickly it follows the grid
_RISING_SECONDS = 0.5  # for a new grid, so that a run of restarts cannot flash
_CALM_SECONDS, _CALM_EXPOSURE = 0.5, 0.6  # for reduced motion
_STEEP_FRONT = 0.25  # the change in a species' share over twice MESH
_TROUGH = 0.8  # of the thinnest place counts as dark, so that shallow waves show too
_RELIEF = 0.7
_FRESH_LIGHT = 1.9
_PLAIN_DIMMING = 0.62
_FRONT_LIGHT = 0.85
_DEEP = (135, 92, 120)  # the most red, green and blue in a species' glow


class Glow:
    def __init__(self, size: tuple[int, int]) -> None:
        self.repeat = max(1, round(min(size) / 270))  # rows of the screen to one of the picture
        self._picture = opaque((size[0], math.ceil(size[1] / self.repeat)))
        self._levels: Floats | None = None
        self._grid: object = None
        self._exposure = 0.0
        self._paint = WetPaint()

    def update(self, field: Field, waves: Waves, seconds: float) -> pygame.Surface:
        wanted = np.minimum(waves.thickness, 1.3)
        trough = _TROUGH * np.minimum(wanted.min(axis=(1, 2), keepdims=True), 1)
        wanted -= trough
        wanted /= 1 - trough
        if waves.grid is not self._grid:
            self._grid, self._levels, self._exposure = waves.grid, None, 0.0
        if self._levels is None or self._levels.shape != wanted.shape:
            self._levels = wanted
        full, lag = (_CALM_EXPOSURE, _CALM_SECONDS) if field.calm else (1.0, _SECONDS)
        self._exposure += (full - self._exposure) * -math.expm1(-seconds / _RISING_SECONDS)
        levels = self._levels
        fresh = self._paint.update(waves, seconds)
        levels += (wanted - levels) * np.float32(-math.expm1(-seconds / lag))
        (species, rows, columns), fineness = levels.shape, MESH / waves.placement.mesh
        planes = np.empty((species + 1, rows, columns), np.float32)
        # The thicker species outshines the other, or green over red would be mud.
        shares = np.square(levels, out=planes[:-1])
        brightness = shares.sum(axis=0)
        shares *= shares
        shares /= shares.sum(axis=0) + 1e-6
        planes[-1] = 0
        for eater, manner in enumerate(field.manners):
            for eaten in manner.foods:
                planes[-1] += 4 * shares[eater] * shares[eaten]
        planes[-1] *= planes[-1]
        fronts = _steepness(shares, fineness)
        shares *= 1 - 0.6 * planes[-1]
        planes[-1] *= fronts  # species that merely mingle are dim, not gold
        brightness *= 1.6 / (0.6 + brightness)
        for own, manner in enumerate(field.manners):
            if manner.foods and manner.foes:  # waves with no dark between them get a lit front
                planes[own] *= np.clip(1 + _FRONT_LIGHT * _fortune(levels, manner), 0.12, None)
        shares *= 1 - _PLAIN_DIMMING * _plains(levels)
        planes *= brightness * _lit(brightness, fineness)
        if fresh is not None and not field.calm:
            planes *= 1 - fresh.max(axis=0)
            planes[:-1] += _FRESH_LIGHT * fresh
        colours = [*(_deep(member.colour) for member in field.cast.members), _GOLD]
        bytes_of = np.array([(blue, green, red, 0) for red, green, blue in colours], np.float32)
        mixed = planes.reshape(species + 1, -1).T @ (bytes_of * self._exposure)
        pixels = np.minimum(mixed, BRIGHTEST, out=mixed).astype(np.uint8)
        cells = opaque((columns, rows))
        cells.get_buffer().write(pixels.tobytes())
        return pygame.transform.smoothscale(cells, self._picture.get_size(), self._picture)


@lru_cache(maxsize=4)
def _coarsening(points: int, patches: int) -> tuple[Floats, Floats]:
    """Matrices from points to patches along one side, and back."""
    fine, coarse = centres(points, patches), centres(patches, patches)
    return averaging(coarse, fine, 0.6), averaging(fine, coarse, 0.6)


def _plains(levels: Floats) -> Floats:
    """From 0 to 1 where a species is thick far and wide. Its full glow would be a blank wall."""
    (down, up), (across, back) = (_coarsening(points, 12) for points in levels.shape[1:])
    return up @ np.clip(2.5 * (down @ levels @ across.T) - 1.5, 0, 1) @ back.T


def _fortune(levels: Floats, manner: Manners) -> Floats:
    """From about -1 among a species' foes to 1 among its food."""
    food, foes = (levels[list(each)].sum(axis=0) for each in (manner.foods, manner.foes))
    return np.asarray((food - foes) / (food + foes + 0.03))


def _deep(colour: Colour) -> Colour:
    """Darker and purer, so that the particles stand out from it."""
    red, green, blue = (
        round((c / 255) ** 2.8 * most) for c, most in zip(colour, _DEEP, strict=True)
    )
    return red, green, blue


def _steepness(shares: Floats, fineness: float) -> Floats:
    """From 0 to 1: how sharply one species gives way to another."""
    steep = np.zeros(shares.shape[1:], np.float32)
    for share in shares[:-1]:
        steep[:, 1:-1] += np.square(share[:, 2:] - share[:, :-2])
        steep[1:-1] += np.square(share[2:] - share[:-2])
    np.minimum(steep * np.float32(fineness / _STEEP_FRONT) ** 2, 1, out=steep)
    return steep


def _lit(height: Floats, fineness: float) -> Floats:
    """As ridges under a light from the top left."""
    light = np.ones_like(height)
    light[1:-1, 1:-1] += _RELIEF * fineness * (height[2:, 2:] - height[:-2, :-2])
    return np.clip(light, 0.45, 1.6, out=light)
