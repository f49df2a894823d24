"""A hand that taps, to show that something can be touched."""

import math

from lvgame.view.kit import theme
from lvgame.view.kit.pen import Pen
from lvgame.view.pictures.signs import draw_sign

_SIZE = 84.0
_TIP = (-0.1, -0.44)  # from the sign's middle, in sizes


def draw_finger(pen: Pen, x: float, y: float, share: float) -> None:
    """At this share of a tap, it comes up to the place and draws back."""
    away = 0.3 * (1 - math.sin(math.pi * share)) ** 2
    x, y = x + _SIZE * (0.4 * away - _TIP[0]), y + _SIZE * (away - _TIP[1])
    draw_sign(pen, "finger", x, y, _SIZE, theme.ACCENT)
