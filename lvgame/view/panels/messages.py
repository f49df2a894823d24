"""Sentences that lie over the field: the caption, notices, toasts and the idle countdown."""

from lvgame.game.actions import Press
from lvgame.game.wording import density_phrase
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, LEADING, Pen
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight
from lvgame.view.layout import Study

_PADDING = 26.0
_COUNTDOWN_HIGH = 98.0


def draw_pill(
    pen: Pen,
    room: Box,
    text: str,
    size: float,
    colour: Colour = theme.TEXT,
    at_top: bool = False,
    opacity: int = theme.PANEL_OPACITY,
) -> Box:
    """A sentence on a plate of its own size, at the bottom of `room`. Returns the room left."""
    wide = pen.width(text, size) + 2 * _PADDING + 2
    lines = 1 if wide * 0.88 < room.w else min(3, int(wide * 1.08 / room.w) + 1)
    strip, rest = (room.cut_top if at_top else room.cut_bottom)(size * LEADING * lines + 16, 8)
    pill = strip.centred(wide if lines == 1 else wide / lines + 180, strip.h)
    pen.plate(pill, theme.PANEL, size * 0.8, opacity, None if colour == theme.TEXT else colour)
    pen.text(text, pill.inset(_PADDING, 6), size, colour, CENTRE)
    return rest


def draw_caption(
    frame: Frame, text: str, colour: Colour = theme.TEXT, room: Box | None = None
) -> Box:
    size = 28 if frame.layout.compact else theme.CAPTION
    return draw_pill(frame.pen, room or frame.layout.stage, text, size, colour)


def draw_notice(frame: Frame, room: Box, wanted_density: float) -> Box:
    """Says when the cap lets the field show less than was asked for. Returns the room left."""
    density = frame.shared.follower.density
    if density >= wanted_density or frame.shared.governor.detail.particles:
        return room  # a slow computer is the staff's business
    text = frame.pen.language.text("status.capped", density=density_phrase(density))
    return draw_pill(frame.pen, room, text, theme.SMALL, at_top=True)


def draw_toast(frame: Frame, text: str) -> None:
    at_top = frame.layout.study is not Study.RECORDS  # which are up there
    room = frame.layout.body.inset(40, 60 * at_top)
    draw_pill(frame.pen, room, text, theme.BODY, theme.ACCENT, at_top, opacity=255)


def draw_countdown(frame: Frame, seconds: int) -> None:
    """In the heading's place, so that someone who is reading can go on."""
    pen, text = frame.pen, frame.pen.language.text
    heading = frame.layout.heading
    plate = heading.cut_top(max(heading.h, _COUNTDOWN_HIGH))[0]
    pen.plate(plate, theme.PANEL, 16, 255, theme.ACCENT)
    card = plate.centred(700, _COUNTDOWN_HIGH)
    number, words = card.inset(16, 8).cut_left(100, 12)
    pen.text(str(seconds), number, 76, theme.ACCENT, CENTRE, Weight.BOLD)
    question, answer = words.cut_top(48)
    pen.text(text("idle.question"), question, 38, weight=Weight.BOLD)
    pen.text(text(f"idle.answer_{frame.devices.device}"), answer, theme.BODY, theme.MUTED)
    pen.on_touch(frame.layout.screen, Press(None))
