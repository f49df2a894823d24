"""Today's and all-time high scores of one challenge."""

from lvgame.game.scenes.sheets import HighScores
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.pen import CENTRE
from lvgame.view.panels.score_table import draw_score_table
from lvgame.view.screens.card import draw_card


def draw_scores(frame: Frame, scene: HighScores) -> None:
    draw_score_card(frame, scene.challenge)


def draw_score_card(frame: Frame, challenge: str) -> None:
    pen, text, scores = frame.pen, frame.pen.language.text, frame.shared.scores
    room = draw_card(frame, text(f"challenge.{challenge}.title"), 1040, 540)
    goal, room = room.cut_top(66, 4)
    pen.text(text(f"challenge.{challenge}.task"), goal, theme.BODY, theme.MUTED, CENTRE)
    today, ever = room.cut_bottom(8)[1].columns(2, 32)
    draw_score_table(pen, today, text("round.today"), scores.best_today(challenge))
    draw_score_table(pen, ever, text("round.ever"), scores.best(challenge))
