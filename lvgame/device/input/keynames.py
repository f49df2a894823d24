"""What a key is called: by its label on this layout, or by its place on a US keyboard."""

import string
import sys

import pygame

from lvgame.device.input.bindings import NAMED_KEYS

MODIFIER_BITS = {"ctrl": pygame.KMOD_CTRL, "alt": pygame.KMOD_ALT, "shift": pygame.KMOD_SHIFT}

_CODES = [code for name, code in vars(pygame.constants).items() if name.startswith("K_")]
_NAMES = {code: name for code in _CODES if (name := pygame.key.name(code).lower()) in NAMED_KEYS}
_KEYCODES = {name: code for code, name in _NAMES.items()}

# Scancodes are USB usage numbers, which count through each of these runs.
_PLACES = {
    **dict(enumerate(string.ascii_lowercase + "1234567890", pygame.KSCAN_A)),
    **dict(enumerate("-=[]\\", pygame.KSCAN_MINUS)),
    **dict(enumerate(";'`,./", pygame.KSCAN_SEMICOLON)),
}
_SCANCODE_COUNT = 512

# (label, place) to the sign that Shift makes of it.
_SHIFTED = {
    **{
        (plain, plain): shifted
        for plain, shifted in zip("`1234567890-=[]\\;',./", '~!@#$%^&*()_+{}|:"<>?', strict=True)
    },
    (";", ","): ".",  # French
    ("=", "/"): "+",  # Belgian
}
_TWINS = {"return": "enter", "enter": "return"}  # pygame's "enter" is the one on the keypad


def keycode(name: str) -> int:
    return _KEYCODES.get(name) or ord(name)


def key_names(key: int, scancode: int) -> list[str]:
    """The names that this key answers to, best first."""
    label, place = _label(key), _PLACES.get(scancode, "")
    if label == place == "6" and _french_layout():
        return ["-", "6"]
    # A key that plainly says something else keeps its meaning: a German Y is not a Z.
    if label.isascii() and (label.isalnum() or (label and place.isalpha())):
        place = ""
    return [name for name in (label, place, _TWINS.get(label)) if name]


def shifted_sign(key: int, scancode: int) -> str | None:
    """The sign that this key types with Shift, where it is known."""
    label, place = _label(key), _PLACES.get(scancode, "")
    if place.isdigit() and key_names(key, scancode)[0] != place:
        return place
    return _SHIFTED.get((label, place or label))


def _label(key: int) -> str:
    if key in _NAMES:
        return _NAMES[key]
    return chr(key).lower() if 0 < key <= sys.maxunicode and chr(key).isprintable() else ""


def _french_layout() -> bool:
    """SDL reports the French minus key as a 6, which leaves that layout without a minus."""
    # A ScancodeWrapper is indexed by keycode, so this one gives each key's scancode.
    scancode_of = pygame.key.ScancodeWrapper(range(_SCANCODE_COUNT))  # type: ignore[arg-type]
    return int(scancode_of[pygame.K_a]) == pygame.KSCAN_Q and not scancode_of[pygame.K_MINUS]
