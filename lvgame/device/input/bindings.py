"""The spelling of keys and controller inputs. Free of pygame, so a config is read without it."""

import re
import string
from collections.abc import Collection

from lvgame.base.errors import InputError, quote, unknown

MODIFIERS = ("ctrl", "alt", "shift")  # in the order in which they are written
HAT_DIRECTIONS = ("up", "down", "left", "right")

# pygame's names for the keys that are not called by the character they type.
NAMED_KEYS = (
    "up", "down", "left", "right", "return", "enter", "escape", "space", "tab", "backspace",
    "insert", "delete", "home", "end", "page up", "page down", "clear", "break", "help", "menu",
    "print screen", "sys req", "caps lock", "numlock", "scroll lock", "power", "euro", "equals",
    "alt gr", "ac back",
    *(f"{side} {key}" for side in ("left", "right") for key in (*MODIFIERS, "meta")),
    *(f"f{number}" for number in range(1, 16)),
    *(f"[{sign}]" for sign in string.digits + "+-*/."),
)  # fmt: skip

_SIGNS = {
    "plus": "+", "minus": "-", "period": ".", "multiply": "*", "divide": "/",
    **{digit: digit for digit in string.digits},
}  # fmt: skip
_KEYPAD_WORDS = ("kp", "keypad", "numpad")
_ALIASES = {
    **_SIGNS,
    **{pad + word: f"[{sign}]" for pad in _KEYPAD_WORDS for word, sign in _SIGNS.items()},
    **{side[0] + key: f"{side} {key}" for side in ("left", "right") for key in MODIFIERS},
    **{key: f"left {key}" for key in MODIFIERS},
    **{way + "arrow": way for way in HAT_DIRECTIONS},
    **{"arrow" + way: way for way in HAT_DIRECTIONS},
    **dict(zip("↑↓←→", HAT_DIRECTIONS, strict=True)),
    "esc": "escape", "spacebar": "space", "del": "delete", "ins": "insert", "pause": "break",
    "pgup": "page up", "pgdn": "page down", "kpenter": "enter", "dot": ".", "comma": ",",
    "colon": ":", "semicolon": ";", "slash": "/", "backslash": "\\", "equal": "=", "−": "-",
    **{name.replace(" ", ""): name for name in NAMED_KEYS},
}  # fmt: skip
_MODIFIER_ALIASES = {"control": "ctrl", "option": "alt"}

_LONGEST_NAME = 60
_HIGHEST_INDEX = 255  # SDL numbers buttons, hats and axes with one byte
_CONTROL = re.compile(r"([a-z]+)[ _-]*([0-9]{1,3})[ _]*(.*)")
_ENDINGS = {"button": ("",), "hat": HAT_DIRECTIONS, "axis": ("+", "-")}


def normalise_key(text: str) -> str:
    """The one spelling of a key with its modifiers: "Shift + R" gives "shift+r"."""
    return spell_key(*split_key(text))


def spell_key(modifiers: Collection[str], name: str) -> str:
    return "+".join([*(modifier for modifier in MODIFIERS if modifier in modifiers), name])


def split_key(text: str) -> tuple[frozenset[str], str]:
    """The modifiers that `text` names, and its key."""
    name = text.strip().lower()
    if not 0 < len(name) <= _LONGEST_NAME:
        raise InputError(f"{quote(text)} is not a key; write one like 'r', 'f1' or 'shift+tab'")
    modifiers = set()
    while prefixed := re.fullmatch(r"([a-z]+) *\+ *(.+)", name):
        word, name = prefixed.groups()
        modifier = _MODIFIER_ALIASES.get(word, word)
        if modifier not in MODIFIERS:
            raise unknown("modifier", word, MODIFIERS)
        modifiers.add(modifier)
    return frozenset(modifiers), _key_name(name)


def _key_name(name: str) -> str:
    if known := _ALIASES.get(name) or _ALIASES.get(re.sub(r"[ _-]", "", name)):
        return known
    if len(name) == 1 and name.isprintable():
        return name
    error = unknown("key", name, [*NAMED_KEYS, "plus", "minus"])
    if "did you mean" in str(error):
        raise error
    raise InputError(
        f"unknown key {quote(name)}; write one character or a name like 'space', 'left' or 'f1'"
    )


def normalise_button(text: str) -> str:
    """The one spelling of a controller's input: "Hat0 Up" gives "hat 0 up"."""
    name = " ".join(text.lower().replace("−", "-").split())
    found = _CONTROL.fullmatch(name) if len(name) <= _LONGEST_NAME else None
    index = min(int(found[2]), _HIGHEST_INDEX) if found else 0
    if found and int(found[2]) == index and found[3] in _ENDINGS.get(found[1], ()):
        return spell_button(found[1], index, found[3])
    forms = [spell_button(kind, index, end) for kind, ends in _ENDINGS.items() for end in ends]
    raise unknown("controller input", text, forms)


def spell_button(kind: str, index: int, ending: str = "") -> str:
    return f"{kind} {index}{' ' if kind == 'hat' else ''}{ending}"
