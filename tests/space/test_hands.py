"""Fingers and cursors in a whole exhibit, worked through the event queue."""

import csv

import numpy as np
import pygame
import pytest
from pygame import FINGERDOWN, FINGERMOTION, FINGERUP
from pygame.surfarray import array3d

from lvgame.app.saving import save_run
from lvgame.device.input.script import post_key, tap_key
from lvgame.device.screen.display import Display
from lvgame.game.settings import Settings
from lvgame.model.space.brushes import Stroke
from lvgame.sim.commands import Brush, Tool
from tests.app.hall import Hall
from tests.space.fields import coarse
from tests.view.exhibit import Exhibit


@pytest.fixture
def hall(request):
    """With time standing still, so that only hands change the grid."""
    display = Display.offscreen(getattr(request, "param", (1280, 720)))
    yield Hall(display, Settings(start=coarse("spirals"), speed=0, density=200))
    display.close()


def under(hall, x, y):
    """The populations under a pixel."""
    width, height = hall.display.window_size
    return hall.game.lab.sim.grid.at(
        hall.game.scene.toolbox.placement.to_grid(x / width, y / height)
    )


def swipe(hall, *ways):
    for kind, end in ((FINGERDOWN, 0), (FINGERMOTION, 1), (FINGERUP, 1)):
        for number, way in enumerate(ways):
            hall.finger(kind, number, *way[end])
        hall.step()


def choose(hall, label):
    row = hall.words["Clear"].centery
    places = [words.place for words in hall.exhibit._view.words if words.text == label]
    hall.tap(*min(places, key=lambda place: abs(place.centery - row)).center)
    hall.step()


@pytest.mark.parametrize("hall", [(1280, 720), (720, 1280)], indirect=True)
def test_two_fingers_clear_and_paint_and_it_shows_in_the_next_frame(hall):
    ways, middles = [((100, 300), (300, 300)), ((550, 250), (550, 450))], [(200, 300), (550, 350)]
    field = hall.game.shared.field
    width = hall.display.window_size[0]

    def particles_at(x, y):
        across, down = field.flocks[1].rows[:2] * width / field.arena.width
        return np.count_nonzero(np.hypot(across - x, down - y) < 25)

    choose(hall, "Clear")
    swipe(hall, *ways)
    assert [under(hall, *middle) for middle in middles] == [(0, 0), (0, 0)]
    assert particles_at(200, 300) == 0
    choose(hall, "Tuna")
    hall.finger(FINGERDOWN, 7, 200, 300)
    hall.step(1 / 60)
    assert under(hall, 200, 300)[1] > 40 and particles_at(200, 300) > 10


def test_a_finger_builds_takes_down_stirs_and_carries_the_lens(hall):
    sim, way = hall.game.lab.sim, ((200, 200), (500, 400))
    animals = sim.populations
    choose(hall, "Barrier")
    swipe(hall, way)
    assert under(hall, 350, 300) == (0, 0) and hall.display.window.get_at((350, 300)).b > 90
    choose(hall, "Take down")
    swipe(hall, way)
    assert sim.grid.open.all()
    choose(hall, "Stir")
    swipe(hall, ((350, 300), (350, 301)))
    assert any(under(hall, 350, 300)) and sim.populations == pytest.approx(animals, rel=1e-5)
    swipe(hall, ((sim.spot[0] * 1280, sim.spot[1] * 720), (320, 180)))
    assert sim.spot == pytest.approx((0.25, 0.25), abs=0.002)
    swipe(hall, ((320 + 60, 180 + 60), (640 + 60, 180 + 60)))  # by its handle
    assert sim.spot == pytest.approx((0.5, 0.25), abs=0.002)


def test_the_lens_shows_the_species_that_is_under_it(hall):
    sim = hall.game.lab.sim
    x, y = round(sim.spot[0] * 1280), round(sim.spot[1] * 720)
    for species, channel in ((0, 1), (1, 0)):  # green prey, red predators
        sim.grid.populations[:] = 0
        sim.grid.populations[species] = sim.crests[species]
        sim.apply(Brush(Tool.STIR, Stroke((0, 0), (0, 0), 0.01), 0, 0.1))
        hall.step()
        seen = array3d(hall.display.window)[x - 32 : x + 32, y - 32 : y + 32]
        assert (seen[..., channel] > 200).mean() > 0.08 > (seen[..., 1 - channel] > 200).mean()


