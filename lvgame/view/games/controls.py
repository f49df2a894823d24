"""Pictures of a player's keys, stick or finger at work."""

from lvgame.game.actions import DIRECTIONS, KEYBOARD_2, Action, Device, Source
from lvgame.habitats.drawing import line, shape
from lvgame.view.frame import Frame
from lvgame.view.games.easel import Easel
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.keycaps import ARROWS, key_cap

_KEY = 54.0  # design units
_KEY_PLACES = {
    Action.UP: (0, -0.5),
    Action.LEFT: (-1, 0.5),
    Action.DOWN: (0, 0.5),
    Action.RIGHT: (1, 0.5),
}
_HAND = (  # its fingertip is the origin
    "M-9,6 C-9,-7 9,-7 9,6 L9,36 C12,28 24,30 24,40 C28,33 39,36 39,46 C43,40 53,43 53,53 "
    "L53,78 C53,92 46,98 44,108 L2,108 C-4,94 -22,78 -31,62 C-36,52 -24,46 -17,54 L-9,64 Z"
)
_FINGER = line(_HAND, theme.NIGHT, 9) + shape(_HAND, theme.TEXT)


def key_for(frame: Frame, source: Source, action: Action) -> str | None:
    """The name of the key with which this half of the keyboard does this."""
    keys = frame.shared.settings.keys
    if source == KEYBOARD_2:
        names = keys.get(Action(f"p2_{action}"))
    else:
        names = (action is Action.CONFIRM and keys.get(Action.P1_CONFIRM)) or keys.get(action)
    return names[0] if names else None


def draw_steering(
    frame: Frame, source: Source, x: float, y: float, steer: complex, colour: Colour
) -> None:
    """Four keys or a stick, about 170 by 115 design units."""
    pen = frame.pen
    if source.device is Device.GAMEPAD:
        pen.shape(Shape.DISC, x, y, 56, theme.KEY)
        for action, (across, down) in DIRECTIONS.items():
            pen.shape(Shape.ARROW, x + 43 * across, y + 43 * down, 8, theme.MUTED, ARROWS[action])
        pen.shape(Shape.DISC, x, y, 16, theme.NIGHT)
        pen.shape(Shape.DISC, x + 30 * steer.real, y + 30 * steer.imag, 27, colour)
        return
    for action, (column, row) in _KEY_PLACES.items():
        pushed = (complex(*DIRECTIONS[action]).conjugate() * steer).real > 0.5
        if key := key_for(frame, source, action):
            middle = x + column * (_KEY + 5), y + row * (_KEY + 5)
            _draw_key(pen, key, *middle, _KEY, colour if pushed else None)


def draw_action_button(
    frame: Frame, source: Source, x: float, y: float, down: bool, colour: Colour, size: float = _KEY
) -> None:
    """The player's button, or a finger that taps. `size` is its height, in design units."""
    pen = frame.pen
    if source.device is Device.GAMEPAD:
        pen.shape(Shape.DISC, x, y + size * 0.07, size * 0.6, theme.KEY)
        face = colour if down else theme.mix(colour, theme.KEY, 0.45)
        pen.shape(Shape.DISC, x, y + size * 0.1 * down - size * 0.04, size * 0.5, face)
    elif source.device is Device.POINTER:
        draw_finger(frame, x - size * 0.1, y - size * 0.45, down, colour, size / 100)
    elif key := key_for(frame, source, Action.CONFIRM):
        wide = max(size, pen.width(key_cap(pen, key).text, _letters(size), Weight.BOLD) + size / 2)
        _draw_key(pen, key, x, y, wide, colour if down else None, size)


def draw_finger(
    frame: Frame, x: float, y: float, down: bool, colour: Colour, size: float = 0.7
) -> None:
    """With its tip at this place, in design units."""
    easel = Easel(frame, 0)
    easel.scale = frame.pen.scale
    if down:
        easel.ring(complex(x, y), 30 * size, colour, width=26)
    easel.picture(_FINGER, complex(x, y) + (0 if down else 5 + 12j) * size, size)


def _letters(height: float) -> float:
    return max(theme.TICK, height * 0.52)


def _draw_key(
    pen: Pen, key: str, x: float, y: float, wide: float, lit: Colour | None, high: float = _KEY
) -> None:
    box = Box(x - wide / 2, y - high / 2 + (3 if lit else 0), wide, high)
    pen.plate(box, lit or theme.KEY, high / 5, edge=None if lit else theme.FAINT)
    ink, text = theme.NIGHT if lit else theme.TEXT, key_cap(pen, key).text
    if text in ARROWS:
        pen.shape(Shape.ARROW, box.cx, box.cy, high * 0.26, ink, ARROWS[text])
    else:
        pen.text(text, box.inset(2, 0).moved(0, -1), _letters(high), ink, CENTRE, Weight.BOLD)
