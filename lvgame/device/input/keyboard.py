"""Key events to presses."""

from collections.abc import Callable
from dataclasses import replace

import pygame

from lvgame.device.input.bindings import normalise_key, spell_key
from lvgame.device.input.keynames import MODIFIER_BITS, key_names, shifted_sign
from lvgame.device.input.modifiers import MODIFIER_KEYS, Modifiers
from lvgame.device.input.switches import Switches, holding
from lvgame.game.actions import (
    KEYBOARD_1,
    KEYBOARD_2,
    PLAYER_KEYS,
    STAFF,
    STICK,
    Action,
    Bindings,
    Held,
    Press,
    Source,
)


class Keyboard:
    EVENTS = (pygame.KEYDOWN, pygame.KEYUP)

    def __init__(self, bindings: Bindings, report: Callable[[str], None]) -> None:
        """`report` is told the config's spelling of each key that goes down."""
        self.switches = Switches[int]()
        self._report = report
        self._actions: dict[str, Action] = {}
        self._plays: dict[str, tuple[Source, Action]] = {}
        for action, keys in bindings.items():
            for key in map(normalise_key, keys):
                if action not in PLAYER_KEYS:
                    self._actions[key] = action
                if action in PLAYER_KEYS or action in STICK:
                    self._plays[key] = PLAYER_KEYS.get(action, (KEYBOARD_1, action))
        # Arcade encoders send Ctrl, Alt and Shift as buttons; once bound they modify nothing else.
        self._button_bits = sum(bit for key, bit in MODIFIER_KEYS.items() if key in self._actions)
        self._modifiers = Modifiers()
        self._codes: dict[int, tuple[int, int]] = {}  # each control's keycode and scancode

    def handle(self, event: pygame.event.Event, now: float) -> list[Press]:
        key, scancode, mod = event.key, getattr(event, "scancode", 0), getattr(event, "mod", 0)
        scripted_at = getattr(event, "scripted_at", None)
        control = scancode or -key  # the scancode outlasts a change of layout
        names = key_names(key, scancode)
        own_bit = MODIFIER_KEYS.get(names[0], 0) if names else 0
        ignored = self._modifiers.ignored(mod, now) if scripted_at is None else 0
        if own_bit:
            for other in self.switches.closed:
                self.switches.revise(other, self._press(*self._codes[other], mod, ignored))
        if event.type == pygame.KEYUP:
            self.switches.open(control, now, scripted_at)
            return []
        if names and control not in self.switches.closed:
            self._report(spell_key(_modifiers(mod & ~own_bit), names[0]))
        self._codes[control] = (key, scancode)
        press = self._press(key, scancode, mod, ignored)
        return [press] if self.switches.close(control, press, now, scripted_at) else []

    def held(self, now: float) -> dict[Source, Held]:
        presses = self.switches.held(now).values()
        return {
            source: holding((press.play, 1.0) for press in presses if press.source == source)
            for source in (KEYBOARD_1, KEYBOARD_2)
        }

    def problems(self, now: float) -> set[str]:
        found = {
            "stuck-key": self.switches.stuck(now),
            "phantom-presses": self.switches.rhythms.any_faulty(now),
        }
        return {word for word, present in found.items() if present}

    def reset(self, now: float) -> None:
        """Nobody is there, so whatever is held is stuck."""
        self.switches.reset(now)
        self._modifiers.reset()

    def let_go(self) -> None:
        """The window lost the keyboard, so no release will arrive."""
        self.switches.forget(self.switches.closed)
        self._modifiers = Modifiers()

    def _press(self, key: int, scancode: int, mod: int, ignored: int) -> Press:
        press = self._meaning(key, scancode, mod)
        # A stuck Ctrl must not lock out the staff, nor stuck keys alone let a visitor quit.
        if press.action in STAFF and _modifiers(mod & ~ignored):
            return press
        mod &= ~ignored
        press = self._meaning(key, scancode, mod)
        if press.action in STAFF:
            return press
        if press.action in STICK:
            return replace(press, play=press.action)
        # One player's button may be a modifier, so the players' keys pay no heed to those.
        for name in key_names(key, scancode):
            if name in self._plays and not mod & pygame.KMOD_GUI & ~self._button_bits:
                source, play = self._plays[name]
                return replace(press, source=source, play=play)
        return press

    def _meaning(self, key: int, scancode: int, mod: int) -> Press:
        """Outside games."""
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
