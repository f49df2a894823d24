"""A species' animal on a panel."""

from lvgame.habitats.cast import Member
from lvgame.view.kit.pen import Pen
from lvgame.view.scenery.portraits import portrait


def draw_portrait(
    pen: Pen, member: Member, x: float, y: float, size: float, facing_left: bool = False
) -> None:
    """Centred on `x` and `y`, within a square of `size`."""
    picture = pen.cache.made(portrait, member, round(size * pen.scale), 0, facing_left)
    pen.paste(picture, picture.get_rect(center=(round(x * pen.scale), round(y * pen.scale))))
