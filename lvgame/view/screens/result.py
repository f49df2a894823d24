"""After a round: stars, score and lesson, then initials or what to do next."""

from lvgame.game.actions import Pick
from lvgame.game.scenes.result import CHOICES, STAR_SECONDS, ResultScene
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, RIGHT, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_button
from lvgame.view.panels.score_table import draw_score_table
from lvgame.view.screens.card import draw_card

_TABLE = 370.0


def draw_result(frame: Frame, scene: ResultScene) -> None:
    pen, challenge, text = frame.pen, scene.challenge, frame.pen.language.text
    tabled, portrait = frame.shared.settings.scores, frame.layout.portrait
    wide, high = 1240 if tabled else 900, 1000 if tabled and portrait else 680
    verdict = pen.language.say(challenge.verdict)
    room = draw_card(frame, verdict, wide, high, dismissable=False)
    actions, room = room.cut_bottom(150 if scene.letters else 76, 10)
    if tabled:
        table, room = room.cut_bottom(310, 10) if portrait else room.cut_right(_TABLE, 36)
        best = frame.shared.scores.best_today(challenge.id)
        draw_score_table(pen, table.centred(480, 340), text("round.today"), best, scene.entry)
    stars, room = room.cut_top(room.h * 0.38)
    _draw_stars(pen, stars, scene)
    score, lesson = room.cut_top(room.h * 0.34)
    counted = round(challenge.score * min(1.0, scene.age / (3 * STAR_SECONDS)))
    points = text("round.score", number=counted)
    pen.text(points, score, min(theme.COUNTER, score.h * 0.8), theme.ACCENT, CENTRE, Weight.BOLD)
    pen.text(text(f"challenge.{challenge.id}.lesson"), lesson, 30, theme.TEXT, CENTRE)
    if scene.letters:
        _draw_initials(pen, actions, scene.letters, scene.slot)
        return
    for index, box in enumerate(actions.inset(0, 7).centred(1000, 62).columns(len(CHOICES), 16)):
        draw_button(pen, box, text(f"round.{CHOICES[index]}"), Pick(index), index == scene.choice)


def _draw_stars(pen: Pen, box: Box, scene: ResultScene) -> None:
    full = box.h * 0.44
    for index in range(3):
        x, y = box.cx + (index - 1) * full * 2.3, box.cy + (0 if index == 1 else 10)
        pen.shape(Shape.STAR, x, y, full * 0.7, theme.EDGE)
        radius = pen.cache.eased(("won", index), full * (index < scene.stars_shown), 0.09)
        if radius > 2:
            pen.shape(Shape.STAR, x, y, radius, theme.ACCENT)


def _draw_initials(pen: Pen, box: Box, letters: list[str], slot: int) -> None:
    text = pen.language.text
    wheels = box.centred(270, box.h)
    before, after = box.cut_left(wheels.x - box.x - 24)[0], box.cut_right(wheels.x - box.x - 24)[0]
    pen.text(text("round.initials"), before, theme.CAPTION, theme.TEXT, RIGHT, Weight.BOLD)
    for index, wheel in enumerate(wheels.columns(len(letters), 12)):
        chosen = index == slot
        colour = theme.ACCENT if chosen else theme.TEXT
        face = wheel.centred(wheel.w, 80)
        pen.plate(
            face, theme.HIGHLIGHT if chosen else theme.KEY, 12, edge=colour if chosen else None
        )
        pen.text(letters[index], face, 60, colour, CENTRE, Weight.BLACK)
        for direction, half in zip((1, -1), wheel.rows(2), strict=True):
            y = wheel.cy - direction * 58
            pen.shape(
                Shape.ARROW, wheel.cx, y, 14, colour if chosen else theme.FAINT, -90 * direction
            )
            pen.on_touch(half, Pick(index, direction))
    save = after.cut_left(min(after.w, 220))[0].centred(220, 62)
    draw_button(pen, save, text("hint.save"), Pick(len(letters)))
