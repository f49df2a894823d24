"""Which species share a vertical axis. One that would lie flat under the others gets its own."""

from collections.abc import Sequence
from itertools import combinations, pairwise

Lane = tuple[int, ...]

_PARTING = 9.0  # the ratio of two species' peaks at which they no longer share an axis
_JOINING = 4.5  # and that at which they do again
_MUCH_BETTER = 1.5  # where there are too few lanes for any arrangement to be good


def lanes_for(peaks: Sequence[float], most: int, ratio: float = _PARTING) -> list[Lane]:
    """The fewest groups of species in which none is flat, or the best `most`. Rarest first."""
    order = sorted(range(len(peaks)), key=peaks.__getitem__)
    lanes = [tuple(order)]
    while len(lanes) < most and _widest(lanes, peaks) > ratio:
        choices = (
            [tuple(order[start:end]) for start, end in pairwise((0, *cuts, len(order)))]
            for cuts in combinations(range(1, len(order)), len(lanes))
        )
        lanes = min(choices, key=lambda choice: _widest(choice, peaks))
    return [tuple(sorted(lane)) for lane in lanes]


def _widest(lanes: list[Lane], peaks: Sequence[float]) -> float:
    """The largest ratio of two peaks in one lane."""
    return max(max(peaks[s] for s in lane) / min(peaks[s] for s in lane) for lane in lanes)


class Lanes:
    """Keeps an arrangement for as long as it serves, so that a plot does not jump to and fro."""

    def __init__(self) -> None:
        self._lanes: list[Lane] = []

    @property
    def count(self) -> int:
        return len(self._lanes)

    def arrange(self, peaks: Sequence[float], most: int) -> list[Lane]:
        """`peaks` are above zero."""
        wanted = lanes_for(peaks, most)
        lanes = self._lanes or wanted
        flat = _widest(lanes, peaks) > max(_PARTING, _MUCH_BETTER * _widest(wanted, peaks))
        needless = len(lanes) > len(lanes_for(peaks, most, _JOINING))
        self._lanes = wanted if flat or needless else lanes
        return self._lanes
