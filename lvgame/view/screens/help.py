"""What the animals are, and the main controls of the device in use."""

import math

from lvgame.game.actions import Action, Device
from lvgame.game.scenes.sheets import Help
from lvgame.game.wording import role_text, species_names
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.keycaps import Cap, caps_for, caps_width, draw_caps, key_cap
from lvgame.view.panels.portrait import draw_portrait
from lvgame.view.pictures.figures import draw_dead, draw_mark
from lvgame.view.screens.card import PADDING, TITLE, draw_card

_CONTROLS = {
    "choose": (Action.UP, Action.DOWN),
    "change": (Action.LEFT, Action.RIGHT),
    "fine": (),
    "menu": (Action.CONFIRM,),
    "release": (Action.ADD_PREY, Action.ADD_PREDATORS),
    "remove": (Action.REMOVE_PREY, Action.REMOVE_PREDATORS),
    "density": (Action.DENSITY,),
    "pause": (Action.PAUSE, Action.STEP),
    "speed": (Action.SLOWER, Action.FASTER),
    "restart": (Action.RESTART,),
    "next_preset": (Action.NEXT_PRESET,),
    "plots": (Action.PLOTS,),
    "pair": (Action.NEXT_PAIR,),
    "maths": (Action.MATHS,),
    "fit": (Action.FIT,),
    "language": (Action.LANGUAGE,),
    "mute": (Action.MUTE,),
    "fullscreen": (Action.FULLSCREEN,),
    "save": (Action.SCREENSHOT, Action.EXPORT),
}
_NOT_IN_THE_KIOSK = ("fullscreen", "save")
_TOUCHES = ("gauge", "counter", "field", "phase", "series", "pair")
_LEGEND_ROW, _ROW = 52.0, 54.0


def draw_help(frame: Frame, scene: Help) -> None:
    pen, text = frame.pen, frame.pen.language.text
    pointer = frame.devices.device is Device.POINTER
    rows = [(f"touch_{name}", []) for name in _TOUCHES] if pointer else _rows(frame)
    species = len(scene.sim.populations)
    if species < 3:
        rows = [row for row in rows if not row[0].endswith("pair")]
    if not scene.stage.lab.preset.observed:
        rows = [row for row in rows if row[0] != "fit"]
    abreast = 2 if species > 2 and not (pointer or frame.layout.portrait) else 1
    legend_height = (math.ceil(species / abreast) + 1) * _LEGEND_ROW
    count = 1 if pointer else 2 if frame.layout.portrait or len(rows) < 12 else 3
    depth = max(1, math.ceil(len(rows) / count))
    high = 2 * PADDING + TITLE + legend_height + 24 + depth * _ROW
    room = draw_card(frame, text("menu.help.label"), max(960, 540 * count), high)
    legend, room = room.cut_top(legend_height, 24)
    pen.fill(Box(room.x, room.y - 12, room.w, 1), theme.EDGE)
    key, legend = legend.cut_bottom(_LEGEND_ROW)
    _draw_legend(frame, legend, scene, abreast)
    _draw_marks(frame, key, scene)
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
        if caps and not (frame.shared.kiosk and name in _NOT_IN_THE_KIOSK):
            rows.append((name, caps))
    return rows


def _draw_marks(frame: Frame, box: Box, scene: Help) -> None:
    pen, members = frame.pen, scene.stage.lab.preset.cast.members
    cells = box.cut_left(min(box.w, 900))[0].columns(3)
    for name, cell in zip(("born", "eaten", "starved"), cells, strict=True):
        icon, words = cell.cut_left(72)
        if name == "starved":
            draw_dead(pen, members[-1], icon.cx - 6, icon.cy, 52)
        else:
            draw_mark(pen, name == "born", members[0].colour, icon.cx - 6, icon.cy, 54)
        pen.text(pen.language.text(f"help.{name}"), words, theme.BODY)


def _draw_legend(frame: Frame, box: Box, scene: Help, abreast: int) -> None:
    pen, preset = frame.pen, scene.stage.lab.preset
    names = species_names(preset, pen.language)
    rows = box.rows(math.ceil(len(names) / abreast))
    cells = [cell for row in rows for cell in row.columns(abreast, 16)]
    for species, (member, cell) in enumerate(zip(preset.cast.members, cells, strict=False)):
        icon, words = cell.cut_left(72)
        draw_portrait(pen, member, icon.cx - 6, icon.cy, 54)
        name = words.cut_left(words.w * 0.4)[0]
        used = pen.text(names[species], name, 28, member.text_colour, weight=Weight.BOLD)
        pen.text(role_text(preset, species, pen.language), words.cut_left(used + 14)[1], theme.BODY)
