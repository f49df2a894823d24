"""The band along the top: the counters, and beside them what is shown."""

from typing import NamedTuple

from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.darkening import darken_edge
from lvgame.view.kit.layers import FIGURES, backdrop, layer
from lvgame.view.kit.pen import CENTRE, LEFT, Pen
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight
from lvgame.view.layout import Layout
from lvgame.view.panels.counters import draw_counter
from lvgame.view.plots.run import PlottedRun

_SOFT_EDGE = 46.0
_TALL = 80.0  # a heading of this height has room for its type at full size


class Heading(NamedTuple):
    title: str
    line: str = ""
    title_colour: Colour = theme.TEXT
    line_colour: Colour = theme.MUTED
    figures: str = ""  # these change all the time, and stand in the title's place


def line_fits(pen: Pen, layout: Layout, line: str) -> bool:
    """Whether it can be read under the title."""
    return pen.width(line, theme.SMALL if layout.heading.h >= _TALL else 19) < layout.heading.w


def draw_header(frame: Frame, run: PlottedRun, heading: Heading | None = None) -> None:
    """Without a `heading` that part of the layout stays free."""
    layout, words = frame.layout, heading or Heading("")
    band = Box(0, 0, frame.pen.canvas.get_width() / frame.pen.scale, layout.body.y + 28)
    tall, count = layout.heading.h >= _TALL, len(run.names)
    top, under = layout.heading.cut_top(layout.heading.h * 0.56)
    align = LEFT if count > 2 and not layout.portrait else CENTRE

    def draw_still(pen: Pen) -> None:
        darken_edge(pen, band, _SOFT_EDGE, from_top=True)
        if words.title and not words.figures:
            place = top if words.line else layout.heading
            pen.text(words.title, place, 38 if tall else 30, words.title_colour, align, Weight.BOLD)
        if words.line:
            size = theme.BODY if tall else 23
            pen.text(words.line, under.moved(0, -4), size, words.line_colour, align)

    def draw(pen: Pen) -> None:
        backdrop(pen, band, still, draw_still)
        counters = zip(run.species, layout.counters, frame.shared.field.counts, strict=False)
        for species, box, seen in counters:
            draw_counter(pen, box, run, species, seen, mirrored=count == 2 and species == 1)
        if words.figures:
            place = top if words.line else layout.heading
            pen.text(words.figures, place, theme.BODY, theme.MUTED, align)

    still = layout, words._replace(figures=words.figures and " ")
    layer(frame.pen, "header", band, (still, run.sim, run.names, run.symbols), draw, FIGURES)
