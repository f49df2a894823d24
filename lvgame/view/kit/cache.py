"""What the view carries from one frame to the next."""

import math
from collections.abc import Callable, Hashable
from typing import Any, TypeVar

_T = TypeVar("_T")


class FrameCache:
    """Whatever a frame does not ask for is forgotten, so it holds two frames' worth at most."""

    def __init__(self) -> None:
        self.seconds = 0.0  # since the last frame
        self.easing = False  # whether anything in this frame has yet to reach its goal
        self._now: dict[Hashable, Any] = {}
        self._before: dict[Hashable, Any] = {}

    def next_frame(self, seconds: float) -> None:
        self.seconds, self.easing = seconds, False
        self._before, self._now = self._now, {}

    def keep(self, key: Hashable, make: Callable[..., _T], *arguments: object) -> _T:
        """The thing kept under `key`, made from `arguments` if there is none."""
        thing: _T | None = self._now.get(key)
        if thing is None:
            thing = self._before.get(key)
            if thing is None:
                thing = make(*arguments)
            self._now[key] = thing
        return thing

    def had(self, key: Hashable) -> bool:
        """Whether the last frame kept something under `key`."""
        return key in self._before

    def made(self, make: Callable[..., _T], *arguments: Hashable) -> _T:
        """`make(*arguments)`, worked out again only when they change."""
        key = make, arguments
        thing: _T | None = self._before.get(key)
        if thing is None:
            return self.keep(key, make, *arguments)
        self._now[key] = thing
        return thing

    def eased(self, key: Hashable, goal: float, seconds: float = 0.08) -> float:
        """A value that follows `goal`, closing most of the gap in `seconds`."""
        value: float = self._before.get(key, goal)
        value = goal + (value - goal) * math.exp(-self.seconds / seconds)
        if abs(value - goal) < 1e-3:
            value = goal
        else:
            self.easing = True
        self._now[key] = value
        return value
