"""Creatures and effects, drawn by formula as light on black.

Each picture is a function of u (forwards) and v (sideways), measured in prey radii, and returns
red, green and blue from 0 to 255.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from lvgame.field.effects import Effect
from lvgame.model.declaration import PREY
from lvgame.view.kit import theme

Plane = NDArray[np.float32]

CREATURE_REACH = (3.0, 4.2)  # half a picture's side, by species
EFFECT_REACH = 3.2
WAKE_REACH = 0.8
SPECK_REACH = 1.6

_WHITE = (255, 255, 255)
_GOLD = (255, 226, 150)
_EMBER = (255, 132, 40)
_PLANKTON = (60, 140, 220)
_COOLED = ((10, 110, 170), (150, 20, 90))  # what each species' trail fades through
_CINDERS = ((1.6, 0.0), (0.5, 0.4), (-0.3, 0.0), (-0.9, 0.8))  # places on a body, and mirrored


def _lit(light: NDArray[np.floating[Any]], colour: theme.Colour) -> Plane:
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
    return np.asarray(np.clip(0.5 - distance / pixel, 0, 1), np.float32)


def _vanishing(u: Plane, v: Plane, reach: float) -> Plane:
    """1 in the middle and 0 at `reach`, so that no picture shows its square."""
    return np.asarray(np.clip(1 - (u * u + v * v) / reach**2, 0, 1), np.float32)


def creature(species: int, u: Plane, v: Plane, pixel: float) -> Plane:
    distance = _outline(species, u, v)
    body = _fill(distance, pixel)
    outside = np.maximum(distance, 0)
    halo = 0.3 * np.exp(-3.5 * outside) + 0.36 * np.exp(-0.7 * outside)
    halo *= (1 - body) * _vanishing(u, v, CREATURE_REACH[species]) ** 2
    rim = body * np.exp(np.minimum(distance, 0) * 5)
    if species == PREY:
        heart = 0.85 * np.exp(-(u * u + v * v) / 0.16)
        light = 0.66 * body + 0.34 * rim + halo
        return _lit(light, theme.PREY) + _lit(heart + 0.22 * rim, _WHITE)
    spine = 0.8 * body * np.exp(-((u - 0.55) ** 2) / 1.1 - v * v / 0.04)
    light = 0.76 * body + 0.24 * rim + 1.1 * halo
    return _lit(light, theme.PREDATOR) + _lit(spine + 0.3 * rim, _GOLD)


def wake(species: int, progress: float, u: Plane, v: Plane, pixel: float) -> Plane:
    """One mark of a trail, which narrows, dims and cools."""
    left = 1 - progress
    colour = theme.mix(theme.SPECIES[species], _COOLED[species], min(1.0, 1.5 * progress))
    width = max(WAKE_REACH * (0.42 + 0.58 * left), 1.3 * pixel)
    return _lit(0.85 * left**0.6 * _vanishing(u, v, width) ** 0.8, colour)


def speck(_frame: int, u: Plane, v: Plane, pixel: float) -> Plane:
    """Plankton. The smallest are dim, so that they fade in."""
    return _lit(_vanishing(u, v, SPECK_REACH) ** 4 * min(1.0, 0.3 / pixel), _PLANKTON)


def effect(kind: Effect, species: int, progress: float, u: Plane, v: Plane, pixel: float) -> Plane:
    radius = np.hypot(u, v)
    left = 1 - progress
    spread = 1 - left * left
    colour = theme.SPECIES[species]
    if kind is Effect.PULSE:
        ring = np.exp(-(((radius - 1.0 - 1.8 * spread) / max(0.11, pixel)) ** 2))
        return _lit(0.5 * left**1.5 * ring, colour)
    if kind is Effect.RIPPLE:
        return _lit(left * _vanishing(u, v, 1.6) ** 5, colour)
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
    # The body burns out, and leaves a few cinders that drift apart.
    apart = 0.8 + 0.7 * spread
    nearest = np.minimum.reduce(
        [(u - along * apart) ** 2 + (np.abs(v) - side * apart) ** 2 for along, side in _CINDERS]
    )
    cinders = np.exp(-nearest / max(0.035, pixel**2 / 2)) * min(1.0, 4 * progress) * left**0.8
    husk = _fill(distance, pixel + progress) * 0.6 * left**3
    return _lit(husk, theme.mix(colour, _EMBER, spread)) + _lit(0.9 * cinders, _EMBER)
