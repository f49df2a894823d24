"""Key events to presses."""

from collections.abc import Callable

import pygame

from lvgame.device.input.bindings import normalise_key, spell_key
from lvgame.device.input.keynames import MODIFIER_BITS, key_names, shifted_sign
from lvgame.device.input.repeat import Repeater
from lvgame.game.actions import Bindings, Press

_MODIFIER_KEYS = {
    "left ctrl": pygame.KMOD_LCTRL,
    "right ctrl": pygame.KMOD_RCTRL,
    "left alt": pygame.KMOD_LALT,
    "right alt": pygame.KMOD_RALT,
    "left shift": pygame.KMOD_LSHIFT,
    "right shift": pygame.KMOD_RSHIFT,
    "left meta": pygame.KMOD_LGUI,
    "right meta": pygame.KMOD_RGUI,
}


class Keyboard:
    EVENTS = (pygame.KEYDOWN, pygame.KEYUP)

    def __init__(self, bindings: Bindings, report: Callable[[str], None]) -> None:
        """`report` is told the config's spelling of each key that goes down."""
        self.repeater = Repeater()
        self._report = report
        self._actions = {
            normalise_key(key): action for action, keys in bindings.items() for key in keys
        }
        # Arcade encoders send Ctrl, Alt and Shift as buttons; once bound they modify nothing else.
        self._button_bits = sum(bit for key, bit in _MODIFIER_KEYS.items() if key in self._actions)
        self._down: dict[int, tuple[int, int]] = {}  # control to keycode and scancode

    def handle(self, event: pygame.event.Event, now: float) -> list[Press]:
        key, scancode, mod = event.key, getattr(event, "scancode", 0), getattr(event, "mod", 0)
        control = scancode or -key  # the scancode outlasts a change of layout
        names = key_names(key, scancode)
        own_bit = _MODIFIER_KEYS.get(names[0], 0) if names else 0
        if own_bit:
            for other, codes in self._down.items():
                self.repeater.revise(other, self._press(*codes, mod))
        if event.type == pygame.KEYUP:
            self._down.pop(control, None)
            self.repeater.release(control)
            return []
        if control in self._down:  # the operating system's own repeat
            return []
        self._down[control] = (key, scancode)
        if names:
            self._report(spell_key(_modifiers(mod & ~own_bit), names[0]))
        press = self._press(key, scancode, mod)
        self.repeater.hold(control, press, now)
        return [press]

    def let_go(self) -> None:
        """The window lost the keyboard, so no release will arrive."""
        self._down.clear()
        self.repeater.release_all()

    def _press(self, key: int, scancode: int, mod: int) -> Press:
        for bits in (mod, mod & ~self._button_bits):
            if bits & pygame.KMOD_GUI:  # the desktop's own shortcuts
                continue
            for spelling, fine in _readings(key, scancode, _modifiers(bits)):
                if spelling in self._actions:
                    return Press(self._actions[spelling], fine and not self._shift_is_button(mod))
        return Press(None)

    def _shift_is_button(self, mod: int) -> bool:
        return not mod & pygame.KMOD_SHIFT & ~self._button_bits


def _modifiers(mod: int) -> set[str]:
    return {name for name, bits in MODIFIER_BITS.items() if mod & bits}


def _readings(key: int, scancode: int, modifiers: set[str]) -> list[tuple[str, bool]]:
    """The bindings that a stroke may mean, best first, and whether Shift is then left over."""
    names = key_names(key, scancode)
    readings = [(spell_key(modifiers, name), False) for name in names]
    if "shift" in modifiers:
        others = modifiers - {"shift"}
        if sign := shifted_sign(key, scancode):
            readings += [(spell_key(modifiers, sign), False), (spell_key(others, sign), False)]
        readings += [(spell_key(others, name), True) for name in names]
    return readings
