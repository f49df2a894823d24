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


SECONDS = np.array([0.55, 0.16, 0.36, 0.8, 0.4, 1.0], np.float32)  # how long each effect lasts

# Rows after a particle's X, Y, VX and VY. PROGRESS runs from 0 to 1; below 0 it has yet to start.
EFFECT, OWNER, PROGRESS = range(4, 7)

_SLOTS = 512
_EVENTS_PER_SECOND = 80.0  # the most that are marked; beyond this, all kinds are sampled alike
_RIPPLES_PER_SECOND = 2.5
_BURST = 0.15  # seconds of allowance that can be saved up


class Effects:
    def __init__(self) -> None:
        self._slots = np.zeros((PROGRESS + 1, _SLOTS), np.float32)
        self._slots[PROGRESS] = 1
        self._next = 0
        self._allowance = self._ripples = 1.0
        self._share = 1.0  # of the events now happening
        self._owed = [0.5] * len(Effect)  # parts of a mark

    @property
    def showing(self) -> Floats:
        progress = self._slots[PROGRESS]
        return self._slots.compress((progress >= 0) & (progress < 1), axis=1)

    def clear(self) -> None:
        self._slots[PROGRESS] = 1

    def copy(self, other: "Effects", lag: float) -> None:
        """Shows the other's marks as they were `lag` seconds ago."""
        self._slots = slots = other._slots.copy()
        back = np.float32(lag) * (slots[PROGRESS] < 1)
        slots[X : Y + 1] -= slots[VX : VY + 1] * back
        slots[PROGRESS] -= back / SECONDS.take(slots[EFFECT].astype(np.intp))

    def expect(self, events: int) -> None:
        """Sets one share for all of these events, so that their marks keep their proportions."""
        self._share = min(1.0, self._allowance / max(1, events))
        self._allowance -= self._share * events

    def sample(self, effect: Effect, events: int) -> int:
        """How many of these expected events are to be marked."""
        marks, self._owed[effect] = divmod(self._owed[effect] + self._share * events, 1)
        return min(events, int(marks))

    def ripple(self, species: int, where: Floats) -> None:
        if self._ripples >= 1:
            self._ripples -= 1
            self.start(Effect.RIPPLE, species, where)

    def start(
        self, effect: Effect, species: int, where: Floats, drift: float = 1.0, delay: float = 0.0
    ) -> None:
        """Starts the effect at each of `where`'s particles.

        It keeps the share `drift` of the particle's velocity, and waits `delay` seconds.
        """
        count = min(where.shape[1], _SLOTS)
        if count == 0:
            return
        if self._next + count > _SLOTS:
            self._next = 0
        slots = self._slots[:, self._next : self._next + count]
        self._next += count
        slots[: VY + 1] = where[: VY + 1, :count]
        slots[VX : VY + 1] *= drift
        slots[EFFECT], slots[OWNER], slots[PROGRESS] = effect, species, -delay / SECONDS[effect]

    def update(self, seconds: float, share: float) -> None:
        """`share` (0 to 1) scales how many effects may start."""
        slots = self._slots
        slots[X : Y + 1] += slots[VX : VY + 1] * (np.float32(seconds) * (slots[PROGRESS] < 1))
        slots[PROGRESS] += seconds / SECONDS.take(slots[EFFECT].astype(np.intp))
        np.minimum(slots[PROGRESS], 1, out=slots[PROGRESS])
        rate = _EVENTS_PER_SECOND * share
        self._allowance = min(rate * max(_BURST, seconds), self._allowance + rate * seconds)
        self._ripples = min(1.0, self._ripples + _RIPPLES_PER_SECOND * seconds)
