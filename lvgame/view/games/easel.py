"""Draws on the field, in field units. A place is x + iy."""

import cmath
import math
from collections.abc import Hashable, Sequence
from functools import lru_cache

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.game.rounds.player import Player
from lvgame.habitats.cast import Member
from lvgame.habitats.drawing import ellipse, halo, line, straight, turned
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.compat import opaque
from lvgame.view.kit.pen import CENTRE
from lvgame.view.kit.shapes import Shape, draw_curve, pairs
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight, render
from lvgame.view.scenery.portraits import draw_animal
from lvgame.view.scenery.raster import centred, cut_out, faded, lit_part, rasterised
from lvgame.view.scenery.sprites import Stamp

_SIZE_STEP = 1.06  # between the sizes at which a drawing is kept
_OPACITIES, _ARC_STEPS = 8, 24


class Easel:
    def __init__(self, frame: Frame, clock: float, zoom: float = 1.0) -> None:
        """`clock` is the round's, as it flows between ticks."""
        self.frame, self.pen, self.clock = frame, frame.pen, clock
        self.scale = zoom * frame.pen.canvas.get_width() / frame.shared.field.arena.width  # pixels
        self.calm = frame.shared.preferences.reduced_motion
        self.prompts: dict[int, complex] = {}  # by player

    def pixel(self, place: complex) -> tuple[float, float]:
        return place.real * self.scale, place.imag * self.scale

    def design(self, place: complex) -> tuple[float, float]:
        """The same place in the pen's units."""
        place *= self.scale / self.pen.scale
        return place.real, place.imag

    def picture(
        self,
        drawing: str,
        place: complex,
        size: float = 1.0,
        degrees: int = 0,
        opacity: float = 1.0,
        mirrored: bool = False,
    ) -> None:
        """A drawing (see habitats/drawing.py) with its origin at `place`.

        Each one is kept as a picture, so let the drawing and the angle take only a few values.
        """
        shade = round(opacity * _OPACITIES)
        if shade <= 0 or size * self.scale < 0.02:
            return
        step = round(math.log(size, _SIZE_STEP))
        scale, (x, y) = self.scale * _SIZE_STEP**step, self.pixel(place)
        picture, (left, top) = _picture(drawing, scale, degrees, shade, mirrored)
        corner = int(x) + left, int(y) + top
        self.pen.canvas.blit(picture, corner, None, pygame.BLEND_PREMULTIPLIED)

    def backdrop(self, drawing: str, corner: complex) -> None:
        """A solid drawing, from the screen's top left corner to this one."""
        width, height = map(math.ceil, self.pixel(corner))
        self.pen.canvas.blit(_backdrop(drawing, self.scale, width, height), (0, 0))

    def ring(
        self, place: complex, radius: float, colour: Colour, opacity: float = 1, width: float = 6
    ) -> None:
        """`width` is a share of the radius, in hundredths."""
        self.picture(_ring(colour, width), place, radius / 100, opacity=opacity)

    def arc(
        self, place: complex, radius: float, share: float, colour: Colour, width: float = 20
    ) -> None:
        """A ring that fills clockwise from the top."""
        if steps := int(share * _ARC_STEPS):
            self.picture(_arc(colour, steps, width), place, radius / 100)

    def glow(self, place: complex, radius: float, colour: Colour, opacity: float = 1) -> None:
        self.picture(_glow(colour), place, radius / 100, opacity=opacity)

    def shape(
        self, shape: Shape, place: complex, radius: float, colour: Colour, degrees: int = 0
    ) -> None:
        radius *= self.scale / self.pen.scale
        self.pen.shape(shape, *self.design(place), radius, colour, degrees)

    def curve(self, places: Sequence[complex], colour: Colour, width: float) -> None:
        draw_curve(self.pen.canvas, np.array(places) * self.scale, colour, width * self.scale)

    def shadow(self, places: Sequence[complex], colour: Colour, width: float) -> None:
        """A curve so like the ground in colour that its edges need no smoothing, which is slow."""
        points, pixels = pairs(np.array(places) * self.scale + (0.5 + 0.5j)), width * self.scale
        if len(points) > 1:
            pygame.draw.lines(self.pen.canvas, colour, False, points, max(1, round(pixels)))

    def animal(
        self,
        member: Member,
        place: complex,
        length: float,
        heading: float,
        stride: float,
        colour: Colour | None = None,
    ) -> None:
        """`stride` is the seconds for which it has moved at its usual pace."""
        place_, pixels = self.pixel(place), length * self.scale
        draw_animal(self.pen.canvas, member, place_, pixels, heading, stride, colour)

    def figure(
        self, text: str, place: complex, size: float, colour: Colour, shadow: bool = True
    ) -> None:
        """A few digits. They belong to the picture, and may overlap."""
        pixels = max(round(size * self.scale), 11)
        for ink, drop in ((theme.NIGHT, pixels / 16), (colour, 0))[not shadow :]:
            digits = self.pen.cache.made(render, text, pixels, Weight.BLACK, ink)
            x, y = self.pixel(place)
            self.pen.paste(digits, digits.get_rect(center=(x + drop, y + drop)))

    def glided(self, key: Hashable, place: complex) -> complex:
        """A place that follows one which moves in jumps."""
        eased = self.pen.cache.eased
        return complex(eased((key, "x"), place.real, 0.15), eased((key, "y"), place.imag, 0.15))

    def prompt(self, player: Player, place: complex) -> None:
        """Has this player's button shown here, as it is pressed."""
        self.prompts[player.number] = place

    def caption(self, text: str, place: complex, colour: Colour) -> None:
        """A few words on a plate, which is kept on the screen."""
        pen, (x, y) = self.pen, self.design(place)
        wide = pen.width(text, theme.BODY, Weight.BOLD) + 28
        left = clamp(x - wide / 2, 4, pen.canvas.get_width() / pen.scale - wide - 4)
        pen.plate(plate := Box(left, y - 19, wide, 38), theme.PANEL, 19, 220)
        pen.text(text, plate, theme.BODY, colour, CENTRE, Weight.BOLD)

    def words(self, text: str, place: complex, colour: Colour = theme.TEXT) -> None:
        self.pen.label(text, *self.design(place), theme.BODY, colour, CENTRE, Weight.BOLD)


