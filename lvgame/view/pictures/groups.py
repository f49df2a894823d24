"""A cast's animals, set out as a picture."""

import math
from contextlib import nullcontext

from lvgame.base.numbers import clamp
from lvgame.habitats.cast import Cast, Member
from lvgame.habitats.colours import Colour
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.pictures.cards import within
from lvgame.view.pictures.figures import draw_figure

GOLDEN = 0.618034  # steps of this share fill a length evenly, however many are taken
_LAP_SECONDS = 3.6  # in which a chase overtakes its prey
_HERD = ((0.38, -0.22), (-0.38, 0.02), (0.3, 0.25))  # in lengths across, and shares down
_SPARK = (255, 236, 170)


def ground_of(box: Box, cast: Cast) -> Box:
    """The part of a picture where animals can stand."""
    return box.cut_top(box.h * min(0.3, cast.habitat.horizon))[1]


def draw_group(pen: Pen, box: Box, cast: Cast, clock: float) -> None:
    """Each species, with the hunters behind the hunted. Two rivals face each other."""
    members, ground = cast.members[::-1], ground_of(box, cast)
    pair = len(members) <= 2
    rivals = len(members) == 2 and all(member.grazes for member in members)
    places = ground.inset(14 if pair else 0.08 * box.w, 0).columns(len(members))
    with within(pen, box):
        for index, (member, place) in enumerate(zip(members, places, strict=True)):
            size = min(place.w * (0.94 if pair else 1.35), box.h * (0.8 if pair else 0.55))
            spots: tuple[tuple[float, float], ...] = (
                (0.0, 0.0 if pair else 0.42 * (0.5 - index % 2)),
            )
            if rivals or (pair and member.size < 0.9 * members[0].size):
                spots, size = _HERD, 0.54 * size
            for turn, (across, down) in enumerate(spots):
                bob = 0.03 * math.sin(1.7 * clock + 2 * turn) * bool(clock and member.animal.pace)
                x, y = place.cx + across * size, place.cy + (down + bob) * place.h
                moved = clock and clock + turn / 3
                draw_figure(pen, member, x, y, size, moved, facing_left=rivals and index > 0)


def weave(clock: float, lag: float = 0.0) -> tuple[float, float]:
    """A hunter's place from -1 (up) to 1, and its slope upwards."""
    turn = math.tau * (clock / (1.5 * _LAP_SECONDS) - lag)
    return math.sin(turn), -0.3 * math.cos(turn)


def draw_overtaken(
    pen: Pen,
    box: Box,
    prey: Member,
    mouth: tuple[float, float],
    size: float,
    count: int,
    clock: float,
) -> None:
    """A shoal or herd that parts before a hunter, whose `mouth` catches one now and then."""
    for index in range(count):
        lap = (clock / _LAP_SECONDS * (0.8 + 0.1 * (index % 5)) + index / count) % 1
        x = box.right + size - lap * (box.w + 2 * size)
        y = box.y + box.h * (0.06 + 0.88 * (index * GOLDEN % 1))
        near = math.exp(-(((x - mouth[0] + size) / (2.6 * size)) ** 2))
        aside = (y - mouth[1]) / (1.3 * size)
        if index % 6:
            push = near * math.tanh(2 * aside) * math.exp(-(aside**2) / 6)
            slope = -push * clamp((x - mouth[0] + 2 * size) / (2 * size), -0.6, 0.8)
            draw_figure(pen, prey, x, y + 1.2 * size * push, size, clock + index / 7, climb=slope)
        elif x > mouth[0]:
            closing = min(1.0, (x - mouth[0]) / (box.right - mouth[0]))
            draw_figure(pen, prey, x, mouth[1] + (y - mouth[1]) * closing, size, clock)
        else:
            _draw_spark(pen, mouth, size, (mouth[0] - x) / size, prey.colour)


def _draw_spark(
    pen: Pen, place: tuple[float, float], size: float, age: float, colour: Colour
) -> None:
    """`age` runs from 0 to 1."""
    if age < 1:
        pen.shape(Shape.STAR, *place, size * 0.36 * math.sin(math.pi * age) + 1, _SPARK)
        for ray in range(7):
            turn, reach = math.tau * ray / 7, size * (0.25 + 0.7 * age)
            x, y = place[0] + reach * math.cos(turn), place[1] + reach * math.sin(turn)
            pen.shape(Shape.DISC, x, y, size * 0.06 * (1 - age) + 1, colour)


def draw_chase(
    pen: Pen, box: Box, cast: Cast, size: float, count: int, clock: float, clipped: bool = True
) -> None:
    """The last species, `size` long, after `count` of the first."""
    ground, (down, slope) = ground_of(box, cast), weave(clock)
    x = box.x + max(0.56 * size, 0.3 * box.w) + 0.06 * size * math.sin(2.1 * clock)
    y = ground.cy + down * ground.h * 0.15
    mouth = x + 0.46 * size, y - 0.46 * size * slope
    with within(pen, box) if clipped else nullcontext():
        draw_overtaken(pen, ground, cast.members[0], mouth, 0.3 * size, count, clock)
        draw_figure(pen, cast.members[-1], x, y, size, clock, climb=slope)
