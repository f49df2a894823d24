"""Draws the field's effects: pulses, sparks, embers and ripples."""

import numpy as np
import pygame

from lvgame.field.effects import EFFECT, OWNER, PROGRESS, SIZE, Effect, Effects
from lvgame.field.flock import VX, VY, Floats, X, Y
from lvgame.model.declaration import PREDATOR, SPECIES
from lvgame.view.kit.compat import stamp
from lvgame.view.scenery import art
from lvgame.view.scenery.sprites import SpriteSheet

_FRAMES = 12
_HEADINGS = 16
_SMALLEST = 3.5  # field units
_RIPPLE_RADIUS = 210  # field units
_BEAD_SIZE = 7.0  # field units
_BEAD_ANGLES = np.linspace(0, 2 * np.pi, 56, endpoint=False)
_BEADS = np.array([np.cos(_BEAD_ANGLES), np.sin(_BEAD_ANGLES)], np.float32)

# By effect and species: only a dying predator, which keeps its shape, has a heading.
_TURNS = np.array(
    [kind in (Effect.EMBER, Effect.FADE) and s == PREDATOR for kind in Effect for s in SPECIES]
)


def _paint(frame: int, u: art.Plane, v: art.Plane, pixel: float) -> art.Plane:
    film, frame = divmod(frame, _FRAMES)
    kind, species = divmod(film, len(SPECIES))
    return art.effect(Effect(kind), species, (frame + 0.5) / _FRAMES, u, v, pixel)


def _beaded(ripple: Floats) -> Floats:
    """A ripple as a widening ring of beads."""
    beads = ripple[:, None].repeat(_BEADS.shape[1], axis=1)
    beads[X : Y + 1] += _BEADS * (_RIPPLE_RADIUS * (1 - (1 - ripple[PROGRESS]) ** 3))
    beads[SIZE] = _BEAD_SIZE
    return beads


class EffectFilms:
    def __init__(self) -> None:
        self._sheet = SpriteSheet(_paint, art.EFFECT_REACH, 1.3, len(_TURNS) * _FRAMES, _HEADINGS)

    def draw(self, canvas: pygame.Surface, effects: Effects, scale: float) -> None:
        """`scale` is pixels to a field unit."""
        rows = effects.showing
        ripples = rows[EFFECT] == float(Effect.RIPPLE)
        if np.count_nonzero(ripples):
            rows = np.hstack([rows[:, ~ripples], *map(_beaded, rows[:, ripples].T)])
        films = (rows[EFFECT] * len(SPECIES) + rows[OWNER]).astype(np.intp)
        stamps = self._sheet.stamps(
            rows[X : Y + 1] * scale,
            np.maximum(rows[SIZE], _SMALLEST) * scale,
            np.where(_TURNS.take(films), rows[VX : VY + 1], 0),
            films * _FRAMES + (rows[PROGRESS] * _FRAMES).astype(np.intp),
        )
        stamp(canvas, stamps, pygame.BLEND_ADD)
