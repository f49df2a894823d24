"""What an animal and a habitat are made of."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from lvgame.habitats.ink import Ink


class Bearing(Enum):
    """How an animal's picture follows its heading."""

    TURNS = auto()  # seen from above
    SWIMS = auto()  # seen from the side: it is mirrored, and climbs and dives steeply
    RUNS = auto()  # seen from the side: it is mirrored, and only leans
    UPRIGHT = auto()  # the same whichever way it goes


@dataclass(frozen=True, eq=False)
class Animal:
    name: str
    # Its picture at a share (0 to 1) of one stroke or stride: about 100 units long, with its
    # middle at the origin and its head to the right. The picture at 0 is its portrait.
    draw: Callable[[Ink, float], str]
    bearing: Bearing
    size: float  # its length beside the others'; an aphid is 1
    pace: float  # its cruising speed beside the others'; a dot is 1, and 0 is rooted
    beat: float  # strokes or strides a second; 0 if its picture is still
    words: str = ""  # what else a model file may call it, in any shipped language


@dataclass(frozen=True, eq=False)
class Habitat:
    name: str
    grazers: tuple[Animal, ...]  # the usual prey first, then its rivals
    hunters: tuple[Animal, ...]  # the usual predator first, then up the food chain
    plant: Animal | None = None  # the foot of a chain of three or more

    @property
    def animals(self) -> tuple[Animal, ...]:
        return (*self.grazers, *self.hunters, *([self.plant] if self.plant else []))
