"""What an animal and a habitat are made of."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from random import Random

from lvgame.habitats.colours import Colour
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
    glow: float = 1  # how far its light reaches, beside the usual
    words: str = ""  # what else a model file may call it, in any shipped language


@dataclass(frozen=True)
class Stage:
    """The whole screen, in field units: pixels at 1080p, from the top left corner."""

    width: float
    height: float
    random: Random

    def across(self, spacing: float) -> list[float]:
        """Uneven places from the left edge to the right, about `spacing` apart."""
        count = round(self.width / spacing) + 1
        return [(i + self.random.uniform(-0.4, 0.4)) * spacing for i in range(count)]

    def scattered(self, spacing: float, top: float = 0) -> list[tuple[float, float]]:
        """Uneven places all over, from the share `top` of the height downwards."""
        rows = range(round(top * self.height + spacing / 2), round(self.height + 1), round(spacing))
        jitter = self.random.uniform
        places = [
            (x, y + jitter(-0.45, 0.45) * spacing) for y in rows for x in self.across(spacing)
        ]
        return sorted(places, key=lambda place: place[1])


@dataclass(frozen=True)
class Piece:
    """A part of a ground. It costs by the area of its box, so a large one should be soft."""

    drawing: str
    softness: int = 1  # it is drawn this many times smaller, and enlarged


@dataclass(frozen=True)
class Food:
    """What the grazers eat."""

    # One of three kinds, from eaten bare (0) to full-grown (1). It grows from the origin.
    draw: Callable[[int, float], str]
    length: float  # field units to 100 units of the drawing
    spacing: float  # field units between plants, where the land is at its richest
    tint: Colour  # the light that it adds to the ground
    grows_at: Callable[[Stage, float, float], bool] = lambda _stage, _x, _y: True


class Pattern(Enum):
    RIPPLES = auto()  # nets of light, as bright as the food is plentiful
    SHAFTS = auto()
    AURORA = auto()


@dataclass(frozen=True)
class Motes:
    """Snow, bubbles or fireflies."""

    drawing: str
    count: int
    length: float  # field units to 100 units of the drawing, for the largest
    drift: tuple[float, float] = (0, 0)  # field units a second
    twinkle: float = 0  # the share of its size by which each swells and shrinks


@dataclass(frozen=True, eq=False)
class Habitat:
    name: str
    grazers: tuple[Animal, ...]  # the usual prey first, then its rivals
    hunters: tuple[Animal, ...]  # the usual predator first, then up the food chain
    ground: Callable[[Stage], Iterator[Piece]]  # from back to front; the first covers the stage
    food: Food
    lights: tuple[tuple[Pattern, Colour], ...] = ()  # these move slowly over the ground
    motes: Motes | None = None
    horizon: float = 0  # the share of the height, from the top, where nothing walks or grows
    plant: Animal | None = None  # the foot of a chain of three or more; it replaces the food

    @property
    def animals(self) -> tuple[Animal, ...]:
        return (*self.grazers, *self.hunters, *([self.plant] if self.plant else []))
