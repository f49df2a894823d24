"""Habitats on cards. Each is painted once, a little in every frame, and then cut to size."""

import math
from collections.abc import Iterator
from functools import cache, lru_cache

import pygame

from lvgame.habitats.catalogue import habitats
from lvgame.habitats.declaration import Habitat
from lvgame.view.kit.compat import opaque
from lvgame.view.scenery.backdrop import paint_backdrop
from lvgame.view.scenery.food import Pasture

_SIZE = (1152, 648)
_WORK_PER_FRAME = 150_000  # in pixels drawn
_FOOD = 0.7
_LEAST_SHARE = 0.55  # of the height, that a small card shows


class _Painting:
    def __init__(self, habitat: Habitat) -> None:
        self.picture, self.finished = opaque(_SIZE), False
        self._strokes = self._paint(habitat)

    def _paint(self, habitat: Habitat) -> Iterator[float]:
        yield from paint_backdrop(self.picture, habitat)
        pasture = Pasture(habitat, _SIZE)
        pasture.grow(_FOOD, 1, None, math.inf)
        for _ in pasture.draw(self.picture, 0, 1):
            yield _WORK_PER_FRAME / 4
        self.finished = True

    def work(self, amount: float) -> None:
        while amount > 0 and not self.finished:
            amount -= next(self._strokes, 0.0)


@cache
def _painting(habitat: Habitat) -> _Painting:
    return _Painting(habitat)


def paint_ahead() -> None:
    """Does one stroke of the next unfinished habitat, while nobody is waiting for it."""
    for habitat in habitats().values():
        if not (painting := _painting(habitat)).finished:
            painting.work(1)
            return


def paint_all() -> None:
    for habitat in habitats().values():
        paint(habitat, at_once=True)


def is_painted(habitat: Habitat) -> bool:
    return _painting(habitat).finished


def paint(habitat: Habitat, at_once: bool) -> None:
    _painting(habitat).work(math.inf if at_once else _WORK_PER_FRAME)


@lru_cache(maxsize=20)
def still(habitat: Habitat, size: tuple[int, int], across: float) -> pygame.Surface:
    """The part of it that lies `across` (0 to 1) from the left. A small card looks closer."""
    width, height = _SIZE
    high = min(height, width * size[1] / size[0], max(_LEAST_SHARE * height, 1.4 * size[1]))
    wide = high * size[0] / size[1]
    top = (height - high) * (0.25 if habitat.horizon else 0.9)
    part = pygame.Rect((width - wide) * across, top, max(1, wide), max(1, high))
    picture = _painting(habitat).picture
    return pygame.transform.smoothscale(picture.subsurface(part.clip(picture.get_rect())), size)
