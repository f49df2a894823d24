"""How particles turn and move."""

import math

import numpy as np

from lvgame.field.arena import Arena
from lvgame.field.flock import TRAIT, VX, VY, Floats, X, Y, offsets

CHUNK = 1 << 16  # particles worked on at a time, so that the temporaries stay in the cache
MOST_INDIVIDUALS = 500  # up to this many in all, creatures react to each other one by one

_CRUISE = (105.0, 165.0)  # field units a second, for prey and for hunters
_FLEE_RANGE = 120.0  # field units


def move(rows: Floats, arena: Arena, seconds: float) -> None:
    for start in range(0, rows.shape[1], CHUNK):
        chunk = rows[:, start : start + CHUNK]
        chunk[X] += chunk[VX] * np.float32(seconds)
        chunk[Y] += chunk[VY] * np.float32(seconds)
        arena.bounce(chunk)


def steer(
    rows: Floats,
    wanted: Floats,
    seconds: float,
    wander_phase: float,
    swarm: float,
    hunter: bool,
) -> None:
    """Eases each velocity towards `wanted` (which is overwritten), plus a wander of its own."""
    # Each particle's wander turns at a whole multiple of the phase, so the phase can wrap.
    trait = rows[TRAIT]
    angle = np.floor(trait * 16 - 7.5) * np.float32(wander_phase) + trait * 4000
    wander = np.float32(55 - 43 * swarm)
    wanted[0] += np.cos(angle) * wander
    wanted[1] += np.sin(angle) * wander
    velocity = rows[VX : VY + 1]
    wanted -= velocity
    wanted *= np.float32(1 - math.exp(-seconds * (3.2 - 0.9 * swarm)))
    velocity += wanted
    if swarm < 1:
        # A creature keeps swimming at about its own pace, so it turns in arcs and never stalls.
        speed = np.sqrt(velocity[0] ** 2 + velocity[1] ** 2) + 1e-3
        pace = (0.8 + 0.4 * trait) * np.float32(_CRUISE[hunter] * (1 - 0.3 * swarm))
        velocity *= 1 + (pace / speed - 1) * np.float32(1 - math.exp(-seconds * 7 * (1 - swarm)))


def reactions(own: Floats, others: Floats, hunts: bool, flees: bool, elbow: float) -> Floats:
    """Velocities that keep `elbow` room, and chase or flee the nearest of the others."""
    dx, dy, squared = offsets(own, own)
    push = np.maximum(0, 1 - squared * np.float32(elbow**-2)) * np.float32(-520 / elbow)
    wanted = np.array([(dx * push).sum(axis=1), (dy * push).sum(axis=1)], np.float32)
    if others.shape[1]:
        dx, dy, squared = offsets(own, others)
        nearest = np.arange(own.shape[1]), squared.argmin(axis=1)
        distance = np.sqrt(squared[nearest]) + 1
        if hunts:
            urge = 260 / distance
        else:
            urge = np.maximum(0, 1 - distance / _FLEE_RANGE) * (-420 if flees else -220) / distance
        wanted[0] += dx[nearest] * urge
        wanted[1] += dy[nearest] * urge
    return wanted
