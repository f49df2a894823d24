"""The whole of a lesson's run on one chart, with each species riding its own curve."""

import numpy as np

from lvgame.game.lessons.claims import Measure
from lvgame.game.scenes.lesson import LessonScene
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE
from lvgame.view.kit.shapes import draw_curve
from lvgame.view.kit.typeface import Weight
from lvgame.view.pictures.figures import GHOST, draw_figure

_HEADROOM = 1.5  # at the start, so that a rise is seen as one before the scale follows it
_RIDER = 56.0


def draw_timeline(frame: Frame, box: Box, scene: LessonScene) -> None:
    pen, lesson, rows = frame.pen, scene.lesson, scene.run.rows
    members = lesson.preset.cast.members
    pen.panel(box)
    labels, plot = box.inset(24, 14).cut_top(34, 14)
    plot = plot.cut_right(_RIDER * 0.5)[1].cut_bottom(12)[1]
    split = plot.x + plot.w * lesson.before / lesson.length
    if lesson.before:
        pen.fill(Box(split - 1, labels.y, 2, plot.bottom - labels.y), theme.ACCENT)
        before, after = labels.cut_left(split - labels.x, 10)
        pen.text(
            pen.language.text("lesson.before"), before, theme.BODY, theme.MUTED, CENTRE, Weight.BOLD
        )
        pen.text(
            pen.language.text("lesson.after"), after, theme.BODY, theme.MUTED, CENTRE, Weight.BOLD
        )
    pen.fill(Box(plot.x, plot.bottom + 3, plot.w, 2), theme.EDGE)
    shown = range(len(members))
    if lesson.measure is Measure.GAP:  # more than one pair of curves would be a tangle
        shown = range(first := next(iter(lesson.answers[lesson.right].claims)), first + 1)
    traces = [(s, 1 + s, members[s].colour, 5.0) for s in shown]
    if lesson.measure is Measure.GAP:
        traces.insert(0, (shown[0], 1 + shown[0] + len(members), theme.TWIN, 5.0))
    columns = [column for _, column, _, _ in traces]
    most = max(rows[:, columns].max(), _HEADROOM * rows[0, columns].max(), 1e-9)
    top = np.exp(pen.cache.eased(("top", lesson.id), float(np.log(most)), 0.15))
    across = plot.x + plot.w * rows[:, 0] / lesson.length
    heads = []
    for species, column, colour, width in traces:
        points = across + 1j * (plot.bottom - plot.h * np.minimum(1.05, rows[:, column] / top))
        draw_curve(pen.canvas, points * pen.scale, colour, width * pen.scale)
        gone = round(rows[-1, column] * frame.shared.follower.density) == 0
        heads.append((members[species], points[-1], GHOST if gone else colour))
    for member, head, colour in heads:
        draw_figure(pen, member, head.real, head.imag, _RIDER, colour=colour)
