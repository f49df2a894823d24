"""The card in the middle of the field, on which the menu and the other sheets are set."""

from lvgame.game.actions import Action, Press
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE
from lvgame.view.kit.typeface import Weight

TITLE = 60.0
PADDING = 18.0


def draw_card(
    frame: Frame, title: str, wide: float, high: float, dismissable: bool = True, tall: bool = True
) -> Box:
    """Returns the room under the title. A `tall` card may cover the heading too."""
    pen, layout = frame.pen, frame.layout
    room = layout.screen.inset(16, 0).cut_bottom(layout.hints.h)[1].cut_top(14)[1]
    card = (room if tall else layout.body).centred(wide, high)
    if dismissable:
        pen.on_touch(layout.screen, Press(Action.BACK))
    pen.on_touch(card, Press(None))
    pen.panel(card)
    top, rest = card.inset(PADDING + 10, PADDING).cut_top(TITLE)
    pen.text(title, top.moved(0, -4), theme.HEADING, theme.TEXT, CENTRE, Weight.BOLD)
    return rest
