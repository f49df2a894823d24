"""The only ways to change a simulation."""

from dataclasses import dataclass
from enum import StrEnum, auto

from lvgame.model.declaration import Point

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
class SetExperiment:
    experiment: Experiment
    individuals: float = 1.0  # to an animal, in the chance experiment


Jump = Release | Cull | SetPopulations
Command = SetParameter | Jump | Restart | SetExperiment
