"""The night sea under the creatures, and the trails that sink back into it."""

import math

import numpy as np
import pygame

from lvgame.view import theme
from lvgame.view.compat import opaque, translucent

_TEXTURE_HEIGHT = 135
_BANDS = 36  # the ground is repainted one band a frame
_LUSH = np.array([2, 30, 44], np.float32)  # blue, since green would mean prey
_LUSHNESS_SECONDS = 0.5
_MOTES = 900


def _clouds(random: np.random.Generator, shape: tuple[int, int], size: float) -> np.ndarray:
    """Smooth noise from -1 to 1 or so, with features about `size` of the height across."""
    u, v = np.fft.fftfreq(shape[0])[:, None], np.fft.rfftfreq(shape[1])
    spectrum = np.fft.rfft2(random.standard_normal(shape))
    noise = np.fft.irfft2(spectrum * np.exp(-(u * u + v * v) * (size * shape[1] * 2) ** 2), shape)
    return np.asarray(noise / (2 * noise.std()))


def _enlarged(colours: np.ndarray, size: tuple[int, int]) -> pygame.Surface:
    small = opaque(colours.shape[:2])
    pygame.surfarray.blit_array(small, np.clip(colours, 0, 255).astype(np.uint8))
    return pygame.transform.smoothscale(small, size)


class Ground:
    """`layer` holds the ground and whatever was recently drawn on it."""

    def __init__(self, size: tuple[int, int]) -> None:
        random = np.random.default_rng(7)
        shape = (max(8, _TEXTURE_HEIGHT * size[0] // size[1]), _TEXTURE_HEIGHT)
        u, v = np.linspace(-1, 1, shape[0])[:, None], np.linspace(-0.8, 1.2, shape[1])
        middle = np.clip(1.15 - 0.55 * (u * u + v * v), 0, 1)
        depth = middle * (0.75 + 0.3 * _clouds(random, shape, 0.2))
        self._barren = _enlarged(np.array(theme.NIGHT) + depth[..., None] * (3, 5, 14), size)
        veins = np.exp(-((_clouds(random, shape, 0.11) / 0.3) ** 2))
        meadow = np.clip(0.55 + 0.45 * _clouds(random, shape, 0.16), 0, 1) * (0.62 + 0.38 * veins)
        self._meadow = _enlarged((meadow * middle)[..., None] * _LUSH, size)
        mote = max(1, round(math.sqrt(size[0] * size[1]) / 800))
        for x, y, light in random.random((_MOTES, 3)):
            colour = theme.mix((4, 30, 46), (30, 84, 128), light**3)
            self._meadow.fill(colour, (x * size[0], y * size[1], mote, mote))

        self._band_height = -(-size[1] // _BANDS)
        self._band = opaque((size[0], self._band_height))
        self._tint = opaque((size[0], self._band_height))
        self._veil = translucent(size)  # the ground, as opaque as trails should fade in a frame
        self._band_states: list[tuple[int, int] | None] = [None] * _BANDS
        self._next_band = 0
        self._lushness: float | None = None
        self._typical_seconds = 0.0
        self.layer = self._barren.copy()

    def update(self, seconds: float, lushness: float, trail_seconds: float) -> None:
        """Fades the trails, and eases the ground towards `lushness` (0 to 1)."""
        first = self._lushness is None
        before = lushness if self._lushness is None else self._lushness
        self._lushness = lushness + (before - lushness) * math.exp(-seconds / _LUSHNESS_SECONDS)
        self._typical_seconds = seconds if first else 0.9 * self._typical_seconds + 0.1 * seconds
        fade = 1 - math.exp(-max(self._typical_seconds, 0.004) / trail_seconds)
        state = round(self._lushness * 51) * 5, min(255, round(fade * 64) * 4 + 4)
        for _ in range(_BANDS if first else 1):
            self._repaint(self._next_band, state)
            self._next_band = (self._next_band + 1) % _BANDS
        self.layer.blit(self._veil, (0, 0))

    def _repaint(self, band: int, state: tuple[int, int]) -> None:
        if self._band_states[band] == state:
            return
        self._band_states[band] = state
        lushness, opacity = state
        area = pygame.Rect(0, band * self._band_height, *self._band.get_size())
        self._tint.fill((lushness,) * 3)
        self._band.blit(self._meadow, (0, 0), area)
        self._band.blit(self._tint, (0, 0), None, pygame.BLEND_MULT)
        self._band.blit(self._barren, (0, 0), area, pygame.BLEND_ADD)
        veil = pixels(self._veil)[area.top : area.bottom]
        np.bitwise_and(pixels(self._band)[: len(veil)], 0xFFFFFF, out=veil)
        veil |= np.uint32(opacity << 24)


def pixels(surface: pygame.Surface) -> np.ndarray:
    """The surface's rows of packed pixels. It cannot be blitted while this array lives."""
    return np.frombuffer(surface.get_view("0"), np.uint32).reshape(surface.get_height(), -1)
