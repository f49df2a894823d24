"""What is asked of a worker, and the worker that needs no second process."""

from collections.abc import Callable
from typing import Any, Generic, Protocol, TypeVar

T = TypeVar("T")


class Task(Generic[T]):
    """Poll `done`. There is then a `result`, or else an `error`."""

    def __init__(self) -> None:
        self.done = False
        self.cancelled = False
        self.result: T | None = None
        self.error: Exception | None = None

    def cancel(self) -> None:
        """It is not started, or is interrupted, and it will never be done."""
        self.cancelled = not self.done

    def finish(self, result: T | None, error: Exception | None) -> None:
        if not self.cancelled:
            self.result, self.error = result, error
            self.done = True  # last, since another thread may be looking


class Worker(Protocol):
    def submit(self, function: Callable[..., T], *arguments: Any) -> Task[T]:
        """The function, its arguments and its result must pickle. Tasks run in turn."""


class Inline:
    """Does each task at once, so that `render` and tests are repeatable."""

    def submit(self, function: Callable[..., T], *arguments: Any) -> Task[T]:
        task: Task[T] = Task()
        try:
            task.finish(function(*arguments), None)
        except Exception as error:
            task.finish(None, error)
        return task
