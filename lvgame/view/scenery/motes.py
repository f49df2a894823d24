"""Snow, bubbles and fireflies."""

import math

import numpy as np
import pygame

from lvgame.field.arena import Arena
from lvgame.habitats.declaration import Motes
from lvgame.view.scenery.raster import centred
from lvgame.view.scenery.sprites import SpriteSheet

_SWAY = 26.0  # field units
_TURN = 0.05  # radians a second; each mote's motions are whole multiples, so the phase can wrap
_MARGIN = 50.0  # field units beyond each edge, where a mote leaves and comes back unseen


class Drift:
    def __init__(self, motes: Motes, arena: Arena) -> None:
        random = np.random.default_rng(3)
        self._motes = motes
        self._span = np.array([[arena.width], [arena.height]]) + 2 * _MARGIN
        self._homes = random.random((2, motes.count)) * self._span
        self._nearness = 0.4 + 0.6 * random.random(motes.count) ** 2
        self._rates = random.integers([[6], [4], [14]], [[20], [12], [40]], (3, motes.count))
        self._offsets = random.uniform(0, math.tau, (3, motes.count))
        self._sheet = SpriteSheet(lambda _, scale: centred(motes.drawing, scale))
        self._phase = 0.0

    def draw(self, canvas: pygame.Surface, scale: float, seconds: float) -> None:
        """`scale` is pixels to a field unit."""
        motes = self._motes
        self._phase = (self._phase + _TURN * seconds) % math.tau
        self._homes += np.outer(motes.drift, self._nearness * seconds)
        self._homes %= self._span
        waves = np.sin(self._rates * self._phase + self._offsets)
        places = self._homes + _SWAY * self._nearness * waves[:2] - _MARGIN
        lengths = motes.length * self._nearness * (1 + motes.twinkle * (waves[2] - 1) / 2)
        self._sheet.draw(canvas, places * scale, lengths * scale)
