"""Single glowing animals, for cards and titles."""

import math
from functools import lru_cache

import pygame

from lvgame.habitats.cast import Member
from lvgame.habitats.colours import Colour
from lvgame.habitats.declaration import Animal, Bearing
from lvgame.habitats.ink import Ink
from lvgame.view.kit.pen import Pen
from lvgame.view.scenery.animals import frames_of
from lvgame.view.scenery.raster import centred, covered, lit_part

GHOST: Colour = (104, 116, 140)  # of an animal that is no more

_FASTEST_BEAT = 2.0  # strides a second; a large animal that moves faster flickers
_GLOW = 0.8
_TURN_STEPS = (3, 8)  # degrees, for a large animal and a small one
_SMALL = 160


@lru_cache(maxsize=64)
def _extent(animal: Animal) -> float:
    """In the units of its drawing. A tall animal counts as larger than a long one."""
    area = covered(animal.draw(Ink(GHOST), 0), 1)
    return max(area.w, 1.15 * area.h)


@lru_cache(maxsize=192)
def _figure(animal: Animal, colour: Colour, pixels: int, frame: int, left: bool) -> pygame.Surface:
    drawing = animal.draw(Ink(colour), frame / frames_of(animal))
    picture = centred(drawing, pixels / _extent(animal), 0.3 if colour == GHOST else _GLOW)
    return pygame.transform.flip(_trimmed(picture), left, False)


@lru_cache(maxsize=200)
def _turned(picture: pygame.Surface, degrees: int) -> pygame.Surface:
    return _trimmed(pygame.transform.rotozoom(picture, degrees, 1))


def _trimmed(picture: pygame.Surface) -> pygame.Surface:
    """Without its clear margins, and with the same middle."""
    whole, lit = picture.get_rect(), lit_part(picture)
    across, down = min(lit.x, whole.w - lit.right), min(lit.y, whole.h - lit.bottom)
    return picture.subsurface(whole.inflate(-2 * across, -2 * down)).copy()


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
    step = _TURN_STEPS[size < _SMALL]
    degrees = round(math.degrees(math.atan(climb)) / step) * step
    if degrees and animal.bearing in (Bearing.SWIMS, Bearing.TURNS):
        picture = _turned(picture, degrees)
    place = picture.get_rect(center=(round(x * pen.scale), round(y * pen.scale)))
    pen.canvas.blit(picture, place, None, pygame.BLEND_PREMULTIPLIED)
