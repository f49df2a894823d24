"""Paints the part of a habitat that never moves."""

from collections.abc import Iterator
from random import Random

import pygame

from lvgame.field.arena import Arena
from lvgame.habitats.declaration import Habitat, Stage
from lvgame.view.scenery.raster import covered, rasterised

_PIXELS_TO_A_LETTER = 3  # a drawing's text takes about as long to make and read as this many
_ENLARGING_COST = 0.12  # of a pixel, beside drawing it


def paint_backdrop(picture: pygame.Surface, habitat: Habitat) -> Iterator[float]:
    """Yields after each piece, with the work that it took, counted in pixels drawn."""
    width, height = picture.get_size()
    arena = Arena(width / height)
    for piece in habitat.ground(Stage(arena.width, arena.height, Random(habitat.name))):
        softness = piece.softness
        scale = width / arena.width / softness
        screen = pygame.Rect(0, 0, width // softness + 1, height // softness + 1)
        area = covered(piece.drawing, scale).clip(screen)
        if not area:
            continue
        part = rasterised(piece.drawing, scale, area)
        if softness > 1:
            part = pygame.transform.smoothscale(part, (area.w * softness, area.h * softness))
        picture.blit(part, (area.x * softness, area.y * softness), None, pygame.BLEND_PREMULTIPLIED)
        pixels = area.w * area.h * (1 + _ENLARGING_COST * softness**2)
        yield pixels + _PIXELS_TO_A_LETTER * len(piece.drawing)
