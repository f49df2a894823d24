"""The kiosk's first screen: a large moving picture for each thing to do."""

import math

import numpy as np

from lvgame.game.actions import Pick
from lvgame.game.rounds.player import COLOURS
from lvgame.game.scenes.pages import cast_of_game
from lvgame.game.scenes.welcome import Door, Welcome
from lvgame.habitats.cast import Cast, cast
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.shapes import Shape, draw_curve
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_slider
from lvgame.view.pictures.cards import draw_choice, is_lit, moving_clock, within
from lvgame.view.pictures.figures import draw_figure
from lvgame.view.pictures.groups import draw_chase, draw_overtaken, ground_of, weave
from lvgame.view.pictures.lettering import draw_title
from lvgame.view.pictures.signs import draw_badge

_GAP = 36.0
_WIDEST = 680.0  # of a card


def draw_welcome(frame: Frame, scene: Welcome) -> None:
    pen, layout, count = frame.pen, frame.layout, len(scene.doors)
    room = layout.screen.cut_bottom(layout.hints.h, 26)[1].inset(_GAP + 6, 0)
    title, room = room.cut_top(room.h * (0.15 if layout.portrait else 0.21))
    draw_title(frame, title.inset(0, 14), min(116, title.h * 0.58))
    if layout.portrait:
        boxes = room.rows(count, _GAP)
    else:
        boxes = room.centred(count * (_WIDEST + _GAP), room.h).columns(count, _GAP)
    clock = moving_clock(frame, scene.age)
    size = 50 if layout.compact else 68
    for index, (door, box) in enumerate(zip(scene.doors, boxes, strict=True)):
        label = pen.language.text(f"welcome.{door}")
        chosen = is_lit(pen, door, index == scene.index)
        shown = _wood() if door is Door.EXPLORE else cast_of_game(scene.games[door])
        across = 0.15 + 0.35 * index
        picture = draw_choice(
            pen, box, door, label, size, chosen, Pick(index), shown.habitat, across
        )
        _PICTURES[door](pen, picture, shown, clock)
        radius = min(52, 0.13 * _unit(picture))
        x, y = picture.right - radius - 18, picture.y + radius + 18
        draw_badge(pen, "play", x, y, radius, theme.ACCENT)


def _wood() -> Cast:
    return cast("snow", ("hare", "lynx"), [(1, 0)])


def _unit(box: Box) -> float:
    return min(box.w, 1.25 * box.h)


def _draw_play(pen: Pen, box: Box, shown: Cast, clock: float) -> None:
    draw_chase(pen, box, shown, 0.6 * _unit(box), 17, clock)


def _draw_together(pen: Pen, box: Box, shown: Cast, clock: float) -> None:
    ground, size = ground_of(box, shown), 0.34 * _unit(box)
    with within(pen, box):
        ahead = ground.x + 0.7 * ground.w, ground.cy
        draw_overtaken(pen, ground, shown.members[0], ahead, 0.4 * size, 5, clock)
        for index, (colour, lane) in enumerate(
            zip(COLOURS, ground.inset(0, 26).rows(4), strict=True)
        ):
            down, slope = weave(clock, index * 0.3)
            x = lane.x + lane.w * (0.45 + 0.12 * math.sin(0.9 * clock + 2.4 * index))
            y = lane.cy + down * lane.h * 0.1
            draw_figure(
                pen, shown.members[-1], x, y, size, clock + index / 3, colour, climb=slope / 2
            )
            pen.shape(Shape.DISC, x - 0.68 * size, y, 0.135 * size, theme.NIGHT)
            pen.shape(Shape.DISC, x - 0.68 * size, y, 0.12 * size, colour)
            pen.label(
                str(index + 1),
                x - 0.68 * size,
                y - 1,
                0.18 * size,
                theme.NIGHT,
                CENTRE,
                Weight.BLACK,
            )


def _draw_explore(pen: Pen, box: Box, shown: Cast, clock: float) -> None:
    """A gauge moves, and the swings and the herd follow it."""
    setting, unit = 0.5 + 0.42 * math.sin(0.9 * clock), _unit(box)
    board, land = box.cut_bottom(box.h * 0.34)
    land = land.cut_top(box.h * 0.3)[1]
    prey, hunter = shown.members
    with within(pen, box):
        for index, (across, down) in enumerate(
            ((0.62, 0.1), (0.86, 0.3), (0.68, 0.55), (0.88, 0.8))
        ):
            x = land.x + land.w * (across + 0.03 * math.sin(1.3 * clock + 2 * index))
            draw_figure(pen, prey, x, land.y + land.h * down, 0.2 * unit, clock + index / 3)
        x = land.x + land.w * (0.27 + 0.03 * math.sin(clock))
        draw_figure(pen, hunter, x, land.cy - 6, 0.42 * unit, clock)
    board = board.inset(20, 0).cut_bottom(18)[1]
    pen.plate(board, theme.PANEL, 18, 225)
    track, plot = board.inset(28, 10).cut_bottom(board.h * 0.26)
    along = np.linspace(0, 1, 60)
    for lag, member in ((1.4, hunter), (0.0, prey)):
        swing = np.sin(11 * along + 2 * clock - lag) * (0.08 + 0.4 * setting)
        points = np.asarray(plot.x + along * plot.w + 1j * (plot.cy - swing * plot.h), complex)
        draw_curve(pen.canvas, points * pen.scale, member.colour, 5 * pen.scale)
    draw_slider(pen, track.centred(track.w, 10), setting, theme.ACCENT, min(19, track.h * 0.5))


_PICTURES = {Door.PLAY: _draw_play, Door.TOGETHER: _draw_together, Door.EXPLORE: _draw_explore}
