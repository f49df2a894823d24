"""A plot's panel and title, and the key under a large one."""

from collections.abc import Sequence
from typing import NamedTuple

from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import backdrop
from lvgame.view.kit.pen import LEFT, RIGHT, Pen
from lvgame.view.kit.shapes import Shape, plate_picture
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.plots.run import PlottedRun

_SAMPLE, _SPACING, _ROW = 30.0, 20.0, 27.0
_RADIUS = 16
_LOW, _TALL = 150, 300  # heights of a panel, at which its title grows


class Key(NamedTuple):
    text: str
    colour: Colour
    shape: Shape | None = None  # None: a line
    dashed: bool = False
    width: float = 3.0  # of the line


def draw_panel(pen: Pen, box: Box) -> None:
    """One that nothing shows through, for an animal behind it would pass for a point."""
    area, radius = pen.pixels(box), round(_RADIUS * pen.scale)
    ends = pen.cache.made(plate_picture, (area.w, 2 * radius), radius, theme.PANEL, 255, theme.EDGE)
    canvas, middle = pen.canvas, area.inflate(0, -2 * radius)
    canvas.blit(ends, area, (0, 0, area.w, radius))
    canvas.blit(ends, middle.bottomleft, (0, radius, area.w, radius))
    canvas.fill(theme.PANEL, middle.clip(canvas.get_clip()))
    for x in (middle.left, middle.right - 1):
        canvas.fill(theme.EDGE, canvas.get_clip().clip(x, middle.y, 1, middle.h))
    pen.panels.append(area)


def title_row(box: Box) -> tuple[Box, Box, int]:
    """Within a panel: the row for its title, the room under that, and the title's size."""
    if box.h < _LOW:
        return *box.inset(12, 4).cut_top(24, 4), theme.TICK
    if box.h < _TALL:
        return *box.inset(16, 5).cut_top(30, 5), theme.SMALL
    return *box.inset(16, 6).cut_top(36, 10), theme.BODY


def titled(pen: Pen, box: Box, title: str, note: str = "") -> Box:
    """Draws a panel with its title, and returns the room inside."""
    draw_panel(pen, box)
    row, rest, size = title_row(box)
    used = pen.text(title, row, size, weight=Weight.BOLD)
    if note and row.w - used - 16 > pen.width(note, theme.TICK):
        pen.text(note, row.cut_left(used + 16)[1], size, theme.ACCENT, RIGHT)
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
                line = sample.centred(sample.w, key.width)
                for start, length in ((0, 8), (14, 8)) if key.dashed else ((0, 22),):
                    pen.fill(line._replace(x=sample.x + start, w=length), key.colour)
            pen.text(key.text, words, size, theme.MUTED)
    return rest


def draw_name(
    pen: Pen,
    box: Box,
    run: PlottedRun,
    species: int,
    size: float,
    align: float = LEFT,
    unit: str = "",
) -> None:
    """A species' animal for an axis, and its name if there is room."""
    member, icon = run.cast.members[species], 1.7 * size
    name = f"{run.label(species)} ({unit})" if unit else run.label(species)
    words = box.cut_left(icon + 6)[1]
    used = 0.0
    if pen.width(name, theme.TICK - 1, Weight.BOLD) < words.w:
        used = pen.text(name, words, size, member.text_colour, align, Weight.BOLD)
    draw_portrait(pen, member, box.x + (words.w - used) * align + icon / 2, box.cy, icon)
