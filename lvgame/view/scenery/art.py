"""Creatures and effects, drawn by formula as light on black.

Each picture is a function of u (forwards) and v (sideways), measured in prey radii, and returns
red, green and blue from 0 to 255.
"""

import numpy as np
from numpy.typing import NDArray

from lvgame.field.effects import Effect
from lvgame.model.declaration import PREY
from lvgame.view import theme

Plane = NDArray[np.float32]

CREATURE_REACH = (3.0, 4.2)  # half a picture's side, by species
EFFECT_REACH = {
    Effect.PULSE: 3.2,
    Effect.SWALLOW: 1.6,
    Effect.SPARK: 3.0,
    Effect.EMBER: 3.2,
    Effect.FADE: 3.0,
}

_WHITE = (255, 255, 255)
_GOLD = (255, 226, 150)
_EMBER = (255, 132, 40)


def _lit(light: Plane, colour: theme.Colour) -> Plane:
    return np.asarray(light[..., None] * np.array(colour, np.float32), np.float32)


def _outline(species: int, u: Plane, v: Plane) -> Plane:
    """Roughly the distance to the body's edge; negative inside."""
    if species == PREY:
        return np.asarray(np.hypot(u, v) - 0.82, np.float32)
    side = np.abs(v)
    # A dart: two curved flanks meet at the nose, and a notch between the wings makes the tail.
    flank = 0.93 * side + 0.31 * (u - 2.5) + 0.028 * (u - 2.5) * (u + 1.9)
    notch = 0.75 * (-0.85 - u) - 0.62 * side
    return np.asarray(np.maximum(np.maximum(flank, notch), np.hypot(u, v) - 2.6), np.float32)


def _fill(distance: Plane, pixel: float) -> Plane:
    return np.clip(0.5 - distance / pixel, 0, 1)


def _vanishing(u: Plane, v: Plane, reach: float) -> Plane:
    """1 in the middle and 0 at `reach`, so that no picture shows its square."""
    return np.clip(1 - (u * u + v * v) / reach**2, 0, 1)


def creature(species: int, u: Plane, v: Plane, pixel: float) -> Plane:
    distance = _outline(species, u, v)
    body = _fill(distance, pixel)
    halo = np.exp(-np.maximum(distance, 0) * 1.25) * _vanishing(u, v, CREATURE_REACH[species]) ** 2
    rim = np.exp(np.minimum(distance, 0) * 4.5)
    if species == PREY:
        light = body * (0.72 + 0.28 * rim) + (1 - body) * 0.42 * halo
        heart = 0.75 * np.exp(-(u * u + v * v) / 0.2)
        return _lit(light, theme.PREY) + _lit(heart, _WHITE)
    light = body * (0.74 + 0.26 * rim) + (1 - body) * 0.5 * halo
    spine = 0.55 * np.exp(-((u - 0.55) ** 2) / 1.0 - v * v / 0.045)
    return _lit(light, theme.PREDATOR) + _lit(spine * body, _GOLD)


def wake(species: int, u: Plane, v: Plane) -> Plane:
    """Left behind on the ground each frame, where it fades into a trail."""
    return _lit(0.5 * _vanishing(u, v, 0.75) ** 1.5, theme.SPECIES[species])


def effect(kind: Effect, species: int, progress: float, u: Plane, v: Plane, pixel: float) -> Plane:
    radius = np.hypot(u, v)
    left = 1 - progress
    spread = 1 - left * left
    colour = theme.SPECIES[species]
    if kind is Effect.PULSE:
        ring = np.exp(-(((radius - 1.0 - 1.8 * spread) / max(0.11, pixel)) ** 2))
        return _lit(0.5 * left**1.5 * ring, colour)
    if kind is Effect.SWALLOW:
        return _lit(0.9 * np.exp(-((radius / (0.45 + 0.45 * left)) ** 4)), colour)
    if kind is Effect.SPARK:
        rays = np.abs(np.cos(3 * np.arctan2(v, u))) ** 36
        tips = np.exp(-(((radius - 0.7 - 1.7 * spread) / (0.2 + 0.4 * left)) ** 2))
        flash = np.exp(-(radius**2) / 0.5) * left**3
        return _lit((rays * tips * left**0.7 + flash) * _vanishing(u, v, 3.0) ** 0.3, _GOLD)
    distance = _outline(species, u / (1 - 0.25 * progress), v / (1 - 0.25 * progress))
    if kind is Effect.FADE:
        return _lit(_fill(distance, pixel + progress) * 0.55 * left**2, colour)
    # The body burns away to a few glowing flecks.
    grain = np.sin(5.1 * u + 2 * np.sin(4.3 * v)) * np.sin(5.7 * v + 2 * np.sin(3.7 * u))
    unburnt = np.clip((grain + 1.2 - 2.1 * progress**0.6) * 2.5, 0, 1)
    glow = theme.mix(colour, _EMBER, min(1.0, 3 * progress))
    return _lit(_fill(distance, pixel + 0.3 * progress) * unburnt * 0.62 * left**0.9, glow)
