"""Hours of a kiosk's life on the virtual clock, watched for exceptions and leaks."""

import gc
import time
import traceback
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import median

from lvgame.app.bench import milliseconds, percentile_99
from lvgame.app.frame import Exhibit
from lvgame.app.launch import Launch
from lvgame.app.records import Records
from lvgame.app.usage import memory_mb, open_files
from lvgame.app.visitors import Visitors
from lvgame.device.screen.display import Display

PERIODS = 8
WARM_UP_PERIODS = 4
MEMORY_SLACK_MB = 10.0

_MOST_EXCEPTIONS = 100  # after which the run stops: it has failed anyway
_LOOKS = 5  # at the open files; a background write holds one for a moment


@dataclass(frozen=True)
class Period:
    hours: float  # of game time, at its end
    frames: int
    drawn: int
    visits: int
    exceptions: int
    memory_mb: float | None
    open_files: int | None
    median_ms: float  # of the frames that were drawn
    p99_ms: float


class Soak:
    def __init__(
        self, launch: Launch, display: Display, records: Records, fps: int, nth: int
    ) -> None:
        """Draws every `nth` frame, and each one in which a visitor does something."""
        self.tracebacks: dict[str, str] = {}  # the first from each line of code
        self.scenes: Counter[str] = Counter()  # frames spent in each
        self._launch, self._display, self._records = launch, display, records
        self._fps, self._nth = fps, nth
        self._exhibit = Exhibit(launch, display)
        self._visitors = Visitors(launch.settings, display.window_size, launch.seed)
        self._frames = self._exceptions = 0

    def periods(self, hours: float) -> Iterator[Period]:
        frames = max(1, round(hours * 3600 * self._fps / PERIODS))
        for _ in range(PERIODS):
            if self._exceptions < _MOST_EXCEPTIONS:
                yield self._period(frames)

    def _period(self, frames: int) -> Period:
        costs: list[float] = []
        played, visits, earlier_exceptions = 0, 0, self._exceptions
        while played < frames and self._exceptions < _MOST_EXCEPTIONS:
            self._frames += 1
            now = self._frames / self._fps
            draw = self._visitors.post(now) or played % self._nth == 0
            began = time.perf_counter()
            visits += self._frame(now, draw)
            played += 1
            if draw:
                costs.append(time.perf_counter() - began)
        gc.collect()
        return Period(
            hours=round(self._frames / self._fps / 3600, 4),
            frames=played,
            drawn=len(costs),
            visits=visits,
            exceptions=self._exceptions - earlier_exceptions,
            memory_mb=memory_mb(),
            open_files=_files_kept_open(),
            median_ms=milliseconds(median(costs)),
            p99_ms=milliseconds(percentile_99(costs)),
        )

    def _frame(self, now: float, draw: bool) -> int:
        """Returns the visits begun."""
        try:
            tallies = self._exhibit.frame(now, 1 / self._fps, draw).tallies
            self._records.update(now, self._exhibit.game, tallies)
        except Exception as error:
            self._exceptions += 1
            place = traceback.extract_tb(error.__traceback__)[-1]
            self.tracebacks.setdefault(f"{place.filename}:{place.lineno}", traceback.format_exc())
            self._exhibit = Exhibit(self._launch, self._display)  # as the supervisor would
            return 0
        self.scenes[self._exhibit.game.scene.name] += 1
        return sum(kind == "visits" for kind, _, _ in tallies)


def _files_kept_open() -> int | None:
    counts = []
    for _ in range(_LOOKS):
        time.sleep(0.01)
        counts.append(open_files())
    return min((count for count in counts if count is not None), default=None)


def failures(periods: Sequence[Period]) -> list[str]:
    """Growth means that the last two periods both end above every period of the warm-up."""
    exceptions = sum(period.exceptions for period in periods)
    found = [f"frames that raised an exception: {exceptions}"] if exceptions else []
    for name, slack in (("memory_mb", MEMORY_SLACK_MB), ("open_files", 0)):
        readings = [getattr(period, name) for period in periods]
        if len(readings) == PERIODS and None not in readings:
            warm, late = max(readings[:WARM_UP_PERIODS]), min(readings[-2:])
            if late > warm + slack:
                found.append(f"{name} grew from {warm} to {late} after the warm-up")
    return found
