"""Telling the repeats of a faulty control from those of a person."""

import math
from collections import deque
from collections.abc import Hashable
from dataclasses import dataclass, field
from itertools import pairwise

_KEPT = 1000  # presses of one control: a minute of the fastest that is not chatter
_MOST_CONTROLS = 64
_FORGOTTEN = 900.0  # seconds without a press after which a control starts afresh
_FEWEST = 5  # presses that can show a pattern
_CHATTER = 16  # presses within one second, which is more than a finger can do
_OFF_BEAT = 0.04  # seconds; more than a frame, and less than a person drifts in half a minute
_OFF_BEAT_SHARE = 0.001  # of the interval, added to that
_TIRELESS = 300.0  # seconds for which nobody works one control and no other
_BREATHER = 30.0  # seconds; a pause that begins those anew
_QUIET_INTERVALS, _LEAST_QUIET = 3, 2.0  # the silence that clears a control; intervals, seconds


@dataclass
class _Record:
    times: deque[float] = field(default_factory=lambda: deque(maxlen=_KEPT))
    suspect: bool = False  # the last press fitted a pattern
    faulty_until: float = -math.inf


class Rhythms:
    """A control is faulty if it is too fast, too even, too exact or too tireless for a person."""

    def __init__(self) -> None:
        self._records: dict[Hashable, _Record] = {}  # the one pressed last comes last
        self._alone: Hashable = None  # the only control in use since `_alone_since`
        self._alone_since = 0.0

    def is_faulty(self, control: Hashable, now: float, span: float, exact: int = 0) -> bool:
        """Notes a press. A pattern counts once it has lasted `span` seconds.

        The last `exact` presses were made on the very same point of the screen.
        """
        record = self._records.pop(control, _Record())
        self._records[control] = record
        if len(self._records) > _MOST_CONTROLS:
            del self._records[next(iter(self._records))]
        pause = now - record.times[-1] if record.times else math.inf
        if pause > _FORGOTTEN or -math.inf < record.faulty_until < now:
            record.times.clear()
            record.faulty_until, record.suspect, pause = -math.inf, False, math.inf
        record.times.append(now)
        times = list(record.times)
        if record.faulty_until < now:
            if control != self._alone or pause > _BREATHER:
                self._alone, self._alone_since = control, now
            fits = now - self._alone_since >= _TIRELESS or _is_mechanical(times, span, exact)
            confirmed, record.suspect = fits and record.suspect, fits
            if not confirmed:  # so a person who fits by chance loses one press, and no more
                return fits
        longest = max(later - earlier for earlier, later in pairwise(times[-_CHATTER:]))
        record.faulty_until = now + max(_QUIET_INTERVALS * longest, _LEAST_QUIET)
        return True

    def any_faulty(self, now: float) -> bool:
        return any(now <= record.faulty_until for record in self._records.values())


def _is_mechanical(times: list[float], span: float, exact: int) -> bool:
    now = times[-1]
    if len(times) >= _CHATTER and now - times[-_CHATTER] < 1:
        return True
    count = next((n for n in range(_FEWEST, len(times) + 1) if now - times[-n] >= span), None)
    if count is None:
        return False
    interval = (now - times[-count]) / (count - 1)
    tolerance = _OFF_BEAT + _OFF_BEAT_SHARE * interval
    return exact >= count or all(
        abs(now - beat * interval - times[-1 - beat]) <= tolerance for beat in range(count)
    )
