"""The only ways to change a simulation."""

from dataclasses import dataclass
from enum import StrEnum, auto

from lvgame.model.declaration import Point, Values
from lvgame.model.space.brushes import Stroke

NATURE = None  # in place of a player's number: weather, a frost, animals that fly in


class Experiment(StrEnum):
    NONE = auto()
    CHANCE = auto()  # whole individuals, against the smooth solution
    EULER = auto()  # Euler's method, against RK4
    SECOND_START = auto()  # against a run that began a hair away


@dataclass(frozen=True)
class SetParameter:
    """Acts at once. A new starting population restarts the run from it."""

    name: str
    value: float
    player: int | None = 0


@dataclass(frozen=True)
class Release:
    """Adds animals; a negative number takes them, down to none."""

    species: int
    animals: float
    place: tuple[float, float] | None = None  # in shares of the field's width and height
    player: int | None = 0


@dataclass(frozen=True)
class Cull:
    """Kills a share (0 to 1) of each species."""

    shares: Point
    player: int | None = 0


@dataclass(frozen=True)
class SetPopulations:
    populations: Point
    player: int | None = 0


@dataclass(frozen=True)
class Restart:
    pass


@dataclass(frozen=True)
class StartFrom:
    """Restarts with these parameters changed."""

    values: Values


@dataclass(frozen=True)
class SetExperiment:
    experiment: Experiment
    individuals: float = 1.0  # to an animal, in the chance experiment


class Tool(StrEnum):
    PAINT = auto()
    CLEAR = auto()
    BUILD = auto()  # a barrier
    REMOVE = auto()  # barriers
    STIR = auto()


@dataclass(frozen=True)
class Brush:
    """Uses a tool on a run in space. A run in one pot ignores it."""

    tool: Tool
    stroke: Stroke
    species: int = 0  # that is painted
    seconds: float = 0.0  # of stirring
    player: int | None = 0


@dataclass(frozen=True)
class SpreadOut:
    """Puts the run into space."""

    player: int | None = 0


@dataclass(frozen=True)
class Mix:
    """Stirs a run in space into one pot, with the same animals."""

    player: int | None = 0


Jump = Release | Cull | SetPopulations
Command = SetParameter | Jump | Restart | StartFrom | SetExperiment | Brush | SpreadOut | Mix
