"""Moments that the game would like to be heard. Each is also shown on screen."""

from enum import Enum, auto


class Cue(Enum):
    PRESS = auto()
    CONFIRM = auto()
    BACK = auto()
    RELEASE = auto()
    CATCH = auto()
    COUNT = auto()
    GO = auto()
    STAR = auto()
    WARNING = auto()
