"""A round's two strips: its counters, meter and plot along the top, and its players below."""

import math
from dataclasses import replace
from typing import NamedTuple

from lvgame.game.actions import Action, Device, Press, Source
from lvgame.game.rounds.player import COLOURS, Player
from lvgame.game.rounds.round import Round
from lvgame.game.scenes.challenge import ChallengeScene
from lvgame.view.frame import Frame
from lvgame.view.games.controls import draw_action_button
from lvgame.view.games.count_in import joining_source
from lvgame.view.games.plot import draw_plot, tops
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.darkening import darken_edge
from lvgame.view.kit.layers import FIGURES, backdrop, layer
from lvgame.view.kit.pen import CENTRE, RIGHT, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_button
from lvgame.view.layout import Layout
from lvgame.view.panels.keycaps import ARROWS, caps_for, caps_width, draw_caps
from lvgame.view.scenery.portraits import portrait

_ROW = 100.0  # design units
_CHIP, _BUTTON = 150.0, 116.0
_LINE_AT = 0.36  # of a counter's bar
_TOO_FEW = (255, 170, 60)


class Strips(NamedTuple):
    counters: Box
    meter: Box
    plot: Box
    players: Box
    between: Box


def strips(layout: Layout) -> Strips:
    players, room = layout.screen.inset(20, 0).cut_bottom(56, 6)
    row, room = room.cut_top(4)[1].cut_top(_ROW, 8)
    if layout.portrait:
        second, room = room.cut_top(_ROW, 8)
        counters, plot = second.columns(2, 24)
        return Strips(counters, row, plot, players, room)
    side = 330 if layout.compact else 420
    counters, row = row.cut_left(side, 30)
    plot, row = row.cut_right(330 if layout.compact else 540, 50)
    return Strips(counters, row.centred(820, row.h), plot, players, room)


def draw_top(frame: Frame, game: Round) -> None:
    pen, places = frame.pen, strips(frame.layout)
    band = Box(0, 0, pen.canvas.get_width() / pen.scale, places.between.y + 14)

    def draw(pen: Pen) -> None:
        backdrop(pen, band, None, lambda pen: darken_edge(pen, band, 30, from_top=True))
        _draw_counters(pen, places.counters, game)
        _draw_meter(pen, places.meter, game)
        pen.plate(places.plot, theme.PANEL, 10, edge=theme.EDGE)
        draw_plot(pen, places.plot.inset(10, 4), game, tops([game]))

    layer(pen, "round", band, (game, frame.layout), draw, FIGURES)


def _draw_counters(pen: Pen, box: Box, game: Round) -> None:
    members = game.world.cast.members
    for species, (member, cell) in enumerate(zip(members, box.columns(len(members)), strict=True)):
        name, cell = cell.cut_top(30)
        stock, cell = cell.cut_bottom(14)
        if species in game.lines:
            _draw_stock(pen, stock.inset(2, 2).cut_right(14)[1], game, species)
        key = f"challenge.{game.id}.{('prey', 'predator')[species]}"
        pen.text(pen.language.text(key), name.inset(2, 0), theme.BODY, member.text_colour)
        icon, figure = cell.cut_left(min(72, cell.w * 0.38), 8)
        picture = portrait(member, round(icon.w * pen.scale))
        pen.paste(picture, picture.get_rect(center=pen.pixels(icon).center))
        count = pen.language.say(game.world.counts[species])
        pen.text(count, figure, 50, member.text_colour, weight=Weight.BOLD)


def _draw_stock(pen: Pen, box: Box, game: Round, species: int) -> None:
    """A bar with the line that the species should stay above."""
    share = game.world.sim.populations[species] / game.lines[species] * _LINE_AT
    colour = game.world.cast.members[species].colour if share >= _LINE_AT else _TOO_FEW
    pen.bar(box, share, colour)
    pen.fill(Box(box.x + _LINE_AT * box.w - 2, box.y - 4, 4, box.h + 8), theme.TEXT)


