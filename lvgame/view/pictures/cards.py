"""A card to choose: a picture with a word or two beside it."""

import math
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache

import pygame

from lvgame.habitats.declaration import Habitat
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.compat import translucent
from lvgame.view.kit.pen import CENTRE, Answer, Pen
from lvgame.view.kit.shapes import Shape, shape_picture
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight
from lvgame.view.pictures import stills
from lvgame.view.scenery.ground import SKIPPED

_RADIUS = 22.0
_RIM, _CHOSEN_RIM = 2.0, 7.0
_LIFT = 8.0
_RELIGHT_SECONDS = 0.4
_FACE: Colour = (14, 24, 46)
BARE: Colour = (22, 38, 72)  # a picture with no habitat


@dataclass
class _Lamp:
    lit: bool = False
    age: float = math.inf  # seconds since it last came on


def is_lit(pen: Pen, key: Hashable, chosen: bool) -> bool:
    """Whether to mark a choice. The mark waits a moment if coming back so soon would flash."""
    lamp = pen.cache.keep(("lamp", key), _Lamp)
    lamp.age += pen.cache.seconds
    if chosen and not lamp.lit and lamp.age >= _RELIGHT_SECONDS:
        lamp.lit, lamp.age = True, 0.0
    lamp.lit &= chosen
    return lamp.lit


def draw_choice(
    pen: Pen,
    box: Box,
    key: Hashable,
    label: str,
    size: float,
    chosen: bool,
    answer: Answer,
    habitat: Habitat | None,
    across: float = 0.5,
    lines: int = 1,
    beside: bool = False,
) -> Box:
    """Returns the box of its picture. The label, of type `size`, is under it or `beside` it."""
    pen.on_touch(box, answer)
    box = box.moved(0, -_LIFT * pen.cache.eased(("lift", key), chosen, 0.06))
    words, picture = (
        box.cut_right(box.w * 0.45) if beside else box.cut_bottom(size * (0.6 + 1.2 * lines))
    )
    if habitat and not stills.is_painted(habitat):
        at_once = not 0 < pen.cache.seconds < SKIPPED
        if at_once or not pen.renewed:  # one habitat in a frame
            stills.paint(habitat, at_once)
            pen.renewed = True
        habitat = habitat if stills.is_painted(habitat) else None
    rim = round((_CHOSEN_RIM if chosen else _RIM) * pen.scale)
    area = pen.pixels(box).inflate(2 * rim, 2 * rim)
    face = pen.cache.made(
        _face,
        area.size,
        pen.pixels(picture).size,
        round(_RADIUS * pen.scale),
        rim,
        theme.ACCENT if chosen else theme.FAINT,
        habitat,
        across,
    )
    pen.paste(face, area)
    pen.panels.append(area)
    colour = theme.ACCENT if chosen else theme.TEXT
    pen.text(label, words.inset(12, 0).moved(0, -1), size, colour, CENTRE, Weight.BOLD)
    return picture


def _face(
    size: tuple[int, int],
    picture_size: tuple[int, int],
    radius: int,
    rim: int,
    rim_colour: Colour,
    habitat: Habitat | None,
    across: float,
) -> pygame.Surface:
    inside = translucent((size[0] - 2 * rim, size[1] - 2 * rim))
    inside.fill(_FACE)
    inside.fill(BARE, ((0, 0), picture_size))
    if habitat:
        inside.blit(stills.still(habitat, picture_size, across), (0, 0))
    face = translucent(size)
    face.fill(rim_colour)
    face.blit(_rounded(inside, radius), (rim, rim))
    return _rounded(face, radius + rim)


def _rounded(picture: pygame.Surface, radius: int) -> pygame.Surface:
    disc, side = _disc(radius), radius + 1
    width, height = picture.get_size()
    for x, left in ((-1, 0), (width - radius, side)):
        for y, top in ((-1, 0), (height - radius, side)):
            picture.blit(disc, (x, y), (left, top, side, side), pygame.BLEND_RGBA_MIN)
    return picture


@lru_cache(maxsize=8)
def _disc(radius: int) -> pygame.Surface:
    return shape_picture(Shape.DISC, max(1, radius), (255, 255, 255), 0)


@contextmanager
def within(pen: Pen, box: Box) -> Iterator[None]:
    """Whatever is drawn meanwhile stays inside `box`."""
    before = pen.canvas.get_clip()
    pen.canvas.set_clip(pen.pixels(box).clip(before))
    try:
        yield
    finally:
        pen.canvas.set_clip(before)


def moving_clock(frame: Frame, seconds: float) -> float:
    """The time for a moving picture, which reduced motion slows."""
    return seconds * (0.35 if frame.shared.preferences.reduced_motion else 1.0)
