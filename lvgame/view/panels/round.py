"""A challenge's goal meter and its controls."""

from functools import partial

from lvgame.game.actions import Device, Press
from lvgame.game.challenges.controls import Control
from lvgame.game.scenes.challenge import ChallengeScene
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, RIGHT
from lvgame.view.kit.shapes import SPECIES_SHAPES, Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_slider
from lvgame.view.panels.gauges import slide
from lvgame.view.panels.keycaps import caps_for, caps_width, draw_caps

_LIT_SECONDS = 0.3  # after a press; long enough that hammering a key keeps it lit
_HURRY_SECONDS = 5


def draw_meter(frame: Frame, scene: ChallengeScene) -> None:
    pen, challenge, text = frame.pen, scene.challenge, frame.pen.language.text
    top, rest = frame.layout.heading.centred(860, 124).cut_top(44)
    clock, title = top.cut_right(110)
    pen.text(text(f"challenge.{challenge.id}.title"), title, 38, weight=Weight.BOLD)
    colour = theme.ACCENT if scene.seconds_left <= _HURRY_SECONDS else theme.TEXT
    pen.text(
        text("round.seconds", number=scene.seconds_left), clock, 38, colour, RIGHT, Weight.BOLD
    )
    middle, words = rest.cut_top(46)
    track = middle.centred(middle.w, 16)
    pen.bar(track, pen.cache.eased("meter", challenge.meter), theme.ACCENT)
    for index, mark in enumerate(challenge.star_marks):
        won = index < challenge.stars
        radius = pen.cache.eased(("star", index), 22 if won else 15)
        x = track.x + mark * track.w
        pen.shape(Shape.STAR, x, track.cy, radius + 6, theme.NIGHT)
        pen.shape(Shape.STAR, x, track.cy, radius, theme.ACCENT if won else theme.MUTED)
    score, state = words.columns(2)
    meter = text(f"challenge.{challenge.id}.meter")
    pen.text(f"{meter}  {pen.language.say(challenge.score)}", score, theme.BODY)
    if challenge.danger:
        pen.text(text("round.danger"), state, theme.BODY, theme.ACCENT, RIGHT, Weight.BOLD)
    elif challenge.on_target:
        pen.text("✓ " + text("round.on_target"), state, theme.BODY, theme.ACCENT, RIGHT)
    else:
        pen.text(text("round.off_target"), state, theme.BODY, theme.MUTED, RIGHT)


def draw_controls(frame: Frame, box: Box, scene: ChallengeScene) -> None:
    frame.pen.panel(box)
    controls, room = scene.challenge.controls, box.inset(12, 12)
    cells = (room.columns if room.w > 700 else room.rows)(len(controls), 10)
    for control, cell in zip(controls, cells, strict=True):
        _draw_control(frame, cell, scene, control)


def _draw_control(frame: Frame, cell: Box, scene: ChallengeScene, control: Control) -> None:
    pen = frame.pen
    usable = control.remaining != 0
    pen.plate(cell, theme.GRID, 12, 255 if usable else 90, theme.FAINT if usable else None)
    tall = cell.h > 120
    words, gauge = cell.inset(16, 4).centred(cell.w, 120 if tall else 70).rows(2)
    pointer = frame.devices.device is Device.POINTER and not scene.bot
    caps = [] if pointer else caps_for(frame, control.actions)
    name = pen.language.text(f"challenge.{scene.challenge.id}.{control.name}")
    if control.value is not None:
        name += f": {pen.language.number(control.value)}"
    size = theme.CAPTION if tall else theme.BODY
    lead = caps_width(pen, caps) + 8 * bool(caps)
    words = words.centred(lead + pen.width(name, size, Weight.BOLD) + 4, size * 1.4)
    x = words.x
    for action, cap in zip(control.actions, caps, strict=False):
        lit = scene.age - scene.pressed_at.get(action, -_LIT_SECONDS) < _LIT_SECONDS
        draw_caps(pen, [cap], x, words.cy, lit)
        x += caps_width(pen, [cap])
    ink = theme.TEXT if usable else theme.MUTED
    pen.text(name, words.cut_left(lead)[1], size, ink, CENTRE, Weight.BOLD)
    if control.position is not None:
        track = gauge.inset(14, 0).centred(gauge.w, 8)
        position = pen.cache.eased(("dial", control.name), control.position, 0.05)
        draw_slider(pen, track, position, theme.ACCENT, 14)
        pen.on_touch(cell, partial(slide, control.name, track), draggable=True)
        return
    pen.on_touch(cell, Press(control.actions[0]))
    if control.stock is None or control.remaining is None:
        pen.bar(gauge.centred(gauge.w * 0.7, 8), control.ready, theme.ACCENT, theme.PANEL)
        return
    species = control.species
    shape = Shape.DIAMOND if species is None else SPECIES_SHAPES[species]
    colour = theme.ACCENT if species is None else theme.SPECIES[species]
    for index in range(control.stock):
        x = gauge.cx + (index - (control.stock - 1) / 2) * 40
        left = index < control.remaining
        radius = (12 if shape is Shape.DISC else 16) if left else 6
        pen.shape(shape, x, gauge.cy, radius, colour if left else theme.FAINT)
