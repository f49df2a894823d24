"""What a player means, whatever device they used."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum, auto
from typing import NamedTuple


class Action(StrEnum):
    """The values are the names used for bindings in the config file."""

    UP = auto()
    DOWN = auto()
    LEFT = auto()
    RIGHT = auto()
    CONFIRM = auto()
    BACK = auto()
    PAUSE = auto()
    STEP = auto()
    RESTART = auto()
    DEFAULTS = auto()
    NEXT_PRESET = auto()
    PREVIOUS_PRESET = auto()
    PRESET_1 = auto()
    PRESET_2 = auto()
    PRESET_3 = auto()
    PRESET_4 = auto()
    PRESET_5 = auto()
    PRESET_6 = auto()
    PRESET_7 = auto()
    PRESET_8 = auto()
    PRESET_9 = auto()
    NEXT_MODEL = auto()
    SLOWER = auto()
    FASTER = auto()
    ADD_PREY = auto()
    ADD_PREDATORS = auto()
    REMOVE_PREY = auto()
    REMOVE_PREDATORS = auto()
    DENSITY = auto()
    PLOTS = auto()
    NEXT_PAIR = auto()
    MATHS = auto()
    FIT = auto()
    HELP = auto()
    LANGUAGE = auto()
    MUTE = auto()
    FULLSCREEN = auto()
    SCREENSHOT = auto()
    EXPORT = auto()
    INPUT_TEST = auto()
    QUIT = auto()
    P1_CONFIRM = auto()
    P2_UP = auto()
    P2_DOWN = auto()
    P2_LEFT = auto()
    P2_RIGHT = auto()
    P2_CONFIRM = auto()
    P2_BACK = auto()


PRESET_ACTIONS = tuple(Action(f"preset_{number}") for number in range(1, 10))

# These act in every scene, before the scene itself hears of them.
ANYWHERE = frozenset(
    {Action.LANGUAGE, Action.MUTE, Action.FULLSCREEN, Action.SCREENSHOT, Action.EXPORT}
)

# Each direction's steering, with x to the right and y down the screen.
DIRECTIONS = {Action.UP: (0, -1), Action.DOWN: (0, 1), Action.LEFT: (-1, 0), Action.RIGHT: (1, 0)}
STICK = (*DIRECTIONS, Action.CONFIRM, Action.BACK)  # all that a player has; CONFIRM is their button
STAFF = (Action.QUIT, Action.INPUT_TEST)

# Holding one of these repeats it.
REPEATING = frozenset(
    {Action.UP, Action.DOWN, Action.LEFT, Action.RIGHT, Action.SLOWER, Action.FASTER, Action.STEP}
)


class Device(StrEnum):
    KEYBOARD = auto()
    GAMEPAD = auto()
    POINTER = auto()


class Source(NamedTuple):
    """What one person plays with: their half of the keyboard, a pad, the mouse or a finger.

    Pads count from 1, and one that is plugged in takes the lowest free number. A finger gets a
    new number, from 1, each time that it lands.
    """

    device: Device
    number: int


KEYBOARD_1, KEYBOARD_2 = Source(Device.KEYBOARD, 1), Source(Device.KEYBOARD, 2)
MOUSE = Source(Device.POINTER, 0)

# These only name bindings, whose keys may have another meaning outside games. A scene that takes
# players hears the source and the action given here.
PLAYER_KEYS = {
    Action.P1_CONFIRM: (KEYBOARD_1, Action.CONFIRM),
    **{Action(f"p2_{action}"): (KEYBOARD_2, action) for action in STICK},
}


@dataclass(frozen=True)
class Held:
    """What a source holds at this moment."""

    steer: tuple[float, float] = (0.0, 0.0)  # as in DIRECTIONS, and no longer than 1
    button: bool = False  # the main one; always so for a finger or mouse that has a place
    place: tuple[float, float] | None = None  # on the open field, in shares of the screen


@dataclass(frozen=True)
class Press:
    """Two presses are equal if they mean the same outside games, whoever made them."""

    action: Action | None  # None: a key or button that is bound to nothing
    fine: bool = False
    repeat: bool = False  # sent because the control is still held
    source: Source = field(default=KEYBOARD_1, compare=False, kw_only=True)
    play: Action | None = field(default=None, compare=False, kw_only=True)  # one of STICK

    def as_player(self) -> "Press":
        """As a scene that takes players hears it."""
        return replace(self, action=self.play) if self.play else self


@dataclass(frozen=True)
class _Touched:
    source: Source = field(default=MOUSE, compare=False, kw_only=True)


@dataclass(frozen=True)
class Pick(_Touched):
    """A tap on the item of a list with this index."""

    index: int
    direction: int = 1  # -1 on the item's "less" arrow


@dataclass(frozen=True)
class PickTool(_Touched):
    """A tap on the button of the tool bar with this index."""

    index: int


@dataclass(frozen=True)
class Slide(_Touched):
    """A gauge dragged to a position from 0 to 1, or with None only chosen."""

    name: str
    position: float | None


@dataclass(frozen=True)
class TapField(_Touched):
    """A tap on the open field, in fractions of the screen's width and height."""

    x: float
    y: float


