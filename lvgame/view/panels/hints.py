"""The line of hints along the bottom, which for a pointer is a row of buttons."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from lvgame.game.actions import Action, Device, Press
from lvgame.game.scenes.scene import Hint
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.darkening import darken_edge
from lvgame.view.kit.layers import layer
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_button
from lvgame.view.panels.keycaps import ARROWS, Cap, caps_for, caps_width, draw_caps
from lvgame.view.panels.portrait import draw_portrait

_SPACING = 30.0
_DONE_BY_TOUCHING = {
    "choose",
    "change",
    "select",
    "letter",
    "next_letter",
    "save",
    "release",
    "pair",
}
_SHORT_LABELS = {"menu": "menu.main.label", "touch": "hint.touch_short"}


class _Entry(NamedTuple):
    text: str
    actions: tuple[Action, ...]
    caps: list[Cap]
    width: float
    animal: int | None = None  # the species that a touch on the field releases


def draw_hints(frame: Frame, hints: Sequence[Hint]) -> None:
    if hints:
        strip = frame.layout.screen.cut_bottom(frame.layout.hints.h)[0]
        state = hints, frame.devices.device, frame.shared.field.cast
        layer(frame.pen, "hints", strip, state, lambda pen: _draw(replace(frame, pen=pen), hints))


def _draw(frame: Frame, hints: Sequence[Hint]) -> None:
    pen, line = frame.pen, frame.layout.hints
    darken_edge(pen, frame.layout.screen.cut_bottom(line.h)[0], 12, from_top=False)
    pen.on_touch(line, Press(None))
    staff = any(Action.INPUT_TEST in hint.actions for hint in hints)
    pointer = frame.devices.device is Device.POINTER and not staff
    entries = _buttons(frame, hints) if pointer else _keys(frame, hints)
    spacing = _SPACING / 2 if pointer or frame.layout.portrait else _SPACING
    while sum(entry.width + spacing for entry in entries) - spacing > line.w:
        entries.pop()
    x = line.cx - (sum(entry.width + spacing for entry in entries) - spacing) / 2
    if pointer and [entry.actions for entry in entries] == [(Action.LANGUAGE,)]:
        x = line.right - entries[0].width  # in the middle, a second tap on Back would hit it
    for entry in entries:
        box = Box(x, line.y, entry.width, line.h)
        if not entry.actions:
            _draw_invitation(frame, box, entry.text, entry.animal)
        else:
            (_draw_button if pointer else _draw_keys)(frame, box, entry)
        x = box.right + spacing


def _text(frame: Frame, hint: Hint) -> str:
    key = f"hint.{hint.label}"
    narrow = frame.layout.screen.w < 1400
    return frame.pen.language.text(_SHORT_LABELS.get(hint.label, key) if narrow else key)


def _keys(frame: Frame, hints: Sequence[Hint]) -> list[_Entry]:
    entries = []
    for hint in hints:
        if caps := caps_for(frame, hint.actions):
            text = _text(frame, hint)
            wide = caps_width(frame.pen, caps) + 5 + frame.pen.width(text, theme.BODY)
            entries.append(_Entry(text, hint.actions, caps, wide))
    return entries


def _buttons(frame: Frame, hints: Sequence[Hint]) -> list[_Entry]:
    entries = []
    for hint in hints:
        if not hint.actions:
            text = _text(frame, hint)
            wide = frame.pen.width(text, theme.BODY) + 120
            entries.append(_Entry(text, (), [], wide, hint.species))
        elif hint.label not in _DONE_BY_TOUCHING:
            text = _text(frame, hint)
            wide = frame.pen.width(text, theme.BODY, Weight.BOLD) + 44
            signed = len(hint.actions) > 1
            entries += [_Entry(text, (a,), [], wide + 34 * signed) for a in hint.actions]
    return entries


def _draw_keys(frame: Frame, box: Box, entry: _Entry) -> None:
    pen = frame.pen
    draw_caps(pen, entry.caps, box.x, box.cy)
    pen.label(entry.text, box.right, box.cy - 1, theme.BODY, theme.MUTED, 1)
    for action, part in zip(entry.actions, box.columns(len(entry.actions)), strict=True):
        pen.on_touch(part, Press(action))


def _draw_button(frame: Frame, box: Box, entry: _Entry) -> None:
    (action,) = entry.actions
    arrow = ARROWS.get(action.value)
    draw_button(frame.pen, box.inset(0, 5), entry.text, Press(action), arrow=arrow)


def _draw_invitation(frame: Frame, box: Box, text: str, species: int | None) -> None:
    pen = frame.pen
    pen.shape(Shape.TARGET, box.x + 16, box.cy, 14, theme.ACCENT)
    used = pen.label(text, box.x + 40, box.cy - 1, theme.BODY, theme.TEXT)
    if species is not None:
        member = frame.shared.field.cast.members[species]
        draw_portrait(pen, member, box.x + used + 74, box.cy, box.h - 6)
