"""A round's numbers over time, small, with a mark for everything that a player did."""

from collections.abc import Sequence

import numpy as np
import pygame

from lvgame.base.numbers import clamp
from lvgame.game.rounds.player import COLOURS
from lvgame.game.rounds.round import BEAT, Round
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.shapes import Shape, draw_curve, pairs
from lvgame.view.scenery.portraits import portrait

_POINTS = 150  # to a whole round's line
_FIRST_SPAN = 8.0  # seconds
_MARK_ROW = 5.0  # design units, for each player
_DASH, _HEAD_PITCH = 12.0, 54.0
_OWN_SCALE = 3.0  # a species this many times rarer than the commonest has a scale of its own


def tops(games: Sequence[Round]) -> list[float]:
    """The height of the plot for each species, the same for all of these rounds."""
    most = np.max([np.max(game.record.populations, axis=0) for game in games], axis=0)
    for species, level in games[0].lines.items():
        most[species] = max(most[species], level)
    highest = max(1.0, np.delete(most, np.array(games[0].minor, int)).max())
    shared = (own * _OWN_SCALE > highest for own in most)
    return [
        1.08 * (max(own, highest) if shares else max(4.0, 1.4 * own))
        for own, shares in zip(most, shared, strict=True)
    ]


def draw_plot(pen: Pen, box: Box, game: Round, heights: list[float], heads: float = 0) -> None:
    """`heads` is the room, right of the box, for each line's animal and its last count.

    Without them it is the plot of a round in play, whose time axis grows so that it is full.
    """
    span = game.seconds if heads else max(_FIRST_SPAN, game.elapsed)
    members, record, scale = game.world.cast.members, game.record, pen.scale
    marks, area = box.cut_bottom(_MARK_ROW * len(game.players) + 2, 2)
    rows = np.array(record.populations)
    chosen = np.unique([*range(0, len(rows), max(1, round(span / BEAT / _POINTS))), len(rows) - 1])
    across = area.x + area.w * chosen * BEAT / span
    pen.fill(Box(area.x, area.bottom, area.w, 1.5), theme.FAINT)
    lines = [
        across + 1j * (area.bottom - area.h * np.minimum(rows[chosen, species] / top, 1))
        for species, top in enumerate(heights)
    ]
    if len(chosen) > 1:
        floor = np.array([across[-1], across[0]]) + 1j * area.bottom
        chief = next(species for species in range(len(members)) if species not in game.minor)
        shade = theme.mix(theme.PANEL, members[chief].colour, 0.16)
        pygame.draw.polygon(pen.canvas, shade, pairs(np.append(lines[chief], floor) * scale))
    for species, level in game.lines.items():
        y = area.bottom - area.h * min(1.0, level / heights[species])
        faint = theme.mix(theme.PANEL, members[species].colour, 0.55)
        for x in np.arange(area.x, area.right - _DASH / 2, _DASH).tolist():
            pen.fill(Box(x, y, _DASH / 2, 1.5), faint)
    for species, line in enumerate(lines):
        minor = species in game.minor
        colour = theme.mix(members[species].colour, theme.PANEL, 0.55 * minor)
        draw_curve(pen.canvas, line * scale, colour, (2 if minor else 3.5) * scale)
        pen.shape(Shape.DISC, line[-1].real, line[-1].imag, 4, colour)
    if heads:
        _draw_heads(pen, area, game, [float(line[-1].imag) for line in lines], heads)
    for x, number in {(round(m.elapsed / span * area.w), m.player) for m in record.marks}:
        if number:  # nature's doings show in the lines alone
            row = Box(area.x + x, marks.y + _MARK_ROW * (number - 1), 1.5, _MARK_ROW + 1)
            pen.fill(row, COLOURS[number - 1])


def _draw_heads(pen: Pen, area: Box, game: Round, ends: list[float], wide: float) -> None:
    """The counts tell the lines' scales, which may differ."""
    floor, x = area.y - _HEAD_PITCH / 2, area.right + wide / 2 + 4
    order = sorted(range(len(ends)), key=ends.__getitem__)
    for index, species in enumerate(order):
        lowest = area.bottom - _HEAD_PITCH * (len(order) - index - 0.7)
        floor = y = clamp(ends[species], floor + _HEAD_PITCH, lowest)
        member = game.world.cast.members[species]
        picture = portrait(member, round(0.9 * wide * pen.scale))
        pen.paste(picture, picture.get_rect(center=(x * pen.scale, (y - 10) * pen.scale)))
        count = pen.language.say(game.world.counts[species])
        pen.label(count, x, y + 16, theme.SMALL, member.text_colour, CENTRE)