def test_painting_pours_whole_animals_and_barriers_outlast_the_pot(hall):
    lab, field = hall.game.lab, hall.game.shared.field
    choose(hall, "Barrier")
    swipe(hall, ((200, 200), (500, 400)))
    built = lab.sim.grid.open.copy()
    lab.switch_space()
    lab.switch_space()
    assert not built.all() and np.array_equal(lab.sim.grid.open, built)
    choose(hall, "Clear")
    swipe(hall, ((900, 200), (1200, 200)))
    choose(hall, "Tuna")
    for step in range(20):
        hall.finger(FINGERMOTION if step else FINGERDOWN, 0, 900 + 15 * step, 200)
        hall.step(1 / 60)
    across, down = field.flocks[1].rows[:2, :24] * 1280 / field.arena.width
    assert np.count_nonzero((across > 850) & (np.abs(down - 200) < 50)) >= 7


def hold(hall, keys, seconds):
    for down in (True, False):
        for key in keys:
            post_key(key, down, at=None)
        for _ in range(round(seconds * 10) if down else 2):
            hall.step(0.1, draw=False)


def test_two_people_draw_at_once_on_one_keyboard(hall):
    sim, toolbox = hall.game.lab.sim, hall.game.scene.toolbox
    sim.grid.scale_to((0, 0))
    for key in ("up", "a"):
        hold(hall, [key], 0.1)
    hold(hall, ["return", "a", "left", "g"], 1)
    prey, predators = (plane.any(axis=0).nonzero()[0] for plane in sim.grid.populations)
    assert min(len(prey), len(predators)) > 20 and prey.max() < predators.min() + 3
    hold(hall, ["s"], 0.1)  # the second player's way to the tools, and at other times mute
    assert not hall.game.shared.preferences.muted
    assert [cursor.on_bar for cursor in toolbox.cursors.values()] == [False, True]
    assert (hall.game.scene.name, hall.game.lab.is_custom) == ("explore", False)


def test_the_mouse_and_a_stick_draw_at_once(hall):
    def post(kind, **fields):
        pygame.event.post(pygame.event.Event(kind, fields))
        for _ in range(3):
            hall.step(0.1)

    grid = hall.game.lab.sim.grid
    choose(hall, "Tuna")
    grid.scale_to((0, 0))
    for tilt in (-1.0, 0.0):  # up, for a cursor
        post(pygame.JOYAXISMOTION, instance_id=7, joy=0, axis=1, value=tilt)
    post(pygame.MOUSEBUTTONDOWN, button=1, pos=(1000, 150), touch=False)
    post(pygame.JOYBUTTONDOWN, instance_id=7, joy=0, button=0)
    post(pygame.JOYAXISMOTION, instance_id=7, joy=0, axis=0, value=-1.0)
    post(pygame.MOUSEMOTION, pos=(1200, 150), rel=(200, 0), buttons=(1, 0, 0), touch=False)
    assert under(hall, 1100, 150)[1] > 40
    assert grid.populations[0].any(axis=0).sum() > 10 and not grid.populations[0, :, 48:].any()


def test_a_stick_alone_reaches_the_pot_and_the_way_back_to_the_menu(hall):
    lab = hall.game.lab
    for key in ("up", "escape", "left", "return"):
        hold(hall, [key], 0.1)
    assert not lab.sim.grid
    hold(hall, ["return"], 0.1)
    assert lab.sim.grid
    for key in ("down", "return"):
        hold(hall, [key], 0.1)
    assert hall.game.scene.name == "menu"


def test_a_cursor_that_is_left_alone_gives_the_keys_back(hall):
    tap_key("up")
    hall.step()
    assert hall.game.scene.toolbox.cursors
    hold(hall, [], 21)
    assert not hall.game.scene.toolbox.cursors


def test_the_menu_puts_a_preset_into_space_and_the_export_says_when(tmp_path):
    exhibit = Exhibit((800, 480)).skip(0.5)
    exhibit.choose("menu.animals.label", "menu.spread.label").skip(0.5)
    assert 60_000 < sum(exhibit.game.shared.field.counts) < 200_000
    save_run(exhibit.game, tmp_path)
    cells, run = (
        list(csv.DictReader(p.read_text().splitlines())) for p in sorted(tmp_path.iterdir())
    )
    assert (run[0]["in_space"], run[-1]["in_space"], len(cells)) == ("0", "1", 192 * 108)
    assert np.mean([float(cell["prey"]) for cell in cells]) == pytest.approx(float(run[-1]["prey"]))
    assert (cells[0]["east"], cells[0]["north"], cells[0]["barrier"]) == (
        "0.3333333",
        "71.66667",
        "0",
    )
    assert not exhibit.choose("menu.animals.label", "menu.mix.label").lab.sim.grid


def test_the_terms_on_screen_are_means_over_the_field():
    sim = Exhibit((800, 480), start=coarse("spirals")).lab.sim
    x, y = sim.grid.populations.astype(float)
    assert sim.rates()[2] == pytest.approx(-(0.14 * x * y / (1 + 0.07 * x)).mean())
