"""The game showing itself off. Everything drifts, so that nothing burns into the screen."""

import math
from dataclasses import replace

from lvgame.game.actions import Action
from lvgame.game.scenes.attract import Attract
from lvgame.game.wording import gauge_name, gauge_reading, preset_text
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_slider
from lvgame.view.layout import GAP, Layout
from lvgame.view.panels.header import draw_header
from lvgame.view.panels.messages import draw_pill
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.plots.phase import draw_phase
from lvgame.view.plots.run import PlottedRun
from lvgame.view.plots.series import draw_series
from lvgame.view.screens.challenge import draw_challenge
from lvgame.view.screens.scores import draw_score_card

_DRIFT = 14.0  # design units each way
_DRIFT_SECONDS = (23.0, 17.0)  # across and down
_WANDER_SECONDS = 97.0  # of the invitation, which is the brightest thing and so goes furthest
_BREATH_SECONDS = 2.4


def draw_attract(frame: Frame, scene: Attract) -> None:
    scale = frame.pen.scale  # whole pixels keep the text crisp, and the panels' pictures valid
    swings = (_DRIFT / 2 * math.sin(math.tau * scene.age / period) for period in _DRIFT_SECONDS)
    across, down = (round(swing * scale) / scale for swing in swings)
    screen = frame.layout.screen.inset(_DRIFT / 2, _DRIFT / 2).moved(across, down)
    frame = replace(frame, layout=replace(frame.layout, screen=screen))
    room = frame.layout.screen.inset(22, 22).moved(across, down)
    if scene.round:
        draw_challenge(frame, scene.round, players_strip=False)
        _draw_invitation(frame, frame.layout.hints.inset(0, 6), scene)
        return
    # From act to act the words change sides, too.
    high_up = scene.acts % 2 == 0 and scene.act not in ("title", "scores")
    invitation, room = (room.cut_top if high_up else room.cut_bottom)(72, GAP)
    if scene.act == "title":
        _draw_title(frame, room)
    elif scene.act == "scores":
        offered = frame.shared.settings.challenges
        turn = int(scene.act_age / scene.act_seconds * 2) + 2 * scene.acts
        draw_score_card(
            replace(frame, layout=Layout(screen.cut_bottom(50)[1])), offered[turn % len(offered)]
        )
    else:
        _draw_exhibit(frame, room, scene, high_up)
    _draw_invitation(frame, invitation, scene)


def _draw_invitation(frame: Frame, box: Box, scene: Attract) -> None:
    pen = frame.pen
    text = pen.language.text(f"attract.invite_{frame.devices.device}")
    size = box.h * 0.58
    pill = box.centred(pen.width(text, size, Weight.BOLD) + 2 * box.h, box.h)
    pill = pill.moved((box.w - pill.w) * 0.4 * math.sin(math.tau * scene.age / _WANDER_SECONDS), 0)
    # In a few steps, since each needs a new picture.
    breath = round(5 + 5 * math.cos(math.tau * scene.age / _BREATH_SECONDS)) / 10
    pen.plate(pill, theme.ACCENT, box.h / 2)
    pen.plate(pill, theme.TEXT, box.h / 2, round(80 * breath))
    pen.text(text, pill.inset(20, 0).moved(0, -2), size, theme.NIGHT, CENTRE, Weight.BOLD)


def _draw_title(frame: Frame, room: Box) -> None:
    pen, text = frame.pen, frame.pen.language.text
    title = frame.shared.settings.title or text("attract.title")
    card = room.centred(max(900, pen.width(title, 132, Weight.BLACK) + 160), 400)
    pen.plate(card, theme.PANEL, 40, 205)
    pen.panels.append(pen.pixels(card))
    chase, words = card.inset(40, 24).cut_top(84)
    members = frame.shared.field.cast.members
    for offset in (-160, -100, -40):
        y = chase.cy + 8 + 9 * math.sin(offset)
        draw_portrait(pen, members[0], chase.cx + offset, y, 54, facing_left=True)
    draw_portrait(pen, members[-1], chase.cx + 100, chase.cy + 8, 100, facing_left=True)
    subtitle, words = words.cut_bottom(76)
    size = 132 if len(title) < 24 and not frame.layout.portrait else 76 if len(title) < 70 else 48
    pen.text(title, words, size, theme.TEXT, CENTRE, Weight.BLACK)
    pen.text(text("attract.subtitle"), subtitle, 38, theme.MUTED, CENTRE)


def _draw_exhibit(frame: Frame, room: Box, scene: Attract, high_up: bool) -> None:
    """A large caption beside the plots."""
    pen, layout, lab, language = frame.pen, frame.layout, scene.demo, frame.pen.language
    run = PlottedRun.of_lab(lab, language)
    if scene.act == "swarm":
        creatures = sum(frame.shared.field.counts)
        title = language.text("attract.swarm_title", number=creatures)
        caption = language.text("attract.swarm_caption")
    elif scene.act == "tweak":
        title, caption = (
            language.text("attract.tweak_title"),
            language.text("attract.tweak_caption"),
        )
    else:
        title, caption = (preset_text(lab.preset, key, language) for key in ("title", "caption"))
    if not high_up and scene.act != "swarm":
        draw_header(frame, run)
    cut = Box.cut_top if high_up else Box.cut_bottom
    high = 200 if layout.compact else 240
    if scene.act == "swarm":
        card = cut(room, high - 40)[0].centred(1240, high)
    else:
        if layout.portrait:
            card, room = cut(room, high + 20, GAP)
            plot, room = cut(room, 300, GAP)
        else:
            strip, room = cut(room, high, GAP)
            plot, card = strip.cut_right(strip.w * (0.28 if scene.act == "tweak" else 0.4), GAP)
        (draw_phase if scene.act == "tweak" else draw_series)(pen, plot, run)
    pen.panel(card)
    top, rest = card.inset(32, 14).cut_top(card.h * 0.32)
    pen.text(title, top, top.h * 0.8, theme.TEXT, CENTRE, Weight.BOLD)
    if scene.act == "tweak":
        gauge, rest = rest.cut_bottom(rest.h * 0.55)
        _draw_gauge(pen, gauge, scene)
    pen.text(caption, rest, 40, theme.TEXT, CENTRE)
    if credit := preset_text(lab.preset, "credit", language):
        draw_pill(pen, room, credit, theme.TICK, at_top=high_up)


def _draw_gauge(pen: Pen, box: Box, scene: Attract) -> None:
    gauge = scene.demo.chosen
    if gauge is None:
        return
    value = scene.sim.system.values[gauge.name]
    words, track = box.centred(760, box.h).cut_top(box.h * 0.6)
    name = gauge_name(scene.demo.preset, gauge.name, pen.language)
    arrow = {Action.LEFT: "  ▼", Action.RIGHT: "  ▲"}.get(scene.pressing or Action.UP, "")
    line = f"{name}  {gauge_reading(scene.demo, gauge, pen.language)}{arrow}"
    pen.text(line, words, theme.CAPTION, theme.ACCENT, weight=Weight.BOLD)
    position = pen.cache.eased("gauge", gauge.position(value), 0.15)
    draw_slider(pen, track.centred(track.w, 8), position, theme.ACCENT, 14)
