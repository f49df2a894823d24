"""A lesson's answers, each pictured from what it claims."""

import math

import numpy as np

from lvgame.game.actions import Device, Pick
from lvgame.game.lessons.claims import Claim, Measure
from lvgame.game.lessons.lesson import Lesson
from lvgame.game.scenes.lesson import LessonScene
from lvgame.habitats.cast import Member
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.shapes import draw_curve
from lvgame.view.lessons.records import draw_miss
from lvgame.view.pictures.cards import draw_choice, is_lit, moving_clock, within
from lvgame.view.pictures.figures import draw_dead, draw_figure
from lvgame.view.pictures.finger import draw_finger
from lvgame.view.pictures.signs import draw_badge

_GAP = 34.0
_WIDEST = 620.0
_TAP_SECONDS = 1.6
# Where the animals of a claim stand, in shares of their room. The first few are the living.
_CROWD = (
    (0.3, 0.2), (0.62, 0.17), (0.14, 0.5), (0.46, 0.48), (0.78, 0.44), (0.28, 0.8), (0.6, 0.78),
    (0.88, 0.74),
)  # fmt: skip
_THREE = ((0.5, 0.7), (0.25, 0.3), (0.75, 0.3))
_GROUPS = {
    "more": (_CROWD, 8, 0.38),
    "plenty": (_CROWD, 8, 0.38),
    "fewer": (_THREE, 1, 0.5),
    "gone": (_THREE, 0, 0.5),
}
# How many animals stand in each of a row of piles, as time passes.
_PILES = {"wilder": (4, 1, 4, 1), "calmer": (4, 1, 2, 2)}
_TANK = ((0.5, 0.5), (0.27, 0.22), (0.73, 0.78), (0.73, 0.22), (0.27, 0.78))
_STEADY = (_THREE, 3, 0.5)  # places, how many of them live, and each one's size


def draw_answers(frame: Frame, room: Box, scene: LessonScene) -> None:
    pen, lesson, beside = frame.pen, scene.lesson, frame.layout.portrait
    count = len(lesson.answers)
    row = room.centred(count * (_WIDEST + _GAP), room.h)
    boxes = room.rows(count, _GAP * 0.8) if beside else row.columns(count, _GAP)
    # A finger has no cursor, and a marked answer would look like the right one.
    by_finger = frame.devices.device is Device.POINTER
    for index, (answer, box) in enumerate(zip(lesson.answers, boxes, strict=True)):
        label = lesson.text(f"answer.{answer.name}", pen.language)
        chosen = is_lit(pen, index, index == scene.index)
        size = 34 if frame.layout.compact else 44
        picture = draw_choice(
            pen, box, index, label, size, chosen and not by_finger, Pick(index), None, beside=beside
        )
        clock = moving_clock(frame, scene.age)
        draw_answer(pen, picture, lesson, index, clock * (chosen or by_finger))
        if by_finger:  # on all alike, or it would seem to say which is right
            draw_finger(pen, box.right - 44, box.bottom - 58, clock / _TAP_SECONDS % 1)


def draw_answer(
    pen: Pen, box: Box, lesson: Lesson, index: int, clock: float = 0.0, twin_leads: bool = True
) -> None:
    """`twin_leads` says which of two runs that have come apart has more animals."""
    if lesson.measure is Measure.RECORDS:
        draw_miss(pen, box, lesson, index, clock)
        return
    claims, members = lesson.answers[index].claims, lesson.preset.cast.members
    parts = box.inset(16, 12).columns(len(claims))
    with within(pen, box):
        for (species, claim), part in zip(claims.items(), parts, strict=True):
            if claim.measure is Measure.GAP:
                _draw_tanks(pen, part, members[species], claim.name, clock, twin_leads)
            else:
                _draw_claim(pen, part, members[species], claim, clock)


def _draw_claim(pen: Pen, box: Box, member: Member, claim: Claim, clock: float) -> None:
    radius = min(box.h * 0.23, box.w * 0.19)
    if box.w > 1.3 * box.h:
        badge, room = box.cut_right(2.3 * radius, 6)
    else:
        badge, room = box.cut_bottom(2.1 * radius)
    (_draw_level if claim.measure is Measure.LEVEL else _draw_piles)(
        pen, room, member, claim.name, clock
    )
    draw_badge(pen, claim.name, badge.cx, badge.cy, radius)


def _draw_level(pen: Pen, box: Box, member: Member, claim: str, clock: float) -> None:
    places, living, share = _GROUPS.get(claim, _STEADY)
    room = box.centred(1.45 * box.h, box.h)
    size = share * min(room.h, room.w * 0.85)
    for index, (across, down) in enumerate(places):
        x, y = room.x + across * room.w, room.y + down * room.h
        if index < living:
            draw_figure(pen, member, x, y, size, clock and clock + index / 3)
        else:
            draw_dead(pen, member, x, y, size)


def _draw_piles(pen: Pen, box: Box, member: Member, claim: str, clock: float) -> None:
    """Many and few in turn, under the curve that they make."""
    piles = _PILES[claim]
    room = box.centred(1.8 * box.h, box.h)
    pitch = room.h / (max(piles) + 0.4)
    size = min(1.4 * pitch, 0.95 * room.w / len(piles))
    along = np.linspace(-0.4, len(piles) - 0.6, 70)
    eased = np.floor(along) + (1 - np.cos(math.pi * (along % 1))) / 2
    heights = np.interp(eased, range(len(piles)), piles) + 0.3
    points = room.x + (along + 0.5) * room.w / len(piles) + 1j * (room.bottom - pitch * heights)
    draw_curve(pen.canvas, np.asarray(points, complex) * pen.scale, theme.TEXT, 4 * pen.scale)
    for count, column in zip(piles, room.columns(len(piles)), strict=True):
        for level in range(count):
            y = room.bottom - (level + 0.5) * pitch
            draw_figure(pen, member, column.cx, y, size, clock and clock + level / 3)


def _draw_tanks(
    pen: Pen, box: Box, member: Member, claim: str, clock: float, twin_leads: bool
) -> None:
    """The run and its twin, with as many animals in each or with few in one."""
    counts = (1, len(_TANK))[:: 1 if twin_leads else -1] if claim == "apart" else (3, 3)
    tanks = box.centred(2.8 * box.h, box.h).columns(2, 0.3 * box.h)
    for count, tank, colour in zip(counts, tanks, (member.colour, theme.TWIN), strict=True):
        pen.plate(tank, theme.NIGHT, 0.16 * tank.h, 170, edge=colour)
        for index, (across, down) in enumerate(_TANK[:count]):
            x, y = tank.x + across * tank.w, tank.y + down * tank.h
            size = min(0.36 * tank.w, 0.42 * tank.h)
            draw_figure(pen, member, x, y, size, clock and clock + index / 3, colour)
    draw_badge(pen, claim, box.cx, box.cy, min(0.18 * box.h, 0.15 * box.w))
