"""Pictures of what a lesson or a game does, for those who do not read."""

from enum import StrEnum, auto


class Prop(StrEnum):
    SPRAY = auto()
    NET = auto()
    HEART = auto()
    GRASS = auto()
    FOOD = auto()
    BOWL = auto()
    DICE = auto()
    TWINS = auto()
    CALCULATOR = auto()
    SPOON = auto()
    CHART = auto()
    FENCE = auto()
    STOPWATCH = auto()
    SPIRAL = auto()