@lru_cache(maxsize=400)
def _picture(drawing: str, scale: float, degrees: int, shade: int, mirror: bool) -> Stamp:
    """Its corner is counted from the drawing's origin."""
    if shade < _OPACITIES:
        picture, corner = _picture(drawing, scale, degrees, _OPACITIES, mirror)
        return faded(picture, shade / _OPACITIES), corner
    whole = centred(turned(drawing, degrees) if degrees else drawing, scale)
    whole = pygame.transform.flip(whole, True, False) if mirror else whole
    lit = lit_part(whole, faintest=1)
    return cut_out(whole, lit), (lit.x - whole.get_width() // 2, lit.y - whole.get_height() // 2)


@lru_cache(maxsize=2)
def _backdrop(drawing: str, scale: float, width: int, height: int) -> pygame.Surface:
    picture = opaque((width, height))
    picture.blit(rasterised(drawing, scale, picture.get_rect(), premultiplied=False), (0, 0))
    return picture


@lru_cache(maxsize=32)
def _ring(colour: Colour, width: float) -> str:
    return line(ellipse(0, 0, 100), colour, width)


@lru_cache(maxsize=128)
def _arc(colour: Colour, steps: int, width: float) -> str:
    turns = (index / 2 / _ARC_STEPS - 0.25 for index in range(2 * steps + 1))
    points = (cmath.rect(100, math.tau * turn) for turn in turns)
    return line(straight(*((point.real, point.imag) for point in points)), colour, width)


@lru_cache(maxsize=16)
def _glow(colour: Colour) -> str:
    return halo(0, 0, 100, colour, 0.9)
