"""A plotting area with a grid, on which data become finite, clipped pixels."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lvgame.base.numbers import clamp
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, RIGHT, Pen
from lvgame.view.kit.shapes import Shape, draw_curve, shape_picture
from lvgame.view.kit.theme import Colour
from lvgame.view.plots.axis import Axis, Zoom, tick_text

TICK_ROW = 24.0  # the height of the numbers under a chart

_OVERSHOOT = 2.0  # how many times its own size a line may run beyond the area before it is bent
_ROW_PITCH, _COLUMN_PITCH = 28.0, 66.0  # the least room for a tick


def zoomed(
    pen: Pen, name: object, log: bool, least: float, most: float, scale: float | None = None
) -> Axis:
    """An axis that eases towards holding these values."""
    zoom = pen.cache.keep((Zoom, name, log), Zoom, log)
    axis = zoom.axis(least, most, pen.cache.seconds)
    pen.cache.easing |= zoom.moving
    return replace(axis, scale=scale or 1.0)


def tick_gutter(pen: Pen, name: object, axes: Iterable[Axis], height: float) -> float:
    """The room that the numbers beside vertical axes need, eased."""
    texts = [text for axis in axes for text, _ in _row_ticks(pen, axis, height)]
    widest = max((pen.width(text, theme.TICK) for text in texts), default=0)
    return pen.cache.eased(("gutter", name), 10 * max(3, widest // 10 + 2))


def _row_ticks(pen: Pen, axis: Axis, height: float) -> list[tuple[str, float]]:
    ticks, step = axis.ticks(min(7, height / _ROW_PITCH))
    made = pen.cache.made
    return [(made(tick_text, pen.language, at, step, axis.log), share) for at, share in ticks]


class Chart:
    def __init__(self, pen: Pen, area: Box, x: Axis, y: Axis) -> None:
        self.pen, self.area, self.x, self.y = pen, area, x, y

    def rule_rows(self, colour: Colour = theme.MUTED, zero: bool = True) -> None:
        """Level lines, with as many of their numbers as there is room for, from the top down."""
        pen, area = self.pen, self.area
        free_from = -math.inf
        for text, share in reversed(_row_ticks(pen, self.y, area.h)):
            y = area.bottom - share * area.h
            pen.fill(Box(area.x, y, area.w, 1), theme.GRID)
            y = clamp(y, area.y + 5, area.bottom - 5)
            if y >= free_from and (zero or share > 0):
                pen.label(text, area.x - 7, y, colour=colour, align=RIGHT)
                free_from = y + theme.TICK
        pen.fill(Box(area.x, area.bottom, area.w, 1), theme.FAINT)

    def rule_columns(
        self, wording: Callable[[float, float], str] | None = None, until: float = math.inf
    ) -> None:
        """`wording` words a tick from its place and the step. No number reaches past `until`."""
        pen, area = self.pen, self.area
        reach = self.x.high * self.x.scale
        wordy = not self.x.log and not 0.1 <= reach < 10_000
        ticks, step = self.x.ticks(min(9, area.w / (_COLUMN_PITCH * (1.4 if wordy else 1))))
        for place, share in ticks:
            x = area.x + share * area.w
            pen.fill(Box(x, area.y, 1, area.h), theme.GRID)
            if wording:
                text = wording(place, step)
            else:
                text = pen.cache.made(tick_text, pen.language, place, step, self.x.log)
            half = pen.width(text, theme.TICK) / 2
            if area.x - 24 <= x - half and x + half <= min(until, area.right + 10):
                pen.label(text, x, area.bottom + TICK_ROW / 2 + 2, align=CENTRE)

    @contextmanager
    def clipped(self) -> Iterator[None]:
        canvas = self.pen.canvas
        canvas.set_clip(self.pen.pixels(self.area.inset(-2, -2)))
        try:
            yield
        finally:
            canvas.set_clip(None)

    def pixels(self, xs: Any, ys: Any) -> NDArray[np.complex128]:
        area, scale = self.area, self.pen.scale
        across, up = (
            np.fmin(np.fmax(share, -_OVERSHOOT), 1 + _OVERSHOOT)  # these also replace NaN
            for share in (self.x.share(xs), self.y.share(ys))
        )
        corner = complex(area.x, area.bottom) * scale
        return np.asarray(corner + across * (area.w * scale) - up * (area.h * scale * 1j))

    def curve(self, xs: Any, ys: Any, colour: Colour, width: float) -> None:
        draw_curve(self.pen.canvas, self.pixels(xs, ys), colour, width * self.pen.scale)

    def across(self, x: float) -> float:
        """Where this value lies, or the nearer edge."""
        return self.area.x + clamp(float(self.x.share(x)), 0, 1) * self.area.w

    def down(self, y: float) -> float:
        return self.area.bottom - clamp(float(self.y.share(y)), 0, 1) * self.area.h

    def shows(self, x: float, y: float) -> bool:
        """Zero counts as lying on the edge of a log axis."""
        pairs = ((self.x, x), (self.y, y))
        return all(
            0 <= axis.share(value) <= 1 or (axis.log and value == 0) for axis, value in pairs
        )

    def mark(self, shape: Shape, x: float, y: float, radius: float, colour: Colour) -> None:
        if self.shows(x, y):
            self.pen.shape(shape, self.across(x), self.down(y), radius, colour)

    def marks(self, shape: Shape, points: Any, radius: float, colour: Colour) -> None:
        """Many at once. `points` has a row across and a row up."""
        pen, size = self.pen, max(1, round(radius * self.pen.scale))
        across, up = self.x.share(points[0]), self.y.share(points[1])
        if self.x.log:
            across = np.where(points[0] == 0, 0, across)
        if self.y.log:
            up = np.where(points[1] == 0, 0, up)
        shown = (np.minimum(across, up) >= 0) & (np.maximum(across, up) <= 1)
        xs, ys = self.area.x + across * self.area.w, self.area.bottom - up * self.area.h
        corners = (np.array([xs, ys]).T[shown] * pen.scale).round() - size - 1
        picture = pen.cache.made(shape_picture, shape, size, colour, 0)
        pen.canvas.blits([(picture, corner) for corner in corners.tolist()], doreturn=False)

    def level(self, y: float, colour: Colour) -> None:
        """A dashed line across the area."""
        if 0 <= self.y.share(y) <= 1:
            down = self.down(y) - 1
            for x in range(0, int(self.area.w) - 9, 18):
                self.pen.fill(Box(self.area.x + x, down, 9, 2), colour)
