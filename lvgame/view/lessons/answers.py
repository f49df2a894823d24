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
from lvgame.view.pictures.cards import draw_choice, moving_clock, within
from lvgame.view.pictures.figures import GHOST, draw_figure
from lvgame.view.pictures.finger import draw_finger
from lvgame.view.pictures.signs import draw_badge

_GAP = 34.0
_WIDEST = 620.0
_POINT_SECONDS = 1.6  # at each answer in turn
# Where the animals of a claim stand, in shares of their room. The first few are the living.
_CROWD = (
    (0.3, 0.2), (0.62, 0.17), (0.14, 0.5), (0.46, 0.48), (0.78, 0.44), (0.28, 0.8), (0.6, 0.78),
    (0.88, 0.74),
)  # fmt: skip
_THREE = ((0.5, 0.7), (0.25, 0.3), (0.75, 0.3))
_GROUPS = {"more": (_CROWD, 8, 0.38), "fewer": (_THREE, 1, 0.5), "gone": (((0.5, 0.5),), 0, 0.95)}
_STEADY = (_THREE, 3, 0.5)  # places, how many of them live, and each one's size


def draw_answers(frame: Frame, room: Box, scene: LessonScene) -> None:
    pen, lesson, beside = frame.pen, scene.lesson, frame.layout.portrait
    count = len(lesson.answers)
    row = room.centred(count * (_WIDEST + _GAP), room.h)
    boxes = room.rows(count, _GAP * 0.8) if beside else row.columns(count, _GAP)
    # A finger has no cursor, and a marked answer would look like the right one.
    by_finger = frame.devices.device is Device.POINTER
    for index, (answer, box) in enumerate(zip(lesson.answers, boxes, strict=True)):
        label, chosen = lesson.text(f"answer.{answer.name}", pen.language), index == scene.index
        size = 34 if frame.layout.compact else 44
        picture = draw_choice(
            pen, box, index, label, size, chosen and not by_finger, Pick(index), None, beside=beside
        )
        clock = moving_clock(frame, scene.age)
        draw_answer(pen, picture, lesson, index, clock * (chosen or by_finger))
        if by_finger and index == int(clock / _POINT_SECONDS) % count:
            draw_finger(pen, picture.right - 70, picture.bottom - 34, clock / _POINT_SECONDS % 1)


def draw_answer(pen: Pen, box: Box, lesson: Lesson, index: int, clock: float = 0.0) -> None:
    if lesson.measure is Measure.RECORDS:
        draw_miss(pen, box, lesson, index, clock)
        return
    claims, members = lesson.answers[index].claims, lesson.preset.cast.members
    parts = box.inset(16, 12).columns(len(claims))
    with within(pen, box):
        for (species, claim), part in zip(claims.items(), parts, strict=True):
            _draw_claim(pen, part, members[species], claim, clock)


def _draw_claim(pen: Pen, box: Box, member: Member, claim: Claim, clock: float) -> None:
    radius = min(box.h * 0.23, box.w * 0.19)
    if box.w > 1.3 * box.h:
        badge, room = box.cut_right(2.3 * radius, 6)
    else:
        badge, room = box.cut_bottom(2.1 * radius)
    if claim.measure is Measure.LEVEL:
        _draw_level(pen, room, member, claim.name, clock)
    else:
        _draw_course(pen, room, member, claim.name, clock)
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
            draw_figure(pen, member, x, y, size, colour=GHOST)


def _draw_course(pen: Pen, box: Box, member: Member, claim: str, clock: float) -> None:
    """An animal that rides its curve, and the twin's beside it."""
    size = min(box.h * 0.46, box.w * 0.36)
    plot = box.inset(6, size * 0.5).cut_right(size * 0.55)[1]
    along = np.linspace(0, 1, 70)
    wave = np.sin(math.tau * 3.25 * along + 1.5 * clock)
    own, twin = {
        "wilder": (wave * along**0.8, None),
        "calmer": (wave * (1 - along) ** 2, None),
        "apart": (0.2 * wave + 0.8 * along**2, 0.2 * wave - 0.8 * along**2),
    }.get(claim, (0.4 * wave + 0.12, 0.4 * wave - 0.12))
    for course, colour in ((twin, theme.TWIN), (own, member.colour)):
        if course is not None:
            points = np.asarray(
                plot.x + along * plot.w + 1j * (plot.cy - course * plot.h / 2), complex
            )
            draw_curve(pen.canvas, points * pen.scale, colour, 6 * pen.scale)
            draw_figure(pen, member, points[-1].real, points[-1].imag, size, clock, colour)