def _draw_meter(pen: Pen, box: Box, game: Round) -> None:
    text = pen.language.text
    words, middle = box.cut_top(48)
    title, score, clock = words.columns(3)
    pen.text(text(f"challenge.{game.id}.title"), title, theme.BODY, theme.MUTED)
    pen.text(pen.language.say(game.score), score, 44, theme.ACCENT, CENTRE, Weight.BOLD)
    seconds = text("round.seconds", number=math.ceil(game.seconds_left))
    pen.text(seconds, clock, 36, theme.ACCENT if game.climax else theme.TEXT, RIGHT, Weight.BOLD)
    track = middle.centred(middle.w, 16)
    pen.bar(track, pen.cache.eased("meter", game.score / game.full_meter), theme.ACCENT)
    for index, needed in enumerate(game.star_scores):
        won = index < game.stars
        radius = pen.cache.eased(("star", index), 23 if won else 16)
        x = track.x + needed / game.full_meter * track.w
        pen.shape(Shape.STAR, x, track.cy, radius + 6, theme.NIGHT)
        pen.shape(Shape.STAR, x, track.cy, radius, theme.ACCENT if won else theme.MUTED)


def draw_players(frame: Frame, scene: ChallengeScene) -> None:
    """The way out, each player's points, and how one more can join."""
    game, box = scene.challenge, strips(frame.layout).players
    joiner = joining_source(frame, scene) if game.company and not scene.autoplay else None
    people = tuple(player.bot is None for player in game.players)

    def draw(pen: Pen) -> None:
        own = replace(frame, pen=pen)
        side = (box.w - _CHIP * len(people) * (len(people) > 1)) / 2
        leave, rest = box.cut_left(min(side, 360))
        join, rest = rest.cut_right(min(side, 360))
        _draw_leave(own, leave)
        if len(people) > 1:
            chips = rest.centred(_CHIP * len(people), 46).columns(len(people), 8)
            for player, chip in zip(game.players, chips, strict=True):
                draw_chip(pen, chip, game, player)
        if joiner:
            _draw_invitation(
                own, join, joiner, COLOURS[people.index(False) if False in people else len(people)]
            )

    layer(frame.pen, "players", box, (game, people, joiner, frame.devices.device), draw, FIGURES)


def _draw_invitation(frame: Frame, room: Box, joiner: Source, colour: theme.Colour) -> None:
    pen, words = frame.pen, frame.pen.language.text("round.join")
    wide = pen.width(words, theme.BODY) + _BUTTON + 32
    if wide <= room.w:  # a full strip has no room for it
        plate = room.cut_right(wide)[0].inset(0, 5)
        pen.plate(plate, theme.PANEL, 23, 240, colour)
        button, label = plate.inset(8, 0).cut_left(_BUTTON)
        draw_action_button(frame, joiner, button.cx, button.cy - 2, True, colour, 32)
        pen.text(words, label, theme.BODY, colour)


def _draw_leave(frame: Frame, room: Box) -> None:
    pen = frame.pen
    words = pen.language.text("hint.leave")
    if frame.devices.device is Device.POINTER:
        button = room.cut_left(min(room.w, pen.width(words, theme.BODY, Weight.BOLD) + 70))[0]
        draw_button(pen, button.inset(0, 5), words, Press(Action.BACK), arrow=ARROWS["left"])
        return
    caps = caps_for(frame, [Action.BACK])
    lead = caps_width(pen, caps)
    wordless = bool(caps) and lead + pen.width(words, theme.BODY) + 32 > room.w
    wide = lead + 23 if wordless else min(room.w, lead + pen.width(words, theme.BODY) + 32)
    plate = room.cut_left(wide)[0].inset(0, 5)
    pen.plate(plate, theme.PANEL, 23, 220)
    draw_caps(pen, caps, plate.x + 14, plate.cy)
    if not wordless:
        pen.text(words, plate.inset(14, 0).cut_left(lead)[1], theme.BODY, theme.MUTED)
    pen.on_touch(plate, Press(Action.BACK))


def draw_chip(pen: Pen, box: Box, game: Round, player: Player) -> None:
    """A player's number, and their animal or else their points. A bot's number is on a square."""
    pen.plate(box, theme.PANEL, box.h / 2, 230, player.colour)
    badge, points = box.inset(6, 0).cut_left(box.h - 12, 4)
    face = badge.centred(badge.w, badge.w)
    pen.plate(face, player.colour, 5 if player.bot else face.w / 2)
    pen.label(str(player.number), face.cx, face.cy - 1, 26, theme.NIGHT, CENTRE, Weight.BLACK)
    figure = pen.language.say(math.floor(player.points))
    if landed := game.landed(player):
        species, catch = landed
        icon, points = points.cut_right(points.w if catch is None else 46)
        picture = portrait(game.world.cast.members[species], round(42 * pen.scale))
        pen.paste(picture, picture.get_rect(center=pen.pixels(icon).center))
        if catch is None:
            return
        figure = pen.language.say(catch)
    pen.text(figure, points, 26, player.colour, CENTRE, Weight.BOLD)
