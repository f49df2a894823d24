"""Where a species has just been painted, so that a stroke shows even across the other's wave."""

import math
from functools import lru_cache

import numpy as np

from lvgame.field.flock import Floats
from lvgame.field.space.streams import Blur
from lvgame.field.space.waves import Waves

_DRYING_SECONDS = 0.7
_LEAST_JUMP, _FULL_JUMP = 0.12, 0.6  # in thickness; a wave rises by less between two pictures
_SOFTNESS = 11.0  # field units
_DRY = 0.02

_blur = lru_cache(maxsize=1)(Blur)


class WetPaint:
    def __init__(self) -> None:
        self._waves: Waves | None = None
        self._paintings: tuple[int, ...] = ()
        self._thickness: Floats = np.zeros(0, np.float32)
        self._wet: Floats | None = None

    def update(self, waves: Waves, seconds: float) -> Floats | None:
        """From 0 to 1 on the mesh, by species; None once all is dry."""
        if waves is not self._waves:
            self._waves, self._paintings, self._wet = waves, waves.grid.paintings, None
        if self._wet is not None:
            self._wet *= math.exp(-seconds / _DRYING_SECONDS)
            self._wet = self._wet if self._wet.max() > _DRY else None
        for species, (now, seen) in enumerate(
            zip(waves.grid.paintings, self._paintings, strict=True)
        ):
            if now != seen:
                wet = self._wet = np.zeros_like(waves.thickness) if self._wet is None else self._wet
                jump = waves.thickness[species] - self._thickness[species] - _LEAST_JUMP
                stroke = np.clip(jump / (_FULL_JUMP - _LEAST_JUMP), 0, 1)
                np.maximum(
                    wet[species], _blur(waves.placement, _SOFTNESS)(stroke), out=wet[species]
                )
        self._paintings, self._thickness = waves.grid.paintings, waves.thickness.copy()
        return self._wet
