"""Ctrl, Alt, Shift and Meta, which change every other key until they are found to be stuck."""

import math

import pygame

MODIFIER_KEYS = {
    "left ctrl": pygame.KMOD_LCTRL,
    "right ctrl": pygame.KMOD_RCTRL,
    "left alt": pygame.KMOD_LALT,
    "right alt": pygame.KMOD_RALT,
    "left shift": pygame.KMOD_LSHIFT,
    "right shift": pygame.KMOD_RSHIFT,
    "left meta": pygame.KMOD_LGUI,
    "right meta": pygame.KMOD_RGUI,
}

_LONGEST_CHORD = 5.0  # seconds
_LONGEST_SHIFT = 30.0  # seconds; a teacher holds it through many fine steps


class Modifiers:
    def __init__(self) -> None:
        self._ignored_from: dict[int, float] = {}  # by bit, for those that are down

    def ignored(self, mod: int, now: float) -> int:
        """The bits of a key event's `mod` that have been set for too long. Give it every event."""
        self._ignored_from = {
            bit: self._ignored_from.get(bit, now + _patience(bit))
            for bit in MODIFIER_KEYS.values()
            if mod & bit
        }
        return sum(bit for bit, start in self._ignored_from.items() if now >= start)

    def reset(self) -> None:
        """Nobody is there, so whatever is down is stuck."""
        self._ignored_from = dict.fromkeys(self._ignored_from, -math.inf)


def _patience(bit: int) -> float:
    return _LONGEST_SHIFT if bit & pygame.KMOD_SHIFT else _LONGEST_CHORD
