"""Key and button bindings."""

from collections.abc import Callable

from lvgame.base.errors import InputError, quote
from lvgame.base.table import Table, among
from lvgame.device.input.bindings import normalise_button, normalise_key, split_key
from lvgame.game.actions import (
    DEFAULT_BUTTONS,
    DEFAULT_KEYS,
    PLAYER_KEYS,
    STAFF,
    STICK,
    Action,
    Bindings,
)

_MOST_CONTROLS = 16  # for one action
_OUTSIDE_GAMES = [action for action in Action if action not in PLAYER_KEYS]
_IN_GAMES = (*PLAYER_KEYS, *STICK, *STAFF)


def read_controls(config: Table) -> tuple[Bindings, Bindings, frozenset[Action]]:
    """The keys, the buttons, and the actions whose buttons the config names."""
    table = config.table("keys", among("action", list(Action)))
    keys = _rebind(DEFAULT_KEYS, _read(table, normalise_key))
    if not keys[Action.QUIT]:
        table.complain("quit", 'needs a key of its own, such as quit = "ctrl+shift+q"')
    for action in PLAYER_KEYS:
        for key in keys[action]:
            if split_key(key)[0]:
                table.complain(action, f"a player's key takes no modifier, as {quote(key)} has")
    buttons = _read(config.table("buttons", among("action", _OUTSIDE_GAMES)), normalise_button)
    return keys, _rebind(DEFAULT_BUTTONS, buttons), frozenset(buttons)


def _read(table: Table, normalise: Callable[[str], str]) -> Bindings:
    def read(name: str, value: object) -> str:
        if not isinstance(value, str | int) or isinstance(value, bool):
            raise InputError(
                f"{name} must be a name in quotes or a list of them, not {quote(value)}"
            )
        return normalise(str(value))

    chosen: dict[Action, tuple[str, ...]] = {}
    for action in map(Action, table.values):
        controls = table.each(action, read, 0, _MOST_CONTROLS)
        if controls is None:
            continue
        for control in controls:
            owners = (o for o, taken in chosen.items() if control in taken and _clash(action, o))
            if owner := next(owners, None):
                table.complain(action, f"{quote(control)} is already given to {owner}")
        chosen[action] = tuple(dict.fromkeys(controls))
    return chosen


def _rebind(defaults: Bindings, chosen: Bindings) -> Bindings:
    """A named action gets exactly the controls given, and takes them from other actions."""

    def is_taken(control: str, action: Action) -> bool:
        # A key that was moved has a job in this cabinet, so it is no player's by default.
        return any(
            _clash(action, owner) or (action in PLAYER_KEYS and control not in defaults[owner])
            for owner, controls in chosen.items()
            if control in controls
        )

    kept = {
        action: tuple(control for control in controls if not is_taken(control, action))
        for action, controls in defaults.items()
    }
    return {**kept, **chosen}


def _clash(one: Action, other: Action) -> bool:
    """Whether some scene listens for both, so that they cannot share a control."""
    return any(one in heard and other in heard for heard in (_OUTSIDE_GAMES, _IN_GAMES))
