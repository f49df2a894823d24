"""A page of the menu as a grid of pictures."""

from lvgame.game.actions import Action, Pick, Press
from lvgame.game.scenes.menu import Item, Menu, Picture
from lvgame.view.frame import Frame
from lvgame.view.kit import scroller, theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.kit.widgets import draw_stars
from lvgame.view.pictures.cards import draw_choice, is_lit, moving_clock
from lvgame.view.pictures.groups import draw_group
from lvgame.view.pictures.props import draw_prop
from lvgame.view.pictures.signs import draw_badge, draw_sign

_GAP = 26.0
_LARGEST = (500.0, 370.0)  # of a tile
_LOWEST = 164.0


def draw_tiles(frame: Frame, scene: Menu) -> None:
    pen, layout, page, columns = frame.pen, frame.layout, scene.page, scene.columns
    pen.on_touch(layout.screen, Press(Action.BACK))
    small = layout.compact
    room = layout.screen.cut_bottom(layout.hints.h)[1].inset(30 if small else 50, 0)
    rows = -(-len(page.items) // columns)
    top, bottom = (84, 74) if small else (128, 104)
    room = room.centred(columns * (_LARGEST[0] + _GAP), rows * (_LARGEST[1] + _GAP) + top + bottom)
    pen.on_touch(room, Press(None))
    title, room = room.cut_top(top)
    detail, room = room.cut_bottom(bottom)
    pen.text(pen.language.say(page.title), title, top * 0.52, theme.TEXT, CENTRE, Weight.BLACK)
    words = pen.language.say(page.items[scene.index].detail)
    pen.text(words, detail.inset(0, 4).moved(0, 4), 28 if small else 36, theme.TEXT, CENTRE)
    view = pen.cache.keep(("tiles", repr(page.title), columns), scroller.Scroller)
    shown = view.window(rows, int((room.h + _GAP) / (_LOWEST + _GAP)), scene.index // columns)
    if len(shown) < rows:
        bar, room = room.cut_right(scroller.WIDTH)
        view.draw(pen, bar.moved(14, 0), rows)
    for row, strip in zip(shown, room.rows(len(shown), _GAP), strict=True):
        for index, box in enumerate(strip.columns(columns, _GAP), row * columns):
            if index < len(page.items):
                _draw_tile(frame, box, scene, index)


def _draw_tile(frame: Frame, box: Box, scene: Menu, index: int) -> None:
    pen, item = frame.pen, scene.page.items[index]
    chosen = is_lit(pen, index, index == scene.index)
    picture = item.picture or Picture()
    size = 38 if box.h > 300 and box.w > 380 else 30 if box.w > 330 else 26
    inside = draw_choice(
        pen,
        box,
        index,
        pen.language.say(item.label),
        size,
        chosen,
        Pick(index),
        picture.cast.habitat if picture.cast else None,
        across=index % 4 / 3,
        lines=2 if box.w < 330 and (box.w < 260 or box.h > 200) else 1,
    )
    if picture.cast:
        side = min(inside.w, inside.h) * 0.46 * bool(picture.prop)
        herd = (inside.cut_left if inside.w > 1.9 * inside.h else inside.cut_top)(0.7 * side)[1]
        draw_group(pen, herd, picture.cast, moving_clock(frame, scene.age) * chosen)
        if picture.prop:
            corner = Box(inside.x + 8, inside.y + 8, side, side)
            pen.plate(corner, theme.NIGHT, side / 4, 200)
            draw_prop(pen, picture.prop, corner.cx, corner.cy, 0.82 * side)
        _draw_corner(pen, inside, item, picture.sign)
    elif picture.prop:
        draw_prop(pen, picture.prop, inside.cx, inside.cy, min(inside.w, inside.h) * 0.9)
    elif picture.sign:
        draw_sign(pen, picture.sign, inside.cx, inside.cy, inside.h * 0.62, theme.TRACE)


def _draw_corner(pen: Pen, box: Box, item: Item, sign: str) -> None:
    """A sign, or the stars won today."""
    radius = min(36, max(22, box.h * 0.13))
    x, y = box.right - radius - 14, box.y + radius + 14
    if sign:
        draw_badge(pen, sign, x, y, radius, theme.ACCENT)
    elif item.stars:
        pen.plate(Box(box.right - 132, box.y + 12, 120, 42), theme.NIGHT, 21, 220)
        draw_stars(pen, box.right - 72, box.y + 33, 16, item.stars)
