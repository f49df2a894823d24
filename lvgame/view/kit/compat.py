"""Surfaces, and the one call that pygame-ce has and pygame 2.6 lacks."""

import mmap
from collections.abc import Iterable

import pygame

_MASKS = (0xFF0000, 0xFF00, 0xFF)


def opaque(size: tuple[int, int]) -> pygame.Surface:
    """A black surface in the canvas's pixel format, which blits without conversion."""
    return pygame.Surface(size, 0, 32, (*_MASKS, 0))


def translucent(size: tuple[int, int]) -> pygame.Surface:
    return pygame.Surface(size, pygame.SRCALPHA, 32, (*_MASKS, 0xFF000000))


def sparse(size: tuple[int, int]) -> pygame.Surface:
    """A translucent surface that takes memory only for the rows that are drawn on."""
    return pygame.image.frombuffer(mmap.mmap(-1, 4 * size[0] * size[1]), size, "BGRA")


def stamp(
    target: pygame.Surface, sprites: Iterable[tuple[pygame.Surface, tuple[int, int]]], blend: int
) -> None:
    if hasattr(target, "fblits"):
        target.fblits(sprites, blend)
    else:
        target.blits(
            [(sprite, place, sprite.get_rect(), blend) for sprite, place in sprites], False
        )
