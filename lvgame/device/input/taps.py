"""Phantom taps: those that a touch screen makes up by itself, again and again on one spot."""

import math
from dataclasses import dataclass

from lvgame.device.input.rhythm import Rhythms

Point = tuple[float, float]  # in shares of the screen's longer side

_SPOT = 0.01  # the radius within which taps belong together; far smaller than any button
_SAME_POINT = 0.0015  # and that within which no finger lands time after time
_PATTERN_SPAN = 30.0  # seconds
_MOST_SPOTS = 64


@dataclass(eq=False)
class _Spot:
    centre: Point
    point: Point  # where the last `exact` taps fell
    exact: int = 0


class Taps:
    def __init__(self) -> None:
        self.rhythms = Rhythms()
        self._spots: list[_Spot] = []  # the one tapped last comes last

    def is_phantom(self, point: Point, now: float, by_finger: bool) -> bool:
        """Notes a tap. A mouse that nobody moves clicks on one point in anyone's hand."""
        near = [spot for spot in self._spots if math.dist(spot.centre, point) <= _SPOT]
        for spot in near:
            if math.dist(spot.point, point) > _SAME_POINT:
                spot.point, spot.exact = point, 0
        spot = near[-1] if near else _Spot(point, point)
        self._spots = [*(other for other in self._spots if other is not spot), spot][-_MOST_SPOTS:]
        spot.exact = spot.exact + 1 if by_finger else 0
        return self.rhythms.is_faulty(spot, now, _PATTERN_SPAN, spot.exact)
