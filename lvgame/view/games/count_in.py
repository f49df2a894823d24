"""Before play: the goal, the count, a moving picture of the controls, and who has joined."""

import cmath
import math

from lvgame.base.numbers import clamp
from lvgame.game.actions import KEYBOARD_1, KEYBOARD_2, MOUSE, Action, Device, Source
from lvgame.game.rounds.player import COLOURS, MOST_PLAYERS
from lvgame.game.scenes.challenge import COUNTED_SECONDS, ChallengeScene
from lvgame.view.frame import Frame
from lvgame.view.games import look_of
from lvgame.view.games.controls import draw_action_button, draw_finger, draw_steering, key_for
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import Pose, eased_out, since_shown_press
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight

_CARD = (1040, 290)  # design units
_LOOP_SECONDS = 2.4
_PAD = Source(Device.GAMEPAD, 1)


def source_in_use(frame: Frame, source: Source | None) -> Source:
    """A player's own, or else that of the device used last."""
    usual = {Device.KEYBOARD: KEYBOARD_1, Device.GAMEPAD: _PAD, Device.POINTER: MOUSE}
    return source or usual[frame.devices.device]


def joining_source(frame: Frame, scene: ChallengeScene) -> Source | None:
    """What one more person could play with, as far as can be told."""
    taken = [source_in_use(frame, seat.source) for seat in scene.seats.people]
    pads = sum(source.device is Device.GAMEPAD for source in taken)
    if not scene.seats.room:
        return None
    if len(frame.devices.controllers) > pads:
        return _PAD
    if any(source.device is Device.POINTER and source != MOUSE for source in taken):
        return MOUSE
    if frame.shared.settings.hints is Device.POINTER and taken == [MOUSE]:
        return None  # a touch screen that acts as a mouse has one finger, and no keys beside it
    keyboards = (each for each in (KEYBOARD_1, KEYBOARD_2) if each not in taken)
    return next((each for each in keyboards if key_for(frame, each, Action.CONFIRM)), None)


def shown_steering(clock: float) -> tuple[complex, complex]:
    """The moving picture's place, within a unit circle, and the key that it holds."""
    turn = cmath.rect(1, math.tau * clock / _LOOP_SECONDS)
    return turn, 1j ** round(cmath.phase(turn * 1j) / (math.pi / 2))


def draw_count_in(frame: Frame, scene: ChallengeScene, room: Box, clock: float) -> None:
    pen, game = frame.pen, scene.challenge
    strip, room = room.cut_bottom(_CARD[1] if room.w > 1000 else _CARD[1] + 30, 10)
    card = strip.centred(_CARD[0], strip.h)
    pen.panel(card, theme.ACCENT)
    goal, pictures = card.inset(22, 12).cut_top(card.h - 208)
    text = pen.language.text(f"challenge.{game.id}.task")
    pen.text(text, goal, theme.CAPTION, theme.TEXT, CENTRE, Weight.BOLD)
    source = source_in_use(frame, scene.seats.all[0].source)
    taught = [key for key in _LESSONS if f"challenge.{game.id}.{key}" in pen.language.strings]
    for key, box in zip(taught, pictures.columns(len(taught) or 1, 10), strict=False):
        label, box = box.centred(490, box.h).cut_bottom(38)
        text = pen.language.text(f"challenge.{game.id}.{key}")
        pen.text(text, label, theme.CAPTION, theme.ACCENT, CENTRE, Weight.BOLD)
        _LESSONS[key](frame, scene, source, box, clock)
    company = len(scene.seats.people) > 1 or joining_source(frame, scene)
    if game.gathering and company and not scene.autoplay:
        seats, room = room.cut_bottom(126, 6)
        _draw_seats(frame, scene, seats.centred(_CARD[0], seats.h), clock)
    if game.wait <= COUNTED_SECONDS:
        radius = min(76.0, room.h / 2 - 4)
        pen.shape(Shape.DISC, room.cx, room.cy, radius, theme.PANEL)
        easel = Easel(frame, clock)
        easel.scale = pen.scale
        easel.arc(complex(room.cx, room.cy), radius, game.wait % 1, theme.TEXT, width=10)
        count = str(math.ceil(game.wait))
        pen.label(count, room.cx, room.cy - 4, radius * 1.4, theme.ACCENT, CENTRE, Weight.BLACK)


