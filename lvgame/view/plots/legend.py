"""A plot's title, and the key under a large one."""

from collections.abc import Sequence
from typing import NamedTuple

from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import backdrop
from lvgame.view.kit.pen import RIGHT, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight

_SAMPLE, _SPACING, _ROW = 30.0, 20.0, 27.0


class Key(NamedTuple):
    text: str
    colour: Colour
    shape: Shape | None = None  # None: a line
    dashed: bool = False


def titled(pen: Pen, box: Box, title: str, note: str = "") -> Box:
    """Draws a panel with its title, and returns the room inside."""
    pen.panel(box)
    row, rest = box.inset(16, 6).cut_top(32, 10)
    used = pen.text(title, row, theme.SMALL, weight=Weight.BOLD)
    if note and row.w - used > 100:
        pen.text(note, row.cut_left(used + 16)[1], theme.SMALL, theme.ACCENT, RIGHT)
    return rest


def titled_backdrop(pen: Pen, box: Box, title: str) -> Box:
    """The same, at the start of a layer."""
    return backdrop(pen, box, title, lambda pen: titled(pen, box, title))


def draw_keys(pen: Pen, box: Box, keys: Sequence[Key]) -> Box:
    """Fills rows at the bottom of `box`, and returns the room above them."""
    size = theme.SMALL if box.h > 420 else theme.TICK
    rows: list[list[tuple[Key, Box]]] = []
    x = box.right
    for key in keys:
        # Widths are rounded up, so that a changing number does not shuffle the rows.
        wide = min(box.w, _SAMPLE + 20 * (pen.width(key.text, size) // 20 + 1))
        if x + wide > box.right:
            rows.append([])
            x = box.x
        rows[-1].append((key, Box(x, 0, wide, _ROW)))
        x += wide + _SPACING / 2
    strip, rest = box.cut_bottom(len(rows) * _ROW + 4 * bool(rows))
    for index, row in enumerate(rows):
        for key, place in row:
            sample, words = place.moved(0, strip.y + index * _ROW).cut_left(_SAMPLE)
            if key.shape:
                pen.shape(key.shape, sample.x + 11, sample.cy, 8, key.colour)
            else:
                for start, length in ((0, 8), (14, 8)) if key.dashed else ((0, 22),):
                    pen.fill(Box(sample.x + start, sample.cy - 1, length, 3), key.colour)
            pen.text(key.text, words, size, theme.MUTED)
    return rest
