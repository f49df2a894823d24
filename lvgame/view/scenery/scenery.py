"""Puts the field's layers together, with detail that changes gradually with the count."""

import math
from functools import partial

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.field.arena import Arena
from lvgame.field.field import Field
from lvgame.field.flock import AGE, DRAWN_IN_A_SWARM, TRAIT, VX, VY, Floats, Flock, X, Y
from lvgame.model.declaration import PREDATOR, SPECIES
from lvgame.view.kit.compat import stamp
from lvgame.view.scenery import art
from lvgame.view.scenery.effects import EffectFilms
from lvgame.view.scenery.ground import Ground
from lvgame.view.scenery.plankton import Plankton
from lvgame.view.scenery.sprites import SpriteSheet
from lvgame.view.scenery.swarm import Swarm
from lvgame.view.scenery.wakes import Wake

_ALL_CREATURES = 3500  # up to this many particles, every one is drawn as a creature
_SMALLEST_CREATURE = 2.7  # field units
_GROWING_SECONDS = 0.12
_LONG_WAKES, _NO_WAKES = 130, 1500  # particles between which the wakes give way to points
_HEADINGS = 64


def _creature(species: int, _frame: int, u: art.Plane, v: art.Plane, pixel: float) -> art.Plane:
    return art.creature(species, u, v, pixel)


def _share_drawn(total: float) -> float:
    total = max(1, total)
    return min(1.0, max(DRAWN_IN_A_SWARM / total, (_ALL_CREATURES / total) ** 2))


def _size(field: Field) -> float:
    """A prey's radius. The fewer stand for a swarm, the larger, so that their shapes show."""
    crowd = max(field.crowding, _ALL_CREATURES)
    thinning = _ALL_CREATURES / (crowd * _share_drawn(crowd))
    return max(field.creature_size, _SMALLEST_CREATURE * math.pow(thinning, 0.2))


def _drawn(flock: Flock, share: float) -> tuple[Floats, Floats]:
    """The particles that are drawn as creatures, and their sizes. The rest are only points."""
    count = math.ceil(flock.count * share)
    rows = flock.rows[:, :count]
    rows = rows.compress(rows[AGE] >= 0, axis=1)
    grown = 1 - 0.65 * np.exp(np.minimum(rows[AGE], 2) / -_GROWING_SECONDS)
    sizes = (0.88 + 0.24 * rows[TRAIT]) * grown
    # The last few are smaller, so that as the counts change they swell from points and back.
    if tapering := min(len(sizes) // 4, flock.count - count):
        sizes[-tapering:] *= np.linspace(1, 0.25, tapering, dtype=np.float32)
    return rows, np.asarray(sizes, np.float32)


class Scenery:
    def __init__(self, size: tuple[int, int]) -> None:
        self.size = size
        self._ground = Ground(size)
        self._plankton = Plankton(size, size[0] / Arena(size[0] / size[1]).width)
        self._swarm = Swarm(size)
        self._wakes = [Wake(species) for species in SPECIES]
        self._creatures = [
            SpriteSheet(
                partial(_creature, species),
                art.CREATURE_REACH[species],
                1.1,
                headings=_HEADINGS if species == PREDATOR else 1,
            )
            for species in SPECIES
        ]
        self._effects = EffectFilms()

    def draw(
        self, canvas: pygame.Surface, field: Field, seconds: float, lushness: float, trails: bool
    ) -> None:
        """Covers the canvas. `lushness` is 0 to 1; without `trails`, the water is still as well."""
        scale = self.size[0] / field.arena.width
        self._ground.update(field, seconds, lushness, trails)
        self._ground.draw(canvas, self._swarm.update(field, seconds, trails))
        plankton = self._ground.lushness * (1 - field.swarm)  # lost among a swarm's points
        self._plankton.draw(canvas, seconds, plankton, trails)

        size = _size(field)
        wake_length = math.log((field.crowding + 1) / _NO_WAKES, _LONG_WAKES / _NO_WAKES)
        wake_length = clamp(wake_length, 0, 1) if trails else 0
        share = _share_drawn(sum(field.counts))
        for sheet, wake, flock in zip(self._creatures, self._wakes, field.flocks, strict=True):
            rows, radii = _drawn(flock, share)
            radii *= size * scale
            stamps = sheet.stamps(rows[X : Y + 1] * scale, radii, rows[VX : VY + 1])
            stamp(canvas, stamps, pygame.BLEND_MAX)
            # The lighter pixel wins in any order, and this one finds the canvas in the cache.
            wake.update(rows if wake_length else rows[:, :0], scale, size, seconds)
            wake.draw(canvas, wake_length)
        self._effects.draw(canvas, field.effects, scale)
