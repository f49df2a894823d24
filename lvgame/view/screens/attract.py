"""The game showing itself off. Everything drifts or changes sides, so that nothing burns in."""

import math
from dataclasses import replace

from lvgame.game.scenes.attract import Attract
from lvgame.game.wording import gauge_name, preset_text
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.darkening import darken, darken_edge
from lvgame.view.kit.pen import CENTRE, LEFT, Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_slider
from lvgame.view.layout import GAP, Layout
from lvgame.view.panels.messages import draw_pill
from lvgame.view.pictures.cards import moving_clock
from lvgame.view.pictures.groups import draw_chase, draw_group
from lvgame.view.pictures.lettering import draw_title
from lvgame.view.pictures.stills import paint_ahead
from lvgame.view.plots.phase import draw_phase
from lvgame.view.plots.run import PlottedRun
from lvgame.view.plots.series import draw_series
from lvgame.view.screens.challenge import draw_challenge
from lvgame.view.screens.lesson import draw_lesson, lesson_parts
from lvgame.view.screens.scores import draw_score_card

_DRIFT = 14.0  # design units each way
_DRIFT_SECONDS = (23.0, 17.0)  # across and down
_WANDER_SECONDS = 97.0  # of the invitation, which is the brightest thing and so goes furthest
_BREATH_SECONDS = 2.4
_INVITATION = 72.0  # its height
_TITLE_SHADE = 70  # of 255; it sets the field back behind the chase
_SOFT_EDGE = 70.0
_MARGIN = 22.0


def open_field(layout: Layout, scene: Attract) -> Box:
    """Where the animals can be seen, in an act that is not a game."""
    if scene.question:
        return lesson_parts(_above_invitation(layout), scene.question)[1]
    if scene.act in ("title", "scores", "swarm") or scene.in_space:
        return layout.screen
    return _strip(layout, scene)[1]


def draw_attract(frame: Frame, scene: Attract) -> None:
    scale = frame.pen.scale  # whole pixels keep the text crisp, and the panels' pictures valid
    swings = (_DRIFT / 2 * math.sin(math.tau * scene.age / period) for period in _DRIFT_SECONDS)
    across, down = (round(swing * scale) / scale for swing in swings)
    screen = frame.layout.screen.inset(_DRIFT / 2, _DRIFT / 2).moved(across, down)
    frame = replace(frame, layout=replace(frame.layout, screen=screen))
    room = screen.inset(_MARGIN, _MARGIN / 2).moved(across, down)
    invitation, above = room.cut_bottom(_INVITATION, GAP)
    if scene.round:
        draw_challenge(frame, scene.round, players_strip=False)
        invitation = frame.layout.hints.inset(0, 2)
    elif scene.question:
        draw_lesson(replace(frame, layout=_above_invitation(frame.layout)), scene.question)
    elif scene.act == "title":
        paint_ahead()
        _draw_title(frame, above, scene)
    elif scene.act == "scores":
        offered = scene.scored_games
        turn = int(scene.act_age / scene.act_seconds * 2) + 2 * scene.acts
        draw_score_card(
            replace(frame, layout=Layout(screen.cut_bottom(50)[1])), offered[turn % len(offered)]
        )
    else:
        _draw_stop(frame, _strip(frame.layout, scene)[0].moved(across, 0), scene)
        if not _high_up(scene):
            invitation = room.cut_top(_INVITATION)[0].moved(0, GAP)
    _draw_invitation(frame, invitation, scene)


def _above_invitation(layout: Layout) -> Layout:
    taller = _INVITATION + _MARGIN - layout.hints.h
    return replace(layout, screen=layout.screen.cut_bottom(taller)[1])


def _high_up(scene: Attract) -> bool:
    """Where the words are. They never hide a sky."""
    has_sky = scene.act != "title" and scene.demo.preset.cast.habitat.horizon
    return scene.acts % 2 == 1 and not has_sky


def _is_spectacle(scene: Attract) -> bool:
    return scene.act == "swarm" or scene.in_space


def _strip(layout: Layout, scene: Attract) -> tuple[Box, Box]:
    """A tour stop's words and plot, and the rest of the screen."""
    high = (500 if layout.portrait else 250) * (0.84 if layout.compact else 1)
    if _is_spectacle(scene):
        high = 250 if layout.portrait else 200
    return (layout.screen.cut_top if _high_up(scene) else layout.screen.cut_bottom)(high)


