"""What a lesson does to the animals: pictured beside its question, and seen in the field."""

import math

from lvgame.game.lessons.lesson import Change, Lesson
from lvgame.game.props import Prop
from lvgame.game.scenes.lesson import LessonScene
from lvgame.view.frame import Frame
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.pictures.figures import draw_figure
from lvgame.view.pictures.groups import GOLDEN
from lvgame.view.pictures.props import SPRINKLES, draw_prop

_CROSSING = 3.4  # seconds that a prop takes over the field
_EARLY = 0.7  # seconds before the change at which it sets out
_DROPS = 260  # in a whole crossing
_DROP_SECONDS = 1.3


def draw_deed(pen: Pen, box: Box, lesson: Lesson) -> None:
    for part, cell in zip(lesson.picture, box.columns(len(lesson.picture)), strict=True):
        size = min(cell.w, cell.h)
        if isinstance(part, Prop):
            draw_prop(pen, part, cell.cx, cell.cy, size * 0.92)
        else:
            draw_figure(pen, lesson.preset.cast.members[part], cell.cx, cell.cy, size * 0.98)


def draw_crossing(frame: Frame, field: Box, scene: LessonScene) -> None:
    """The prop passes over the field while the change is made. Reduced motion holds it still."""
    pen, lesson = frame.pen, scene.lesson
    if not lesson.prop or lesson.change == Change():
        return
    seconds = (scene.run.time - lesson.before) * lesson.seconds / lesson.length + _EARLY
    size = min(250.0, field.h * 0.56)

    def place(at: float) -> tuple[float, float]:
        x = field.x - size + (field.w + 2 * size) * at / _CROSSING
        return x, field.cy - field.h * 0.1 * (1 + math.sin(math.tau * at / 1.7))

    if frame.shared.preferences.reduced_motion:
        if 0 < seconds < _CROSSING:
            draw_prop(pen, lesson.prop, field.cx, field.cy, size)
        return
    if colour := SPRINKLES.get(lesson.prop):
        for drop in range(_DROPS):
            let_go = _CROSSING * drop / _DROPS
            if 0 < (age := (seconds - let_go) / _DROP_SECONDS) < 1:
                x, y = place(let_go)
                spread = (drop * GOLDEN % 1) * (1 - (1 - age) ** 2)
                x += size * (0.35 + 1.6 * age * (drop * math.sqrt(2) % 1))
                y += -0.25 * size + spread * (field.bottom - y + 0.25 * size)
                pen.shape(Shape.DISC, x, y, 1 + (4 + drop % 5) * math.sin(math.pi * age), colour)
    if 0 < seconds < _CROSSING:
        draw_prop(pen, lesson.prop, *place(seconds), size)
