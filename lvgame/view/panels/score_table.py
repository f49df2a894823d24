"""The best rounds of one challenge."""

from lvgame.game.scores import PLACES, Entry
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, RIGHT, Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_stars


def draw_score_table(
    pen: Pen, box: Box, title: str, entries: list[Entry], own: Entry | None = None
) -> None:
    heading, *rows = box.rows(PLACES + 1)
    size = min(36.0, heading.h * 0.7, box.w / 10)
    pen.text(title, heading, theme.BODY, theme.MUTED, CENTRE, Weight.BOLD)
    for place, row in enumerate(rows):
        entry = entries[place] if place < len(entries) else None
        mine = entry is not None and entry == own
        pen.plate(
            row.inset(0, 2), theme.HIGHLIGHT if mine else theme.GRID, opacity=255 if mine else 120
        )
        rank, rest = row.inset(14, 0).cut_left(size)
        pen.text(str(place + 1), rank, size * 0.8, theme.MUTED)
        if place == len(entries) == 0:
            pen.text(pen.language.text("round.no_scores"), rest, size * 0.9, theme.ACCENT)
        elif entry:
            colour = theme.ACCENT if mine else theme.TEXT
            initials, stars, score = rest.columns(3)
            pen.text(entry.initials or "· · ·", initials, size, colour, weight=Weight.BOLD)
            draw_stars(pen, stars.cx, stars.cy, size * 0.36, entry.stars)
            pen.text(pen.language.say(entry.score), score, size, colour, RIGHT, Weight.BOLD)
