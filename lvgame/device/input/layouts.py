"""Where a known pad has its buttons, from SDL's controller mappings."""

import re
from collections.abc import Collection, Mapping
from contextlib import ExitStack, suppress

import pygame
from pygame._sdl2 import controller

from lvgame.device.input.bindings import normalise_button, spell_button
from lvgame.game.actions import Action, Bindings

Layout = Mapping[str, str]  # an input's name on an Xbox pad, to its raw name on this one

# SDL's names for what the default bindings use.
_XBOX = {
    "a": "button 0", "b": "button 1", "x": "button 2", "y": "button 3",
    "leftshoulder": "button 4", "rightshoulder": "button 5",
    "back": "button 6", "start": "button 7",
    "dpup": "hat 0 up", "dpdown": "hat 0 down", "dpleft": "hat 0 left", "dpright": "hat 0 right",
    "-leftx": "axis 0-", "+leftx": "axis 0+", "-lefty": "axis 1-", "+lefty": "axis 1+",
}  # fmt: skip
_HAT_BITS = {"1": "up", "2": "right", "4": "down", "8": "left"}
_OTHER_SIDE = {"+": "-", "-": "+"}

# USB vendor and product, as they stand in a GUID, of the DragonRise and Xin-Mo arcade encoders.
# SDL may take these for pads, but their buttons are wherever the cabinet's builder wired them.
_ENCODERS = ("790000000600", "c0160000e105")


def read_layout(index: int, guid: str) -> Layout | None:
    """Of the controller with this device index, if SDL knows it."""
    if guid[8:20] in _ENCODERS:
        return None
    # The pad is opened only to ask: its events stay raw, as a config's bindings are.
    with suppress(pygame.error), ExitStack() as undo:
        if not controller.get_init():
            controller.init()
            undo.callback(controller.quit)
        if controller.is_controller(index):
            pad = controller.Controller(index)
            undo.callback(pad.quit)
            return layout_of(pad.get_mapping())
    return None


def layout_of(mapping: Mapping[str, str]) -> Layout:
    """From a mapping such as {"a": "b1", "dpup": "h0.1", "dpleft": "-a3", "lefty": "a1~"}."""
    layout = {}
    for name, xbox in _XBOX.items():
        side = name[0] if name[0] in _OTHER_SIDE else "+"
        whole = name not in mapping  # a stick is usually mapped as one axis, not as two sides
        raw = mapping.get(name.lstrip("+-") if whole else name, "")
        if found := re.fullmatch(r"b(\d+)", raw):
            layout[xbox] = spell_button("button", int(found[1]))
        elif found := re.fullmatch(r"h(\d+)\.([1248])", raw):
            layout[xbox] = spell_button("hat", int(found[1]), _HAT_BITS[found[2]])
        elif found := re.fullmatch(r"([+-]?)a(\d+)(~?)", raw):
            side = side if whole else found[1] or "+"
            side = _OTHER_SIDE[side] if found[3] else side
            layout[xbox] = spell_button("axis", int(found[2]), side)
    return layout


def bind(
    bindings: Bindings, raw: Collection[Action], layout: Layout | None, has_hat: bool
) -> dict[str, Action]:
    """Each raw input's action. The `raw` actions keep their inputs, and the rest follow the pad."""
    plain = {normalise_button(name): action for action, names in bindings.items() for name in names}
    if layout is None:
        return plain
    moved = {
        layout[name]: action
        for name, action in plain.items()
        if name in layout and (action not in raw or (name.startswith("hat") and not has_hat))
    }
    actions = moved | {name: action for name, action in plain.items() if action in raw}
    # A raw binding may lie where this pad has A or B, and nobody can play without those two.
    for _ in (Action.CONFIRM, Action.BACK):  # twice, for the one may then displace the other
        lost = {Action.CONFIRM, Action.BACK} - set(actions.values())
        actions |= {name: action for name, action in plain.items() if action in lost}
    return actions
