"""Small parts that several screens share."""

from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Answer, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight


def draw_button(
    pen: Pen, box: Box, text: str, answer: Answer, chosen: bool = False, arrow: int | None = None
) -> None:
    """`arrow` is the way, in degrees, of one before the words."""
    face, ink = (theme.ACCENT, theme.NIGHT) if chosen else (theme.KEY, theme.TEXT)
    pen.plate(box, face, 12, edge=None if chosen else theme.FAINT)
    pen.text(
        text,
        box.inset(10, 0).cut_left(0 if arrow is None else 30)[1].centred(box.w, 34),
        theme.BODY,
        ink,
        CENTRE,
        Weight.BOLD,
    )
    if arrow is not None:
        pen.shape(Shape.ARROW, box.x + 28, box.cy, 10, ink, arrow)
    pen.on_touch(box.inset(-4, -6), answer)


def draw_slider(pen: Pen, track: Box, position: float, colour: Colour, knob: float) -> None:
    pen.bar(track, position, colour)
    pen.shape(Shape.DISC, track.x + position * track.w, track.cy, knob, colour)


def draw_stars(pen: Pen, x: float, y: float, radius: float, lit: int) -> None:
    """Three, centred on `x`. One that is not won is smaller as well as darker."""
    for index in range(3):
        size, colour = (radius, theme.ACCENT) if index < lit else (radius * 0.7, theme.EDGE)
        pen.shape(Shape.STAR, x + (index - 1) * radius * 2.15, y, size, colour)
