"""Deciding what is heard: few enough cues to bear all day, and levels that never jump."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from lvgame.base.numbers import clamp
from lvgame.device.sound.synth import variants
from lvgame.game.cues import Cue

# Seconds before a cue may sound again.
_RESTS = {Cue.PRESS: 0.09, Cue.WARNING: 2.0}
_USUAL_REST = 0.15
_CATCH_RESTS = (0.9, 0.6, 1.5, 0.6, 1.2)  # uneven, or steady catching would tick like a clock
_STAR_RUN = 2.5  # seconds; a star this soon after another is one step higher
_VOLUME_RATE, _DRONE_RATE = 8.0, 1.0  # of the full range, in a second
_LONGEST_STEP = 0.05  # seconds of easing in one frame


class Bar(NamedTuple):
    """One frame's sound."""

    volume: float = 0.0
    drone: tuple[float, ...] = (0.0, 0.0)
    notes: tuple[tuple[str, int], ...] = ()  # a cue's name and its variant


class Conductor:
    def __init__(self) -> None:
        self._bar = Bar()
        self._now = -math.inf
        self._free_at = dict.fromkeys(Cue, -math.inf)
        self._catches = 0
        self._star = 0

    def conduct(
        self, now: float, cues: Iterable[Cue], volume: float, drone: tuple[float, float] | None
    ) -> Bar:
        step, self._now = clamp(now - self._now, 0, _LONGEST_STEP), now
        levels = zip(self._bar.drone, drone or (0, 0), strict=True)
        self._bar = Bar(
            _ease(self._bar.volume, volume, _VOLUME_RATE * step),
            tuple(_ease(level, goal, _DRONE_RATE * step) for level, goal in levels),
            tuple(
                self._strike(cue, now) for cue in cues if volume > 0 and now >= self._free_at[cue]
            ),
        )
        return self._bar

    def _strike(self, cue: Cue, now: float) -> tuple[str, int]:
        variant, rest = 0, _RESTS.get(cue, _USUAL_REST)
        if cue is Cue.CATCH:
            self._catches += 1
            variant = self._catches % variants(cue)
            rest = _CATCH_RESTS[self._catches % len(_CATCH_RESTS)]
        elif cue is Cue.STAR:
            in_run = now - self._free_at[cue] < _STAR_RUN
            variant = self._star = min(self._star + 1, variants(cue) - 1) if in_run else 0
        self._free_at[cue] = now + rest
        return cue.name, variant


def _ease(level: float, goal: float, most: float) -> float:
    goal = clamp(float(goal), 0, 1) if math.isfinite(goal) else 0.0
    return clamp(goal, level - most, level + most)
