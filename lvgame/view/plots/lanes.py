"""Which species share a vertical axis. One that would lie flat under the others gets its own."""

from collections.abc import Sequence
from itertools import pairwise

Lane = tuple[int, ...]

_PARTING = 9.0  # the ratio of two species' peaks at which they no longer share an axis
_JOINING = 4.5  # and that at which they do again


def lanes_for(peaks: Sequence[float], most: int, ratio: float = _PARTING) -> list[Lane]:
    """At most `most` groups of species, cut at the widest gaps, with the rarest on top."""
    lanes = [sorted(range(len(peaks)), key=peaks.__getitem__)]
    while len(lanes) < most:
        widest = max(lanes, key=lambda lane: peaks[lane[-1]] / peaks[lane[0]])
        if peaks[widest[-1]] <= ratio * peaks[widest[0]]:
            break
        gaps = [peaks[more] / peaks[fewer] for fewer, more in pairwise(widest)]
        cut, index = gaps.index(max(gaps)) + 1, lanes.index(widest)
        lanes[index : index + 1] = widest[:cut], widest[cut:]
    return [tuple(sorted(lane)) for lane in lanes]


class Lanes:
    """Keeps an arrangement for as long as it serves, so that a plot does not jump to and fro."""

    def __init__(self) -> None:
        self._lanes: list[Lane] = []

    def arrange(self, peaks: Sequence[float], most: int) -> list[Lane]:
        """`peaks` are above zero."""
        wanted = lanes_for(peaks, most)
        spreads = [[peaks[species] for species in lane] for lane in self._lanes]
        flat = any(max(lane) > _PARTING * min(lane) for lane in spreads)
        needless = len(self._lanes) > len(lanes_for(peaks, most, _JOINING))
        if flat or needless or not self._lanes:
            self._lanes = wanted
        return self._lanes
