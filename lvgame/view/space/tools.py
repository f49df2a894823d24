"""The tool bar, and what is held over the field: cursors, fingers, the spoon and the lens."""

import math
from dataclasses import replace

import pygame

from lvgame.field.space import whirl
from lvgame.game.actions import Action, Device, PickTool
from lvgame.game.lab import Lab, Plots
from lvgame.game.rounds.player import COLOURS
from lvgame.game.space.toolbox import RADII, SWITCH, Choice, Point, Toolbox
from lvgame.sim.commands import Tool
from lvgame.view.frame import Frame
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.compat import translucent
from lvgame.view.kit.layers import layer
from lvgame.view.kit.pen import CENTRE
from lvgame.view.kit.shapes import Shape
from lvgame.view.kit.theme import Colour
from lvgame.view.kit.typeface import Weight
from lvgame.view.panels.keycaps import caps_for, caps_width, draw_caps
from lvgame.view.plots.run import PlottedRun
from lvgame.view.space.icons import draw_icon, draw_spoon
from lvgame.view.space.lens import draw_lens

_HEIGHT, _GAP, _ICON = 64.0, 8.0, 44.0
_SMALLEST_RING = 0.026  # as a stroke's radius; it shows around a finger
_SPOON = 460.0


def draw_tool_bar(frame: Frame, toolbox: Toolbox, run: PlottedRun) -> Box:
    """At the foot of the open field. Returns the room above it."""
    bar, room = frame.layout.stage.cut_bottom(_HEIGHT + 8)
    on_bar = [(each.number, each.choice, each.on_bar) for each in toolbox.cursors.values()]
    state = toolbox.choices, toolbox.choice, on_bar, run.cast, run.names, frame.devices.device
    layer(
        frame.pen,
        "tools",
        bar,
        state,
        lambda pen: _draw(replace(frame, pen=pen), bar, toolbox, run),
    )
    return room


def _draw(frame: Frame, bar: Box, toolbox: Toolbox, run: PlottedRun) -> None:
    pen, choices = frame.pen, toolbox.choices
    pointer = frame.devices.device is Device.POINTER
    lit = {cursor.choice: cursor for cursor in toolbox.cursors.values()}
    chosen = {*lit, *([toolbox.choice] if pointer else [])}
    labels = [_label(frame, choice, run) for choice in choices]
    widths = [pen.width(label, theme.BODY, Weight.BOLD) + _ICON + 40 for label in labels]
    # Where the words do not all fit, the buttons are even, so that none moves under a finger.
    caps, invitation = caps_for(frame, [Action.UP]), pen.language.text("space.tool.draw")
    key_room = caps_width(pen, caps) + 20
    if sum(widths) + key_room + 200 < bar.w and run.sim.grid:
        key_room += pen.width(invitation, theme.BODY, Weight.BOLD) + 12
    else:
        invitation = ""
    room = bar.w - key_room - _GAP * len(choices)
    if stacked := sum(widths) > room:
        widths = [room / len(choices)] * len(choices)
    x = bar.cx - (sum(widths) + _GAP * (len(choices) - 1) - key_room * (not pointer)) / 2
    if not pointer and not toolbox.cursors:
        chip = Box(x - key_room, bar.y + 8, key_room - _GAP, _HEIGHT - 16)
        pen.plate(chip, theme.NIGHT, 12)
        draw_caps(pen, caps, chip.x + 8, chip.cy, lit=True)
        words = chip.x + caps_width(pen, caps) + 12, chip.cy - 1
        pen.label(invitation, *words, theme.BODY, theme.ACCENT, weight=Weight.BOLD)
    for index, (choice, wide) in enumerate(zip(choices, widths, strict=True)):
        button = Box(x, bar.y, wide, _HEIGHT)
        cursor = lit.get(choice)
        colour = COLOURS[cursor.number] if cursor else theme.ACCENT
        if choice in chosen:
            pen.plate(button, colour, 16)
            rim = 6 if cursor and cursor.on_bar else 3
            pen.plate(button.inset(rim, rim), theme.HIGHLIGHT, 16 - rim)
        else:
            pen.plate(button, theme.PANEL, 16, 255, theme.FAINT)
        ink = colour if choice in chosen else theme.TEXT
        _draw_face(frame, button, choice, run, ink, stacked)
        pen.on_touch(button.inset(-_GAP / 2, -6), PickTool(index))
        x += wide + _GAP


