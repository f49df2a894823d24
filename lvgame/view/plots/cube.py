"""The large phase plot of three or more species: three of them, in a box that turns."""

import cmath
import math
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.game.actions import Intent, Press
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.shapes import Shape, draw_curve, pairs
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.plots.axis import Axis, tick_text
from lvgame.view.plots.legend import Key, draw_keys, titled
from lvgame.view.plots.notes import trace_keys
from lvgame.view.plots.run import PlottedRun, Rows
from lvgame.view.plots.trail import (
    FORECAST,
    MARKERS,
    draw_here,
    draw_trail,
    equilibrium_keys,
    species_axis,
    thinned_forecast,
)

_TRAIL_SECONDS = 90.0  # of play
_FRONT = -0.75 * math.pi  # radians; the corner where all are fewest is then at the back
_SWING = 0.62  # radians each way, within which the walls stay behind the trail
_SWING_SECONDS = 22.0
_DRAG = 0.005  # radians to a design unit
_REST_SECONDS = 3.0  # after a finger has turned it
_TILT = 0.34  # how deep the floor looks, beside its width
_HEIGHT = 0.74  # likewise
_FACES = tuple(theme.mix(theme.PANEL, theme.TRACE, share) for share in (0.03, 0.05, 0.085))
_SHADOW = theme.mix(theme.PANEL, theme.TRACE, 0.22)


class _Turntable:
    """It swings to and fro."""

    def __init__(self) -> None:
        self._phase = 0.0  # radians
        self._untouched = math.inf  # seconds
        self._finger = 0.0

    @property
    def angle(self) -> float:
        return _FRONT + _SWING * math.sin(self._phase)

    def turn(self, seconds: float, by_itself: bool) -> None:
        self._untouched += seconds
        if by_itself and self._untouched > _REST_SECONDS:
            self._phase = (self._phase + math.tau * seconds / _SWING_SECONDS) % math.tau

    def drag(self, x: float, _y: float) -> Intent:
        if self._untouched < 0.25:  # else it has only just landed
            turned = math.sin(self._phase) + (x - self._finger) * _DRAG / _SWING
            self._phase = math.asin(clamp(turned, -1, 1))
        self._finger, self._untouched = x, 0.0
        return Press(None)


@dataclass(frozen=True)
class Camera:
    """Sees the unit cube from a little above. Places are x + iy, in design units."""

    middle: complex
    size: float
    angle: float

    def place(self, first: Any, second: Any, up: Any) -> Any:
        floor = (first - 0.5 + 1j * (second - 0.5)) * cmath.exp(1j * self.angle)
        rise = _TILT * floor.imag + _HEIGHT * (up - 0.5)
        return self.middle + self.size * (floor.real - 1j * rise)


def draw_cube(pen: Pen, box: Box, run: PlottedRun, name: str) -> None:
    """The chosen pair are the first and the upright axis, and one more species gives the depth."""
    sim, language, count = run.sim, pen.language, len(run.names)
    first, up = (run.species[each] for each in run.pair)
    depth = next(s % count for s in range(first, first + count) if s % count not in (first, up))
    trio = first, depth, up
    points = [each for each in run.equilibria if all(each.point[s] for s in trio)]
    keys = [Key(language.text("plot.forecast"), FORECAST), *equilibrium_keys(points, language)]
    room = titled(pen, box, language.text("plot.phase"))
    room = draw_keys(pen, room, keys + trace_keys(run, language))
    table = pen.cache.keep((_Turntable, name), _Turntable)
    table.turn(pen.cache.seconds, by_itself=not run.still)
    pen.on_touch(room, table.drag, draggable=True)

    size = min((room.w - 130) / math.sqrt(2), (room.h - 30) / (_HEIGHT + _TILT * math.sqrt(2)))
    camera = Camera(complex(room.cx, room.cy - 8), size, table.angle)
    rows = run.rows(sim.t - _TRAIL_SECONDS * run.pace, 1400)
    axes = [species_axis(pen, run, rows, species, points, name) for species in trio]
    shares = partial(_shares, axes, trio)
    trail = shares(rows[:, 1:])
    _draw_faces(pen, camera, axes)
    draw_curve(pen.canvas, camera.place(trail[0], trail[1], 0) * pen.scale, _SHADOW, 1)
    for index, species in enumerate(trio):
        _draw_edge(pen, camera, index, run.cast.members[species].colour)
    forecast = camera.place(*shares(thinned_forecast(run)))
    draw_curve(pen.canvas, forecast * pen.scale, FORECAST, 1)
    if sim.twin:
        twin = camera.place(*shares(rows[:, 1 + count :]))
        draw_curve(pen.canvas, twin[len(twin) // 2 :] * pen.scale, theme.TWIN, 1)
        pen.shape(Shape.RING, twin[-1].real, twin[-1].imag, 7, theme.TWIN)
    line = camera.place(*trail)
    draw_trail(pen, line * pen.scale)
    for each in points:
        inside = shares(np.array([each.point]))
        if all(0 < share[0] < 1 for share in inside):
            place = camera.place(*inside)[0]
            pen.shape(MARKERS[each.stability], place.real, place.imag, 9, theme.ACCENT)
    foot = camera.place(trail[0][-1], trail[1][-1], 0)
    draw_curve(pen.canvas, np.array([foot, line[-1]]) * pen.scale, theme.FAINT, 1)
    pen.shape(Shape.DISC, foot.real, foot.imag, 4, theme.FAINT)
    draw_here(pen, line[-1].real, line[-1].imag, large=True)
    taken: list[Box] = []
    for index, species in enumerate(trio):
        _name_edge(pen, room, camera, index, run, species, taken)
    for index, species in enumerate(trio):
        _number_edge(pen, camera, index, axes[index], run.cast.members[species].text_colour, taken)


def _shares(axes: list[Axis], trio: tuple[int, ...], populations: Rows) -> list[Any]:
    along = (axis.share(populations[:, s]) for axis, s in zip(axes, trio, strict=True))
    return [np.fmin(np.fmax(share, 0), 1) for share in along]


def _along(camera: Camera, index: int, share: float, aside: float = 0) -> complex:
    """On an axis, or `aside` from it and away from the box. The level ones are at the front."""
    ways = (share, 1 + aside, 0), (1 + aside, share, 0), (1 + aside, -aside, share)
    return complex(camera.place(*ways[index]))


def _draw_faces(pen: Pen, camera: Camera, axes: list[Axis]) -> None:
    """Two walls and the floor: each lies where one of the three species is fewest."""

    def pixels(face: int, one: Any, other: Any) -> Any:
        shares = [one, other]
        shares.insert(face, 0)
        return camera.place(*shares) * pen.scale

    ticks = [[share for _, share in axis.ticks(5)[0]] for axis in axes]
    for face, colour in enumerate(_FACES):
        corners = pixels(face, np.array([0, 1, 1, 0, 0]), np.array([0, 0, 1, 1, 0]))
        pygame.draw.polygon(pen.canvas, colour, pairs(corners))
        for index, marked in enumerate(ticks[:face] + ticks[face + 1 :]):
            for share in marked:
                line = (((end, share) if index else (share, end)) for end in (0, 1))
                start, end = ((p.real, p.imag) for p in (pixels(face, *each) for each in line))
                pygame.draw.line(pen.canvas, theme.GRID, start, end)  # too faint to smooth
        draw_curve(pen.canvas, corners, theme.EDGE, 1)


def _draw_edge(pen: Pen, camera: Camera, index: int, colour: theme.Colour) -> None:
    edge = np.array([_along(camera, index, share) for share in (0, 1)])
    draw_curve(pen.canvas, edge * pen.scale, theme.mix(theme.PANEL, colour, 0.8), 2 * pen.scale)


def _name_edge(
    pen: Pen, room: Box, camera: Camera, index: int, run: PlottedRun, species: int, taken: list[Box]
) -> None:
    """The animal beside its axis, and under that its name, unless another is in the way."""
    member = run.cast.members[species]
    at = _along(camera, index, 1) - 62j if index == 2 else _along(camera, index, 0.5, 0.36)
    wide = min(max(44, pen.width(run.label(species), theme.SMALL, Weight.BOLD) + 2), 190)
    x = clamp(at.real, room.x + wide / 2, room.right - wide / 2)
    y = clamp(at.imag, room.y + 10, room.bottom - 46)
    draw_portrait(pen, member, x, y, 44)
    words = Box(x - wide / 2, y + 18, wide, 26)
    if _claim(words, taken):
        pen.text(run.label(species), words, theme.SMALL, member.text_colour, CENTRE, Weight.BOLD)
    taken.append(Box(x - 22, y - 16, 44, 32))


def _number_edge(
    pen: Pen, camera: Camera, index: int, axis: Axis, colour: theme.Colour, taken: list[Box]
) -> None:
    ticks, step = axis.ticks(5 if camera.size > 240 else 3)
    for place, share in ticks:
        text = pen.cache.made(tick_text, pen.language, place, step, axis.log)
        at, wide = (
            _along(camera, index, share, 0.05 if index == 2 else 0.1),
            pen.width(text, theme.TICK),
        )
        if share > 0.05 and _claim(Box(at.real - wide / 2, at.imag - 9, wide, 18), taken):
            pen.label(text, at.real, at.imag, colour=colour, align=CENTRE)


def _claim(box: Box, taken: list[Box]) -> bool:
    """Whether `box` was free. If so it now is taken."""
    free = not any(
        abs(box.cx - other.cx) < (box.w + other.w) / 2 + 2
        and abs(box.cy - other.cy) < (box.h + other.h) / 2
        for other in taken
    )
    if free:
        taken.append(box)
    return free
