"""How long a game may go without a frame before it counts as frozen."""

from dataclasses import dataclass

_MOST_START_EXTENSIONS = 5
_PLAIN_FREEZES = 2  # more in one spell suggest a computer that is only slow


@dataclass(frozen=True)
class Timing:
    """In seconds."""

    frozen: float = 2.5  # without a beat, on a computer that has not shown itself slow
    longest_frozen: float = 60.0
    calm: float = 3600.0  # of play with no stall, after which earlier freezes are forgotten
    starting: float = 10.0  # before the first beat; as much again after each start that failed
    grace: float = 2.0  # to quit when asked
    frozen_grace: float = 0.3  # the same, for a game that is unlikely to answer
    steady: float = 10.0  # of play, after which earlier failures are forgotten
    first_delay: float = 0.125  # before a restart; doubled by each failure in a row
    longest_delay: float = 30.0
    display_delay: float = 1.5  # between looks for a display


class Patience:
    """Short, so that a frozen game is soon back; but a slow computer must not restart for ever."""

    def __init__(self, timing: Timing) -> None:
        self._timing = timing
        self._failed_starts = 0
        self._start_took = 0.0
        self._freezes = 0
        self._calm = 0.0

    @property
    def for_start(self) -> float:
        return self._timing.starting * (1 + self._failed_starts)

    @property
    def for_frame(self) -> float:
        """A start shows what this computer needs for the game's heaviest work."""
        doublings = max(0, self._freezes - _PLAIN_FREEZES)
        seconds = max(self._timing.frozen, self._start_took) * 2.0**doublings
        return min(seconds, self._timing.longest_frozen)

    def started(self, seconds: float) -> None:
        self._failed_starts, self._start_took = 0, seconds

    def never_started(self) -> None:
        self._failed_starts = min(self._failed_starts + 1, _MOST_START_EXTENSIONS)

    def played(self, seconds: float) -> None:
        """A beat came this long after the last."""
        self._calm = self._calm + seconds if seconds < self._timing.frozen else 0.0
        if self._calm >= self._timing.calm:
            self._freezes = 0

    def froze(self) -> None:
        self._calm = 0.0
        if self.for_frame < self._timing.longest_frozen:
            self._freezes += 1
