"""The game's end of the worker process. A thread does all the waiting, so that no frame does."""

import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from lvgame.base.errors import RunError
from lvgame.sim.worker.task import T, Task

PATIENCE = 300.0  # seconds for one task
IDLE = 600.0  # seconds without a task, after which the process ends and its memory is free

_TASKS_IN_A_LIFE = 1000  # of one process, in case a library leaks
_TO_CANCEL = 15.0  # seconds; importing SciPy cannot be interrupted, and a Pi is slow at it
_TICK = 0.05  # seconds
_TRIES = 2  # a process may have been killed for reasons of the system's own
_CLOSING = 1.0  # seconds
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}

_Answer = tuple[Any, Exception | None]
_Request = tuple[Task[Any], Callable[..., Any], tuple[Any, ...]]


class Background:
    """Starts nothing until the first task."""

    def __init__(self, patience: float = PATIENCE, idle: float = IDLE) -> None:
        self._patience, self._idle = patience, idle
        self._requests: queue.SimpleQueue[_Request | None] = queue.SimpleQueue()
        self._thread: threading.Thread | None = None
        self._process: _Process | None = None
        self._closed = False

    def submit(self, function: Callable[..., T], *arguments: Any) -> Task[T]:
        task: Task[T] = Task()
        self._requests.put((task, function, arguments))
        if not self._thread:
            self._thread = threading.Thread(target=self._serve, name="worker", daemon=True)
            self._thread.start()
        return task

    def close(self) -> None:
        self._closed = True
        self._requests.put(None)
        if process := self._process:
            process.kill()
        if self._thread:
            self._thread.join(_CLOSING)

    def _serve(self) -> None:
        while not self._closed:
            try:
                request = self._requests.get(timeout=self._idle)
            except queue.Empty:
                self._retire()
                continue
            if request:
                task, function, arguments = request
                try:
                    task.finish(*self._answer(task, pickle.dumps((function, arguments))))
                except Exception as error:  # it does not pickle, or no process can be started
                    task.finish(None, error)
        self._retire()

    def _answer(self, task: Task[Any], request: bytes) -> _Answer:
        for _ in range(_TRIES):
            if task.cancelled or self._closed:
                break
            process = self._process = self._process or _Process()
            process.send(request)
            try:
                answer = self._wait(process, task)
            except TimeoutError:
                self._retire()
                return None, RunError("the calculation took too long")
            if answer is None or process.answered >= _TASKS_IN_A_LIFE:
                self._retire()
            if answer:
                return answer
        return None, RunError("the process that calculates has ended")

    def _wait(self, process: "_Process", task: Task[Any]) -> _Answer | None:
        """None if the process ends. Time is counted in ticks, so that a suspend is no timeout."""
        left = self._patience
        while left > 0 and not self._closed:
            with suppress(queue.Empty):
                return process.answers.get(timeout=_TICK)
            left -= _TICK
            if task.cancelled:
                left = min(left, _TO_CANCEL)
                process.send(None)
        raise TimeoutError

    def _retire(self) -> None:
        process, self._process = self._process, None
        if process:
            process.close()


class _Process:
    def __init__(self) -> None:
        self.answers: queue.SimpleQueue[_Answer | None] = queue.SimpleQueue()
        self.answered = 0
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "lvgame.sim.worker.process"],
            env={**os.environ, **_ONE_THREAD, "PYTHONPATH": os.pathsep.join(sys.path)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        threading.Thread(target=self._listen, name="worker's answers", daemon=True).start()

    def send(self, request: bytes | None) -> None:
        """None interrupts the task in hand. If the process has ended, the listener says so."""
        assert self._process.stdin
        with suppress(OSError):
            pickle.dump(request, self._process.stdin)
            self._process.stdin.flush()

    def kill(self) -> None:
        self._process.kill()

    def close(self) -> None:
        assert self._process.stdin
        self.kill()
        with suppress(OSError):
            self._process.stdin.close()
        self._process.wait()

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout as stream, suppress(Exception):
            while True:
                answer = pickle.load(stream)
                self.answered += 1
                self.answers.put(answer)
        self.answers.put(None)
