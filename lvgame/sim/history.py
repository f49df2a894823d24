"""The recent past for the plots, and the whole run for export. Both have a fixed size."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lvgame.model.declaration import Model, Point, Values
from lvgame.sim.commands import Experiment

SAMPLE_SPACING = 0.04  # of the model's tempo; the least time between two samples
_SAMPLES = 8192
_RECORDS = 8192


class History:
    """A ring of rows: t, each population, and then each of the trace that it is compared with."""

    def __init__(self, model: Model) -> None:
        self._spacing = SAMPLE_SPACING * model.tempo * 0.999
        # Every row is stored twice, so that the latest rows are always one contiguous slice.
        self._rows = np.zeros((2 * _SAMPLES, 1 + 2 * len(model.species)))
        self._count = 0
        self._due = 0.0

    def add(self, t: float, main: Point, twin: Point, always: bool = False) -> None:
        if always or t >= self._due:
            slot = self._count % _SAMPLES
            self._rows[slot] = self._rows[slot + _SAMPLES] = (t, *main, *twin)
            self._count += 1
            self._due = t + self._spacing

    def since(self, t: float, most: int = _SAMPLES) -> NDArray[np.float64]:
        """About `most` rows at most, from just before `t` to the latest."""
        end = (self._count - 1) % _SAMPLES + _SAMPLES + 1
        rows = self._rows[end - min(self._count, _SAMPLES) : end]
        first = max(0, int(rows[:, 0].searchsorted(t)) - 1)
        stride = 1 << ((len(rows) - first - 1) // most).bit_length()
        # Keep the same rows from frame to frame, or the curve would shimmer as it scrolls.
        lead = (self._count - len(rows) + first) % stride
        first += -lead if first >= lead else stride - lead
        return rows[first::stride]


class Record(NamedTuple):
    t: float
    main: Point
    twin: Point | None
    values: Values
    experiment: Experiment
    in_space: bool = False  # `main` holds means over a grid


class RunLog:
    """The run from its start. When full, it drops every other record and samples less often."""

    def __init__(self, model: Model) -> None:
        self.records: list[Record] = []
        self._spacing = SAMPLE_SPACING * model.tempo * 0.999

    def is_due(self, t: float) -> bool:
        return not self.records or t >= self.records[-1].t + self._spacing

    def add(self, record: Record) -> None:
        if len(self.records) >= _RECORDS:
            del self.records[1::2]
            self._spacing = max(self._spacing, record.t / len(self.records))
        self.records.append(record)
