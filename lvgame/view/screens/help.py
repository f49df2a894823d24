"""What the creatures are, and every control of the device in use."""

import math

from lvgame.game.actions import PRESET_ACTIONS, Action, Device
from lvgame.game.scenes.sheets import Help
from lvgame.game.wording import rival_suffix
from lvgame.model.declaration import SPECIES
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.counters import draw_creature
from lvgame.view.panels.keycaps import Cap, caps_for, caps_width, draw_caps, key_cap
from lvgame.view.screens.card import PADDING, TITLE, draw_card

_CONTROLS = {
    "choose": (Action.UP, Action.DOWN),
    "change": (Action.LEFT, Action.RIGHT),
    "fine": (),
    "menu": (Action.CONFIRM,),
    "back": (Action.BACK,),
    "release": (Action.ADD_PREY, Action.ADD_PREDATORS),
    "remove": (Action.REMOVE_PREY, Action.REMOVE_PREDATORS),
    "density": (Action.DENSITY,),
    "pause": (Action.PAUSE, Action.STEP),
    "speed": (Action.SLOWER, Action.FASTER),
    "restart": (Action.RESTART,),
    "defaults": (Action.DEFAULTS,),
    "preset": PRESET_ACTIONS,
    "next_preset": (Action.NEXT_PRESET,),
    "previous_preset": (Action.PREVIOUS_PRESET,),
    "model": (Action.NEXT_MODEL,),
    "plots": (Action.PLOTS,),
    "maths": (Action.MATHS,),
    "language": (Action.LANGUAGE,),
    "mute": (Action.MUTE,),
    "fullscreen": (Action.FULLSCREEN,),
    "save": (Action.SCREENSHOT, Action.EXPORT),
}
_NOT_IN_THE_KIOSK = ("fullscreen", "save")
_TOUCHES = ("gauge", "counter", "field", "phase", "series")
_LEGEND_ROW, _ROW = 52.0, 54.0


def draw_help(frame: Frame, scene: Help) -> None:
    pen, text = frame.pen, frame.pen.language.text
    pointer = frame.devices.device is Device.POINTER
    rows = [(f"touch_{name}", []) for name in _TOUCHES] if pointer else _rows(frame)
    count = 1 if pointer else 2 if frame.layout.portrait or len(rows) < 12 else 3
    depth = max(1, math.ceil(len(rows) / count))
    high = 2 * PADDING + TITLE + 2 * _LEGEND_ROW + 24 + depth * _ROW
    room = draw_card(frame, text("menu.help.label"), max(960, 540 * count), high)
    legend, room = room.cut_top(2 * _LEGEND_ROW, 24)
    pen.fill(Box(room.x, room.y - 12, room.w, 1), theme.EDGE)
    _draw_legend(frame, legend, scene)
    for index, column in enumerate(room.columns(count, 16)):
        part = rows[index * depth : (index + 1) * depth]
        lead = max((caps_width(pen, caps) for _, caps in part), default=0) + 8
        for (name, caps), cell in zip(part, column.rows(depth), strict=False):
            if pointer:
                pen.shape(Shape.TARGET, cell.x + 30, cell.cy, 11, theme.ACCENT)
            draw_caps(pen, caps, cell.x, cell.cy)
            pen.text(text(f"help.{name}"), cell.cut_left(72 if pointer else lead)[1], theme.BODY)


def _rows(frame: Frame) -> list[tuple[str, list[Cap]]]:
    rows = []
    for name, actions in _CONTROLS.items():
        caps = caps_for(frame, actions)
        if name == "fine" and frame.devices.device is Device.KEYBOARD:
            caps = [key_cap(frame.pen, "shift")]
        elif len(caps) > 2:
            caps = [Cap(f"{caps[0].text} – {caps[-1].text}")]
        if caps and not (frame.shared.kiosk and name in _NOT_IN_THE_KIOSK):
            rows.append((name, caps))
    return rows


def _draw_legend(frame: Frame, box: Box, scene: Help) -> None:
    pen, text = frame.pen, frame.pen.language.text
    suffix = rival_suffix(scene.sim.system.model)
    for species, row, key in zip(SPECIES, box.rows(2), ("prey", "predator"), strict=True):
        icon, row = row.cut_left(72)
        draw_creature(pen, species, icon.cx - 6, icon.cy, 9)
        name = text(f"species.{key}{suffix}")
        used = pen.text(name, row, 28, theme.SPECIES_TEXT[species], weight=Weight.BOLD)
        pen.text(text("help.rival" if suffix else f"help.{key}"), row.cut_left(used + 8)[1], 28)
