"""The first screen, the lessons, the menu and the tour: by finger, without flashes, and calmed."""

from itertools import cycle

import numpy as np
import pytest

from lvgame.game.actions import Device
from lvgame.game.lessons.read import shipped_lessons
from lvgame.game.scenes.lesson import Phase
from lvgame.game.settings import Settings
from tests.view.exhibit import SCREENS, Exhibit
from tests.view.light import FPS, LUMINANCE, light_of
from tests.view.test_flashes import flashing_share

SMALL = (480, 288)  # laid out as 800x480 is, where the pictures are largest


def settled(exhibit):
    """With every habitat painted and faded in."""
    exhibit.run(0.1, step=0.1).view.draw(exhibit.canvas, 100)
    return exhibit


def film(exhibit, seconds, keys="", interval=4):
    presses, frames = cycle(keys.split()), []
    for frame in range(round(seconds * FPS)):
        if keys and frame % interval == interval - 1:
            exhibit.press(next(presses))
        frames.append(light_of(exhibit.run(1 / FPS).canvas, 2))
    return frames


def on(screen, **settings):
    exhibit = Exhibit(SMALL, **settings)
    SCREENS[screen](exhibit)
    return settled(exhibit)


def test_a_finger_is_enough_from_the_title_to_the_gauges_and_home():
    exhibit = Exhibit((800, 480), Device.POINTER, kiosk=True).run(0.05)
    for place in ((400, 240), "Explore", "No more otters", "Less kelp"):
        exhibit.tap(place)
    exhibit.skip(1).run(0.05).tap("Faster").skip(6).run(0.05)
    assert "You were right!" in exhibit.texts()
    exhibit.tap("Try it yourself")
    assert {"No more otters", "Otter hunting"} <= set(exhibit.texts())
    exhibit.tap("Menu").tap("Start screen").tap("Play")
    assert exhibit.game.scene.name == "challenge"


@pytest.mark.parametrize(
    ("screen", "keys"),
    [
        ("welcome", ""),
        ("welcome", "left confirm back"),
        ("menu-lessons", "confirm back"),
        pytest.param("welcome", "confirm back", marks=pytest.mark.slow),
        pytest.param("welcome", "right left", marks=pytest.mark.slow),
        pytest.param("menu", "confirm back right", marks=pytest.mark.slow),
        pytest.param("menu-presets", "right left", marks=pytest.mark.slow),
        pytest.param("menu-animals", "right", marks=pytest.mark.slow),
        pytest.param("ask-spray", "right left", marks=pytest.mark.slow),
        pytest.param("why-shortcut", "right", marks=pytest.mark.slow),
    ],
)
def test_mashing_does_not_flash(screen, keys):
    assert flashing_share(film(on(screen), 2, keys)) < 0.25


@pytest.mark.slow
@pytest.mark.parametrize("name", shipped_lessons())
def test_a_hurried_lesson_does_not_flash(name):
    exhibit = on(f"ask-{name}").press("confirm").skip(1).press("confirm")
    frames = film(exhibit, 1 + shipped_lessons()[name].seconds / 4)
    assert exhibit.game.scene.phase is Phase.WHY
    assert flashing_share(frames) < 0.25


@pytest.mark.slow
def test_no_act_of_the_tour_flashes_as_it_begins():
    exhibit, shares = settled(Exhibit(SMALL, kiosk=True, particle_cap=20_000)), {}
    for index in range(len(Settings().playlist)):
        scene, before = exhibit.game.scene, film(exhibit, 0.2)
        scene._next_act()
        shares[index, scene.act] = flashing_share(before + film(exhibit, 1.3))
    assert max(shares.values()) < 0.25, shares


@pytest.mark.parametrize("screen", ["welcome", "menu", "ask-spray", "attract-title"])
def test_reduced_motion_calms_it(screen):
    def stir(reduced):
        exhibit = on(screen, reduced_motion=reduced, device=Device.POINTER).run(0.5, step=0.1)
        return np.abs(np.diff(np.array(film(exhibit, 1)) @ LUMINANCE, axis=0)).mean()

    assert stir(True) < 0.7 * stir(False)
