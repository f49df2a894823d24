"""The food that the carrying capacity stands for: it spreads, is grazed down and grows back."""

import math
from collections.abc import Iterator
from functools import partial
from random import Random

import numpy as np
import pygame

from lvgame.field.arena import Arena
from lvgame.field.flock import Floats
from lvgame.habitats.declaration import Food, Habitat, Stage
from lvgame.view.scenery.haze import coarse_shape
from lvgame.view.scenery.noise import clouds
from lvgame.view.scenery.poses import Pose
from lvgame.view.scenery.raster import centred
from lvgame.view.scenery.sprites import SpriteSheet

_KINDS, _STAGES = 3, 7
_SWAYS = [Pose(False, degrees) for degrees in (-4, -2, 0, 2, 4)]
_SPREADING_SECONDS, _GRAZING_SECONDS, _REGROWING_SECONDS = 0.8, 0.6, 1.6
_NIBBLED = 0.1  # the share that is eaten even where there is room for ever more grazers
_PLANTS_AT_A_TIME = 150
_MOST_BYTES = 12 << 20


def _paint(food: Food, frame: int, scale: float) -> pygame.Surface:
    kind, stage = divmod(frame, _STAGES)
    return centred(food.draw(kind, stage / (_STAGES - 1)), scale)


class Pasture:
    def __init__(self, habitat: Habitat, size: tuple[int, int]) -> None:
        food = habitat.food
        arena = Arena(size[0] / size[1])
        scale, shape = size[0] / arena.width, coarse_shape(arena)
        random = np.random.default_rng(5)
        stage = Stage(arena.width, arena.height, Random(5))
        places = stage.scattered(food.spacing, habitat.horizon and habitat.horizon + 0.03)
        places = [place for place in places if food.grows_at(stage, *place)]
        x, y = np.array(places, np.float32).reshape(-1, 2).T
        rows = np.clip(y / arena.height * shape[0], 0, shape[0] - 1).astype(np.intp)
        columns = np.clip(x / arena.width * shape[1], 0, shape[1] - 1).astype(np.intp)
        self._cells = rows * shape[1] + columns
        self._places = np.array([x, y]) * scale
        nearness = 0.55 + 0.75 * y / arena.height if habitat.horizon else 1
        self._lengths = food.length * scale * nearness * random.uniform(0.85, 1.15, len(x))
        self._kinds = random.integers(_KINDS, size=len(x))
        self._gusts = x / 260 + random.uniform(0, 1.5, len(x))

        # Poor land has food only in its best patches. Each place waits for a richness of its own.
        down = np.linspace(0, 1, shape[0], dtype=np.float32)[:, None]
        hidden = 5 * (down - 0.5) ** 2 - 0.4  # panels may cover the top and the bottom
        self._poorness = 0.5 + 0.45 * np.tanh(0.7 * clouds(random, arena, shape, 170) + hidden)
        order = self._poorness.take(self._cells) + random.normal(0, 0.16, len(x))
        self._needs = order.argsort().argsort() / max(1, len(x)) * 0.9
        self._land = np.clip((down - habitat.horizon) * 20, 0, 1) if habitat.horizon else 1
        self._richness = 0.0
        self._standing = np.ones(shape, np.float32)
        self._sheet = SpriteSheet(
            partial(_paint, food), _KINDS * _STAGES, _SWAYS, 1.14, _MOST_BYTES
        )

    def prepare(self) -> Iterator[None]:
        """Paints the plants ahead of need, one at each step."""
        for frame in range(_KINDS * _STAGES):
            longest = self._lengths.max(initial=1)
            for length in (longest, longest / 2, longest / 4):
                self._sheet.prepare(frame, length)
            yield

    @property
    def plenty(self) -> Floats:
        """The food on each cell of the coarse grid, from 0 to 1."""
        fertile = np.clip(1.7 * self._richness - 0.9 * self._poorness, 0, 1)
        return np.asarray(fertile * self._standing * self._land, np.float32)

    def grow(self, richness: float, room: float, grazers: Floats | None, seconds: float) -> None:
        """`richness` and `room` are the field's; `grazers` is their density on the coarse grid."""
        self._richness += (richness - self._richness) * -math.expm1(-seconds / _SPREADING_SECONDS)
        pressure: Floats | float = 0.0
        if grazers is not None:
            pressure = np.minimum(grazers / (grazers.mean() + 1e-3), 4)
        left = (0.02 + (0.98 - _NIBBLED) * room) ** (0.45 + 0.55 * pressure)
        change = left - self._standing
        falling, rising = (
            -math.expm1(-seconds / s) for s in (_GRAZING_SECONDS, _REGROWING_SECONDS)
        )
        self._standing += change * np.where(change < 0, falling, rising)

    def draw(self, picture: pygame.Surface, wind: float, share: float) -> Iterator[None]:
        """Draws some plants at each step. `wind` is a phase, and `share` thins them."""
        sprouted = np.clip((self._richness * share - self._needs) * 10, 0, 1)
        shown = (sprouted > 0.2).nonzero()[0]
        frames = self._kinds * _STAGES + np.rint(self._standing.take(self._cells) * (_STAGES - 1))
        sways = np.rint((np.sin(wind - self._gusts) + 1) * (len(_SWAYS) - 1) / 2)
        lengths = (self._lengths * sprouted).astype(np.float32)
        for start in range(0, len(shown), _PLANTS_AT_A_TIME):
            some = shown[start : start + _PLANTS_AT_A_TIME]
            pictures = frames[some].astype(np.intp), sways[some].astype(np.intp)
            self._sheet.draw(picture, self._places[:, some], lengths[some], *pictures)
            yield
