"""Pictures of the keys or buttons that are bound to an action."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from lvgame.game.actions import Action, Device
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight

HEIGHT = 34.0
ARROWS = {"right": 0, "down": 90, "left": 180, "up": 270}  # degrees

_GAP = 5.0


class Cap(NamedTuple):
    text: str
    round: bool = False  # a controller's button


def caps_for(frame: Frame, actions: Iterable[Action]) -> list[Cap]:
    """On the device used last, or on the keyboard. An action with no control there has no cap."""
    settings = frame.shared.settings
    if frame.devices.device is Device.GAMEPAD:
        return [_button(settings.buttons[a][0], a) for a in actions if settings.buttons.get(a)]
    return [key_cap(frame.pen, settings.keys[a][0]) for a in actions if settings.keys.get(a)]


def key_cap(pen: Pen, key: str) -> Cap:
    if key in ARROWS:
        return Cap(key)
    strings = pen.language.strings
    parts = re.split(r"(?<=[a-z])\+", key)  # the plus after a modifier, not the plus key
    names = (strings.get(f"key.{part}", "−" if part == "-" else part.title()) for part in parts)
    return Cap("+".join(names))


def _button(name: str, action: Action) -> Cap:
    if name.startswith("button"):
        return Cap(name.split()[1], round=True)
    return Cap(action.value if action.value in ARROWS else name.title(), round=True)


def _width(pen: Pen, cap: Cap) -> float:
    if cap.text in ARROWS:
        return HEIGHT
    return max(HEIGHT, pen.width(cap.text, theme.SMALL, Weight.BOLD) + 18)


def caps_width(pen: Pen, caps: Iterable[Cap]) -> float:
    return sum(_width(pen, cap) + _GAP for cap in caps)


def draw_caps(pen: Pen, caps: Iterable[Cap], x: float, y: float, lit: bool = False) -> None:
    """From `x` rightwards, centred on `y`."""
    face, ink = (theme.ACCENT, theme.NIGHT) if lit else (theme.KEY, theme.TEXT)
    for cap in caps:
        box = Box(x, y - HEIGHT / 2, _width(pen, cap), HEIGHT)
        pen.plate(box, face, HEIGHT / 2 if cap.round else 7, edge=theme.FAINT)
        if cap.text in ARROWS:
            pen.shape(Shape.ARROW, box.cx, y, 9, ink, ARROWS[cap.text])
        else:
            pen.label(cap.text, box.cx, y - 1, theme.SMALL, ink, CENTRE, Weight.BOLD)
        x = box.right + _GAP
