"""Light that plays over a habitat: ripples, shafts and the aurora."""

import math

import numpy as np

from lvgame.field.arena import Arena
from lvgame.field.flock import Floats
from lvgame.habitats.declaration import Pattern
from lvgame.view.scenery.noise import clouds, streaks

_SUN = (0.3, -900)  # a share of the width, and field units down
_AURORA_FOOT = 0.17  # of the height


class Light:
    """A pattern on a grid. It is made of noises that turn slowly into each other with the phase."""

    def __init__(self, pattern: Pattern, arena: Arena, shape: tuple[int, int]) -> None:
        self._pattern = pattern
        random = np.random.default_rng(7)
        down = np.linspace(0, arena.height, shape[0], dtype=np.float32)[:, None]
        across = np.linspace(0, arena.width, shape[1], dtype=np.float32)[None, :]
        if pattern is Pattern.RIPPLES:
            noises = [[clouds(random, arena, shape, mesh) for _ in range(2)] for mesh in (170, 100)]
            self._reach = np.clip(0.7 + 0.24 * clouds(random, arena, shape, 420), 0.1, 1)
        elif pattern is Pattern.SHAFTS:
            bearing = np.arctan2(across - _SUN[0] * arena.width, down - _SUN[1])
            noises = [[streaks(random, bearing, 0.055) for _ in range(2)]]
            self._reach = np.clip(1 - down / (0.9 * arena.height), 0, 1) ** 1.3
        else:
            noises = [
                [streaks(random, across + 0.25 * down, size) for _ in range(2)]
                for size in (36, 600)
            ]
            above = (_AURORA_FOOT * arena.height + 26 * streaks(random, across, 330) - down) / 70
            self._reach = np.exp(-np.abs(above) * np.where(above > 0, 1, 5))
        self._noises = np.array(noises, np.float32)

    def at(self, phase: float, plenty: Floats) -> Floats:
        """From 0 to 1 in each cell. `plenty` is the food there."""
        noise = self._noises[:, 0] * math.cos(phase)
        noise += self._noises[:, 1] * math.sin(phase)
        if self._pattern is Pattern.RIPPLES:
            # Two nets, each along the zero lines of a noise.
            noise *= noise
            noise += 0.06
            nets = 0.022 / noise[0] + 0.018 / noise[1]
            light = (nets * (0.5 * nets + 0.55) + 0.41) * plenty
        elif self._pattern is Pattern.SHAFTS:
            light = 0.5 + 0.5 * np.tanh(1.2 * noise[0] - 0.6)
        else:
            light = (0.75 + 0.13 * noise[0]) * (0.55 + 0.45 * np.tanh(noise[1]))
        return np.asarray(light * self._reach, np.float32)
