"""Blue specks that drift and twinkle; the lusher the sea, the more of them."""

import math

import numpy as np
import pygame

from lvgame.view.scenery import art
from lvgame.view.scenery.sprites import SpriteSheet

_SPECKS = 260
_SWAY = 0.02  # of the screen
_TURN = 0.05  # radians a second; each speck's motions are whole multiples, so the phase can wrap


class Plankton:
    def __init__(self, size: tuple[int, int], scale: float) -> None:
        random = np.random.default_rng(3)
        self._size = np.array(size, np.float32)[:, None]
        self._homes = random.random((2, _SPECKS), np.float32)
        self._radii = (1.6 + 3.4 * random.random(_SPECKS, np.float32) ** 4) * scale
        self._rank = np.linspace(0, 0.85, _SPECKS, dtype=np.float32)  # the lushness that each needs
        self._rates = random.integers([[3], [3], [10]], [[9], [9], [36]], (3, _SPECKS))
        self._offsets = random.uniform(0, math.tau, (3, _SPECKS))
        self._sheet = SpriteSheet(art.speck, art.SPECK_REACH, 1.12)
        self._phase = 0.0

    def draw(self, canvas: pygame.Surface, seconds: float, lushness: float) -> None:
        self._phase = (self._phase + _TURN * seconds) % math.tau
        shown = slice(int(self._rank.searchsorted(lushness)))
        waves = np.sin((self._rates * self._phase + self._offsets)[:, shown].astype(np.float32))
        places = (self._homes[:, shown] + _SWAY * waves[:2]) * self._size
        grown = np.minimum((lushness - self._rank[shown]) * 7, 1)
        self._sheet.draw(
            canvas, places, self._radii[shown] * grown * (0.75 + 0.25 * waves[2]), None
        )
