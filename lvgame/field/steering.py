"""How particles turn and move."""

import math

import numpy as np

from lvgame.field.arena import Arena
from lvgame.field.flock import TRAIT, VX, VY, Floats, X, Y
from lvgame.field.manners import Manners

CHUNK = 1 << 15  # particles worked on at a time, so that the temporaries stay in the cache

_LEVELLING = 2.0  # a second
_FRINGE = 0.15  # of the open band, over which plants thin out towards its edges
_GLIDING_SECONDS = 0.15


def move(rows: Floats, arena: Arena, seconds: float) -> None:
    for start in range(0, rows.shape[1], CHUNK):
        chunk = rows[:, start : start + CHUNK]
        chunk[X : Y + 1] += chunk[VX : VY + 1] * np.float32(seconds)
        arena.bounce(chunk)


def root(rows: Floats, arena: Arena, seconds: float) -> None:
    """Holds plants still, but for those under a panel, which glide out to where they show."""
    rows[VX : VY + 1] = 0
    top, bottom = arena.open_band
    margin = rows[TRAIT] * np.float32(_FRINGE * (bottom - top))
    out = np.clip(rows[Y], top + margin, bottom - margin) - rows[Y]
    rows[Y] += out * np.float32(1 - math.exp(-seconds / _GLIDING_SECONDS))


def steer(
    rows: Floats,
    wanted: Floats,
    seconds: float,
    wander_phase: float,
    swarm: float,
    manner: Manners,
) -> None:
    """Eases each velocity towards `wanted` (which is overwritten), plus a wander of its own."""
    # Each particle's wander turns at a whole multiple of the phase, so the phase can wrap.
    trait = rows[TRAIT]
    angle = np.floor(trait * 16 - 7.5) * np.float32(wander_phase) + trait * 4000
    wander = np.float32(45 - 39 * swarm)
    wanted[0] += np.cos(angle) * wander
    wanted[1] += np.sin(angle) * wander
    velocity = rows[VX : VY + 1]
    wanted -= velocity
    wanted *= np.float32(1 - math.exp(-seconds * (3.2 - 0.4 * swarm)))
    velocity += wanted
    if swarm < 1:
        if manner.level:
            velocity[1] *= np.float32(math.exp(-seconds * _LEVELLING * (1 - swarm) ** 2))
        # An animal keeps swimming at about its own pace, so it turns in arcs and never stalls.
        speed = np.sqrt(velocity[0] ** 2 + velocity[1] ** 2) + 1e-3
        pace = (0.8 + 0.4 * trait) * np.float32(manner.cruise * (1 - 0.45 * swarm))
        velocity *= 1 + (pace / speed - 1) * np.float32(1 - math.exp(-seconds * 11 * (1 - swarm)))
