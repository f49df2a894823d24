"""Tests on rendered frames of the field."""

from itertools import cycle

import numpy as np
import pygame
import pytest
from numpy.lib.stride_tricks import sliding_window_view

from lvgame.field.arena import Arena
from lvgame.field.field import Field
from lvgame.field.flock import AGE, VX, VY, X, Y
from lvgame.game.game import Game
from lvgame.game.scores import Scores
from lvgame.game.settings import Settings
from lvgame.model.declaration import PREDATOR, PREY, SPECIES
from lvgame.view.compat import opaque
from lvgame.view.scenery.scenery import Scenery

FPS = 30
_VALUES = np.arange(256) / 255
LINEAR = np.where(_VALUES <= 0.04045, _VALUES / 12.92, ((_VALUES + 0.055) / 1.055) ** 2.4)
LINEAR = LINEAR.astype(np.float32)
LUMINANCE = np.array([0.2126, 0.7152, 0.0722])


class Screen:
    def __init__(self, field, size=(480, 270)):
        self.field, self.canvas, self.scenery = field, opaque(size), Scenery(size)
        field.fit(Arena(size[0] / size[1]))

    def draw(self, lushness=0.5, trails=True, seconds=1 / FPS):
        self.scenery.draw(self.canvas, self.field, seconds, lushness, trails)

    def light(self, step=1):
        """Linear red, green and blue, by column and row."""
        return LINEAR.take(pygame.surfarray.pixels3d(self.canvas)[::step, ::step])


def playing(density=4, size=(480, 270)):
    game = Game(Settings(density=density), Scores(None))
    return game, Screen(game.shared.mirror.field, size)


def most_transitions(values, threshold):
    """For each place, the most alternating changes of `threshold` within any one second."""
    high, low, rising = values[0], values[0], np.zeros(values[0].shape)
    changes = []
    for value in values:
        high, low = np.maximum(high, value), np.minimum(low, value)
        up = (rising <= 0) & (value - low >= threshold)
        down = (rising >= 0) & (high - value >= threshold)
        rising = np.where(up, 1, np.where(down, -1, rising))
        high, low = np.where(up, value, high), np.where(down, value, low)
        changes.append(up | down)
    return sliding_window_view(changes, FPS, axis=0).sum(axis=-1).max(axis=0)


def flashing_share(frames):
    """The most of a 10° view (a third of each side) with over three flashes in a second.

    WCAG 2.3.1 allows a quarter. Frames are averaged over patches of about 0.6°.
    """
    width, height, _ = frames[0].shape
    patches = np.array(frames).reshape(-1, 48, width // 48, 27, height // 27, 3).mean(axis=(2, 4))
    red = np.maximum(patches @ [320, -320, -320], 0)
    flashing = (most_transitions(patches @ LUMINANCE, 0.1) > 6) | (most_transitions(red, 20) > 6)
    return sliding_window_view(flashing, (16, 9)).mean(axis=(2, 3)).max()


@pytest.mark.parametrize("colour", [(0.3, 0.3, 0.3), (0.2, 0, 0)])
def test_the_flash_meter_tells_five_flashes_a_second_from_two_and_a_half(colour):
    for frames_lit, share in ((3, 1), (6, 0)):
        frames = [np.full((48, 27, 3), colour) * (i // frames_lit % 2) for i in range(2 * FPS)]
        assert flashing_share(frames) == share


def alternate_density(*densities):
    ladder = cycle(densities)
    return lambda lab: setattr(lab, "density", next(ladder))


def alternate_presets():
    ladder = cycle(Settings().presets[name] for name in ("over-predation", "damped"))
    return lambda lab: lab.load(next(ladder))


def release_and_remove():
    directions = cycle((1, -1))

    def press(lab):
        direction = next(directions)
        for _ in range(3):
            lab.release(PREDATOR, direction, (0.5, 0.5))

    return press


MASHING = {  # density, frames between presses, and the press
    "D": (4, 1, lambda: lambda lab: lab.step_density()),
    "few and swarm": (4, 4, lambda: alternate_density(4, 2000)),
    "swarm and thicker": (1000, 4, lambda: alternate_density(1000, 4000)),
    "shoals and fewer": (200, 4, lambda: alternate_density(25, 200)),
    "R": (2000, 8, lambda: lambda lab: lab.restart()),
    "presets": (2000, 4, alternate_presets),
    "releases": (2000, 4, release_and_remove),
    "releases among shoals": (100, 4, release_and_remove),
}


@pytest.mark.parametrize("keys", MASHING)
def test_mashing_at_top_speed_flashes_at_most_three_times_a_second(keys):
    density, interval, make_press = MASHING[keys]
    game, screen = playing(density)
    game.lab.set_speed(50)
    press, frames = make_press(), []
    for frame in range(2 * FPS):
        if frame % interval == interval - 1:
            press(game.lab)
        game.update(1 / FPS)
        screen.draw()
        frames.append(screen.light(2))
    assert flashing_share(frames) < 0.25


def test_the_picture_does_not_pop_as_the_count_grows():
    screen = Screen(Field(), (960, 540))
    brightness = []
    for count in np.geomspace(20, 40_000, 150):
        screen.field.match((count, count), 1)
        screen.field.animate(1 / FPS)
        screen.draw()
        brightness.append((screen.light(3) @ LUMINANCE).mean())
    assert brightness[-1] > 2 * brightness[0]
    assert np.abs(np.diff(np.log(brightness[10:]))).max() < 0.12


def lone_creature(species, velocity):
    """The pixels of its body in grey, as offsets from their middle."""
    screen = Screen(Field(), (960, 540))
    screen.field.match((1 - species, species), 1)
    screen.field.animate(1, motion=0)
    screen.field.flocks[species].rows[[X, Y, VX, VY, AGE], 0] = 960, 540, *velocity, 9
    screen.draw(0, trails=False)
    grey = screen.light() @ LUMINANCE
    body = np.argwhere(grey > 0.14)
    return body - body.mean(axis=0)


@pytest.mark.parametrize("heading", [(1, 0), (0, 1), (-0.6, -0.8)])
def test_in_grey_prey_are_round_and_predators_larger_and_pointing_ahead(heading):
    prey, predator = (lone_creature(species, heading) for species in SPECIES)
    assert len(predator) > 1.5 * len(prey)
    for body, low, high in ((prey, 0.8, 1.2), (predator, 0, 0.5)):
        share_of_its_circle = len(body) / (np.pi * (body**2).sum(axis=1).max())
        assert low < share_of_its_circle < high
    nose = predator[(predator**2).sum(axis=1).argmax()]
    assert nose @ heading / np.hypot(*nose) > 0.95


def test_a_swarm_of_prey_is_much_lighter_in_grey_than_one_of_predators():
    greys = []
    for species in (PREY, PREDATOR):
        screen = Screen(Field())
        screen.field.match((1 - species, species), 30_000)
        screen.field.animate(1 / FPS)
        screen.draw()
        greys.append((screen.light() @ LUMINANCE).mean())
    assert greys[0] > 2 * greys[1]


def test_the_ground_eases_to_a_plainly_lusher_one_and_back():
    screen = Screen(Field())
    brightness = []
    for lushness in [0] + [1] * 80 + [0] * 120:
        screen.draw(lushness, trails=False, seconds=0.1)
        brightness.append((screen.light(4) @ LUMINANCE).mean())
    assert brightness[80] > 2 * brightness[0]
    assert brightness[5] < brightness[0] + 0.3 * (brightness[80] - brightness[0])
    assert brightness[-1] == pytest.approx(brightness[0], rel=0.02)


@pytest.mark.parametrize("density", [4, 1000])
def test_trails_add_light_and_leave_nothing_behind(density):
    game, with_trails = playing(density)
    without, empty = Screen(with_trails.field), Screen(Field())
    for _ in range(15):
        game.update(1 / FPS)
        with_trails.draw(0)
        without.draw(0, trails=False)
    assert with_trails.light().sum() > 1.02 * without.light().sum()
    with_trails.field.match((0, 0), 1)
    for _ in range(40):
        with_trails.field.animate(0.1)
        with_trails.draw(0, seconds=0.1)
    empty.draw(0)
    assert np.abs(with_trails.light() - empty.light()).max() < 0.001


@pytest.mark.parametrize("size", [(320, 320), (801, 483), (321, 1283), (2563, 322), (1081, 1921)])
@pytest.mark.parametrize("density", [4, 1000])
def test_every_pixel_is_painted_and_the_same_each_time(size, density):
    pictures = []
    for stale in ("black", "white"):
        game, screen = playing(density, size)
        for _ in range(2):
            game.update(1 / FPS)
            screen.canvas.fill(stale)
            screen.draw()
        pictures.append(pygame.image.tobytes(screen.canvas, "RGB"))
    assert pictures[0] == pictures[1]
