"""Animals outside the field: on counters and legends, and for players."""

from functools import lru_cache

import pygame

from lvgame.habitats.cast import Member
from lvgame.habitats.colours import Colour
from lvgame.habitats.declaration import Animal
from lvgame.habitats.ink import Ink
from lvgame.view.scenery.animals import Animals, frames_of
from lvgame.view.scenery.raster import covered, rasterised


def portrait(
    member: Member,
    pixels: int,
    frame: int = 0,
    facing_left: bool = False,
    colour: Colour | None = None,
) -> pygame.Surface:
    """The animal on a translucent square, for a plain blit. It is shared: do not draw on it.

    Frame 0 is its best pose. Counting on from there, about twelve a second, sets it moving.
    """
    frame %= frames_of(member.animal)
    return _portrait(member.animal, colour or member.colour, max(1, pixels), frame, facing_left)


@lru_cache(maxsize=128)
def _portrait(
    animal: Animal, colour: Colour, pixels: int, frame: int, left: bool
) -> pygame.Surface:
    box = _extent(animal)
    scale = pixels / max(box.size)
    area = pygame.Rect(0, 0, pixels, pixels)
    area.center = round(box.centerx * scale), round(box.centery * scale)
    drawing = animal.draw(Ink(colour), frame / frames_of(animal))
    picture = rasterised(drawing, scale, area, premultiplied=False)
    return pygame.transform.flip(picture, left, False)


@lru_cache(maxsize=64)
def _extent(animal: Animal) -> pygame.Rect:
    """The units that it covers in the course of a stride."""
    frames, boxes = frames_of(animal), []
    for frame in range(0, frames, max(1, frames // 8)):
        drawing = animal.draw(Ink((255, 255, 255)), frame / frames)
        area = covered(drawing, 0.5)
        lit = rasterised(drawing, 0.5, area).get_bounding_rect().move(area.topleft)
        boxes.append(pygame.Rect(2 * lit.x, 2 * lit.y, 2 * lit.w, 2 * lit.h))
    return boxes[0].unionall(boxes).inflate(4, 4)


def draw_animal(
    canvas: pygame.Surface,
    member: Member,
    place: tuple[float, float],
    length: float,
    heading: float,
    clock: float,
    colour: Colour | None = None,
) -> None:
    """One glowing animal, `length` pixels long, with its middle on the pixel `place`.

    `heading` is in radians, clockwise from the right. `clock` is the seconds for which it has
    moved: let it run faster for a dash, and stop it for a rest.
    """
    _large(member.animal, colour or member.colour).draw_one(canvas, place, length, heading, clock)


@lru_cache(maxsize=16)
def _large(animal: Animal, colour: Colour) -> Animals:
    return Animals(animal, colour, most_bytes=0)
