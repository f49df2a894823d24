"""Where each species wants to go, worked out on a grid so that the cost ignores the count."""

import math
from collections.abc import Sequence

import numpy as np

from lvgame.base.numbers import between, clamp
from lvgame.field.arena import CELL, Arena
from lvgame.field.blur import averaging, centres
from lvgame.field.flock import TRACKED, VX, VY, Floats, Flock, flat_places
from lvgame.field.manners import Manners

_CENSUS_CELL = 40.0  # field units; the grid on which particles are counted
_SENSES = (30.0, 110.0, 300.0)  # field units; the reach of neighbours, a herd and a region
_EDDY_SIZE = 85.0  # field units; the smallest eddies of the sea

# The pairs below are for a few animals and for a swarm, in field units (a second).
_SEA_SPEED = (60.0, 88.0)
_WALL_RANGE, _WALL_PUSH = (300.0, 90.0), (230.0, 22.0)
_PANEL_RANGE, _PANEL_PUSH = (170.0, 170.0), (280.0, 52.0)
_EDGES_BAD_FOR_YOUNG = (1.0, 0.3)  # no unit
_FOLLOWING = (0.85, 0.25)  # the share of its neighbours' velocity that an animal takes on

# Pull towards (+) or away from (-) the density that each sense finds, for a few and for a swarm.
_HERD = ((-600, 5500, -20000), (-300, 1500, -9000))
_HERD_AMONG_RIVALS = ((-600, 3500, -16000), (-500, 500, -6000))
_FELLOW_HUNTERS = ((-2000, -4000, -9000), (-500, 0, -6000))
_FOES = ((-2000, -2000, 0), (-1900, -900, 0))
_FOOD = ((500, 7000, 12000), (900, 3000, 2000))
_RIVALS = ((-800, -2000, -3000), (-1500, -3000, -3000))


def _pulls(manners: Sequence[Manners]) -> Floats:
    """By few or many, the species that is pulled, the one that pulls, and the sense."""
    pulls = np.zeros((2, len(manners), len(manners), len(_SENSES)), np.float32)
    for own, manner in enumerate(manners):
        herd = _HERD if manner.foes else _HERD_AMONG_RIVALS
        pulls[:, own, own] = _FELLOW_HUNTERS if manner.hunts else herd
        for others, pull in ((manner.foes, _FOES), (manner.foods, _FOOD), (manner.rivals, _RIVALS)):
            for other in others:
                pulls[:, own, other] += np.array(pull) / len(others)
    return pulls.reshape(2, len(manners), len(manners) * len(_SENSES))


class _Axis:
    """The matrices that blur, enlarge and differentiate along one side of the grid."""

    def __init__(self, cells: int, length: float) -> None:
        fine = centres(cells, cells * CELL)
        self._places = fine.astype(np.float32)
        self.census_cells = max(2, round(length / _CENSUS_CELL))
        self.to_census = self.census_cells / length
        coarse = centres(self.census_cells, length)
        self.senses = np.array([averaging(coarse, coarse, reach) for reach in _SENSES])
        self.enlarge = averaging(fine, coarse, 0.6 * _CENSUS_CELL)
        self.slope = np.asarray(np.gradient(self.enlarge, CELL, axis=0), np.float32)
        # Eddies are sine waves that fit between the walls, so that they run along them.
        self.waves = np.arange(1, max(2, int(length / _EDDY_SIZE)) + 1) * (np.pi / length)
        phase = fine[:, None] * self.waves
        self.eddy = np.asarray(np.sin(phase), np.float32)
        self.eddy_slope = np.asarray(np.cos(phase) * self.waves, np.float32)

    def intrusion(self, low: float, high: float, reach: float) -> Floats:
        """0 well between the limits, 1 at `low` and -1 at `high`; somewhat more beyond them."""
        reach = clamp((high - low) / 2, CELL, reach)
        beyond = np.array([low - self._places, self._places - high], np.float32)
        depth = np.minimum(np.maximum(1 + beyond / reach, 0), 1.3) ** 3
        return np.asarray(depth[0] - depth[1], np.float32)


