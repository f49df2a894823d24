"""Stars that fly up over the field when a guess was right."""

import math

from lvgame.game.scenes.lesson import LessonScene
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.shapes import Shape
from lvgame.view.pictures.groups import GOLDEN

_STARS = 28
_SECONDS = 2.4


def draw_cheer(frame: Frame, field: Box, scene: LessonScene) -> None:
    share = scene.phase_age / _SECONDS
    if scene.guess != scene.lesson.right or share >= 1 or frame.shared.preferences.reduced_motion:
        return
    for star in range(_STARS):
        across, high = star * GOLDEN % 1 - 0.5, 0.35 + 0.6 * (star * math.sqrt(2) % 1)
        x = field.cx + field.w * across * (1 - (1 - share) ** 2)
        y = field.bottom - field.h * high * math.sin(2.3 * share)
        radius = round((18 + 6 * (star % 4)) * math.sin(math.pi * share) ** 0.5 / 2) * 2
        frame.pen.shape(Shape.STAR, x, y, max(2, radius), theme.ACCENT)
