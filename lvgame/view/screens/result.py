"""After a round: what you did, your run beside a good one, then initials or what to do next."""

from lvgame.game.actions import Pick
from lvgame.game.rounds.round import Round
from lvgame.game.scenes.result import CHOICES, STAR_SECONDS, ResultScene
from lvgame.view.frame import Frame
from lvgame.view.games.ending import draw_ending, survivors
from lvgame.view.games.plot import draw_plot, tops
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import FIGURES, layer
from lvgame.view.kit.pen import CENTRE, RIGHT, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_button
from lvgame.view.panels.round import draw_chip
from lvgame.view.panels.score_table import draw_score_table

_TABLE = 340.0  # design units
_HEAD = 56.0


def draw_result(frame: Frame, scene: ResultScene) -> None:
    pen, layout, game, text = frame.pen, frame.layout, scene.challenge, frame.pen.language.text
    tabled = frame.shared.settings.scores
    room = layout.screen.inset(16, 0).cut_bottom(layout.hints.h)[1].cut_top(10)[1]
    card = room.centred(1560 if tabled else 1200, 1400 if layout.portrait else 960)
    pen.panel(card)
    tight = card.h < 800
    verdict, room = card.inset(26, 14).cut_top(84 if tight else 150 if layout.portrait else 112, 4)
    size = 34 if tight else theme.HEADING
    pen.text(pen.language.say(scene.verdict), verdict, size, theme.TEXT, CENTRE, Weight.BOLD)
    actions, room = room.cut_bottom(150 if scene.letters else 76, 4)
    if tabled:
        table, room = room.cut_bottom(290, 10) if layout.portrait else room.cut_right(_TABLE, 28)
        best = frame.shared.scores.best_today(game.id)
        draw_score_table(pen, table.centred(480, 340), text("round.today"), best, scene.entry)
    top, room = room.cut_top(100 if tight else 170, 8)
    _draw_winnings(pen, top, scene)
    lesson, room = room.cut_bottom(66 if tight else 100 if layout.portrait else 80, 4)
    pen.text(text(f"challenge.{game.id}.lesson"), lesson, theme.BODY, theme.MUTED, CENTRE)
    _draw_runs(pen, room, scene)
    if scene.letters:
        _draw_initials(pen, actions, scene.letters, scene.slot)
        return
    for index, box in enumerate(actions.inset(0, 7).centred(1000, 62).columns(len(CHOICES), 16)):
        draw_button(pen, box, text(f"round.{CHOICES[index]}"), Pick(index), index == scene.choice)


def _draw_winnings(pen: Pen, box: Box, scene: ResultScene) -> None:
    game = scene.challenge
    count = len(game.players)
    stars, score = box.centred(1000, box.h).cut_left(min(box.w, 1000) * (0.5, 0.28)[count > 2], 16)
    _draw_stars(pen, stars.centred(stars.w, min(stars.h, stars.w / 3)), scene)
    if count > 1:
        row, score = score.cut_bottom(44)
        chips = row.centred(160 * count, row.h).columns(count, 6)
        for player, chip in zip(game.players, chips, strict=True):
            draw_chip(pen, chip, game, player)
    counted = round(game.score * min(1.0, scene.age / (3 * STAR_SECONDS)))
    points = pen.language.text("round.score", number=counted)
    pen.text(points, score, min(theme.COUNTER, score.h * 0.8), theme.ACCENT, CENTRE, Weight.BOLD)


def _draw_runs(pen: Pen, box: Box, scene: ResultScene) -> None:
    played, good = scene.example.played, scene.example.good
    games = [played] if good is played else [played, good]

    def draw(pen: Pen) -> None:
        text, heights = pen.language.text, tops(games)
        key = f"challenge.{played.id}.example"
        if len(played.players) > 1 and f"{key}_together" in pen.language.strings:
            key += "_together"
        titles = text("round.your_run"), text(key)
        most = max(sum(survivors(game)) for game in games)
        if good is played:
            titles = titles[1], ""
        for game, title, cell in zip(games, titles, box.columns(len(games), 16), strict=False):
            _draw_run(pen, cell, game, title, heights, most)

    layer(pen, "runs", box, (played, good.finished), draw, 60 if good.finished else FIGURES)


def _draw_run(pen: Pen, box: Box, game: Round, title: str, heights: list[float], most: int) -> None:
    pen.plate(box, theme.NIGHT, 12, edge=theme.EDGE)
    words, plot = box.inset(14, 8).cut_top(34, 4)
    figures, words = words.cut_right(min(130, words.w * 0.3))
    pen.text(title, words, theme.BODY, theme.TEXT, weight=Weight.BOLD)
    ending, plot = plot.cut_top(min(130, plot.h * 0.4), 8)
    if game.finished:
        score = pen.language.say(game.score)
        pen.text(score, figures, theme.BODY, theme.ACCENT, RIGHT, Weight.BOLD)
        draw_ending(pen, ending, game, most)
    draw_plot(pen, plot.cut_right(_HEAD)[1], game, heights, _HEAD)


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
        # A tap on the letter itself goes on through the alphabet.
        for direction, zone in zip((1, -1), wheel.cut_top(face.bottom - wheel.y - 6), strict=True):
            y = wheel.cy - direction * 58
            pen.shape(
                Shape.ARROW, wheel.cx, y, 17, colour if chosen else theme.MUTED, -90 * direction
            )
            pen.on_touch(zone, Pick(index, direction))
    save = after.cut_left(min(after.w, 220))[0].centred(220, 62)
    draw_button(pen, save, text("hint.save"), Pick(len(letters)))
