"""One page of the menu, over the running field."""

from lvgame.game.actions import Device, Pick
from lvgame.game.scenes.menu import Item, Menu
from lvgame.game.wording import preset_text
from lvgame.view.frame import Frame
from lvgame.view.kit import scroller, theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import CENTRE, LEFT, RIGHT
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.header import Heading, draw_header
from lvgame.view.panels.keycaps import caps_for, caps_width, draw_caps
from lvgame.view.pictures.figures import draw_figure
from lvgame.view.pictures.signs import draw_badge
from lvgame.view.plots.run import PlottedRun
from lvgame.view.screens.card import PADDING, TITLE, draw_card
from lvgame.view.screens.tiles import draw_tiles

_DETAIL = 76.0
_ARROW = 48.0


def draw_menu(frame: Frame, scene: Menu) -> None:
    (draw_tiles if scene.page.tiled else _draw_list)(frame, scene)


def _draw_list(frame: Frame, scene: Menu) -> None:
    pen, layout, page, lab = frame.pen, frame.layout, scene.page, scene.stage.lab
    count = len(page.items)
    # A short screen gives the heading's room to the menu.
    tall = layout.compact and not layout.portrait
    heading = None if tall else Heading(preset_text(lab.preset, "title", pen.language))
    draw_header(frame, PlottedRun.of_lab(lab, pen.language), heading)
    pitch = 60 if tall else 76
    frame_height = 2 * PADDING + TITLE + _DETAIL + 8
    room = draw_card(
        frame, pen.language.say(page.title), 820, frame_height + count * pitch, tall=tall
    )
    detail, room = room.cut_bottom(_DETAIL, 8)
    view = pen.cache.keep(("menu", repr(page.title)), scroller.Scroller)
    shown = view.window(count, int(room.h / pitch + 1e-6), scene.index)
    if len(shown) < count:
        bar, room = room.cut_right(scroller.WIDTH)
        view.draw(pen, bar.moved(12, 0), count)
    rows = room.rows(len(shown))
    if scene.index in shown:
        y = pen.cache.eased(("choice", id(view)), rows[scene.index - shown.start].y, 0.04)
        pen.plate(rows[0]._replace(y=y), theme.HIGHLIGHT, 12, edge=theme.ACCENT)
    for index, row in zip(shown, rows, strict=True):
        pen.on_touch(row, Pick(index))
        _draw_item(frame, row, page.items[index], index, index == scene.index)
    pen.fill(detail._replace(h=1), theme.EDGE)
    words = pen.language.say(page.items[scene.index].detail)
    pen.text(words, detail.cut_top(10)[1], theme.BODY, theme.MUTED, CENTRE)


def _draw_item(frame: Frame, row: Box, item: Item, index: int, chosen: bool) -> None:
    pen = frame.pen
    colour = theme.ACCENT if chosen else theme.TEXT
    size = 30 if row.h < 66 else 34
    room = row.inset(20, 0).centred(row.w, size * 1.4)
    value = pen.language.say(item.value)
    if item.species is not None:
        field = frame.shared.field
        # For one frame after a change of model the page may still be the old one's.
        species = min(item.species, len(field.counts) - 1)
        portrait, room = room.cut_left(row.h, 14)
        draw_figure(pen, field.cast.members[species], portrait.cx, row.cy, row.h * 0.95)
        value = pen.language.fixed(field.counts[species], 0)
    if item.opens:
        pen.shape(Shape.ARROW, room.right - 8, room.cy, 9, colour if chosen else theme.FAINT)
        room = room.cut_right(30)[1]
    elif item.adjust:
        setting, room = room.cut_right(room.w * 0.66 if item.wide else 300, 8)
        for direction, end in (
            (-1, setting.cut_left(_ARROW)[0]),
            (1, setting.cut_right(_ARROW)[0]),
        ):
            x = end.cx + 12 * direction
            if item.species is None:
                pen.shape(Shape.ARROW, x, end.cy, 13, colour, 90 - 90 * direction)
            else:
                draw_badge(pen, "plus" if direction > 0 else "minus", x, end.cy, 17, colour)
        pen.on_touch(Box(setting.x - 20, row.y, setting.w / 2, row.h), Pick(index, -1))
        pen.text(value, setting.inset(34, 0), size, colour, CENTRE, Weight.BOLD)
    elif value:
        room = room.cut_right(
            pen.text(value, room.cut_right(120)[0], size, colour, RIGHT, Weight.BOLD), 16
        )[1]
    keyboard = frame.devices.device is not Device.POINTER
    caps = caps_for(frame, [item.shortcut]) if item.shortcut and keyboard else []
    lead = caps_width(pen, caps) + 14 * bool(caps)
    weight = Weight.BOLD if chosen else Weight.REGULAR
    used = pen.text(
        pen.language.say(item.label), room.cut_right(lead)[1], size, colour, LEFT, weight
    )
    draw_caps(pen, caps, room.x + used + 14, room.cy + 1)
