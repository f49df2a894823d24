"""Parts of the overlay that are kept as pictures, and drawn afresh only when they change."""

import math
from collections.abc import Callable
from typing import Generic, TypeVar

import pygame

from lvgame.view.kit.box import Box
from lvgame.view.kit.cache import FrameCache
from lvgame.view.kit.compat import sparse
from lvgame.view.kit.pen import Pen

_T = TypeVar("_T")

# Seconds that a picture lasts if something glides in it, curves move, or figures must be read.
GLIDING, CURVES, FIGURES = 1 / 30, 1 / 20, 1 / 10

_BACKDROP = "backdrop"
_DRIFTING = 1 / 15
_EARLY = 0.9  # of its life, since frames are never exactly on time
_OVERDUE = 1.6  # until then a picture waits for a frame in which no other is renewed


class _Layer(Generic[_T]):
    picture: pygame.Surface
    pen: Pen
    result: _T

    def __init__(self) -> None:
        self.cache = FrameCache()
        self.state: object = None
        self.drift: object = None
        self.age = 0.0

    def draw_on(
        self, pen: Pen, film: pygame.Surface, area: pygame.Rect, draw: Callable[[Pen], _T]
    ) -> None:
        self.pen = Pen(film, pen.scale, pen.language, self.cache)
        if not self.cache.had(_BACKDROP):  # which covers the whole area
            film.fill((0, 0, 0, 0), area)
        self.result = draw(self.pen)
        self.picture = film.subsurface(area)

    def show(self, pen: Pen, area: pygame.Rect) -> _T:
        pen.paste(self.picture, area)
        pen.hotspots += self.pen.hotspots
        pen.panels += self.pen.panels
        pen.words += self.pen.words
        return self.result


def _is_due(age: float, life: float, others_renewed: bool) -> bool:
    """Whether a picture is to be renewed in this frame."""
    return age >= life * (_OVERDUE if others_renewed else _EARLY)


def layer(
    pen: Pen,
    name: str,
    box: Box,
    state: object,
    draw: Callable[[Pen], _T],
    life: float = math.inf,
    drift: object = None,
) -> _T:
    """Does what `draw(pen)` does within `box`, from a picture that lasts about `life` seconds.

    `state` holds everything else that the picture depends on, but for `drift`, whose changes may
    wait a moment. `draw` may begin with a `backdrop`.
    """
    kept: _Layer[_T] = pen.cache.keep(("layer", name), _Layer)
    area = pen.pixels(box).clip(pen.canvas.get_rect())
    state = (state, box, pen.scale, pen.language, pen.refreshes)
    kept.age += pen.cache.seconds
    if drift != kept.drift:
        life = min(life, _DRIFTING)
    if kept.cache.easing:
        life = min(life, GLIDING)
    stale = _is_due(kept.age, life, pen.renewed)
    if stale or state != kept.state:
        kept.cache.next_frame(kept.age if life < math.inf else pen.cache.seconds)
        kept.state, kept.drift, kept.age = state, drift, 0.0
        kept.draw_on(pen, kept.cache.made(sparse, pen.canvas.get_size()), area, draw)
        pen.renewed |= stale
    pen.cache.easing |= kept.cache.easing
    return kept.show(pen, area)


def backdrop(pen: Pen, box: Box, state: object, draw: Callable[[Pen], _T]) -> _T:
    """What stands still in a layer over the same `box`. It must come first in that layer."""
    kept: _Layer[_T] = pen.cache.keep(_BACKDROP, _Layer)
    area = pen.pixels(box).clip(pen.canvas.get_rect())
    state = (state, box, pen.scale, pen.language)
    if state != kept.state or kept.cache.easing:
        kept.cache.next_frame(pen.cache.seconds)
        kept.state = state
        kept.draw_on(pen, pen.canvas, area, draw)
        kept.picture = kept.picture.copy()
        kept.picture.set_alpha(None)  # so that it is copied, with its transparency, not blended
        pen.cache.easing |= kept.cache.easing
    return kept.show(pen, area)
