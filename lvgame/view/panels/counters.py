"""The two big numbers, each beside its creature."""

import numpy as np
import pygame

from lvgame.game.actions import Action, Press
from lvgame.view import theme
from lvgame.view.compat import opaque
from lvgame.view.frame import Frame
from lvgame.view.panels.scrim import draw_scrim
from lvgame.view.pen import LEFT, RIGHT, Pen
from lvgame.view.scenery import art
from lvgame.view.subject import Subject
from lvgame.view.typeface import Weight

_RELEASES = (Action.ADD_PREY, Action.ADD_PREDATORS)


def draw_counters(frame: Frame, subject: Subject, tappable: bool = False) -> None:
    pen, layout, language = frame.pen, frame.layout, frame.pen.language
    width = pen.canvas.get_width()
    top = layout.screen._replace(x=0, y=0, w=width / pen.scale, h=layout.body.y + 36)
    draw_scrim(pen, top, 44, from_top=True)
    counts = frame.shared.mirror.field.counts
    for species, box in enumerate(layout.counters):
        small = box.w < 300
        icon, words = (box.cut_right if species else box.cut_left)(48 if small else 68, 12)
        draw_creature(pen, species, icon.cx, icon.cy + 2, 10 if small else 14)
        align, colour = RIGHT if species else LEFT, theme.SPECIES_TEXT[species]
        name, words = words.moved(0, -3).cut_top(30)
        number, particles = words.cut_top(60, 10)
        pen.text(subject.names[species], name, theme.BODY, colour, align, Weight.BOLD)
        animals = language.steady(subject.sim.populations[species])
        size = min(theme.COUNTER, round(words.w / max(5, len(animals)) * 1.95))
        pen.text(animals, number, size, colour, align, Weight.BOLD)
        key = "status.particle" if counts[species] == 1 else "status.particles"
        pen.text(language.text(key, number=counts[species]), particles._replace(h=24), 20, theme.MUTED, align)
        if tappable:
            pen.on_touch(box, Press(_RELEASES[species]))


def draw_creature(pen: Pen, species: int, x: float, y: float, radius: float) -> None:
    """As it looks in the field; a predator faces left."""
    picture = pen.memory.made(_portrait, species, radius * pen.scale * (1 if species else 1.25))
    place = picture.get_rect(center=(round(x * pen.scale), round(y * pen.scale)))
    pen.canvas.blit(picture, place, None, pygame.BLEND_MAX)


def _portrait(species: int, radius: float) -> pygame.Surface:
    half = int(art.CREATURE_REACH[species] * radius) + 1
    steps = np.arange(-half, half + 1, dtype=np.float32) / np.float32(radius)
    light = art.creature(species, -steps[:, None], steps[None, :], 1 / radius)
    picture = opaque((len(steps), len(steps)))
    pygame.surfarray.blit_array(picture, np.minimum(light, 255).astype(np.uint8))
    return picture
