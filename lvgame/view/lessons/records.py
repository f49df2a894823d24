"""A lesson that sets the model against real counts: its chart, its scores and its answers."""

import math
from functools import partial

import numpy as np
from numpy.typing import NDArray

from lvgame.game.lessons.lesson import Lesson
from lvgame.game.scenes.lesson import LessonScene
from lvgame.game.wording import species_names
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, LEFT, RIGHT, Pen
from lvgame.view.kit.shapes import Shape, draw_curve
from lvgame.view.kit.typeface import Weight
from lvgame.view.layout import GAP
from lvgame.view.pictures.figures import draw_figure
from lvgame.view.plots.axis import Axis
from lvgame.view.plots.chart import TICK_ROW, Chart, tick_gutter
from lvgame.view.plots.legend import Key, draw_keys
from lvgame.view.plots.notes import POINT_SHAPES, r2_text, records_key
from lvgame.view.plots.records import Points, count_range, counted, draw_points, rule_times

_RIDER = 56.0
_HEADROOM = 1.12
_AHEAD = theme.mix(theme.PANEL, theme.TRACE, 0.1)
# In an answer's picture, how far the points miss the line: in step, and in height.
_MISSES = {"exact": (0.0, 0.0), "near": (0.45, 0.2), "astray": (math.pi, 0.3)}


def draw_trial(frame: Frame, dock: Box, scene: LessonScene) -> None:
    if frame.layout.portrait:
        chart, scores = dock.cut_top(dock.h * 0.62, GAP)
    else:
        chart, scores = dock.cut_left(dock.w * 0.72, GAP)
    _draw_chart(frame.pen, chart, scene)
    _draw_scores(frame.pen, scores, scene)


def _draw_chart(pen: Pen, box: Box, scene: LessonScene) -> None:
    """The counts after the change come to light only as the curves pass them."""
    lesson, rows, text = scene.lesson, scene.run.rows, pen.language.text
    observed, members = lesson.preset.observed, lesson.preset.cast.members
    assert observed
    pen.panel(box)
    names = species_names(lesson.preset, pen.language)
    if unit := lesson.preset.text("unit", pen.language):
        names = tuple(f"{name} ({unit})" for name in names)
    keys = [records_key(pen.language, s, names[s], member) for s, member in enumerate(members)]
    keys.append(Key(text("matching.lines", model=lesson.preset.model.name), theme.MUTED))
    labels, room = draw_keys(pen, box.inset(20, 10), keys).cut_top(32)
    room = room.cut_bottom(TICK_ROW)[1].cut_right(12)[1]
    most = max(rows[:, 1:].max(), *(count_range(observed, s)[1] for s in range(len(members))))
    animals = Axis(0, _HEADROOM * most or 1)
    area = room.cut_left(tick_gutter(pen, "trial", [animals], room.h))[1]
    chart = Chart(pen, area, Axis(0, 1.02 * lesson.length), animals)
    known, ahead = area._replace(y=labels.y, h=area.bottom - labels.y).cut_left(
        chart.across(lesson.before) - area.x
    )
    pen.fill(ahead, _AHEAD)
    rule_times(chart, observed)
    chart.rule_rows()
    for part, key, colour in ((known, "tuned", theme.MUTED), (ahead, "forecast", theme.ACCENT)):
        if lesson.before:
            heading = part._replace(h=labels.h)
            pen.text(text(f"lesson.records.{key}"), heading, 26, colour, CENTRE, Weight.BOLD)
    for species, member in enumerate(members):
        chart.curve(rows[:, 0], rows[:, 1 + species], member.colour, 4)
    for species, member in enumerate(members):
        points = counted(observed, species)
        shown = points[:, points[0] <= max(lesson.before, rows[-1, 0])]
        draw_points(chart, shown, points.shape[1], POINT_SHAPES[species], member.text_colour, 7)
    for species, member in enumerate(members if not scene.run.finished else ()):
        x, y = chart.across(rows[-1, 0]), chart.down(rows[-1, 1 + species])
        draw_figure(pen, member, x, y, _RIDER)


def _draw_scores(pen: Pen, box: Box, scene: LessonScene) -> None:
    """Each waits for the end of its years, since R² of a few counts leaps about."""
    lesson, run, text = scene.lesson, scene.run, pen.language.text
    pen.panel(box)
    title, room = box.inset(24, 10).cut_top(40)
    pen.text(text("lesson.records.score"), title, 26, theme.MUTED, LEFT, Weight.BOLD)
    parts = (
        ("tuned", theme.TEXT, partial(run.r2, -math.inf, lesson.before), run.time > lesson.before),
        ("forecast", theme.ACCENT, partial(run.r2, lesson.before, math.inf), run.finished),
    )[not lesson.before :]
    for (key, colour, r2, due), row in zip(parts, room.rows(2), strict=False):
        known = [each for each in r2() if not math.isnan(each)] if due else []
        score = sum(known) / len(known) if known else None
        bar, line = row.inset(0, 0.1 * row.h).cut_bottom(16, 4)
        size = min(56.0, 0.8 * line.h)
        figure, name = line.cut_right(2.4 * size, 6)
        pen.text(text(f"lesson.records.{key}"), name, 28, colour, LEFT, Weight.BOLD)
        pen.text(r2_text(score, pen.language), figure, size, colour, RIGHT, Weight.BOLD)
        pen.bar(bar, pen.cache.eased(("trial", key), max(0.0, score or 0.0), 0.25), colour)


def draw_miss(pen: Pen, box: Box, lesson: Lesson, index: int, clock: float) -> None:
    """An answer's picture: a line, and points that lie on it, near it or nowhere near."""
    species, claim = next(iter(lesson.answers[index].claims.items()))
    member, (lag, scatter) = lesson.preset.cast.members[species], _MISSES[claim.name]
    size = min(0.42 * box.h, 0.26 * box.w)
    plot = box.inset(0.06 * box.w, 0.2 * box.h).cut_right(0.4 * size)[1]

    def wave(along: Points, late: float, off: Points | float) -> NDArray[np.complex128]:
        height = np.sin(math.tau * 1.5 * along - late) + off
        return np.asarray(plot.x + along * plot.w + 1j * (plot.cy - height * plot.h / 2), complex)

    line = wave(np.linspace(0, 1, 70), 0, 0)
    draw_curve(pen.canvas, line * pen.scale, member.colour, 0.035 * box.h * pen.scale)
    for point in wave(np.linspace(0, 0.88, 11), lag, scatter * np.sin(2.4 * np.arange(11))):
        pen.shape(Shape.DISC, point.real, point.imag, 0.046 * box.h, theme.NIGHT)
        pen.shape(Shape.DISC, point.real, point.imag, 0.036 * box.h, theme.TEXT)
    draw_figure(pen, member, line[-1].real, line[-1].imag, size, clock)
