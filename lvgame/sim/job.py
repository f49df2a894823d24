"""A short calculation that is given a few turns each frame, so that its answer follows a gauge."""

from collections.abc import Generator
from typing import Generic, TypeVar

_T = TypeVar("_T")
Work = Generator[None, None, _T]  # it pauses often, and returns its result

_TURNS = 5  # in one frame; about 0.3 ms each


class Job(Generic[_T]):
    def __init__(self, work: Work[_T | None]) -> None:
        self._work = work
        self.result: _T | None = None
        self.done = False

    def proceed(self) -> None:
        try:
            for _ in range(0 if self.done else _TURNS):
                next(self._work)
        except StopIteration as finished:
            self.result, self.done = finished.value, True