def _draw_face(
    frame: Frame, button: Box, choice: Choice, run: PlottedRun, ink: Colour, stacked: bool
) -> None:
    pen, in_space, label = frame.pen, bool(run.sim.grid), _label(frame, choice, run)
    if not stacked:
        icon, words = button.inset(14, 0).cut_left(_ICON, 8)
        draw_icon(pen, choice, run.cast, icon.cx, icon.cy, _ICON, in_space)
        pen.label(label, words.x, words.cy - 1, theme.BODY, ink, weight=Weight.BOLD)
    elif pen.width(label, theme.TICK, Weight.BOLD) + 10 <= button.w:
        draw_icon(pen, choice, run.cast, button.cx, button.y + 23, 0.72 * _ICON, in_space)
        pen.label(label, button.cx, button.bottom - 16, theme.TICK, ink, CENTRE, Weight.BOLD)
    else:
        draw_icon(pen, choice, run.cast, button.cx, button.cy, _ICON, in_space)


def _label(frame: Frame, choice: Choice, run: PlottedRun) -> str:
    if choice.tool is Tool.PAINT:
        return run.names[choice.species]
    return frame.pen.language.text(f"space.tool.{_key(choice, run)}")


def _key(choice: Choice, run: PlottedRun) -> str:
    return choice.tool or ("mix" if run.sim.grid else "spread")


def tip(frame: Frame, toolbox: Toolbox, run: PlottedRun) -> str:
    """What the tool that was just chosen does; empty if none was."""
    if not (choice := toolbox.tip) or choice not in toolbox.choices:
        return ""
    return frame.pen.language.text(f"space.tip.{_key(choice, run)}", name=run.names[choice.species])


def draw_hands(frame: Frame, toolbox: Toolbox, run: PlottedRun, lab: Lab) -> None:
    pen, screen = frame.pen, frame.layout.screen
    if (left := frame.shared.field.whirling) and not frame.shared.field.calm:
        turn, stage = 2 * math.tau * left / whirl.SECONDS, frame.layout.stage
        reach = 0.2 * min(stage.w, stage.h)
        draw_spoon(
            pen, stage.cx + 1.8 * reach * math.cos(turn), stage.cy + reach * math.sin(turn), _SPOON
        )
    if not (placement := toolbox.placement):
        return
    if lab.plots is not Plots.HIDDEN:
        draw_lens(frame, run, lab.sim, placement.to_screen(lab.sim.spot))
    for source, hand in toolbox.hands.items():
        if hand.choice and hand.choice.tool and source not in toolbox.cursors:
            draw_ring(
                frame, hand.place, max(_SMALLEST_RING, RADII[hand.choice.tool]), theme.ACCENT, 3
            )
    for cursor in toolbox.cursors.values():
        if cursor.choice != SWITCH and cursor.choice.tool:
            colour, radius = COLOURS[cursor.number], RADII[cursor.choice.tool]
            reach = draw_ring(frame, cursor.place, radius, colour, 2 if cursor.on_bar else 5)
            x, y = cursor.place[0] * screen.w, cursor.place[1] * screen.h
            x, y = x + 0.7 * reach + 22, y - 0.7 * reach - 22
            pen.shape(Shape.DISC, x, y, 30, colour)
            pen.shape(Shape.DISC, x, y, 27, theme.PANEL)
            draw_icon(pen, cursor.choice, run.cast, x, y, 36)
            if len(toolbox.cursors) > 1:
                pen.shape(Shape.DISC, x + 28, y - 20, 15, colour)
                number = str(cursor.number + 1)
                pen.label(number, x + 28, y - 21, theme.SMALL, theme.NIGHT, CENTRE, Weight.BOLD)


def draw_ring(frame: Frame, place: Point, radius: float, colour: Colour, width: float) -> float:
    """`radius` is a stroke's. Returns it in design units."""
    pen, (wide, high) = frame.pen, frame.pen.canvas.get_size()
    pixels = round(radius * math.sqrt(wide * high))
    ring = pen.cache.made(_ring, pixels, max(1, round(width * pen.scale)), colour)
    pen.paste(ring, ring.get_rect(center=(round(place[0] * wide), round(place[1] * high))))
    return pixels / pen.scale


def _ring(radius: int, width: int, colour: Colour) -> pygame.Surface:
    """With a dark rim, which shows on the brightest wave."""
    side = 2 * (radius + width + 3)
    large = translucent((2 * side, 2 * side))
    for paint, half in (((*theme.NIGHT, 200), width + 4), (colour, width)):
        pygame.draw.circle(large, paint, (side, side), 2 * radius + half, 2 * half)
    return pygame.transform.smoothscale(large, (side, side))
