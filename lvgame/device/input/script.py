"""Keys pressed by a script, through the event queue as a keyboard's are."""

import re
from collections import deque
from typing import NamedTuple

import pygame

from lvgame.base.errors import InputError, quote
from lvgame.base.numbers import read_number
from lvgame.device.input.bindings import normalise_key, split_key
from lvgame.device.input.keynames import MODIFIER_BITS, keycode

_MOST_ENTRIES = 10_000  # their events fit SDL's queue even when all fall due at once
_LATEST_SECOND = 1e7
_ROUNDING = 1e-6  # seconds; a clock made of added frames falls just short of round times
_ENTRY = re.compile(r"([^:-]+)(?:-([^:-]+))?:(.+)")


class _Stroke(NamedTuple):
    time: float
    key: str
    down: bool
    held: bool


class KeyScript:
    """Text like '0.5:space 1:shift+r 2-4:right': a time taps a key and a range holds it."""

    def __init__(self, text: str) -> None:
        entries = text.split(maxsplit=_MOST_ENTRIES)
        if len(entries) > _MOST_ENTRIES:
            raise InputError(f"--keys takes at most {_MOST_ENTRIES} entries")
        strokes = [stroke for entry in entries for stroke in _read_entry(entry)]
        self._strokes = deque(sorted(strokes, key=_order))

    @property
    def unpressed(self) -> int:
        """How many entries have not begun."""
        return sum(stroke.down for stroke in self._strokes)

    def post(self, now: float) -> None:
        """Post what is due `now` seconds after the script's start."""
        while self._strokes and self._strokes[0].time <= now + _ROUNDING:
            stroke = self._strokes.popleft()
            post_key(stroke.key, stroke.down, stroke.time)


def post_key(name: str, down: bool, at: float | None = 0.0, mod: int = 0) -> None:
    """Press or release a key such as "shift+r". Its modifiers get no events of their own.

    `at` is the time on the script's clock. With None the key passes for one of a real keyboard.
    `mod` has the bits of any other modifiers that are down.
    """
    modifiers, key = split_key(name)
    mod |= sum(MODIFIER_BITS[modifier] for modifier in modifiers)
    kind = pygame.KEYDOWN if down else pygame.KEYUP
    pygame.event.post(
        pygame.event.Event(kind, key=keycode(key), scancode=0, mod=mod, scripted_at=at)
    )


def tap_key(name: str) -> None:
    post_key(name, down=True)
    post_key(name, down=False)


def _read_entry(entry: str) -> tuple[_Stroke, _Stroke]:
    found = _ENTRY.fullmatch(entry)
    if not found:
        raise InputError(
            f"--keys: cannot read {quote(entry)}; write SECONDS:KEY or FROM-TO:KEY, "
            "like '0.5:space 2-4:right'"
        )
    try:
        start = read_number("the time", found[1], 0, _LATEST_SECOND)
        end = read_number("the end of the hold", found[2] or start, start, _LATEST_SECOND)
        key = normalise_key(found[3])
    except InputError as error:
        raise InputError(f"--keys: in {quote(entry)}, {error}") from None
    return _Stroke(start, key, True, end > start), _Stroke(end, key, False, end > start)


def _order(stroke: _Stroke) -> tuple[float, bool]:
    """At one instant, holds end first; the rest keep the order in which they were written."""
    return stroke.time, stroke.down or not stroke.held
