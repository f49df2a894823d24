"""The only ways to change a simulation."""

from dataclasses import dataclass
from enum import StrEnum, auto


class Experiment(StrEnum):
    NONE = auto()
    CHANCE = auto()  # whole individuals, against the smooth solution
    EULER = auto()  # Euler's method, against RK4


@dataclass(frozen=True)
class SetParameter:
    """Acts at once. A new starting population restarts the run from it."""

    name: str
    value: float
    marked: bool = True  # False for a change that is not a player's doing


@dataclass(frozen=True)
class Release:
    """Adds animals; a negative number removes them, down to none."""

    species: int
    animals: float


@dataclass(frozen=True)
class Cull:
    """Kills a share (0 to 1) of each species."""

    prey: float
    predator: float


@dataclass(frozen=True)
class SetPopulations:
    """Carries on from these populations."""

    prey: float
    predator: float


@dataclass(frozen=True)
class Restart:
    pass


@dataclass(frozen=True)
class SetExperiment:
    experiment: Experiment
    individuals: float = 1.0  # to an animal, in the chance experiment


Command = SetParameter | Release | Cull | SetPopulations | Restart | SetExperiment