def _draw_body(frame: Frame, scene: ChallengeScene, middle: Box, pose: Pose, clock: float) -> None:
    """`pose` has its place in design units from the middle of the box."""
    game = scene.challenge
    look, easel = look_of(game.id), Easel(frame, clock)
    easel.scale = frame.pen.scale * look.zoom
    place = (complex(middle.cx, middle.cy) + pose.place) / look.zoom
    look.draw_body(easel, game, game.players[0], pose._replace(place=place))


def _teach_steering(
    frame: Frame, scene: ChallengeScene, source: Source, box: Box, clock: float
) -> None:
    colour = scene.challenge.players[0].colour
    look, easel = look_of(scene.challenge.id), Easel(frame, clock)
    turn, key = shown_steering(clock)
    if source.device is not Device.POINTER:
        keys, box = box.cut_left(190)
        steer = turn * 1j if source.device is Device.GAMEPAD else key
        draw_steering(frame, source, keys.cx, keys.cy, steer, colour)
    else:
        box = box.moved(0, -8)  # the hand hangs below its fingertip
    tour = look.tour or complex(clamp(box.w / 2 - 90, 30, 110), 18)
    across, down = tour.real, tour.imag
    if look.tour:  # a body that goes round something stands on its place
        box = box.cut_top(44)[1]
    easel.scale = frame.pen.scale * look.zoom
    middle = complex(box.cx, box.cy) / look.zoom
    look.draw_lesson(easel, scene.challenge, middle, clock / _LOOP_SECONDS)
    place = complex(across * turn.real, down * turn.imag)
    heading = math.atan2(down * turn.real, -across * turn.imag)
    _draw_body(frame, scene, box, Pose(place, heading, 300 * clock, 0.0), clock)
    if source.device is Device.POINTER:
        gait = scene.challenge.gait
        ahead = turn if gait and gait.jumps else turn * cmath.rect(1, 0.9)
        x, y = box.cx + across * ahead.real, box.cy + down * ahead.imag
        draw_finger(frame, x, y, True, colour, 0.55)


def _teach_button(
    frame: Frame, scene: ChallengeScene, source: Source, box: Box, clock: float
) -> None:
    game = scene.challenge
    look, since = look_of(game.id), since_shown_press(clock)
    down = 0 < since < (0.8 if look.holds else 0.35)
    button, box = box.cut_left(160)
    draw_action_button(frame, source, button.cx, button.cy, down, game.players[0].colour, 64)
    lunge = min(look.lunge, box.w - 150)
    place = lunge * (eased_out(max(0.0, since) / 0.5) - 0.5)
    _draw_body(frame, scene, box, Pose(place, 0, 3 * place, since * down), clock)


_LESSONS = {"steer": _teach_steering, "button": _teach_button}


def _draw_seats(frame: Frame, scene: ChallengeScene, row: Box, clock: float) -> None:
    pen, text = frame.pen, frame.pen.language.text
    people = {seat.player.number: seat for seat in scene.seats.people}
    joiner = joining_source(frame, scene)
    for number, box in enumerate(row.columns(MOST_PLAYERS, 10), 1):
        colour = COLOURS[number - 1]
        pen.panel(box, colour if number in people else theme.EDGE)
        top, words = box.inset(10, 8).cut_top(56)
        invited = number not in people and joiner is not None
        source = source_in_use(frame, people[number].source) if number in people else MOUSE
        keyed = source.device is not Device.POINTER  # a friend's keys are not on the card
        x = box.x + 40 if keyed else top.cx - 56 * invited
        pen.shape(Shape.DISC, x, top.cy, 25, colour if number in people else theme.KEY)
        ink = theme.NIGHT if number in people else colour
        pen.label(str(number), x, top.cy - 1, theme.CAPTION, ink, CENTRE, Weight.BLACK)
        if keyed:
            draw_steering(frame, source, box.cx + 24, box.cy, shown_steering(clock)[1], colour)
        elif number in people:
            pen.text(text("round.ready"), words, theme.BODY, colour, CENTRE, Weight.BOLD)
        elif joiner:
            draw_action_button(frame, joiner, top.cx + 30, top.cy, clock % 1 < 0.4, colour, 46)
            pen.text(text("round.join"), words, theme.BODY, theme.TEXT, CENTRE, Weight.BOLD)
            joiner = None if joiner.device is Device.KEYBOARD else joiner  # it seats only one
