"""Which part of a long list is in view."""

from functools import partial

from lvgame.base.numbers import clamp
from lvgame.game.actions import Intent, Press
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.shapes import Shape

WIDTH = 44.0


class Scroller:
    def __init__(self) -> None:
        self._first = 0
        self._chosen = -1
        self._shown = 1

    def window(self, count: int, room: int, chosen: int) -> range:
        """Follows the choice when that moves; otherwise stays where a finger left it."""
        self._shown = shown = max(1, min(count, room))
        if chosen != self._chosen:
            self._chosen = chosen
            margin = int(shown > 2)
            self._first = int(clamp(self._first, chosen + margin + 1 - shown, chosen - margin))
        self._first = int(clamp(self._first, 0, count - shown))
        return range(self._first, self._first + shown)

    def draw(self, pen: Pen, box: Box, count: int) -> None:
        """A scroll bar whose halves turn the page."""
        track = box.centred(4, box.h - 64)
        pen.bar(track, 0, theme.EDGE)
        top, high = track.h * self._first / count, track.h * self._shown / count
        pen.fill(Box(track.x, track.y + top, track.w, high), theme.MUTED)
        upper, lower = box.rows(2)
        below = count - self._first - self._shown
        ends = (upper, box.y + 16, -1, self._first), (lower, box.bottom - 16, 1, below)
        for half, y, direction, beyond in ends:
            colour = theme.TEXT if beyond else theme.EDGE
            pen.shape(Shape.ARROW, box.cx, y, 11, colour, 90 * direction)
            pen.on_touch(half, partial(self._turn, direction))

    def _turn(self, direction: int, _x: float, _y: float) -> Intent:
        self._first += direction * max(1, self._shown - 1)
        return Press(None)
