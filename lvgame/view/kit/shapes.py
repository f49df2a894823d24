"""Smooth-edged shapes, which pygame's own drawing calls do not give."""

import math
from enum import IntEnum, auto

import numpy as np
import pygame
from numpy.typing import NDArray

from lvgame.view.kit.compat import translucent
from lvgame.view.kit.theme import Colour

_OVERSAMPLING = 4
_FEW_POINTS = 300  # are drawn sooner than thinned
_UNSEEN_BEND = 0.15  # pixels
_LARGEST_SMOOTHED = 40_000  # pixels; on a larger plate nobody sees the corners' steps


class Shape(IntEnum):
    DISC = auto()
    RING = auto()
    DART = auto()
    STAR = auto()
    DIAMOND = auto()
    HOLLOW_DIAMOND = auto()
    TARGET = auto()
    CROSS = auto()
    ARROW = auto()
    HOURGLASS = auto()
    BOLT = auto()


def _spokes(*radii: float, times: int) -> list[complex]:
    count = len(radii) * times
    turns = (math.tau * (index / count - 0.25) for index in range(count))
    return [
        r * complex(math.cos(a), math.sin(a)) for r, a in zip(radii * times, turns, strict=True)
    ]


def _mirrored(*right_side: complex) -> list[complex]:
    return [*right_side, *(-point.conjugate() for point in reversed(right_side))]


_CIRCLE, _DIAMOND = _spokes(1, times=40), _spokes(1, times=4)
_ARM = (1 + 0.2j, 0.2 + 0.2j, 0.2 + 1j)
# An outline in the unit circle, and the sizes at which it is filled and hollowed out by turns.
_RECIPES: dict[Shape, tuple[list[complex], tuple[float, ...]]] = {
    Shape.DISC: (_CIRCLE, (1,)),
    Shape.RING: (_CIRCLE, (1, 0.7)),
    Shape.TARGET: (_CIRCLE, (1, 0.76, 0.3)),
    Shape.DART: ([1, -0.75 + 0.66j, -0.35, -0.75 - 0.66j], (1,)),
    Shape.STAR: (_spokes(1, 0.45, times=5), (1,)),
    Shape.DIAMOND: (_DIAMOND, (1,)),
    Shape.HOLLOW_DIAMOND: (_DIAMOND, (1, 0.62)),
    Shape.CROSS: ([p * 1j**turn * (0.7 + 0.7j) for turn in range(4) for p in _ARM], (0.95,)),
    Shape.HOURGLASS: (_mirrored(0.65 - 0.9j, 0.65 - 0.6j, 0.1, 0.65 + 0.6j, 0.65 + 0.9j), (1,)),
    Shape.BOLT: (
        [0.4 - 1j, -0.62 + 0.18j, -0.08 + 0.18j, -0.4 + 1j, 0.62 - 0.22j, 0.08 - 0.22j],
        (1,),
    ),
    Shape.ARROW: ([0.85, -0.55 + 0.8j, -0.55 - 0.8j], (1,)),
}


def shape_picture(shape: Shape, radius: int, colour: Colour, degrees: int) -> pygame.Surface:
    """Pointing `degrees` clockwise from the right."""
    outline, sizes = _RECIPES[shape]
    side, reach = 2 * radius + 2, radius * _OVERSAMPLING
    large = _blank((side * _OVERSAMPLING,) * 2, colour)
    turn = complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))
    middle = (side * _OVERSAMPLING - 1) / 2 * (1 + 1j)
    for index, size in enumerate(sizes):
        corners = [middle + point * turn * size * reach for point in outline]
        paint = (*colour, 0 if index % 2 else 255)
        pygame.draw.polygon(large, paint, [(corner.real, corner.imag) for corner in corners])
    return pygame.transform.smoothscale(large, (side, side))


def plate_picture(
    size: tuple[int, int], radius: int, colour: Colour, opacity: int, edge: Colour | None
) -> pygame.Surface:
    """A rounded rectangle."""
    zoom = _OVERSAMPLING if size[0] * size[1] < _LARGEST_SMOOTHED else 1
    plate = _blank((size[0] * zoom, size[1] * zoom), edge or colour)
    pygame.draw.rect(plate, (*colour, opacity), plate.get_rect(), 0, radius * zoom)
    if edge:
        pygame.draw.rect(plate, edge, plate.get_rect(), zoom * (1 + radius // 24), radius * zoom)
    return pygame.transform.smoothscale(plate, size) if zoom > 1 else plate


def _blank(size: tuple[int, int], colour: Colour) -> pygame.Surface:
    """Transparent, but in the shape's colour, or shrinking it would darken the edge."""
    surface = translucent(size)
    surface.fill((*colour, 0))
    return surface


def draw_curve(
    canvas: pygame.Surface, points: NDArray[np.complex128], colour: Colour, width: float
) -> None:
    """`points` are finite pixels near the canvas, as x + iy; `width` is in pixels."""
    if len(points) < 2:
        return
    if len(points) == 2:  # pygame-ce's aalines reads a third point, even past the end of its array
        points = np.linspace(points[0], points[1], 3)
    elif len(points) > _FEW_POINTS:
        points = _thinned(points)
    if width < 1.4:
        pygame.draw.aalines(canvas, colour, False, pairs(points))
        return
    along = np.empty_like(points)
    along[1:-1] = points[2:] - points[:-2]
    along[0], along[-1] = points[1] - points[0], points[-1] - points[-2]
    aside = along * ((width - 1) * 0.5j / (np.abs(along) + 1e-9))
    if width > 2.1:
        pygame.draw.lines(canvas, colour, False, pairs(points + (0.5 + 0.5j)), round(width - 1))
    pygame.draw.aalines(canvas, colour, False, pairs(points + aside))
    pygame.draw.aalines(canvas, colour, False, pairs(points - aside))


def _thinned(points: NDArray[np.complex128]) -> NDArray[np.complex128]:
    """Without the points at which the curve barely bends, at most every other one at a time."""
    for _ in range(2):
        odd = points[1:-1:2]
        bend = odd - 0.5 * (points[:-2:2] + points[2::2])
        kept = np.ones(len(points), bool)
        kept[1:-1:2] = np.abs(bend) > _UNSEEN_BEND
        points = points[kept]
    return points


def pairs(points: NDArray[np.complex128]) -> list[tuple[float, float]]:
    return list(zip(points.real.tolist(), points.imag.tolist(), strict=True))
