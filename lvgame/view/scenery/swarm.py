"""Every particle as a point of light, written straight into the pixels."""

import numpy as np
import pygame

from lvgame.field.field import Field
from lvgame.field.flock import TRAIT, X, Y
from lvgame.field.steering import CHUNK
from lvgame.view import theme
from lvgame.view.scenery.ground import pixels

_SHADES = 64
_BROAD_POINTS = 24_000  # up to this many particles, each is more than one pixel at 1080p


def _palette(colour: theme.Colour, light: float) -> np.ndarray:
    """Packed shades by trait: mostly dim, with a few bright ones that glitter."""
    shades = (0.5 + 0.7 * np.linspace(0, 1, _SHADES) ** 3) * light
    red, green, blue = np.minimum(shades * np.array(colour)[:, None], 255).astype(np.uint32)
    return np.asarray(red << 16 | green << 8 | blue)


def draw_points(layer: pygame.Surface, field: Field, scale: float, light: float) -> None:
    """`scale` is pixels to a field unit, and `light` (0 to 1) the brightness."""
    width, height = layer.get_size()
    flat = pixels(layer).ravel()
    # A pixel is kept spare at the right and the bottom, for the broad points.
    to_x = np.float32((width - 1) / field.arena.width)
    to_y = np.float32((height - 1) / field.arena.height)
    broad_share = min(1.0, _BROAD_POINTS * scale**4 / (field.crowding + 1))
    for flock, colour in zip(field.flocks, theme.SPECIES, strict=True):
        palette = _palette(colour, light)
        broad = int(flock.count * broad_share**2)
        for start in range(0, flock.count, CHUNK):
            rows = flock.rows[:, start : start + CHUNK]
            index = (rows[Y] * to_y).astype(np.int32)
            index *= width
            index += (rows[X] * to_x).astype(np.int32)
            places = index.astype(np.intp)
            shades = palette.take((rows[TRAIT] * _SHADES).astype(np.int32), mode="clip")
            flat[places] = shades
            if start < broad:
                for offset in (1, width, width + 1):
                    flat[offset:][places[: broad - start]] = shades[: broad - start]
