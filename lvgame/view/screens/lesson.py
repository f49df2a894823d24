"""A lesson: the question, the run with its gauge, and the reason."""

import numpy as np

from lvgame.game.actions import Pick
from lvgame.game.lessons.claims import Measure
from lvgame.game.lessons.lesson import Lesson
from lvgame.game.scenes.lesson import LessonScene, Phase
from lvgame.game.wording import gauge_name
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.darkening import darken_edge
from lvgame.view.kit.pen import CENTRE, LEFT
from lvgame.view.kit.shapes import draw_curve
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_slider
from lvgame.view.layout import GAP, Layout
from lvgame.view.lessons.answers import draw_answer, draw_answers
from lvgame.view.lessons.cheer import draw_cheer
from lvgame.view.lessons.comparison import draw_comparison
from lvgame.view.lessons.deed import draw_crossing, draw_deed
from lvgame.view.lessons.food_chain import chain_length, draw_food_chain
from lvgame.view.lessons.records import draw_trial
from lvgame.view.lessons.timeline import draw_timeline
from lvgame.view.pictures.cards import BARE, is_lit
from lvgame.view.pictures.props import draw_prop
from lvgame.view.pictures.signs import draw_badge, draw_sign

_SOFT_EDGE = 44.0


def lesson_parts(layout: Layout, scene: LessonScene) -> tuple[Box, Box, Box]:
    """The words at the top, the open field, and the answers or the charts."""
    phase = scene.phase
    room = layout.screen.cut_bottom(layout.hints.h, 6)[1].inset(GAP + 8, 0)
    if layout.portrait:
        top, bottom = 0.16, 0.44 if phase is Phase.ASK else 0.32
    else:
        top, bottom = 0.2, 0.38 if phase is Phase.ASK else 0.3 if layout.compact else 0.28
    if scene.lesson.measure is Measure.RECORDS:  # whose chart is the story
        bottom = max(bottom, 0.42)
    words, rest = room.cut_top(room.h * top)
    dock, field = rest.cut_bottom(room.h * bottom)
    return words, field, dock


def draw_lesson(frame: Frame, scene: LessonScene) -> None:
    pen, layout = frame.pen, frame.layout
    words, field, dock = lesson_parts(layout, scene)
    edge = Box(0, 0, pen.canvas.get_width() / pen.scale, words.bottom + _SOFT_EDGE / 2)
    darken_edge(pen, edge, _SOFT_EDGE, from_top=True)
    words = words.inset(20, 12).moved(0, 4)
    if scene.phase is Phase.ASK:
        _draw_question(frame, words, scene.lesson)
        _draw_above_field(frame, field, scene)
        draw_answers(frame, dock.inset(12, 0).cut_bottom(12)[1], scene)
        return
    (draw_trial if scene.lesson.measure is Measure.RECORDS else _draw_charts)(frame, dock, scene)
    strip = field.cut_bottom(76 if layout.compact else 100)[0].moved(0, -12)
    if scene.phase is Phase.WATCH:
        draw_crossing(frame, field, scene)
        _draw_guess(frame, words, scene)
        _draw_change(frame, strip.centred(820, strip.h), scene)
    else:
        draw_cheer(frame, field, scene)
        _draw_above_field(frame, field, scene)
        _draw_verdict(frame, words, scene)
        _draw_ways_on(frame, strip.inset(0, 2), scene)


def _draw_charts(frame: Frame, dock: Box, scene: LessonScene) -> None:
    if frame.layout.portrait:
        timeline, comparison = dock.cut_top(dock.h * 0.44, GAP)
    else:
        timeline, comparison = dock.cut_left(dock.w * 0.36, GAP)
    draw_timeline(frame, timeline, scene)
    draw_comparison(frame, comparison, scene)


def _draw_above_field(frame: Frame, field: Box, scene: LessonScene) -> None:
    """The food chain, and before it a guess that was wrong, struck out."""
    pen, length = frame.pen, chain_length(scene)
    guess = 2.5 * (scene.phase is Phase.WHY and scene.guess != scene.lesson.right)
    high = min(124.0, 0.33 * field.h, (field.w - 40) / max(1.0, length + guess))
    card, chain = (
        field.cut_top(high)[0].centred((length + guess) * high, high).cut_left(guess * high)
    )
    if guess:
        card = card.cut_left(1.9 * high)[0]
        pen.plate(card, BARE, 18, edge=theme.FAINT)
        draw_answer(pen, card, scene.lesson, scene.guess)
        pen.plate(card, theme.NIGHT, 18, 110)
        corners = card.inset(10, 10)
        stroke = np.array([complex(corners.x, corners.bottom), complex(corners.right, corners.y)])
        draw_curve(pen.canvas, stroke * pen.scale, theme.TEXT, 6 * pen.scale)
    if length:
        draw_food_chain(frame, chain, scene)


def _side_by_side(box: Box, picture: float, words: float) -> tuple[Box, Box]:
    """A picture and words of these widths, together in the middle of `box`."""
    picture = min(picture, 0.3 * box.w)
    gap = 34 * bool(picture)
    return box.centred(picture + gap + words + 4, box.h).cut_left(picture, gap)


