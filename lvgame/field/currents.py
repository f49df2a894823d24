"""Where each species wants to go, worked out on a grid so that the cost ignores the count."""

import numpy as np
from numpy.typing import NDArray

from lvgame.field.arena import CELL, Arena
from lvgame.field.flock import LEADERS, VX, VY, Flock, Floats, X, Y

_CENSUS_CELL = 40.0  # field units; the grid on which particles are counted
_NEAR, _FAR = 34.0, 130.0  # field units; how far a creature senses its neighbours, and a herd
_EDDY_SIZE = 170.0  # field units; the smallest eddies of the sea
_WALL_RANGE = 70.0  # field units
_WALL_PUSH = 150.0  # field units a second

# Pull towards (+) or away from (-): own kind near, own kind far, the others near, the others far.
_PREY_PULL = (-1500.0, 5000.0, -4200.0, -2000.0)
_PREDATOR_PULL = (-2000.0, 1500.0, 2000.0, 9000.0)
_RIVAL_PULL = (-2600.0, 5000.0, -1500.0, -1500.0)


def _weights(places: NDArray[np.float64], sources: NDArray[np.float64], reach: float) -> Floats:
    """Row i averages the sources around place i."""
    weights = np.exp(-0.5 * ((places[:, None] - sources) / reach) ** 2)
    weights[weights < 1e-6] = 0  # denormal floats are very slow
    return np.asarray(weights / weights.sum(axis=1, keepdims=True), np.float32)


class _Axis:
    """The matrices that blur, enlarge and differentiate along one side of the grid."""

    def __init__(self, cells: int, length: float, low: float, high: float) -> None:
        fine = (np.arange(cells) + 0.5) * CELL
        self.census_cells = max(2, round(length / _CENSUS_CELL))
        self.to_census = np.float32(self.census_cells / length)
        coarse = (np.arange(self.census_cells) + 0.5) / self.to_census
        self.near, self.far = _weights(coarse, coarse, _NEAR), _weights(coarse, coarse, _FAR)
        self.enlarge = _weights(fine, coarse, 0.6 * _CENSUS_CELL)
        self.slope = np.asarray(np.gradient(self.enlarge, CELL, axis=0), np.float32)
        # Eddies are sine waves that fit the open band, so that they run along its edges.
        self.waves = np.arange(1, max(2, int((high - low) / _EDDY_SIZE)) + 1) * np.pi / (high - low)
        phase = np.clip(fine - low, 0, high - low)[:, None] * self.waves
        self.eddy = np.asarray(np.sin(phase), np.float32)
        self.eddy_slope = np.asarray(np.cos(phase) * self.waves, np.float32)
        intrusion = np.clip(1 + (low - fine) / _WALL_RANGE, 0, 1.5) ** 2
        intrusion -= np.clip(1 + (fine - high) / _WALL_RANGE, 0, 1.5) ** 2
        self.intrusion = np.asarray(intrusion, np.float32)


class Currents:
    """Per species and grid cell: `flow`, the velocity wanted, and `crowd`, the relative density."""

    def __init__(self, arena: Arena, random: np.random.Generator) -> None:
        rows, columns = arena.grid_shape
        self._x = x = _Axis(columns, arena.width, 0, arena.width)
        self._y = y = _Axis(rows, arena.height, *arena.open_band)
        wave = np.hypot(y.waves[:, None], x.waves)
        strength = wave**-1.5
        self._eddy_strength = strength / np.sqrt(((strength * wave) ** 2).sum() / 8)
        self._eddy_phase = random.uniform(0, 2 * np.pi, wave.shape)
        self._eddy_turn = random.uniform(0.08, 0.4, wave.shape)  # radians a second
        self._mean_share = np.float32(
            x.census_cells * y.census_cells * (arena.open_bottom - arena.open_top)
        )
        self.edge = (np.abs(y.intrusion)[:, None] + np.abs(x.intrusion)).ravel()
        self.flow = np.zeros((2, 2, rows * columns), np.float32)
        self.crowd = np.zeros((2, rows * columns), np.float32)

    def update(
        self, flocks: tuple[Flock, Flock], seconds: float, rivals: bool, swarm: float
    ) -> None:
        """`swarm` runs from 0 (a few creatures with wills of their own) to 1 (smoke in the sea)."""
        x, y = self._x, self._y
        self._eddy_phase = (self._eddy_phase + self._eddy_turn * seconds) % (2 * np.pi)
        eddies = (self._eddy_strength * np.sin(self._eddy_phase)).astype(np.float32)
        eddies *= 35 + 85 * swarm  # field units a second
        sea_x = y.eddy_slope @ eddies @ x.eddy.T + _WALL_PUSH * x.intrusion
        sea_y = _WALL_PUSH * y.intrusion[:, None] - y.eddy @ eddies @ x.eddy_slope.T

        census = [self._census(flock) for flock in flocks]
        near = [y.near @ counted @ x.near.T for counted in census]
        far = [y.far @ counted[0] @ x.far.T for counted in census]
        sensed = [(np.log(0.5 + n[0]), np.log(0.3 + f)) for n, f in zip(near, far, strict=True)]
        pulls = (_RIVAL_PULL, _RIVAL_PULL) if rivals else (_PREY_PULL, _PREDATOR_PULL)
        for species, pull in enumerate(pulls):
            senses = (*sensed[species], *sensed[1 - species])
            appeal = sum(weight * sense for weight, sense in zip(pull, senses, strict=True))
            following = near[species][1:] / (near[species][0] + 0.3) * (0.6 - 0.35 * swarm)
            along = y.enlarge @ np.hstack((appeal, *following, near[species][0]))
            appeal_y, follow_x, follow_y, crowd = np.hsplit(along, 4)
            flow_x = appeal_y @ x.slope.T + follow_x @ x.enlarge.T + sea_x
            flow_y = (y.slope @ appeal + follow_y) @ x.enlarge.T + sea_y
            self.flow[species] = flow_x.ravel(), flow_y.ravel()
            self.crowd[species] = (crowd @ x.enlarge.T).ravel()

    def _census(self, flock: Flock) -> Floats:
        """Density (1 is an even spread) and momentum, from the leading particles."""
        rows = flock.rows[:, :LEADERS]
        shape = self._y.census_cells, self._x.census_cells
        cells = (rows[Y] * self._y.to_census).astype(np.intp) * shape[1]
        cells += (rows[X] * self._x.to_census).astype(np.intp)
        sums = [np.bincount(cells, w, shape[0] * shape[1]) for w in (None, rows[VX], rows[VY])]
        # The added 20 keeps a handful of creatures from counting as a dense crowd.
        return np.array(sums, np.float32).reshape(3, *shape) * (
            self._mean_share / (rows.shape[1] + 20)
        )
