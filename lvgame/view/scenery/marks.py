"""Draws the field's effects: pulses, sparks, embers and ripples."""

import math
from functools import partial

import pygame

from lvgame.field.effects import Effect, Effects
from lvgame.model.declaration import PREDATOR, SPECIES
from lvgame.view.compat import stamp
from lvgame.view.scenery import art
from lvgame.view.scenery.sprites import SpriteSheet

_FRAMES = 12
_HEADINGS = 16  # of a dying predator, which keeps its shape
_RIPPLE_RADIUS = 210  # field units
_RIPPLE_BEADS = 48
_BEAD_SIZE = 7.0  # field units


class Marks:
    def __init__(self) -> None:
        self._sheets = {
            (kind, species): SpriteSheet(
                partial(art.effect, kind, species),
                reach,
                1.25,
                _FRAMES,
                _HEADINGS if species == PREDATOR and kind in (Effect.EMBER, Effect.FADE) else 1,
            )
            for kind, reach in art.EFFECT_REACH.items()
            for species in SPECIES
        }

    def draw(self, canvas: pygame.Surface, effects: Effects, scale: float, size: float) -> None:
        """`scale` is pixels to a field unit, and `size` a prey's radius in field units."""
        any_sheet = self._sheets[Effect.PULSE, 0]
        usual, bead = any_sheet.size(size * scale), any_sheet.size(_BEAD_SIZE * scale)
        stamps = []
        for x, y, vx, vy, kind, species, progress in effects.showing.T.tolist():
            sheet = self._sheets[kind, species]
            if kind == Effect.RIPPLE:
                sprite = sheet.picture(bead, progress)
                radius = _RIPPLE_RADIUS * (1 - (1 - progress) ** 3)
                angles = (math.tau * i / _RIPPLE_BEADS for i in range(_RIPPLE_BEADS))
                places = [(x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles]
            else:
                sprite = sheet.picture(usual, progress, math.atan2(vy, vx))
                places = [(x, y)]
            half = sprite.get_width() // 2
            for left, top in places:
                stamps.append((sprite, (int(left * scale) - half, int(top * scale) - half)))
        stamp(canvas, stamps, pygame.BLEND_ADD)
