"""A lesson: the question, the run with its gauge, and the reason."""

from lvgame.game.actions import Pick
from lvgame.game.scenes.lesson import LessonScene, Phase
from lvgame.game.wording import gauge_name
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.darkening import darken_edge
from lvgame.view.kit.pen import CENTRE, LEFT
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_slider
from lvgame.view.layout import GAP, Layout
from lvgame.view.lessons.answers import draw_answers
from lvgame.view.lessons.comparison import draw_comparison
from lvgame.view.lessons.timeline import draw_timeline
from lvgame.view.pictures.signs import draw_badge, draw_sign

_SOFT_EDGE = 44.0


def lesson_parts(layout: Layout, phase: Phase) -> tuple[Box, Box, Box]:
    """The words at the top, the open field, and the answers or the charts."""
    room = layout.screen.cut_bottom(layout.hints.h, 6)[1].inset(GAP + 8, 0)
    if layout.portrait:
        top, bottom = 0.16, 0.44 if phase is Phase.ASK else 0.32
    else:
        top, bottom = 0.2, 0.38 if phase is Phase.ASK else 0.3 if layout.compact else 0.28
    words, rest = room.cut_top(room.h * top)
    dock, field = rest.cut_bottom(room.h * bottom)
    return words, field, dock


def draw_lesson(frame: Frame, scene: LessonScene) -> None:
    pen, layout = frame.pen, frame.layout
    words, field, dock = lesson_parts(layout, scene.phase)
    edge = Box(0, 0, pen.canvas.get_width() / pen.scale, words.bottom + _SOFT_EDGE / 2)
    darken_edge(pen, edge, _SOFT_EDGE, from_top=True)
    words = words.inset(20, 12).moved(0, 4)
    if scene.phase is Phase.ASK:
        question = scene.lesson.text("question", pen.language)
        pen.text(question, words, 50 if layout.compact else 70, theme.TEXT, CENTRE, Weight.BLACK)
        draw_answers(frame, dock.inset(12, 0).cut_bottom(12)[1], scene)
        return
    if layout.portrait:
        timeline, comparison = dock.cut_top(dock.h * 0.44, GAP)
    else:
        timeline, comparison = dock.cut_left(dock.w * 0.36, GAP)
    draw_timeline(frame, timeline, scene)
    draw_comparison(frame, comparison, scene)
    strip = field.cut_top(76 if layout.compact else 100)[0].moved(0, 6)
    if scene.phase is Phase.WATCH:
        _draw_guess(frame, words, scene)
        _draw_change(frame, strip.centred(820, strip.h), scene)
    else:
        _draw_verdict(frame, words, scene)
        _draw_ways_on(frame, strip.inset(0, 8), scene)


def _answer_text(frame: Frame, scene: LessonScene, index: int) -> str:
    return scene.lesson.text(f"answer.{scene.lesson.answers[index].name}", frame.pen.language)


def _draw_guess(frame: Frame, box: Box, scene: LessonScene) -> None:
    pen, small = frame.pen, frame.layout.compact
    guess, question = box.cut_bottom(box.h * 0.34)
    text = scene.lesson.text("question", pen.language)
    pen.text(text, question, 38 if small else 50, theme.TEXT, CENTRE, Weight.BOLD)
    text = pen.language.text("lesson.guess", answer=_answer_text(frame, scene, scene.guess))
    pen.text(text, guess, 32 if small else 40, theme.ACCENT, CENTRE, Weight.BOLD)


def _draw_change(frame: Frame, box: Box, scene: LessonScene) -> None:
    """The gauge that the lesson moves. Any other change is shown as one too."""
    pen, lesson, changed = frame.pen, scene.lesson, scene.run.changed
    label, start, end = lesson.text("action", pen.language), 0.0, 1.0
    if name := next(iter(lesson.change.gauges), None):
        first, last = lesson.preset.values[name], lesson.change.gauges[name]
        gauge = lesson.preset.model.parameters[name].spanning(first).spanning(last)
        label = label or gauge_name(lesson.preset, name, pen.language) or gauge.symbol
        start, end = gauge.position(first), gauge.position(last)
    elif lesson.change.take:
        end = max(lesson.change.take.values())
    if not label:
        return
    colour = theme.ACCENT if changed else theme.MUTED
    pen.panel(box, theme.ACCENT if 0 < changed < 1 else theme.EDGE)
    words, track = box.inset(30, 6).cut_left(box.w * 0.42, 34)
    pen.text(label, words, box.h * 0.38, colour, LEFT, Weight.BOLD)
    track = track.cut_right(16)[1].centred(track.w, 16)
    draw_slider(pen, track, start + (end - start) * changed, colour, box.h * 0.25)


def _draw_verdict(frame: Frame, box: Box, scene: LessonScene) -> None:
    pen, lesson, small = frame.pen, scene.lesson, frame.layout.compact
    right = scene.guess == lesson.right
    verdict = pen.language.text("lesson.right" if right else "lesson.surprise")
    answer = _answer_text(frame, scene, lesson.right)
    top, why = box.cut_top(box.h * 0.46)
    size, radius = (44, 27) if small else (62, 40)
    first, second = (pen.width(text, size, Weight.BLACK) + 30 for text in (verdict, answer))
    line = top.centred(first + second + 2 * radius + 22, top.h)
    badge, line = line.cut_left(2 * radius, 22)
    colour = theme.ACCENT if right else theme.TRACE
    arrived = min(1.0, 0.4 + round(scene.phase_age * 20) / 8)
    draw_badge(pen, "tick" if right else "surprise", badge.cx, badge.cy, radius * arrived, colour)
    left, rest = line.cut_left(line.w * first / (first + second))
    pen.text(verdict, left.cut_right(20)[1], size, colour, LEFT, Weight.BLACK)
    pen.text(answer, rest, size, theme.TEXT, LEFT, Weight.BLACK)
    pen.text(lesson.text("why", pen.language), why, 30 if small else 40, theme.TEXT, CENTRE)


def _draw_ways_on(frame: Frame, room: Box, scene: LessonScene) -> None:
    pen, count = frame.pen, len(scene.ways_on)
    boxes = room.centred(count * 500, room.h).columns(count, 24)
    for index, (way, box) in enumerate(zip(scene.ways_on, boxes, strict=True)):
        chosen = index == scene.index
        ink = theme.ACCENT if chosen else theme.TEXT
        pen.plate(
            box.inset(-5, -5) if chosen else box.inset(-2, -2),
            ink if chosen else theme.FAINT,
            box.h / 2 + 5,
        )
        pen.plate(box, theme.PANEL, box.h / 2)
        pen.on_touch(box.inset(-8, -8), Pick(index))
        sign, words = box.inset(box.h * 0.36, 0).cut_left(box.h * 0.6, 6)
        draw_sign(pen, "gauges" if way == "try" else "next", sign.cx, sign.cy, box.h * 0.52, ink)
        pen.text(pen.language.text(f"lesson.{way}"), words, box.h * 0.42, ink, CENTRE, Weight.BOLD)
