"""Puts the field's layers together, with detail that changes gradually with the count."""

import math
from functools import partial

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.field.effects import EFFECT, OWNER, PROGRESS, Effect
from lvgame.field.field import Field
from lvgame.field.flock import AGE, LEADERS, TRAIT, VX, VY, X, Y
from lvgame.model.declaration import PREDATOR, SPECIES
from lvgame.view import theme
from lvgame.view.scenery import art
from lvgame.view.scenery.ground import Ground
from lvgame.view.scenery.sprites import SpriteSheet
from lvgame.view.scenery.swarm import draw_points

_ALL_CREATURES = 3000  # up to this many particles, every one is drawn as a creature
_FEWEST_CREATURES = 260  # in a swarm these still show each species' shape
_SMALLEST_CREATURE = 2.3  # field units
_GROWING_SECONDS = 0.3
_EFFECT_FRAMES = 12
_RIPPLE_RADIUS = 190  # field units


def _creature(species: int, _frame: int, u: art.Plane, v: art.Plane, pixel: float) -> art.Plane:
    return art.creature(species, u, v, pixel)


def _wake(species: int, _frame: int, u: art.Plane, v: art.Plane, _pixel: float) -> art.Plane:
    return art.wake(species, u, v)


def _effect(
    kind: Effect, species: int, frame: int, u: art.Plane, v: art.Plane, pixel: float
) -> art.Plane:
    return art.effect(kind, species, (frame + 0.5) / _EFFECT_FRAMES, u, v, pixel)


class Scenery:
    def __init__(self, size: tuple[int, int]) -> None:
        self.size = size
        self._ground = Ground(size)
        self._creatures = [
            SpriteSheet(partial(_creature, s), art.CREATURE_REACH[s], 1.09, 1, 48 if s else 1)
            for s in SPECIES
        ]
        self._wakes = [SpriteSheet(partial(_wake, s), 0.75, 1.09) for s in SPECIES]
        self._effects = {
            (kind, s): SpriteSheet(
                partial(_effect, kind, s),
                reach,
                1.3,
                _EFFECT_FRAMES,
                12 if s == PREDATOR and kind in (Effect.EMBER, Effect.FADE) else 1,
            )
            for kind, reach in art.EFFECT_REACH.items()
            for s in SPECIES
        }

    def draw(
        self, canvas: pygame.Surface, field: Field, seconds: float, lushness: float, trails: bool
    ) -> None:
        scale = self.size[0] / field.arena.width
        size = max(field.creature_size, _SMALLEST_CREATURE)
        # Denser swarms get shorter, dimmer trails, so that the smoke stays transparent.
        thickness = clamp(math.log10((field.crowding + 1) / 30_000) / 1.5, 0, 1)
        trail_seconds = 0.2 - 0.11 * thickness if trails else 0.02
        layer = self._ground.layer
        self._ground.update(seconds, lushness, trail_seconds)
        if field.swarm > 0:
            draw_points(layer, field, scale, min(0.45 + 0.6 * field.swarm, 1 - 0.3 * thickness))

        total = max(1, sum(field.counts))
        drawn = max(_FEWEST_CREATURES, _ALL_CREATURES * min(1, _ALL_CREATURES / total) ** 0.9)
        # While the look catches up with a jump in the count, large creatures are rationed.
        drawn = min(drawn, 2 * field.crowding + _FEWEST_CREATURES)
        creatures = []
        for flock, wakes in zip(field.flocks, self._wakes, strict=True):
            rows = flock.rows[:, : min(LEADERS, math.ceil(flock.count * drawn / total))]
            grown = 1 - 0.7 * np.exp(rows[AGE] * (-2.5 / _GROWING_SECONDS))
            radii = (0.86 + 0.28 * rows[TRAIT]) * grown * (size * scale)
            places = rows[X : Y + 1] * scale
            creatures.append((places, radii, rows[VX : VY + 1]))
            waking = int(rows.shape[1] * clamp((size - 3.2) / 1.5, 0, 1)) if trails else 0
            if waking:
                wakes.draw(layer, pygame.BLEND_MAX, places[:, :waking], radii[:waking])
        canvas.blit(layer, (0, 0))
        for sheet, (places, radii, velocities) in zip(self._creatures, creatures, strict=True):
            sheet.draw(canvas, pygame.BLEND_MAX, places, radii, velocities)
        self._draw_effects(canvas, field, scale, max(size, 3.5))

    def _draw_effects(self, canvas: pygame.Surface, field: Field, scale: float, size: float) -> None:
        showing = field.effects.showing
        codes = (showing[EFFECT] * 2 + showing[OWNER]).astype(np.intp)
        for code in set(codes.tolist()):
            kind, species = Effect(code // 2), code % 2
            rows = showing[:, codes == code]
            places = rows[X : Y + 1] * scale
            if kind is Effect.RIPPLE:
                for x, y, progress in zip(*places.tolist(), rows[PROGRESS].tolist(), strict=True):
                    left = 1 - progress
                    colour = theme.mix(theme.NIGHT, theme.SPECIES[species], 0.1 + 0.8 * left)
                    radius = _RIPPLE_RADIUS * scale * (1 - left**3)
                    pygame.draw.circle(canvas, colour, (x, y), radius, math.ceil(5 * scale * left))
            else:
                radii = np.full(rows.shape[1], size * scale, np.float32)
                self._effects[kind, species].draw(
                    canvas, pygame.BLEND_ADD, places, radii, rows[VX : VY + 1], rows[PROGRESS]
                )
