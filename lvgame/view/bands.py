"""Which rows of the canvas a frame repaints.

The header and the dock hide nearly all that moves under them, and change only as often as their
layers do. So they take turns, and in between the canvas keeps what it had there.
"""

import pygame

from lvgame.view.layers import CURVES, is_due


class Bands:
    def __init__(self) -> None:
        self._state: object = None
        self._header_age = self._dock_age = 0.0  # seconds since each was painted

    def to_paint(
        self, whole: pygame.Rect, field: pygame.Rect, state: object, seconds: float
    ) -> pygame.Rect:
        """`field` is the band between the two. A new `state` has everything repainted."""
        state = whole, field, state
        changed, self._state = state != self._state, state
        self._header_age += seconds
        self._dock_age += seconds
        area = field.copy()
        dock = changed or is_due(self._dock_age, CURVES, others_renewed=False)
        if dock:
            area.union_ip(0, field.y, whole.w, whole.h - field.y)
            self._dock_age = 0.0
        if changed or is_due(self._header_age, CURVES, others_renewed=dock):
            area.union_ip(0, 0, whole.w, field.bottom)
            self._header_age = 0.0
        return area
