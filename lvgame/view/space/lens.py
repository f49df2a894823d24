"""A magnifying glass on the watched spot, with more animals in it where they are thicker."""

import cmath
import math

import pygame

from lvgame.game.space.toolbox import HANDLE, SPOT_RADIUS, Point
from lvgame.sim.spatial import SpatialSimulation
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.compat import translucent
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.plots.run import PlottedRun

_MOST = 6  # animals of a species, at its crest
_SIZES = (0.3, 0.45, 0.6)  # of the radius; each swells through these as it appears
_GOLDEN_TURN = math.pi * (3 - math.sqrt(5))
_CIRCLING = 0.5  # radians a second


def draw_lens(frame: Frame, run: PlottedRun, sim: SpatialSimulation, place: Point) -> None:
    """`place` is in shares of the screen."""
    assert sim.grid
    pen, field, (wide, high) = frame.pen, frame.shared.field, frame.pen.canvas.get_size()
    pixels = round(SPOT_RADIUS * math.sqrt(wide * high))
    middle = complex(place[0] * wide, place[1] * high)
    glass = pen.cache.made(_glass, pixels)
    pen.paste(
        glass, glass.get_rect().move(round(middle.real) - pixels, round(middle.imag) - pixels)
    )
    crests, radius = field.waves.crests if field.waves else sim.crests, pixels / pen.scale
    here = zip(run.cast.members, sim.grid.at(sim.spot), crests, strict=False)
    for species, (member, animals, crest) in enumerate(here):
        steps = round(_MOST * len(_SIZES) * min(1.0, animals / crest))
        for index in range(math.ceil(steps / len(_SIZES))):
            size = _SIZES[min(len(_SIZES), steps - index * len(_SIZES)) - 1]
            turn = _GOLDEN_TURN * index + 1.9 * species + _CIRCLING * field.clock
            away = cmath.rect(0.64 * radius * math.sqrt((index + 0.5) / _MOST), turn)
            at = middle / pen.scale + away
            draw_portrait(pen, member, at.real, at.imag, size * radius, away.imag > 0)


def _glass(radius: int) -> pygame.Surface:
    """Its rim touches the top and the left, and its handle points down and right."""
    r = 2 * radius  # it is drawn twice as large, for smooth edges
    side = round(r * (1.2 + HANDLE * math.sqrt(0.5)))
    large, middle = translucent((side, side)), pygame.Vector2(r, r)
    for colour, width in ((theme.NIGHT, 0.17), (theme.ACCENT, 0.12)):
        for step in range(24):
            along = r * (1 + (HANDLE - 1) * step / 23) * math.sqrt(0.5)
            pygame.draw.circle(large, colour, (r + along, r + along), width * r)
    for paint, share in ((theme.NIGHT, 1), (theme.TEXT, 0.97), ((*theme.NIGHT, 205), 0.9)):
        pygame.draw.circle(large, paint, middle, share * r)
    return pygame.transform.smoothscale(large, (side // 2, side // 2))
