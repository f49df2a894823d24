"""Shapes as SVG text, in the part of SVG that SDL can draw: paths, strokes and gradients.

Every point is written `x,y` in absolute terms, and nothing else has a comma. So a finished drawing
can still be moved, bent and measured.
"""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, pairwise

from lvgame.habitats.colours import Colour

Point = tuple[float, float]

_POINT = re.compile(r"(-?[\d.]++),(-?[\d.]+)")
_WIDTH = re.compile(r'(?<=stroke-width=")[\d.]+')
_ARC = 0.5523  # the handle of a Bézier quarter circle


@dataclass(frozen=True)
class Fade:
    """A gradient down a shape, or out from its middle. A stop is a place, colour and opacity."""

    stops: tuple[tuple[float, Colour, float], ...]
    radial: bool = False
    span: Point | None = None  # its top and bottom in the drawing, if not those of the shape


Paint = Colour | Fade


def fade(*colours: Colour, span: Point | None = None) -> Fade:
    last = len(colours) - 1
    return Fade(tuple((i / last, colour, 1.0) for i, colour in enumerate(colours)), span=span)


def _hex(colour: Colour) -> str:
    return f"#{bytes(colour).hex()}"


@lru_cache(maxsize=256)
def _paint(paint: Paint) -> tuple[str, str]:
    """The definitions that it needs, and its name."""
    if not isinstance(paint, Fade):
        return "", _hex(paint)
    name = f"g{abs(hash((paint.stops, paint.radial, paint.span or 0))):x}"
    kind, place = "linearGradient", 'x1="0%" y1="0%" x2="0%" y2="100%"'
    if paint.radial:
        kind, place = "radialGradient", 'cx="50%" cy="50%" r="50%"'
    elif paint.span:
        top, bottom = paint.span
        place = f'gradientUnits="userSpaceOnUse" x1="0" y1="{top}" x2="0" y2="{bottom}"'
    stops = "".join(
        f'<stop offset="{at:.3f}" stop-color="{_hex(colour)}" stop-opacity="{opacity:.3f}"/>'
        for at, colour, opacity in paint.stops
    )
    return f'<defs><{kind} id="{name}" {place}>{stops}</{kind}></defs>', f"url(#{name})"


def shape(path: str, paint: Paint, opacity: float = 1) -> str:
    definitions, fill = _paint(paint)
    return f'{definitions}<path d="{path}" fill="{fill}" opacity="{opacity:.2f}"/>'


def line(path: str, colour: Colour, width: float, opacity: float = 1) -> str:
    return (
        f'<path d="{path}" fill="none" stroke="{_hex(colour)}" stroke-width="{width:.2f}" '
        f'stroke-linecap="round" stroke-linejoin="round" opacity="{opacity:.2f}"/>'
    )


def _listed(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.2f},{y:.2f}" for x, y in points)


def straight(*points: Point) -> str:
    """The path that joins the points."""
    return f"M{_listed(points[:1])} L{_listed(points[1:])} "


def smooth(points: Sequence[Point], closed: bool = False) -> str:
    """The path that curves through the points (a Catmull-Rom spline)."""
    ring = [points[-1], *points, *points[:2]] if closed else [points[0], *points, points[-1]]
    path = f"M{_listed(points[:1])} "
    for (ax, ay), (bx, by), (cx, cy), (dx, dy) in zip(
        ring, ring[1:], ring[2:], ring[3:], strict=False
    ):
        handles = (bx + (cx - ax) / 6, by + (cy - ay) / 6), (cx - (dx - bx) / 6, cy - (dy - by) / 6)
        path += f"C{_listed([*handles, (cx, cy)])} "
    return path + "Z " * closed


def ellipse(x: float, y: float, across: float, down: float | None = None) -> str:
    """The path of an ellipse with these radii, or of a circle."""
    down = across if down is None else down
    unit = [(1, _ARC), (_ARC, 1), (0, 1), (-_ARC, 1), (-1, _ARC), (-1, 0)]
    unit += [(-u, -v) for u, v in unit]
    curve = _listed((x + u * across, y + v * down) for u, v in unit)
    return f"M{x + across:.2f},{y:.2f} C{curve} Z "


def dots(places: Iterable[tuple[float, float, float]], paint: Paint, opacity: float = 1) -> str:
    """Circles, each given by its middle and its radius."""
    return shape("".join(ellipse(*place) for place in places), paint, opacity)


def halo(x: float, y: float, radius: float, colour: Colour, opacity: float) -> str:
    stops = tuple((at, colour, opacity * (1 - at) ** 2) for at in (0, 0.2, 0.4, 0.6, 0.8, 1))
    return shape(ellipse(x, y, radius), Fade(stops, radial=True))


def limb(joints: Sequence[Point], widths: Sequence[float], paint: Paint) -> str:
    """Tapering bones with round joints."""
    path = "".join(ellipse(x, y, width / 2) for (x, y), width in zip(joints, widths, strict=True))
    for (start, end), (thick, thin) in zip(pairwise(joints), pairwise(widths), strict=True):
        across = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) + 90
        corners = (start, thick), (start, -thick), (end, -thin), (end, thin)
        path += straight(*(towards(joint, across, width / 2) for joint, width in corners)) + "Z "
    return shape(path, paint)


def whirl(reach: float, colour: Colour, width: float) -> str:
    """A spiral of nearly two turns, from the origin out to `reach`."""
    angles = [step * 0.4 for step in range(1, 30)]
    points = [(reach * a / 11.6 * math.cos(a), reach * a / 11.6 * math.sin(a)) for a in angles]
    return line(smooth(points), colour, width)


def towards(start: Point, degrees: float, distance: float) -> Point:
    """The point at this angle, clockwise from the right."""
    angle = math.radians(degrees)
    return start[0] + distance * math.cos(angle), start[1] + distance * math.sin(angle)


def wave(turns: float) -> float:
    return math.sin(math.tau * turns)


def warped(drawing: str, move: Callable[[float, float], Point]) -> str:
    """A drawing or a path, with each of its points moved."""
    parts = _POINT.split(drawing)
    points = map(move, map(float, parts[1::3]), map(float, parts[2::3]))
    return "{:.2f},{:.2f}".join(parts[::3]).format(*chain.from_iterable(points))


def turned(drawing: str, degrees: float, x: float = 0, y: float = 0) -> str:
    """Clockwise about a point."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return warped(
        drawing, lambda u, v: (x + (u - x) * cos - (v - y) * sin, y + (u - x) * sin + (v - y) * cos)
    )


def placed(drawing: str, x: float, y: float, scale: float = 1, degrees: float = 0) -> str:
    """Turned and scaled about its origin, which then goes to the point. Below 0, scale mirrors."""
    cos, sin, size = math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), abs(scale)
    drawing = _WIDTH.sub(lambda width: f"{float(width[0]) * size:.2f}", drawing)
    return warped(
        drawing, lambda u, v: (x + (u * cos - v * sin) * scale, y + (u * sin + v * cos) * size)
    )


def both_sides(drawing: str) -> str:
    """With its reflection in the x axis."""
    return drawing + warped(drawing, lambda x, y: (x, -y))


def bounds(drawing: str) -> tuple[float, float, float, float]:
    """The left, top, right and bottom of a box that holds it."""
    parts = _POINT.split(drawing)
    xs, ys = list(map(float, parts[1::3])), list(map(float, parts[2::3]))
    margin = max(map(float, _WIDTH.findall(drawing)), default=0) / 2
    return min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin
