"""Tests on rendered frames of the field."""

import numpy as np
import pygame
import pytest

from lvgame.field.field import Field
from lvgame.field.flock import AGE, VX, VY, X, Y
from lvgame.model.declaration import PREDATOR, PREY, SPECIES
from lvgame.view.kit.compat import opaque
from tests.view.light import FPS, LUMINANCE, Screen, playing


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


def test_a_canvas_with_padded_rows_gets_the_same_picture():
    plain, padded = Screen(Field()), Screen(Field())
    padded.canvas = opaque((500, 270)).subsurface(plain.canvas.get_rect())
    for screen in (plain, padded):
        screen.draw()
    assert plain.light().min() > 0
    assert (plain.light() == padded.light()).all()
