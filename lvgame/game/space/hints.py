"""The hint line while a stick or the arrows hold a cursor."""

from lvgame.game.actions import Action
from lvgame.game.scenes.scene import Hint
from lvgame.game.space.toolbox import Toolbox

_ON_THE_FIELD = (
    Hint("space.draw", (Action.CONFIRM,)),
    Hint("space.move", (Action.LEFT, Action.RIGHT, Action.UP, Action.DOWN)),
    Hint("space.tools", (Action.BACK,)),
)
_ON_THE_BAR = (
    Hint("space.tool", (Action.LEFT, Action.RIGHT)),
    Hint("space.take_tool", (Action.CONFIRM,)),
    Hint("space.gauges", (Action.DOWN,)),
)


def cursor_hints(toolbox: Toolbox) -> tuple[Hint, ...]:
    """For whoever last did something."""
    cursor = min(toolbox.cursors.values(), key=lambda each: each.idle)
    hints = _ON_THE_BAR if cursor.on_bar else _ON_THE_FIELD
    return *hints, Hint("next_preset", (Action.NEXT_PRESET,))
