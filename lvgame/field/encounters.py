"""While creatures are few, each reacts to the others one by one."""

import numpy as np

from lvgame.field.flock import Floats, Flock, Indices, X, Y, squared_distances

MOST_INDIVIDUALS = 700  # in all; the cost grows with the square of the count

_ELBOW_ROOM, _RIVALS_ROOM = (4.8, 9.5), (4.8, 6.5)  # by species, in prey radii
_NUDGE = 0.3  # the share of a shove that moves a creature without turning it
_SHOVE = 520.0  # field units a second, between two on the same spot
_CHASE, _FLIGHT, _RETREAT = 170.0, 400.0, 260.0  # field units a second
_FRIGHT_RANGE = 12.0  # prey radii


def react(
    flocks: tuple[Flock, Flock], rivals: bool, size: float, individuality: float, seconds: float
) -> list[Floats]:
    """Nudges apart creatures that overlap, and returns the velocities that each species wants.

    They keep their elbow room, and flee or chase the nearest of the other species. `size` is a
    prey's radius, and `individuality` (0 to 1) scales it all.
    """
    first, second = both = flocks[0].rows, flocks[1].rows
    rooms = _RIVALS_ROOM if rivals else _ELBOW_ROOM
    urges = [
        _apart(rows, room * size, individuality) for rows, room in zip(both, rooms, strict=True)
    ]
    for rows, urge in zip(both, urges, strict=True):
        rows[X : Y + 1] += urge * (_NUDGE * seconds)
    if first.size and second.size:
        squared = squared_distances(first, second)
        reach = _FRIGHT_RANGE * size
        way, distance = _towards(first, second, squared.argmin(axis=1))
        flight = individuality * (_RETREAT if rivals else _FLIGHT) / reach
        urges[0] += way * (np.minimum(distance - reach, 0) * flight)
        way, distance = _towards(second, first, squared.argmin(axis=0))
        urges[1] += way * (
            np.minimum(distance - reach, 0) * flight if rivals else individuality * _CHASE
        )
    return urges


def _apart(rows: Floats, room: float, individuality: float) -> Floats:
    """Velocities away from the neighbours that are nearer than `room`."""
    push = room / np.sqrt(squared_distances(rows, rows) + 4)
    push -= 1
    np.maximum(push, 0, out=push)
    places = rows[X : Y + 1]
    away = places * push.sum(axis=0) - places @ push
    return np.asarray(away * (individuality * _SHOVE / room), np.float32)


def _towards(own: Floats, others: Floats, nearest: Indices) -> tuple[Floats, Floats]:
    """The direction and the distance from each of `own` to its nearest."""
    way = others[X : Y + 1].take(nearest, axis=1) - own[X : Y + 1]
    distance = np.hypot(way[0], way[1]) + 1
    return way / distance, distance
