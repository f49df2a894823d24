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
    SNAP = auto()  # a player's own catch; those in quick succession climb
    DASH = auto()
    SPLASH = auto()  # a net goes in
    HAUL = auto()  # and comes out
    SPRAY = auto()  # may be sent in every frame for as long as the spray lasts
    SOW = auto()
    POST = auto()  # a fence post goes in
    THUD = auto()  # an animal runs into a fence, or a catch is worth little
    JOIN = auto()
    RIGHT_ANSWER = auto()
    WRONG_ANSWER = auto()
