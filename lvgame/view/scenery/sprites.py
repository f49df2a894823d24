"""Pictures at each size, frame and pose, made on first use, for stamping in bulk."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np
import pygame
from numpy.typing import NDArray

from lvgame.field.flock import Floats, Indices
from lvgame.view.kit.compat import stamp
from lvgame.view.scenery.poses import Pose
from lvgame.view.scenery.raster import cut_out, lit_part, trimmed

Stamp = tuple[pygame.Surface, tuple[int, int]]  # and its corner
Painter = Callable[[int, float], pygame.Surface]  # from a frame and the pixels to a unit

_SHORTEST, _LONGEST = 3.0, 900.0  # pixels to 100 units
_SMALLEST_STEP = 2.0  # pixels
_SHORTEST_PAINTED = 64  # smaller originals are shrunk from this one, which is cheaper
_STRETCH = 1.1  # the most that an original is enlarged
_FIXED_COST = 2000  # of making any picture, in pixels


def _octave(length: float) -> int:
    """The length of the original from which a picture of this length is made."""
    return int(2 ** math.ceil(math.log2(length / _STRETCH)))


@lru_cache(maxsize=96)
def _scaled(original: pygame.Surface, zoom: float) -> pygame.Surface:
    return pygame.transform.rotozoom(original, 0, zoom)


class Allowance:
    """What the sheets that share it may still make in this frame."""

    def __init__(self) -> None:
        self.originals = self.pixels = math.inf

    def renew(self, pixels: float) -> None:
        """One original, and this many pixels turned from originals."""
        self.originals, self.pixels = 1 if pixels < math.inf else math.inf, pixels


class SpriteSheet:
    """Painting is slow, so each frame is painted at lengths that double, and turned from those."""

    def __init__(
        self,
        paint: Painter,
        frames: int = 1,
        poses: Sequence[Pose] = (Pose(),),
        size_step: float = 1.1,
        most_bytes: int = 4 << 20,
        allowance: Allowance | None = None,
    ) -> None:
        self._paint, self._frames, self._poses = paint, frames, poses
        self._most_bytes, self._allowance = most_bytes, allowance or Allowance()
        self._lengths = [_SHORTEST]
        while (last := self._lengths[-1]) < _LONGEST:
            self._lengths.append(max(last * size_step, last + _SMALLEST_STEP))
        self._bounds = [(a + b) / 2 for a, b in pairwise(self._lengths)]
        self._limits = np.array(self._bounds, np.float32)
        slots = len(self._lengths) * frames * len(poses)
        self._pictures: NDArray[np.object_] = np.empty(slots, object)
        self._middles = np.zeros((2, slots), np.float32)  # pixels from each picture's corner
        self._bytes = np.zeros(slots, np.int32)  # 0 until it is made
        self._last_used = np.zeros(slots, np.int64)
        self._uses = 0
        self._originals: dict[tuple[int, int], pygame.Surface] = {}  # by length and frame
        self.bytes_held = 0

    def draw(
        self,
        canvas: pygame.Surface,
        places: Floats,
        lengths: Floats,
        frames: Indices | int = 0,
        poses: Indices | int = 0,
    ) -> None:
        """Stamps a picture at each of `places` (two rows, in pixels).

        Once the allowance is spent, a frame that is ready stands in for one that is not.
        """
        slots = (self._limits.searchsorted(lengths) * self._frames + frames) * len(self._poses)
        slots += poses
        self._make_room()
        missing = (self._bytes.take(slots) == 0).nonzero()[0]
        if len(missing):
            wanted = slots[missing].tolist()
            found = {slot: self._ready(slot) for slot in sorted(set(wanted), reverse=True)}
            slots[missing] = [found[slot] for slot in wanted]
        self._uses += 1
        self._last_used[slots] = self._uses
        left, top = (places - self._middles.take(slots, axis=1)).astype(np.intp).tolist()
        stamps = zip(self._pictures.take(slots).tolist(), zip(left, top, strict=True), strict=True)
        stamp(canvas, stamps, pygame.BLEND_PREMULTIPLIED)

    def one(self, x: float, y: float, length: float, frame: int = 0, pose: int = 0) -> Stamp:
        """As `draw` would stamp it. For a handful, this is quicker than arrays."""
        slot = (bisect_left(self._bounds, length) * self._frames + frame) * len(self._poses) + pose
        if not self._bytes.item(slot):
            self._make_room()
            slot = self._ready(slot)
        self._uses += 1
        self._last_used[slot] = self._uses
        across, down = self._middles.item(0, slot), self._middles.item(1, slot)
        return self._pictures[slot], (int(x - across), int(y - down))

    def upright(self, length: float, frame: int) -> pygame.Surface:
        """A picture of about this length, in no pose, with its origin in the middle."""
        length = self._lengths[bisect_left(self._bounds, length)]
        octave = _octave(length)
        return _scaled(self._original(octave, frame), length / octave)

    def prepare(self, frame: int, length: float) -> None:
        """Paints ahead of need."""
        self._original(max(_SHORTEST_PAINTED, _octave(length)), frame)

    def _ready(self, slot: int) -> int:
        """This slot, if the allowance affords its picture, or else the nearest frame's."""
        poses = len(self._poses)
        picture, pose = divmod(slot, poses)
        size, wanted = divmod(picture, self._frames)
        first = slot - wanted * poses
        costs = self._bytes[first : first + self._frames * poses : poses]
        if self._allowance.pixels > 0 or not any(costs.tolist()):
            self._make(size, self._paintable(size, wanted), pose)
        made = (frame for frame, cost in enumerate(costs.tolist()) if cost)
        return first + poses * min(made, key=lambda frame: abs(frame - wanted))

    def _paintable(self, size: int, wanted: int) -> int:
        """The nearest frame whose original is painted, or may be."""
        if self._allowance.originals > 0:
            return wanted
        octave = max(_SHORTEST_PAINTED, _octave(self._lengths[size]))
        ready = (frame for frame in range(self._frames) if (octave, frame) in self._originals)
        return min(ready, key=lambda frame: abs(frame - wanted), default=wanted)

    def _make(self, size: int, frame: int, pose_index: int) -> None:
        slot = (size * self._frames + frame) * len(self._poses) + pose_index
        if self._bytes[slot]:
            return
        length, pose = self._lengths[size], self._poses[pose_index]
        octave = _octave(length)
        whole = pygame.transform.rotozoom(
            self._original(octave, frame), -pose.degrees, length / octave
        )
        if pose.mirrored:
            whole = pygame.transform.flip(whole, True, False)
        lit = lit_part(whole)
        self._allowance.pixels -= _FIXED_COST + whole.get_width() * whole.get_height()
        self._pictures[slot] = picture = cut_out(whole, lit)
        self._middles[:, slot] = whole.get_width() / 2 - lit.x, whole.get_height() / 2 - lit.y
        self._bytes[slot] = cost = 4 * picture.get_width() * picture.get_height()
        self.bytes_held += cost

    def _original(self, length: int, frame: int) -> pygame.Surface:
        if (length, frame) not in self._originals:
            if length < _SHORTEST_PAINTED or (2 * length, frame) in self._originals:
                large = self._original(2 * length, frame)
                size = [max(1, side // 2) for side in large.get_size()]
                picture = pygame.transform.smoothscale(large, size)
            else:
                picture = trimmed(self._paint(frame, length / 100))
                self._allowance.originals -= 1
            self._originals[length, frame] = picture
        return self._originals[length, frame]

    def _make_room(self) -> None:
        if self.bytes_held <= self._most_bytes:
            return
        held = self._bytes.nonzero()[0]
        stale = held[self._last_used[held].argsort(kind="stable")[: len(held) // 4 + 1]]
        self.bytes_held -= int(self._bytes[stale].sum())
        self._pictures[stale], self._bytes[stale] = None, 0
