"""How a picture is mirrored and turned to follow a heading."""

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from lvgame.field.flock import Floats, Indices
from lvgame.habitats.declaration import Bearing

_HEADINGS = 256
_STEP = 8  # degrees between poses
_STEEPEST = {Bearing.SWIMS: 48, Bearing.RUNS: 13}  # degrees, when going straight up or down


class Pose(NamedTuple):
    mirrored: bool = False
    degrees: float = 0  # clockwise, before it is mirrored


def pose_of(bearing: Bearing, heading: float, step: float) -> Pose:
    if bearing is Bearing.UPRIGHT:
        return Pose()
    if bearing is Bearing.TURNS:
        return Pose(False, round(math.degrees(heading) / step) * step % 360)
    return Pose(math.cos(heading) < 0, round(_STEEPEST[bearing] * math.sin(heading) / step) * step)


class Poses:
    """All the poses of a bearing, `step` degrees apart."""

    def __init__(self, bearing: Bearing, step: float = _STEP) -> None:
        by_heading = [pose_of(bearing, math.tau * i / _HEADINGS, step) for i in range(_HEADINGS)]
        self.all = sorted(set(by_heading))
        self._by_heading = np.array([self.all.index(pose) for pose in by_heading])

    def following(self, velocities: Floats) -> Indices:
        """An index into `all` for each column."""
        turns = np.arctan2(velocities[1], velocities[0]) * (_HEADINGS / math.tau)
        return np.asarray(self._by_heading.take(np.rint(turns).astype(np.intp), mode="wrap"))

    def towards(self, across: float, down: float) -> int:
        """The same for one velocity."""
        turn = round(math.atan2(down, across) * (_HEADINGS / math.tau))
        return int(self._by_heading.item(turn % _HEADINGS))


poses_of: Callable[..., Poses] = cache(Poses)