def _draw_invitation(frame: Frame, box: Box, scene: Attract) -> None:
    pen = frame.pen
    invitation = "welcome.guess" if scene.question else "attract.invite"
    text = pen.language.text(f"{invitation}_{frame.devices.device}")
    size = box.h * 0.58
    pill = box.centred(pen.width(text, size, Weight.BOLD) + 2 * box.h, box.h)
    pill = pill.moved((box.w - pill.w) * 0.4 * math.sin(math.tau * scene.age / _WANDER_SECONDS), 0)
    # In a few steps, since each needs a new picture.
    breath = round(5 + 5 * math.cos(math.tau * scene.age / _BREATH_SECONDS)) / 10
    pen.plate(pill, theme.ACCENT, box.h / 2)
    pen.plate(pill, theme.TEXT, box.h / 2, round(80 * breath))
    pen.text(text, pill.inset(20, 0).moved(0, -2), size, theme.NIGHT, CENTRE, Weight.BOLD)


def _draw_title(frame: Frame, room: Box, scene: Attract) -> None:
    """The name, and a chase seen from close by."""
    pen, layout = frame.pen, frame.layout
    darken(pen.canvas, pen.canvas.get_rect(), _TITLE_SHADE)
    pen.panels.append(pen.canvas.get_rect())
    words, water = (room.cut_top if _high_up(scene) else room.cut_bottom)(room.h * 0.4)
    chase = Box(0, water.y, pen.canvas.get_width() / pen.scale, water.h)
    size = min(600, chase.w * 0.56, chase.h * 1.05)
    clock = moving_clock(frame, scene.act_age)
    draw_chase(pen, chase, scene.demo.preset.cast, size, 19, clock, clipped=False)
    subtitle, title = words.cut_bottom(words.h * 0.2)
    draw_title(frame, title.inset(title.w * 0.06, 0), min(190, title.h * 0.7))
    text = pen.language.text("attract.subtitle")
    draw_pill(pen, subtitle, text, 32 if layout.compact else 42, at_top=True, opacity=225)


def _draw_stop(frame: Frame, strip: Box, scene: Attract) -> None:
    """A name and one sentence along an edge, beside the plot that it speaks of."""
    pen, layout, lab, text = frame.pen, frame.layout, scene.demo, frame.pen.language.text
    width, height = (side / pen.scale for side in pen.canvas.get_size())
    high = strip.h + _DRIFT + _SOFT_EDGE / 2
    edge = Box(0, 0 if _high_up(scene) else height - high, width, high)
    darken_edge(pen, edge, _SOFT_EDGE, from_top=_high_up(scene))
    words, align = strip.inset(2 * _MARGIN, 14), CENTRE
    if not _is_spectacle(scene):
        if layout.portrait:
            plot, words = words.cut_bottom(words.h * 0.46, GAP)
        else:
            plot, words = words.cut_right(words.w * (0.28 if scene.act == "tweak" else 0.3), 30)
            align = LEFT
            crowded = layout.compact and lab.preset.text("credit", pen.language)
            if scene.act != "tweak" and words.w > 4 * words.h and not crowded:
                portraits, words = words.cut_left(1.35 * words.h, 24)
                clock = moving_clock(frame, scene.act_age)
                draw_group(pen, portraits, lab.preset.cast, clock)
        run = PlottedRun.of_lab(lab, pen.language)
        (draw_phase if scene.act == "tweak" else draw_series)(pen, plot, run)
    title, caption, credit = (
        preset_text(lab.preset, key, pen.language) for key in ("title", "caption", "credit")
    )
    if scene.act == "swarm":
        title = text("attract.swarm_title", number=sum(frame.shared.field.counts))
        caption = text("attract.swarm_caption")
    elif scene.act == "tweak":
        title, caption = text("attract.tweak_title"), text("attract.tweak_caption")
    top, rest = words.cut_top(min(96, words.h * 0.42))
    pen.text(title, top, top.h * 0.8, theme.TEXT, align, Weight.BLACK)
    if scene.act == "tweak":
        gauge, rest = rest.cut_bottom(rest.h * 0.42)
        _draw_gauge(pen, gauge, scene)
    elif credit:
        line, rest = rest.cut_bottom(26)
        pen.text(credit, line, theme.TICK, theme.MUTED, align)
    pen.text(caption, rest, 32 if layout.compact else 38, theme.TEXT, align)


def _draw_gauge(pen: Pen, box: Box, scene: Attract) -> None:
    gauge = scene.demo.chosen
    if gauge is None:
        return
    name = gauge_name(scene.demo.preset, gauge.name, pen.language)
    wide = min(box.w / 2, pen.width(name, theme.CAPTION, Weight.BOLD) + 2)
    label, track = box.cut_left(wide, 36)
    pen.text(name, label, theme.CAPTION, theme.ACCENT, LEFT, Weight.BOLD)
    position = pen.cache.eased("gauge", gauge.position(scene.sim.system.values[gauge.name]), 0.15)
    draw_slider(pen, track.centred(track.w - 30, 12), position, theme.ACCENT, 20)
