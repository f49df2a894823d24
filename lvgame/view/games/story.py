"""A game's aim in a row of pictures, over the field during the count-in."""

from collections.abc import Callable

from lvgame.game.rounds.round import Round
from lvgame.game.scenes.challenge import COUNTED_SECONDS
from lvgame.view.games.easel import Easel
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape

_RADIUS, _APART = 80.0, 236.0  # field units
_PICTURE_SECONDS = 0.5


def draw_story(easel: Easel, game: Round, *pictures: Callable[[complex], None]) -> None:
    """Each picture is given its middle, and leads to the next. The last leads to a star."""
    if game.wait <= COUNTED_SECONDS * game.gathering:  # in company, the count needs the room
        return
    pitch, count = game.world.pitch, len(pictures) + 1
    middle = complex(pitch.width / 2, 0.192 * pitch.screen_height)
    told = int(easel.clock / _PICTURE_SECONDS) % count
    for index in range(count):
        place = middle + _APART * (index - (count - 1) / 2)
        easel.shape(Shape.DISC, place, _RADIUS, theme.PANEL)
        easel.ring(place, _RADIUS, theme.ACCENT if index == told else theme.FAINT)
        if index == len(pictures):
            easel.shape(Shape.STAR, place, 58, theme.ACCENT)
            return
        pictures[index](place)
        easel.shape(Shape.ARROW, place + _APART / 2, 32, theme.PANEL)
        easel.shape(Shape.ARROW, place + _APART / 2, 22, theme.TEXT)
