"""Deciding what is heard: few enough cues to bear all day."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lvgame.base.numbers import clamp
from lvgame.device.sound.synth import MOST_SPECIES, variants
from lvgame.game.cues import Cue

# Seconds before a cue may sound again.
_RESTS = {Cue.PRESS: 0.09, Cue.SNAP: 0.07, Cue.POST: 0.08, Cue.WARNING: 2.0}
_USUAL_REST = 0.15
_CATCH_RESTS = (0.9, 0.6, 1.5, 0.6, 1.2)  # uneven, or steady catching would tick like a clock
_RUNS = {Cue.STAR: 2.5, Cue.SNAP: 0.8}  # seconds; one this soon after another is a step higher
_FULLEST_DRONE = 2.0  # the sum of the species' levels; beyond it they share


class Bar(NamedTuple):
    """One frame's sound."""

    volume: float = 0.0
    drone: tuple[float, ...] = ()  # a level for each species
    notes: tuple[tuple[str, int], ...] = ()  # a cue's name and its variant


class Conductor:
    def __init__(self) -> None:
        self._free_at = dict.fromkeys(Cue, -math.inf)
        self._struck: Counter[Cue] = Counter()  # for those that climb, in this run

    def conduct(
        self, now: float, cues: Iterable[Cue], volume: float, drone: Sequence[float] | None
    ) -> Bar:
        volume, levels = _level(volume), [_level(each) for each in (drone or ())[:MOST_SPECIES]]
        crowding = max(1.0, sum(levels) / _FULLEST_DRONE)
        return Bar(
            volume,
            tuple(level / crowding for level in levels),
            tuple(self._strike(cue, now) for cue in cues if volume and now >= self._free_at[cue]),
        )

    def _strike(self, cue: Cue, now: float) -> tuple[str, int]:
        if now - self._free_at[cue] > _RUNS.get(cue, math.inf):
            self._struck[cue] = 0
        count = self._struck[cue]
        self._struck[cue] += 1
        rest = _RESTS.get(cue, _USUAL_REST)
        if cue is Cue.CATCH:
            rest = _CATCH_RESTS[count % len(_CATCH_RESTS)]
        self._free_at[cue] = now + rest
        return cue.name, min(count, variants(cue) - 1) if cue in _RUNS else count % variants(cue)


def _level(value: float) -> float:
    return clamp(float(value), 0, 1) if math.isfinite(value) else 0.0
