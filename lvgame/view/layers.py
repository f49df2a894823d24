"""Parts of the overlay that are kept as pictures, and drawn afresh only when they change."""

import math
from collections.abc import Callable
from typing import Generic, TypeVar

import pygame

from lvgame.view.box import Box
from lvgame.view.compat import translucent
from lvgame.view.memory import Memory
from lvgame.view.pen import Pen

_T = TypeVar("_T")

_EARLY = 0.9  # frames are never exactly on time


class _Layer(Generic[_T]):
    picture: pygame.Surface
    pen: Pen
    result: _T

    def __init__(self) -> None:
        self.memory = Memory()
        self.state: object = None
        self.age = 0.0


def layer(
    pen: Pen, name: str, box: Box, state: object, draw: Callable[[Pen], _T], life: float = math.inf
) -> _T:
    """Does what `draw(pen)` does within `box`, from a picture that lasts `life` seconds at most.

    `state` holds everything else that the picture depends on. Layers cannot be nested.
    """
    kept: _Layer[_T] = pen.memory.keep(("layer", name), _Layer)
    film = pen.memory.made(translucent, pen.canvas.get_size())
    area = pen.pixels(box).clip(film.get_rect())
    state = (state, box, pen.scale, pen.language, pen.touches)
    kept.age += pen.memory.seconds
    if state != kept.state or kept.age >= life * _EARLY or kept.memory.easing:
        kept.memory.next_frame(kept.age if life < math.inf else pen.memory.seconds)
        kept.state, kept.age = state, 0.0
        kept.pen = Pen(film, pen.scale, pen.language, kept.memory)
        film.fill((0, 0, 0, 0), area)
        kept.result = draw(kept.pen)
        kept.picture = film.subsurface(area).copy()
    pen.canvas.blit(kept.picture, area)
    pen.hotspots += kept.pen.hotspots
    pen.panels += kept.pen.panels
    pen.words += kept.pen.words
    return kept.result
