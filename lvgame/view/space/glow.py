"""The light of the waves: each species' colour where it is thick, and gold where they meet."""

import math

import numpy as np
import pygame

from lvgame.field.field import Field
from lvgame.field.flock import Floats
from lvgame.field.space.waves import Waves
from lvgame.habitats.colours import Colour
from lvgame.view.kit.compat import opaque

BRIGHTEST = 190  # of 255; the rest is left for the ground under it

_GOLD = (120, 62, 0)
_SECONDS = 0.09  # how quickly it follows the grid
_RISING_SECONDS = 0.5  # for a new grid, so that a run of restarts cannot flash
_CALM_SECONDS, _CALM_EXPOSURE = 0.5, 0.6  # for reduced motion
_STEEP_FRONT = 0.25  # the change in a species' share over two points of the mesh
_TROUGH = 0.8  # of the thinnest place counts as dark, so that shallow waves show too
_RELIEF = 0.7
_DEEP = (135, 92, 120)  # the most red, green and blue in a species' glow


class Glow:
    def __init__(self, size: tuple[int, int]) -> None:
        self.repeat = max(1, round(min(size) / 270))  # rows of the screen to one of the picture
        self._picture = opaque((size[0], math.ceil(size[1] / self.repeat)))
        self._levels: Floats | None = None
        self._waves: Waves | None = None
        self._exposure = 0.0

    def update(self, field: Field, waves: Waves, seconds: float) -> pygame.Surface:
        wanted = np.minimum(waves.thickness, 1.3)
        trough = _TROUGH * np.minimum(wanted.min(axis=(1, 2), keepdims=True), 1)
        wanted -= trough
        wanted /= 1 - trough
        if waves is not self._waves or self._levels is None:
            self._waves, self._levels, self._exposure = waves, wanted, 0.0
        full, lag = (_CALM_EXPOSURE, _CALM_SECONDS) if field.calm else (1.0, _SECONDS)
        self._exposure += (full - self._exposure) * -math.expm1(-seconds / _RISING_SECONDS)
        levels = self._levels
        levels += (wanted - levels) * np.float32(-math.expm1(-seconds / lag))
        species, rows, columns = levels.shape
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
        fronts = _steepness(shares)
        shares *= 1 - 0.6 * planes[-1]
        planes[-1] *= fronts  # species that merely mingle are dim, not gold
        brightness *= 1.6 / (0.6 + brightness)
        planes *= brightness * _lit(brightness)
        colours = [*(_deep(member.colour) for member in field.cast.members), _GOLD]
        bytes_of = np.array([(blue, green, red, 0) for red, green, blue in colours], np.float32)
        mixed = planes.reshape(species + 1, -1).T @ (bytes_of * self._exposure)
        pixels = np.minimum(mixed, BRIGHTEST, out=mixed).astype(np.uint8)
        cells = opaque((columns, rows))
        cells.get_buffer().write(pixels.tobytes())
        return pygame.transform.smoothscale(cells, self._picture.get_size(), self._picture)


def _deep(colour: Colour) -> Colour:
    """Darker and purer, so that the particles stand out from it."""
    red, green, blue = (
        round((c / 255) ** 2.8 * most) for c, most in zip(colour, _DEEP, strict=True)
    )
    return red, green, blue


def _steepness(shares: Floats) -> Floats:
    """From 0 to 1: how sharply one species gives way to another."""
    steep = np.zeros(shares.shape[1:], np.float32)
    for share in shares[:-1]:
        steep[:, 1:-1] += np.square(share[:, 2:] - share[:, :-2])
        steep[1:-1] += np.square(share[2:] - share[:-2])
    np.minimum(steep * np.float32(_STEEP_FRONT**-2), 1, out=steep)
    return steep


def _lit(height: Floats) -> Floats:
    """As ridges under a light from the top left."""
    light = np.ones_like(height)
    light[1:-1, 1:-1] += _RELIEF * (height[2:, 2:] - height[:-2, :-2])
    return np.clip(light, 0.45, 1.6, out=light)