class Currents:
    """What the animals sense, by species and cell of the arena's grid.

    `flow` is the velocity wanted, `crowd` the density nearby (1 is an even spread), and
    `bad_for_young` is high where it is crowded far and wide, by a wall or under a panel.
    """

    def __init__(
        self, arena: Arena, manners: Sequence[Manners], random: np.random.Generator
    ) -> None:
        rows, columns = arena.grid_shape
        self._x = x = _Axis(columns, arena.width)
        self._y = y = _Axis(rows, arena.height)
        wave = np.hypot(y.waves[:, None], x.waves)
        strength = wave * (wave**2 + 0.008**2) ** -1.8  # strongest about 500 units across
        strength /= np.sqrt(((strength * wave) ** 2).sum() / 8)
        self._eddy_strength = strength.astype(np.float32)
        self._eddy_phase = random.uniform(0, math.tau, wave.shape)
        self._eddy_turn = random.uniform(0.5, 1.5, wave.shape) * np.sqrt(wave * 9)  # a second
        self._pulls = _pulls(manners)
        self.flow = np.zeros((len(manners), 2, rows * columns), np.float32)
        self.crowd = np.zeros((len(manners), rows * columns), np.float32)
        self.bad_for_young = np.zeros((len(manners), rows * columns), np.float32)

    def update(self, arena: Arena, flocks: Sequence[Flock], seconds: float, swarm: float) -> None:
        """`swarm` runs from 0 (a few animals, each going its own way) to 1 (smoke)."""
        x, y, count = self._x, self._y, len(flocks)
        census = np.array([self._census(flock) for flock in flocks])
        census *= (arena.open_bottom - arena.open_top) * (1 - arena.open_left)
        sensed = y.senses @ census[:, :1] @ x.senses.transpose(0, 2, 1)  # by species and sense
        momentum = y.senses[0] @ census[:, 1:] @ x.senses[0].T
        following = momentum * (between(_FOLLOWING, swarm) / (sensed[:, :1] + 0.3))

        few, many = self._pulls
        felt = np.log(sensed + 0.4).reshape(count * len(_SENSES), -1)
        appeal = ((few + (many - few) * swarm) @ felt).reshape(count, y.census_cells, -1)

        walls, panels = between(_WALL_RANGE, swarm), between(_PANEL_RANGE, swarm)
        sides, ends = x.intrusion(0, arena.width, walls), y.intrusion(0, arena.height, walls)
        # Where the band reaches a wall there is no panel to keep away from.
        top, bottom = arena.open_band
        covered = y.intrusion(
            top if arena.open_top > 0 else -panels,
            bottom if arena.open_bottom < 1 else bottom + panels,
            panels,
        )
        left = arena.open_left * arena.width if arena.open_left else -panels
        beside = x.intrusion(left, arena.width + panels, panels)
        wall_push = between(_WALL_PUSH, swarm)
        sea_x, sea_y = self._sea(seconds, between(_SEA_SPEED, swarm))
        sea_x += wall_push * sides + between(_PANEL_PUSH, swarm) * beside
        sea_y += (wall_push * ends + between(_PANEL_PUSH, swarm) * covered)[:, None]

        flow = self.flow.reshape(count, 2, *arena.grid_shape)
        flow[:, 0] = y.enlarge @ (appeal @ x.slope.T + following[:, 0] @ x.enlarge.T) + sea_x
        flow[:, 1] = (y.slope @ appeal + y.enlarge @ following[:, 1]) @ x.enlarge.T + sea_y
        self.crowd = (y.enlarge @ sensed[:, 0] @ x.enlarge.T).reshape(count, -1)
        bad_for_young = 0.05 * sensed[:, 0] + (1.3 - 1.05 * swarm) * sensed[:, 2]
        edges = np.maximum(np.abs(sides), np.abs(beside))
        edges = edges + np.maximum(np.abs(ends), np.abs(covered))[:, None]
        edges *= between(_EDGES_BAD_FOR_YOUNG, swarm)
        self.bad_for_young = (y.enlarge @ bad_for_young @ x.enlarge.T + edges).reshape(count, -1)

    def _sea(self, seconds: float, speed: float) -> tuple[Floats, Floats]:
        """The water's own velocity: slowly turning eddies that neither gather nor part."""
        x, y = self._x, self._y
        self._eddy_phase = (self._eddy_phase + self._eddy_turn * seconds) % math.tau
        eddies = self._eddy_strength * np.sin(self._eddy_phase.astype(np.float32)) * speed
        return y.eddy_slope @ eddies @ x.eddy.T, y.eddy @ -eddies @ x.eddy_slope.T

    def _census(self, flock: Flock) -> Floats:
        """Density (1 is an even spread over the screen) and momentum, from a sample."""
        rows = flock.rows[:, :TRACKED]
        shape = self._y.census_cells, self._x.census_cells
        size = shape[0] * shape[1]
        cells = flat_places(rows, self._x.to_census, self._y.to_census, shape[1])
        sums = [np.bincount(cells, weights, size) for weights in (None, rows[VX], rows[VY])]
        # The added 10 keeps a handful of animals from counting as a dense crowd.
        return np.array(sums, np.float32).reshape(3, *shape) * np.float32(
            size / (rows.shape[1] + 10)
        )
