"""No more than three flashes a second (WCAG 2.3.1), measured on rendered frames."""

from dataclasses import replace
from itertools import cycle

import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view

from lvgame.game.challenges import CHALLENGES
from lvgame.habitats.catalogue import habitats
from tests.view.exhibit import Exhibit
from tests.view.light import FPS, LUMINANCE, light_of, moved_to, playing


def transitions(values, threshold):
    """For the second from each frame on, and each place: its alternating changes of `threshold`."""
    high, low, rising = values[0], values[0], np.zeros(values[0].shape)
    changes = []
    for value in values:
        high, low = np.maximum(high, value), np.minimum(low, value)
        up = (rising <= 0) & (value - low >= threshold)
        down = (rising >= 0) & (high - value >= threshold)
        rising = np.where(up, 1, np.where(down, -1, rising))
        high, low = np.where(up, value, high), np.where(down, value, low)
        changes.append(up | down)
    return sliding_window_view(changes, FPS, axis=0).sum(axis=-1)


def in_patches(frame):
    for axis, count in enumerate((48, 27)):
        parts = np.array_split(frame, count, axis)
        frame = np.stack([part.mean(axis) for part in parts], axis)
    return frame


def flashing_share(frames):
    """The most of a 10° view (a third of each side) with over three flashes in a second.

    WCAG 2.3.1 allows a quarter at one time, of general flashes and of red ones.
    Frames are averaged over patches of about 0.6°.
    """
    patches = np.array([in_patches(frame) for frame in frames])
    red = np.maximum(patches @ [320, -320, -320], 0)
    flashing = np.concatenate([transitions(patches @ LUMINANCE, 0.1), transitions(red, 20)]) > 6
    return sliding_window_view(flashing, (16, 9), axis=(1, 2)).mean(axis=(3, 4)).max()


@pytest.mark.parametrize("colour", [(0.3, 0.3, 0.3), (0.2, 0, 0)])
def test_the_flash_meter_tells_five_flashes_a_second_from_two_and_a_half(colour):
    for frames_lit, share in ((3, 1), (6, 0)):
        frames = [np.full((48, 27, 3), colour) * (i // frames_lit % 2) for i in range(2 * FPS)]
        assert flashing_share(frames) == share


def alternate_density(*densities):
    ladder = cycle(densities)
    return lambda lab: setattr(lab, "density", next(ladder))


def alternate_presets():
    ladder = cycle(("over-predation", "damped"))
    return lambda lab: lab.load(moved_to(lab.preset.habitat, next(ladder)))


def alternate_with_snow():
    """It has the lightest ground."""
    home = []

    def press(lab):
        home.append(lab.preset.habitat)
        lab.load(moved_to("snow" if len(home) % 2 else home[0]))

    return press


def release_and_remove():
    directions = cycle((1, -1))

    def press(lab):
        direction = next(directions)
        for _ in range(3):
            lab.release(1, direction, (0.5, 0.5))

    return press


MASHING = {  # density, frames between presses, and the press
    "D": (4, 1, lambda: lambda lab: lab.step_density()),
    "few and swarm": (4, 4, lambda: alternate_density(4, 2000)),
    "swarm and thicker": (1000, 4, lambda: alternate_density(1000, 4000)),
    "shoals and fewer": (200, 4, lambda: alternate_density(25, 200)),
    "R": (2000, 8, lambda: lambda lab: lab.restart()),
    "presets": (2000, 4, alternate_presets),
    "habitats": (4, 4, alternate_with_snow),
    "habitats of a swarm": (2000, 4, alternate_with_snow),
    "nothing": (10, 4, lambda: lambda lab: None),
    "releases": (2000, 4, release_and_remove),
    "releases among shoals": (100, 4, release_and_remove),
}


@pytest.mark.parametrize("keys", MASHING)
@pytest.mark.parametrize(
    "habitat", [h if h == "sea" else pytest.param(h, marks=pytest.mark.slow) for h in habitats()]
)
def test_mashing_at_top_speed_flashes_at_most_three_times_a_second(habitat, keys):
    density, interval, make_press = MASHING[keys]
    game, screen = playing(density, habitat=habitat)
    screen.settle()
    game.lab.set_speed(50)
    press, frames = make_press(), []
    for frame in range(2 * FPS):
        if frame % interval == interval - 1:
            press(game.lab)
        game.update(1 / FPS)
        screen.draw()
        frames.append(screen.light(2))
    assert flashing_share(frames) < 0.25


@pytest.mark.parametrize("interval", [2, 4])
@pytest.mark.parametrize("keys", ["confirm back", "help back", "plots", "maths", "attract back"])
def test_screens_that_come_and_go_over_a_swarm_do_not_flash(keys, interval):
    exhibit = Exhibit((800, 480), density=3000)  # the smallest screen has the largest text
    exhibit.lab.set_speed(50)
    presses, frames = cycle(keys.split()), []
    for frame in range(2 * FPS):
        if frame % interval == interval - 1:
            key = next(presses)
            exhibit.game.start_attract() if key == "attract" else exhibit.press(key)
        frames.append(light_of(exhibit.run(1 / FPS).canvas, 2))
    assert flashing_share(frames) < 0.25


@pytest.mark.slow
@pytest.mark.parametrize("game", CHALLENGES)
def test_a_game_for_four_does_not_flash_as_it_begins_or_at_its_climax(game):
    exhibit = Exhibit((480, 270)).run(0.1)
    exhibit.game.start_challenge(game, autoplay=True, players=4)
    played = exhibit.game.scene.challenge
    for start in (0, played.seconds - played.climax_seconds):
        while played.wait > 0.3 or played.elapsed < start - 0.3:
            assert not played.finished
            played.tick()
        exhibit.view.draw(exhibit.canvas, 5)  # the habitat has long faded in
        frames = [light_of(exhibit.run(1 / FPS).canvas, 2) for _ in range(2 * FPS)]
        assert flashing_share(frames) < 0.25


@pytest.mark.parametrize(("frames_apart", "dimmed"), [(3, True), (9, False)])
def test_only_hurried_changes_of_screen_dim_the_picture_and_it_recovers(frames_apart, dimmed):
    exhibit = Exhibit((800, 480)).run(0.1)

    def brightest():
        return (light_of(exhibit.canvas) @ LUMINANCE).max()

    for key in ["help", "back"] * 3:
        exhibit.press(key).run(frames_apart / FPS)
    assert (brightest() < 0.2) == dimmed
    exhibit.run(1.5)
    assert brightest() > 0.8


@pytest.mark.parametrize(("speed", "density"), [(10, 10), (50, 10)])
@pytest.mark.parametrize("animals", [("sardine", "shark"), ("turtle", "orca"), ("moose", "wolf")])
def test_a_throng_of_large_red_animals_does_not_flash(animals, speed, density):
    game, screen = playing()
    game.lab.load(replace(moved_to(None, "apex-predators"), animals=animals), speed, density)
    screen.settle()
    frames = []
    for _ in range(2 * FPS):
        game.update(1 / FPS)
        frames.append(screen.draw().light())
    assert flashing_share(frames) < 0.25
