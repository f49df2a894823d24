"""Short-lived marks of what just happened in the field."""

from enum import IntEnum

import numpy as np

from lvgame.field.flock import VX, VY, Floats, X, Y


class Effect(IntEnum):
    PULSE = 0  # a birth
    SWALLOW = 1  # a caught animal on its way into the predator
    SPARK = 2  # the catch itself
    EMBER = 3  # starvation
    FADE = 4  # any other death
    RIPPLE = 5  # a release


SECONDS = np.array([0.4, 0.14, 0.36, 0.8, 0.5, 1.0], np.float32)  # how long each effect lasts

# Rows after a particle's X, Y, VX and VY. PROGRESS runs from 0 to 1; below 0 it has yet to start.
# SIZE is a prey's radius when the effect began.
EFFECT, OWNER, SIZE, PROGRESS = range(4, 8)

_SLOTS = 512
_MOST_PER_SECOND = (110.0, 110.0, 110.0, 80.0, 80.0, 2.5)  # beyond this, events are sampled
_BURST = 0.15  # seconds of allowance that can be saved up


class Effects:
    def __init__(self) -> None:
        self._slots = np.zeros((PROGRESS + 1, _SLOTS), np.float32)
        self._slots[PROGRESS] = 1
        self._next = 0
        self._size = 0.0
        self._allowance = [1.0] * len(Effect)

    @property
    def showing(self) -> Floats:
        progress = self._slots[PROGRESS]
        return self._slots.compress((progress >= 0) & (progress < 1), axis=1)

    def allowed(self, effect: Effect) -> int:
        return int(self._allowance[effect])

    def start(
        self, effect: Effect, species: int, where: Floats, drift: float = 1.0, delay: float = 0.0
    ) -> None:
        """Starts the effect at as many of `where`'s particles as its allowance covers.

        It keeps the share `drift` of the particle's velocity, and waits `delay` seconds.
        """
        count = min(where.shape[1], self.allowed(effect))
        if count == 0:
            return
        self._allowance[effect] -= count
        if self._next + count > _SLOTS:
            self._next = 0
        slots = self._slots[:, self._next : self._next + count]
        self._next += count
        slots[: VY + 1] = where[: VY + 1, :count]
        slots[VX : VY + 1] *= drift
        slots[SIZE] = self._size
        slots[EFFECT], slots[OWNER], slots[PROGRESS] = effect, species, -delay / SECONDS[effect]

    def update(self, seconds: float, share: float, size: float) -> None:
        """`share` (0 to 1) scales how many effects may start; `size` is a prey's radius."""
        self._size = size
        slots = self._slots
        slots[X : Y + 1] += slots[VX : VY + 1] * (np.float32(seconds) * (slots[PROGRESS] < 1))
        slots[PROGRESS] += seconds / SECONDS.take(slots[EFFECT].astype(np.intp))
        np.minimum(slots[PROGRESS], 1, out=slots[PROGRESS])
        for effect, rate in enumerate(_MOST_PER_SECOND):
            if effect != Effect.RIPPLE:
                rate *= share
            most = max(1.0, rate * _BURST)
            self._allowance[effect] = min(most, self._allowance[effect] + rate * seconds)
