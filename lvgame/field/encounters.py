"""While particles are few, each reacts to the others one by one."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from lvgame.field.flock import Floats, Flock, Indices, X, Y, squared_distances
from lvgame.field.manners import Manners

MOST_INDIVIDUALS = 700  # in all; the cost grows with the square of the count

_ELBOW_ROOM = (3.6, 1.6)  # in prey radii: for any animal, and for each unit of its size
_HUNTERS_ROOM = 1.6  # times that
_NUDGE = 0.3  # the share of a shove that moves an animal without turning it
_SHOVE = 520.0  # field units a second, between two on the same spot
_CHASE, _FLIGHT, _RETREAT = 170.0, 400.0, 260.0  # field units a second
_FRIGHT_RANGE = 12.0  # prey radii


def react(
    flocks: Sequence[Flock], manners: Sequence[Manners], size: float, share: float, seconds: float
) -> list[Floats]:
    """Nudges apart animals that overlap, and returns the velocities that each species wants.

    They keep their elbow room, and flee or chase the nearest of each other species. `size` is a
    prey's radius, and `share` (0 to 1) scales it all.
    """
    rows = [flock.rows for flock in flocks]
    urges = []
    for own, manner in zip(rows, manners, strict=True):
        room = (_ELBOW_ROOM[0] + _ELBOW_ROOM[1] * manner.size) * size
        urges.append(_apart(own, room * _HUNTERS_ROOM if manner.hunts else room, share))
        if manner.cruise:
            own[X : Y + 1] += urges[-1] * (_NUDGE * seconds)
    reach = _FRIGHT_RANGE * size
    for pair in combinations((s for s, own in enumerate(rows) if own.size), 2):
        squared = squared_distances(rows[pair[0]], rows[pair[1]])
        for axis, (one, other) in enumerate((pair[::-1], pair)):
            manner = manners[one]
            way, distance = _towards(rows[one], rows[other], squared.argmin(axis=axis))
            if other in manner.foods:
                urges[one] += way * (share * _CHASE / len(manner.foods))
            if other in manner.foes or other in manner.rivals:
                flight = share * (_FLIGHT if other in manner.foes else _RETREAT) / reach
                urges[one] += way * (np.minimum(distance - reach, 0) * flight)
    return urges


def _apart(rows: Floats, room: float, share: float) -> Floats:
    """Velocities away from the neighbours that are nearer than `room`."""
    push = room / np.sqrt(squared_distances(rows, rows) + 4)
    push -= 1
    np.maximum(push, 0, out=push)
    places = rows[X : Y + 1]
    away = places * push.sum(axis=0) - places @ push
    return np.asarray(away * (share * _SHOVE / room), np.float32)


def _towards(own: Floats, others: Floats, nearest: Indices) -> tuple[Floats, Floats]:
    """The direction and the distance from each of `own` to its nearest."""
    way = others[X : Y + 1].take(nearest, axis=1) - own[X : Y + 1]
    distance = np.hypot(way[0], way[1]) + 1
    return way / distance, distance
