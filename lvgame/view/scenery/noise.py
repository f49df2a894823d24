"""Smooth noise."""

import math

import numpy as np

from lvgame.field.arena import Arena
from lvgame.field.flock import Floats

_WAVES = 48


def clouds(
    random: np.random.Generator, arena: Arena, shape: tuple[int, int], size: float
) -> Floats:
    """A grid over the arena, with a deviation of 1 and features about `size` field units across."""
    waves = random.normal(0, 2.2 / size, (2, _WAVES))
    down = np.linspace(0, arena.height, shape[0])[:, None] * waves[0] + random.uniform(0, 7, _WAVES)
    across = np.linspace(0, arena.width, shape[1]) * waves[1][:, None]
    noise = np.cos(down) @ np.cos(across) - np.sin(down) @ np.sin(across)
    return np.asarray(noise / math.sqrt(_WAVES / 2), np.float32)


def streaks(random: np.random.Generator, places: Floats, size: float) -> Floats:
    """The same along a line, read at each of `places`."""
    line = np.linspace(places.min(), places.max(), 1024)
    waves = np.cos(
        line[:, None] * random.normal(0, 2.2 / size, _WAVES) + random.uniform(0, 7, _WAVES)
    )
    return np.asarray(
        np.interp(places, line, waves.sum(axis=1) / math.sqrt(_WAVES / 2)), np.float32
    )
