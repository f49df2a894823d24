"""Single glowing animals, for cards and titles."""

import math
from functools import lru_cache

import pygame

from lvgame.habitats import marks
from lvgame.habitats.cast import Member
from lvgame.habitats.colours import Colour
from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.ink import Ink
from lvgame.view.kit.pen import Pen
from lvgame.view.scenery.animals import frames_of
from lvgame.view.scenery.raster import centred, covered, trimmed, turned

GHOST: Colour = (104, 116, 140)  # of an animal that is no more

_FASTEST_BEAT = 2.0  # strides a second; a large animal that moves faster flickers
_GLOW = 0.8


@lru_cache(maxsize=64)
def _extent(animal: Animal) -> float:
    """In the units of its drawing. A tall animal counts as larger than a long one."""
    area = covered(animal.draw(Ink(GHOST), 0), 1)
    return max(area.w, 1.15 * area.h)


@lru_cache(maxsize=192)
def _figure(animal: Animal, colour: Colour, pixels: int, frame: int, left: bool) -> pygame.Surface:
    drawing = animal.draw(Ink(colour), frame / frames_of(animal))
    picture = centred(drawing, pixels / _extent(animal), 0.3 if colour == GHOST else _GLOW)
    return pygame.transform.flip(trimmed(picture), left, False)


@lru_cache(maxsize=32)
def _dead(animal: Animal, pixels: int) -> pygame.Surface:
    picture = centred(animal.draw(Ink(GHOST, alive=False), 0), pixels / _extent(animal))
    return pygame.transform.flip(trimmed(picture), False, bool(animal.pace))


def draw_dead(pen: Pen, member: Member, x: float, y: float, size: float) -> None:
    """Grey, and on its back unless it is a plant."""
    _blend(pen, _dead(member.animal, max(4, round(size * pen.scale))), x, y)


@lru_cache(maxsize=8)
def _mark(birth: bool, colour: Colour, pixels: int) -> pygame.Surface:
    picture = centred(
        (marks.birth if birth else marks.catch)(colour, 0.2), pixels / (60 if birth else 100)
    )
    return picture.subsurface(picture.get_bounding_rect())


def draw_mark(pen: Pen, birth: bool, colour: Colour, x: float, y: float, size: float) -> None:
    """What the field shows at a birth, or else at a catch."""
    _blend(pen, _mark(birth, colour, max(4, round(size * pen.scale))), x, y)


def _blend(pen: Pen, picture: pygame.Surface, x: float, y: float) -> None:
    place = picture.get_rect(center=(round(x * pen.scale), round(y * pen.scale)))
    pen.canvas.blit(picture, place, None, pygame.BLEND_PREMULTIPLIED)


def draw_figure(
    pen: Pen,
    member: Member,
    x: float,
    y: float,
    size: float,
    clock: float = 0.0,
    colour: Colour | None = None,
    facing_left: bool = False,
    climb: float = 0.0,
) -> None:
    """`clock` is the seconds for which it has moved, and `climb` the slope of its path upwards.

    It is blended straight onto the picture, so it cannot be part of a layer.
    """
    animal, frames = member.animal, frames_of(member.animal)
    frame = int(clock * min(animal.beat, _FASTEST_BEAT) * frames) % frames
    pixels = max(4, round(size * pen.scale))
    picture = _figure(animal, colour or member.colour, pixels, frame, facing_left)
    if climb and animal.bearing in (Bearing.SWIMS, Bearing.TURNS):
        picture = turned(picture, math.degrees(math.atan(climb)))
    _blend(pen, picture, x, y)
