"""Which way each species' particles go: along the fronts, after their food and from their foes.

This is only for the eye. Births and deaths keep the particles true to the grid wherever they go.
"""

import math
from collections.abc import Sequence

import numpy as np

from lvgame.field.blur import BothSides, averaging, centres
from lvgame.field.flock import Floats
from lvgame.field.manners import Manners
from lvgame.field.space.placement import MESH, Placement

_FRONT_REACH, _EDDY_REACH = 16.0, 60.0  # field units
_FAINT_FRONT = 0.008  # a slope, over MESH field units, that only half leads
_EDDY_TURN = 0.3  # radians a second
# Shares of the cruising speed, with a front and along it.
_HERD, _HUNTER = (0.3, 0.8), (0.65, 0.45)


class Blur(BothSides):
    def __init__(self, placement: Placement, reach: float) -> None:
        down, across = (
            averaging(centres(points, points), centres(points, points), reach / placement.mesh)
            for points in placement.shape
        )
        super().__init__(down, across)


def _slope(planes: Floats) -> Floats:
    """To the right and downwards, on a new axis before the rows."""
    slope = np.zeros((*planes.shape[:-2], 2, *planes.shape[-2:]), np.float32)
    np.subtract(planes[..., 2:], planes[..., :-2], out=slope[..., 0, :, 1:-1])
    np.subtract(planes[..., 2:, :], planes[..., :-2, :], out=slope[..., 1, 1:-1, :])
    return slope


def _sideways(vectors: Floats) -> Floats:
    return np.stack([-vectors[..., 1, :, :], vectors[..., 0, :, :]], axis=-3)


class Streams:
    def __init__(
        self, placement: Placement, manners: Sequence[Manners], random: np.random.Generator
    ) -> None:
        shape, self._fineness = placement.shape, MESH / placement.mesh
        self._manners, self._blur = manners, Blur(placement, _FRONT_REACH)
        noise = Blur(placement, _EDDY_REACH)(random.standard_normal((2, *shape), np.float32))
        self._eddies = _sideways(_slope(noise))
        self._eddies /= np.sqrt(2 * np.mean(self._eddies**2))
        self._shore = np.zeros((2, *shape), np.float32)
        self._phase = 0.0
        self.flow = np.zeros((len(manners), 2, shape[0] * shape[1]), np.float32)  # units a second

    def keep_to(self, is_open: Floats) -> None:
        self._shore = _slope(self._blur(is_open)) * (3 * self._fineness)

    def update(self, thickness: Floats, seconds: float) -> None:
        """`thickness` is each species' population on the mesh, where 1 is thick."""
        self._phase = (self._phase + _EDDY_TURN * seconds) % math.tau
        eddies = self._eddies[0] * math.cos(self._phase) + self._eddies[1] * math.sin(self._phase)
        levels = self._blur(np.sqrt(thickness))
        slopes = _slope(levels * self._fineness)
        # From the eaters to the eaten: the way that a wave runs, in its trough as on its crest.
        chases = {
            (eater, eaten): levels[eater] * slopes[eaten] - levels[eaten] * slopes[eater]
            for eater, manner in enumerate(self._manners)
            for eaten in manner.foods
        }
        for species, manner in enumerate(self._manners):
            own = [chase for pair, chase in chases.items() if species in pair]
            ahead = sum(own[1:], own[0]) if own else -slopes[species]
            steepness = np.sqrt(ahead[0] ** 2 + ahead[1] ** 2)
            ahead = ahead / (steepness + _FAINT_FRONT)
            forward, along = _HUNTER if manner.hunts else _HERD
            flow = ahead * forward + _sideways(ahead) * along
            flow += eddies * (0.2 + 0.5 * _FAINT_FRONT / (steepness + _FAINT_FRONT))
            flow -= self._shore * np.minimum((flow * self._shore).sum(axis=0) - 0.2, 0)
            np.multiply(flow.reshape(2, -1), manner.cruise, out=self.flow[species])
