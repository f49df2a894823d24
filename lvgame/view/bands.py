"""Which rows of the canvas a frame repaints.

The header and the dock hide nearly all that moves under them, and what they show changes slowly.
So they take turns, and in between the canvas keeps what it had there.
"""

import pygame

from lvgame.view.layers import is_due

_HEADER_SECONDS, _DOCK_SECONDS = 2 / 15, 1 / 15


class Bands:
    def __init__(self) -> None:
        self._state: object = None
        self._header_age = self._dock_age = 0.0  # seconds since each was painted
        self.resting = False  # whether this frame leaves both as they were

    def to_paint(
        self, whole: pygame.Rect, field: pygame.Rect, state: object, seconds: float
    ) -> pygame.Rect:
        """`field` is the band between the two. A new `state` has everything repainted."""
        state = whole, field, state
        changed, self._state = state != self._state, state
        self._header_age += seconds
        self._dock_age += seconds
        area = field.copy()
        dock = changed or is_due(self._dock_age, _DOCK_SECONDS, others_renewed=False)
        if dock:
            area.union_ip(0, field.y, whole.w, whole.h - field.y)
            self._dock_age = 0.0
        header = changed or is_due(self._header_age, _HEADER_SECONDS, others_renewed=dock)
        if header:
            area.union_ip(0, 0, whole.w, field.bottom)
            self._header_age = 0.0
        self.resting = not (header or dock) and field != whole
        return area
