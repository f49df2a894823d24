"""A soft darkness behind text that lies on the open field."""

import pygame

from lvgame.view import theme
from lvgame.view.box import Box
from lvgame.view.compat import translucent
from lvgame.view.pen import Pen

_OPACITY = 222


def draw_scrim(pen: Pen, box: Box, soft_edge: float, from_top: bool) -> None:
    area, soft = pen.pixels(box), round(soft_edge * pen.scale)
    pen.paste(pen.memory.made(_picture, area.size, soft, from_top), area)


def _picture(size: tuple[int, int], soft: int, from_top: bool) -> pygame.Surface:
    picture = translucent(size)
    for row in range(size[1]):
        depth = min(1.0, (size[1] - row if from_top else row) / soft)
        opacity = round(_OPACITY * depth * depth * (3 - 2 * depth))
        picture.fill((*theme.NIGHT, opacity), (0, row, size[0], 1))
    return picture
