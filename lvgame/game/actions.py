"""What a player means, whatever device they used."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum, auto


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
    MATHS = auto()
    HELP = auto()
    LANGUAGE = auto()
    MUTE = auto()
    FULLSCREEN = auto()
    SCREENSHOT = auto()
    EXPORT = auto()
    INPUT_TEST = auto()
    QUIT = auto()


PRESET_ACTIONS = tuple(Action(f"preset_{number}") for number in range(1, 10))

# These act in every scene, before the scene itself hears of them.
ANYWHERE = frozenset(
    {Action.LANGUAGE, Action.MUTE, Action.FULLSCREEN, Action.SCREENSHOT, Action.EXPORT}
)

# Holding one of these repeats it.
REPEATING = frozenset(
    {Action.UP, Action.DOWN, Action.LEFT, Action.RIGHT, Action.SLOWER, Action.FASTER, Action.STEP}
)


class Device(StrEnum):
    KEYBOARD = auto()
    GAMEPAD = auto()
    POINTER = auto()


@dataclass(frozen=True)
class Press:
    action: Action | None  # None: a key or button that is bound to nothing
    fine: bool = False
    repeat: bool = False  # sent because the control is still held


@dataclass(frozen=True)
class Pick:
    """A tap on the item of a list with this index."""

    index: int
    direction: int = 1  # -1 on the item's "less" arrow


@dataclass(frozen=True)
class Slide:
    """A gauge dragged to a position from 0 to 1."""

    name: str
    position: float


@dataclass(frozen=True)
class TapField:
    """A tap on the open field, in fractions of the screen's width and height."""

    x: float
    y: float


@dataclass(frozen=True)
class TapPhase:
    """A tap on the phase plot, at these populations."""

    prey: float
    predator: float


Intent = Press | Pick | Slide | TapField | TapPhase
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
    Action.MATHS: ("i",),
    Action.HELP: ("h", "f1"),
    Action.LANGUAGE: ("l",),
    Action.MUTE: ("s",),
    Action.FULLSCREEN: ("f11",),
    Action.SCREENSHOT: ("f12",),
    Action.EXPORT: ("e",),
    Action.INPUT_TEST: ("ctrl+shift+i",),
    Action.QUIT: ("ctrl+shift+q",),
}

# Raw controller inputs: "button N", "hat N up/down/left/right", "axis N+" and "axis N-".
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
