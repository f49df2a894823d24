"""While creatures are few, each reacts to the others one by one."""

import numpy as np

from lvgame.field.flock import Floats, Indices, X, Y, offsets

MOST_INDIVIDUALS = 700  # in all; the cost grows with the square of the count

_ELBOW_ROOM = (4.2, 7.5)  # by species, in prey radii
_SHOVE = 420.0  # field units a second, between two on the same spot
_CHASE, _FLIGHT, _RETREAT = 240.0, 460.0, 260.0  # field units a second
_FRIGHT_RANGE = 12.0  # prey radii


def shoves(rows: Floats, species: int, size: float) -> Floats:
    """Velocities that part the creatures of one species where they come too close."""
    room = _ELBOW_ROOM[species] * size
    distance = np.sqrt(offsets(rows, rows)[2])
    push = np.maximum(room - distance, 0)
    push /= distance + 1
    places = rows[X : Y + 1]
    return np.asarray((places * push.sum(axis=0) - places @ push) * (_SHOVE / room), np.float32)


def urges(first: Floats, second: Floats, rivals: bool, size: float) -> tuple[Floats, Floats]:
    """Velocities with which each species flees or chases the nearest of the other."""
    squared = offsets(first, second)[2]
    to_second, distance = _towards(first, second, squared.argmin(axis=1))
    to_first, back = _towards(second, first, squared.argmin(axis=0))
    reach = _FRIGHT_RANGE * size
    to_second *= np.minimum(distance / reach - 1, 0) * (_RETREAT if rivals else _FLIGHT)
    to_first *= np.minimum(back / reach - 1, 0) * _RETREAT if rivals else _CHASE
    return to_second, to_first


def _towards(own: Floats, others: Floats, nearest: Indices) -> tuple[Floats, Floats]:
    """The direction and the distance from each of `own` to its nearest."""
    way = others[X : Y + 1].take(nearest, axis=1) - own[X : Y + 1]
    distance = np.hypot(way[0], way[1]) + 1
    return way / distance, distance
