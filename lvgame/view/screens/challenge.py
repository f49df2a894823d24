"""A round: its briefing, its count-in and play."""

import math

from lvgame.game.actions import Action, Press
from lvgame.game.scenes.challenge import COUNT_IN, ChallengeScene
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.pen import CENTRE
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.header import draw_header
from lvgame.view.panels.messages import draw_caption, draw_notice, draw_pill
from lvgame.view.panels.round import draw_controls, draw_meter
from lvgame.view.plots.phase import draw_phase
from lvgame.view.plots.run import PlottedRun
from lvgame.view.plots.series import draw_series


def draw_challenge(frame: Frame, scene: ChallengeScene) -> None:
    pen, layout, challenge = frame.pen, frame.layout, scene.challenge
    text = pen.language.text
    run = PlottedRun.of_round(scene, pen.language)
    draw_header(frame, run)
    draw_meter(frame, scene)
    draw_controls(frame, layout.dock.controls, scene)
    draw_series(pen, layout.dock.series, run)
    draw_phase(pen, layout.dock.phase, run)
    goal = text(f"challenge.{challenge.id}.goal")
    if scene.wait > COUNT_IN:
        card = layout.stage.inset(0, 24).centred(980, 220)
        pen.panel(card, theme.ACCENT)
        pen.text(goal, card.inset(40, 20), theme.HEADING, theme.TEXT, CENTRE, Weight.BOLD)
        pen.on_touch(layout.body, Press(Action.CONFIRM))
        return
    room = draw_caption(frame, goal if scene.wait else pen.language.say(challenge.advice))
    if scene.bot:
        room = draw_pill(pen, room, text("attract.bot"), theme.BODY, theme.ACCENT, True)
    room = draw_notice(frame, room, challenge.density)
    if scene.wait:
        radius = min(100.0, room.h / 2 - 4)
        pen.shape(Shape.DISC, room.cx, room.cy, radius, theme.PANEL)
        count = str(math.ceil(scene.wait))
        pen.label(count, room.cx, room.cy - 4, radius * 1.4, theme.ACCENT, CENTRE, Weight.BLACK)
