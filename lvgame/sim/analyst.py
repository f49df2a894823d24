"""Puts the questions of analysis to a worker, one at a time, and remembers the answers."""

from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterator
from contextlib import closing, contextmanager
from typing import Any

from lvgame.base.errors import note
from lvgame.sim.worker.background import Background
from lvgame.sim.worker.task import Inline, T, Task, Worker

_RECENT_ANSWERS = 96
_PRESET_ANSWERS = 300


class Analyst:
    def __init__(self) -> None:
        self.worker: Worker = Inline()
        self._recent: OrderedDict[Hashable, Any] = OrderedDict()
        self._of_presets: OrderedDict[Hashable, Any] = (
            OrderedDict()
        )  # safe from visitors' questions
        self._open: dict[Hashable, tuple[Task[Any], bool]] = {}

    @contextmanager
    def in_background(self) -> Iterator[None]:
        """Meanwhile the work is another process's. Otherwise it is done inline, and repeatably."""
        with closing(Background()) as self.worker:
            try:
                yield
            finally:
                self.worker = Inline()
                self._open.clear()

    def ask(
        self,
        key: Hashable,
        of_preset: bool,
        failing: T,
        function: Callable[..., T],
        *arguments: Any,
    ) -> T | None:
        """None until the answer is in. A new question drops the last, unless that is a preset's.

        `key` tells this call of `function` from others, and `failing` stands for an error.
        """
        key = function, key
        if key not in self._open and key not in self._recent and key not in self._of_presets:
            self.drop()
            self._open[key] = self.worker.submit(function, *arguments), of_preset
        self._collect()
        for answers in (self._of_presets, self._recent):
            if key in answers:
                answers.move_to_end(key)
                answer: T | None = answers[key]
                return failing if answer is None else answer
        return None

    def drop(self) -> None:
        """What was asked is no longer wanted. A preset will come round again, so it goes on."""
        self._collect()
        for key, (task, of_preset) in list(self._open.items()):
            if not of_preset:
                task.cancel()
                del self._open[key]

    def _collect(self) -> None:
        for key, (task, of_preset) in list(self._open.items()):
            if not task.done:
                continue
            del self._open[key]
            if task.error:
                note(f"the analysis failed: {task.error!r}")
            lasting = of_preset and not task.error
            answers, most = (
                (self._of_presets, _PRESET_ANSWERS) if lasting else (self._recent, _RECENT_ANSWERS)
            )
            answers[key] = task.result
            if len(answers) > most:
                answers.popitem(last=False)


# An answer depends on its question alone, so every game in this process shares the one analyst.
ANALYST = Analyst()