def _draw_question(frame: Frame, box: Box, lesson: Lesson) -> None:
    pen, size = frame.pen, 50 if frame.layout.compact else 70
    question = lesson.text("question", pen.language)
    side = len(lesson.picture) * box.h * 0.9
    if side + pen.width(question, size, Weight.BLACK) > box.w - 40:
        question = question.replace(". ", ".\n", 1)  # the deed, and under it what is asked
    wide = max(pen.width(line, size, Weight.BLACK) for line in question.split("\n"))
    picture, words = _side_by_side(box, side, wide)
    if lesson.picture:
        draw_deed(pen, picture, lesson)
    pen.text(question, words, size, theme.TEXT, LEFT if lesson.picture else CENTRE, Weight.BLACK)


def _draw_card(
    frame: Frame, box: Box, scene: LessonScene, index: int, words: float, rim: Colour
) -> tuple[Box, Box]:
    """An answer's picture. Returns its box, and that of words of this width beside it."""
    card, rest = _side_by_side(box, 1.9 * box.h, words)
    card = card.centred(card.w, min(box.h - 16, 0.7 * card.w))
    frame.pen.plate(card.inset(-3, -3), rim, 21)
    frame.pen.plate(card, BARE, 18)
    species, sim = next(iter(scene.lesson.answers[index].claims)), scene.sim
    behind = scene.phase is Phase.WHY and sim.twin and sim.twin[species] < sim.populations[species]
    draw_answer(frame.pen, card, scene.lesson, index, twin_leads=not behind)
    return card, rest


def _answer_text(frame: Frame, scene: LessonScene, index: int) -> str:
    return scene.lesson.text(f"answer.{scene.lesson.answers[index].name}", frame.pen.language)


def _draw_guess(frame: Frame, box: Box, scene: LessonScene) -> None:
    pen, small = frame.pen, frame.layout.compact
    question = scene.lesson.text("question", pen.language)
    guess = pen.language.text("lesson.guess", answer=_answer_text(frame, scene, scene.guess))
    size = 38 if small else 50
    wide = max(pen.width(question, size, Weight.BOLD), pen.width(guess, 0.84 * size, Weight.BOLD))
    words = _draw_card(frame, box, scene, scene.guess, wide, theme.FAINT)[1]
    above, below = words.cut_top(box.h * 0.6)
    pen.text(question, above, size, theme.TEXT, LEFT, Weight.BOLD)
    pen.text(guess, below.moved(0, -0.08 * box.h), 0.84 * size, theme.ACCENT, LEFT, Weight.BOLD)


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
    room = box.inset(30, 6)
    if lesson.prop:
        icon, room = room.cut_left(room.h, 14)
        draw_prop(pen, lesson.prop, icon.cx - 6, icon.cy, icon.h * 0.86)
    words, track = room.cut_left(box.w * 0.38, 34)
    pen.text(label, words, box.h * 0.38, colour, LEFT, Weight.BOLD)
    track = track.cut_right(16)[1].centred(track.w, 16)
    draw_slider(pen, track, start + (end - start) * changed, colour, box.h * 0.25)


def _draw_verdict(frame: Frame, box: Box, scene: LessonScene) -> None:
    pen, lesson, small = frame.pen, scene.lesson, frame.layout.compact
    right = scene.guess == lesson.right
    verdict = pen.language.text("lesson.right" if right else "lesson.surprise")
    answer = _answer_text(frame, scene, lesson.right)
    why = lesson.text("why", pen.language)
    size, why_size, radius = (44, 30, 24) if small else (64, 42, 34)
    colour = theme.ACCENT if right else theme.TRACE
    first, second = (pen.width(text, size, Weight.BLACK) + 26 for text in (verdict, answer))
    wide = max(first + second, pen.width(why, why_size))
    card, words = _draw_card(frame, box, scene, lesson.right, wide, colour)
    arrived = min(1.0, 0.4 + round(scene.phase_age * 20) / 8)
    sign = "tick" if right else "surprise"
    draw_badge(pen, sign, card.x + 4, card.y + 0.8 * radius, radius * arrived, colour)
    line, below = words.cut_top(box.h * (0.4 if frame.layout.portrait else 0.48))
    left, rest = line.cut_left(first * min(1.0, line.w / (first + second)))
    pen.text(verdict, left.cut_right(16)[1], size, colour, LEFT, Weight.BLACK)
    pen.text(answer, rest, size, theme.TEXT, LEFT, Weight.BLACK)
    pen.text(why, below, why_size, theme.TEXT, LEFT)


def _draw_ways_on(frame: Frame, room: Box, scene: LessonScene) -> None:
    pen, count = frame.pen, len(scene.ways_on)
    boxes = room.centred(count * 540, room.h).columns(count, 24)
    for index, (way, box) in enumerate(zip(scene.ways_on, boxes, strict=True)):
        chosen = is_lit(pen, way, index == scene.index)
        ink = theme.NIGHT if chosen else theme.TEXT
        pen.plate(box.inset(-4, -4), theme.NIGHT if chosen else theme.TEXT, box.h / 2 + 4)
        pen.plate(box, theme.ACCENT if chosen else theme.PANEL, box.h / 2)
        pen.on_touch(box.inset(-8, -8), Pick(index))
        sign, words = box.inset(box.h * 0.3, 0).cut_left(box.h * 0.8, 6)
        if way == "try":
            draw_sign(pen, "finger", sign.cx, sign.cy, box.h * 0.74, theme.TEXT)
        else:
            arrow, words = words.cut_right(box.h * 0.5, 6)
            draw_sign(pen, "next", arrow.cx, arrow.cy, box.h * 0.5, ink)
            draw_badge(pen, "question", sign.cx, sign.cy, box.h * 0.32)
        pen.text(pen.language.text(f"lesson.{way}"), words, box.h * 0.4, ink, CENTRE, Weight.BOLD)