@dataclass(frozen=True)
class TapPhase(_Touched):
    """A tap on the phase plot, at these values of its two axes."""

    across: float
    up: float


Intent = Press | Pick | PickTool | Slide | TapField | TapPhase
Bindings = Mapping[Action, tuple[str, ...]]

# pygame's key names, after any of "ctrl+", "alt+" and "shift+". Hints show the first.
DEFAULT_KEYS: Bindings = {
    Action.UP: ("up",),
    Action.DOWN: ("down",),
    Action.LEFT: ("left",),
    Action.RIGHT: ("right",),
    Action.CONFIRM: ("return", "enter"),
    Action.BACK: ("escape",),
    Action.PAUSE: ("space",),
    Action.STEP: (".",),
    Action.RESTART: ("r",),
    Action.DEFAULTS: ("shift+r",),
    Action.NEXT_PRESET: ("tab",),
    Action.PREVIOUS_PRESET: ("shift+tab",),
    **{action: (str(number),) for number, action in enumerate(PRESET_ACTIONS, 1)},
    Action.NEXT_MODEL: ("m",),
    Action.SLOWER: ("-", "[-]"),
    Action.FASTER: ("+", "=", "[+]"),
    Action.ADD_PREY: ("z",),
    Action.ADD_PREDATORS: ("x",),
    Action.REMOVE_PREY: ("c",),
    Action.REMOVE_PREDATORS: ("v",),
    Action.DENSITY: ("d",),
    Action.PLOTS: ("g",),
    Action.NEXT_PAIR: ("p",),
    Action.MATHS: ("i",),
    Action.FIT: ("f",),
    Action.HELP: ("h", "f1"),
    Action.LANGUAGE: ("l",),
    Action.MUTE: ("s",),
    Action.FULLSCREEN: ("f11",),
    Action.SCREENSHOT: ("f12",),
    Action.EXPORT: ("e",),
    Action.INPUT_TEST: ("ctrl+shift+i",),
    Action.QUIT: ("ctrl+shift+q",),
    # As a two-player arcade encoder sends them.
    Action.P1_CONFIRM: ("space", "left ctrl", "left alt"),
    Action.P2_UP: ("r",),
    Action.P2_DOWN: ("f",),
    Action.P2_LEFT: ("d",),
    Action.P2_RIGHT: ("g",),
    Action.P2_CONFIRM: ("a",),
    Action.P2_BACK: ("s",),
}

# Raw controller inputs: "button N", "hat N up/down/left/right", "axis N+" and "axis N-".
# On a pad that SDL knows, these defaults stand for the places that they have on an Xbox pad.
DEFAULT_BUTTONS: Bindings = {
    Action.UP: ("hat 0 up", "axis 1-"),
    Action.DOWN: ("hat 0 down", "axis 1+"),
    Action.LEFT: ("hat 0 left", "axis 0-"),
    Action.RIGHT: ("hat 0 right", "axis 0+"),
    Action.CONFIRM: ("button 0",),
    Action.BACK: ("button 1",),
    Action.ADD_PREY: ("button 2",),
    Action.ADD_PREDATORS: ("button 3",),
    Action.PREVIOUS_PRESET: ("button 4",),
    Action.NEXT_PRESET: ("button 5",),
    Action.DENSITY: ("button 6",),
    Action.PAUSE: ("button 7",),
}
