"""The field alone on a surface, and the light that a picture gives."""

import numpy as np
import pygame

from lvgame.field.arena import Arena
from lvgame.game.game import Game
from lvgame.game.scores import Scores
from lvgame.game.settings import Settings
from lvgame.habitats.cast import cast
from lvgame.view.kit.compat import opaque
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

    def draw(self, lushness=0.5, trails=True, seconds=1 / FPS):
        plain = cast(None, [None, None], [(1, 0)])
        vars(self.field).update(cast=plain, food=lushness, room=1.0)
        self.scenery.draw(self.canvas, self.field, seconds, trails)

    def light(self, step=1):
        return light_of(self.canvas, step)


def playing(density=4, size=(480, 270)):
    game = Game(Settings(density=density), Scores(None))
    return game, Screen(game.shared.field, size)
