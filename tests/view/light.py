"""The field alone on a surface, and the light that a picture gives."""

from dataclasses import replace

import numpy as np
import pygame

from lvgame.field.arena import Arena
from lvgame.field.field import Field
from lvgame.game.game import Game
from lvgame.game.scores import Scores
from lvgame.game.settings import Settings
from lvgame.habitats.cast import cast
from lvgame.model.presets import shipped_presets
from lvgame.view.kit.compat import opaque
from lvgame.view.scenery.ground import SKIPPED
from lvgame.view.scenery.scenery import Scenery

FPS = 30
_VALUES = np.arange(256) / 255
LINEAR = np.where(_VALUES <= 0.04045, _VALUES / 12.92, ((_VALUES + 0.055) / 1.055) ** 2.4)
LINEAR = LINEAR.astype(np.float32)
LUMINANCE = np.array([0.2126, 0.7152, 0.0722])


def light_of(canvas, step=1):
    """Linear red, green and blue, by column and row."""
    return LINEAR.take(pygame.surfarray.pixels3d(canvas)[::step, ::step])


class Screen:
    def __init__(self, field, size=(480, 270)):
        self.field, self.canvas, self.scenery = field, opaque(size), Scenery(size)
        field.fit(Arena(size[0] / size[1]))

    def draw(self, lively=True, seconds=1 / FPS):
        self.scenery.draw(self.canvas, self.field, seconds, lively)
        return self

    def settle(self, lively=False):
        """Draws as after a long wait, with the habitat built and faded in."""
        return self.draw(lively, 100 * SKIPPED)

    def light(self, step=1):
        return light_of(self.canvas, step)

    def grey(self, step=1):
        return self.light(step) @ LUMINANCE


def empty(habitat="plain", size=(480, 270), food=0.5, room=0.8):
    """A screen whose field has prey and predators to come."""
    field = Field()
    field.take_on(shipped_presets()["default"].model, cast(habitat, [None, None], [(1, 0)]))
    field.food, field.room = food, room
    return Screen(field, size)


def moved_to(habitat, preset="default"):
    return replace(shipped_presets()[preset], habitat=habitat, animals=())


def playing(density=4, size=(480, 270), habitat="plain"):
    game = Game(Settings(density=density), Scores(None))
    game.lab.load(moved_to(habitat))
    return game, Screen(game.shared.field, size)
