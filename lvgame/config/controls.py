"""Key and button bindings."""

from collections.abc import Callable

from lvgame.base.errors import InputError, quote
from lvgame.base.table import Table, among
from lvgame.device.input.bindings import normalise_button, normalise_key
from lvgame.game.actions import DEFAULT_BUTTONS, DEFAULT_KEYS, Action, Bindings

_MOST_CONTROLS = 16  # for one action


def read_controls(config: Table) -> tuple[Bindings, Bindings]:
    """The keys and the buttons."""
    keys, buttons = (
        config.table(key, among("action", list(Action))) for key in ("keys", "buttons")
    )
    bound = _rebind(keys, DEFAULT_KEYS, normalise_key)
    if not bound[Action.QUIT]:
        keys.complain("quit", 'needs a key of its own, such as quit = "ctrl+shift+q"')
    return bound, _rebind(buttons, DEFAULT_BUTTONS, normalise_button)


def _rebind(table: Table, defaults: Bindings, normalise: Callable[[str], str]) -> Bindings:
    """A named action gets exactly the controls given, and takes them from other actions."""

    def read(name: str, value: object) -> str:
        if not isinstance(value, str | int) or isinstance(value, bool):
            raise InputError(
                f"{name} must be a name in quotes or a list of them, not {quote(value)}"
            )
        return normalise(str(value))

    owners: dict[str, str] = {}
    chosen = {}
    for action in table.values:
        controls = table.each(action, read, 0, _MOST_CONTROLS)
        if controls is None:
            continue
        chosen[Action(action)] = tuple(dict.fromkeys(controls))
        for control in controls:
            if owners.setdefault(control, action) != action:
                table.complain(action, f"{quote(control)} is already given to {owners[control]}")
    kept = {
        action: tuple(control for control in controls if control not in owners)
        for action, controls in defaults.items()
    }
    return kept | chosen
