"""Collections that read their files only once they are asked, so that the program starts sooner."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, TypeVar

T = TypeVar("T")


class Deferred(Mapping[str, T]):
    """Made whole at its first use."""

    def __init__(self, make: Callable[[], Mapping[str, T]]) -> None:
        self._made = cache(make)

    def __getitem__(self, key: str) -> T:
        return self._made()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._made())

    def __len__(self) -> int:
        return len(self._made())


class DeferredSequence(Sequence[T]):
    """Likewise."""

    def __init__(self, items: Iterable[T]) -> None:
        self._made = cache(lambda: tuple(items))

    def __getitem__(self, index: Any) -> Any:
        return self._made()[index]

    def __len__(self) -> int:
        return len(self._made())


class OnDemand(Mapping[str, T]):
    """Its keys are known at once, and each value is made at its first use."""

    def __init__(self, keys: Iterable[str], make: Callable[[str], T]) -> None:
        self._keys, self._made = dict.fromkeys(keys), cache(make)

    def __getitem__(self, key: str) -> T:
        if key not in self._keys:
            raise KeyError(key)
        return self._made(key)

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)


def merged(*mappings: Mapping[str, T]) -> Mapping[str, T]:
    """As `{**first, **second}`, without asking for any value."""
    owners = {key: mapping for mapping in mappings for key in mapping}
    return OnDemand(owners, lambda key: owners[key][key])
