"""Blue specks that drift and twinkle; the lusher the sea, the more of them."""

import math

import numpy as np
import pygame

from lvgame.view.kit.compat import stamp
from lvgame.view.scenery import art
from lvgame.view.scenery.sprites import SpriteSheet, Stamp

_SPECKS = 130
_INTERVAL = 1 / 8  # seconds; no speck moves more than a pixel or so in this time
_SWAY = 0.012  # of the screen
_TURN = 0.05  # radians a second; each speck's motions are whole multiples, so the phase can wrap


class Plankton:
    def __init__(self, size: tuple[int, int], scale: float) -> None:
        random = np.random.default_rng(3)
        self._size = np.array(size, np.float32)[:, None]
        self._homes = random.random((2, _SPECKS), np.float32)
        self._radii = (2.0 + 3.4 * random.random(_SPECKS, np.float32) ** 3) * scale
        self._rank = np.linspace(0, 0.85, _SPECKS, dtype=np.float32)  # the lushness that each needs
        self._rates = random.integers([[3], [3], [10]], [[9], [9], [36]], (3, _SPECKS))
        self._offsets = random.uniform(0, math.tau, (3, _SPECKS))
        self._sheet = SpriteSheet(art.speck, art.SPECK_REACH, 1.12)
        self._phase = 0.0
        self._waited = _INTERVAL
        self._stamps: list[Stamp] = []

    def draw(self, canvas: pygame.Surface, seconds: float, lushness: float, drifting: bool) -> None:
        self._waited += seconds
        if self._waited >= _INTERVAL:
            self._phase = (self._phase + _TURN * self._waited * drifting) % math.tau
            self._waited = 0.0
            self._arrange(lushness)
        stamp(canvas, self._stamps, pygame.BLEND_ADD)

    def _arrange(self, lushness: float) -> None:
        shown = slice(int(self._rank.searchsorted(lushness)))
        waves = np.sin((self._rates * self._phase + self._offsets)[:, shown].astype(np.float32))
        places = (self._homes[:, shown] + _SWAY * waves[:2]) * self._size
        grown = np.minimum((lushness - self._rank[shown]) * 7, 1)
        radii = self._radii[shown] * grown * (0.75 + 0.25 * waves[2])
        self._stamps = list(self._sheet.stamps(places.astype(np.float32), radii))
