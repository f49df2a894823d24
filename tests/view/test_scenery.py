"""Tests on rendered frames of the field."""

import gc

import numpy as np
import pygame
import pytest

from lvgame.field.effects import Effect
from lvgame.field.field import Field
from lvgame.field.flock import AGE, VX, VY, X, Y
from lvgame.habitats.cast import cast
from lvgame.habitats.catalogue import habitats
from lvgame.model.files.read import read_model_file
from lvgame.view.kit.compat import opaque
from lvgame.view.scenery.sprites import SpriteSheet
from tests.view.light import FPS, Screen, empty, moved_to, playing

every_habitat = pytest.mark.parametrize("habitat", habitats())


@pytest.mark.parametrize("habitat", ["plain", "snow"])
def test_the_picture_does_not_pop_as_the_count_grows(habitat):
    screen = empty(habitat, (960, 540)).settle()
    brightness = []
    for count in np.geomspace(20, 40_000, 150):
        screen.field.match((count, count), 1)
        screen.field.animate(1 / FPS)
        brightness.append(screen.draw().grey(3).mean())
    assert np.abs(np.diff(np.log(brightness[10:]))).max() < 0.12


def lone_animal(habitat, species, velocity):
    """The pixels that it makes lighter in grey, as offsets from its place."""
    screen = empty(habitat, (960, 540), food=0)
    ground = screen.settle().grey()
    screen.field.match((species == 0, species == 1), 1)
    screen.field.animate(1, motion=0)
    screen.field.flocks[species].rows[[X, Y, VX, VY, AGE], 0] = 960, 700, *velocity, 9
    return np.argwhere(screen.draw(False, 0).grey() - ground > 0.1) - (480, 350)


@every_habitat
def test_in_grey_both_species_stand_out_and_the_predator_is_larger(habitat):
    prey, predator = (lone_animal(habitat, species, (1, 0)) for species in (0, 1))
    assert len(prey) > 200
    assert len(predator) > 1.3 * len(prey)


@pytest.mark.parametrize("heading", [(1, 0), (0, 1), (-0.6, -0.8)])
def test_an_animal_seen_from_above_points_ahead(heading):
    dart = lone_animal("plain", 1, heading)
    along, across = dart @ heading, dart @ (-heading[1], heading[0])
    assert np.ptp(across[along > 10]) < 0.6 * np.ptp(across[along < -10])


@pytest.mark.parametrize("heading", [(1, 0), (-1, 0), (-0.7, 0.7), (0.7, -0.7)])
def test_an_animal_seen_from_the_side_faces_ahead_and_is_never_upside_down(heading):
    hare = lone_animal("snow", 0, heading)
    ears = hare[hare[:, 1] < 0.5 * hare[:, 1].min()]
    assert ears[:, 0].mean() * heading[0] > 0
    assert -hare[:, 1].min() > hare[:, 1].max()


def test_animals_stride_while_they_move_and_stop_in_a_pause():
    screen = empty("meadow")
    screen.field.match((20, 20), 1)
    screen.field.animate(2, motion=0)
    before = screen.settle().settle().light()
    screen.field.animate(0.2, motion=0)
    assert np.abs(screen.settle().light() - before).max() < 0.02
    screen.field.clock += 0.2
    assert np.abs(screen.settle().light() - before).max() > 0.3


def test_a_swarm_of_prey_is_much_lighter_in_grey_than_one_of_predators():
    greys = []
    for populations in ((1, 0), (0, 1)):
        screen = empty()
        screen.field.match(populations, 30_000)
        screen.field.animate(1 / FPS)
        greys.append(screen.settle().grey().mean())
    assert greys[0] > 2 * greys[1]


@pytest.mark.parametrize("each", [10, 5000])
@pytest.mark.parametrize("count", [1, 3, 6])
def test_each_of_up_to_six_species_shows_in_its_own_colour(tmp_path, count, each):
    names = "abcfgh"[:count]
    lines = [
        "[equations]",
        *(f'{n} = "-{n}"' for n in names),
        "[start]",
        *(f"{n} = 1" for n in names),
    ]
    (tmp_path / "m.toml").write_text("\n".join(lines))
    company = cast("plain", [None] * count, [])
    colours = np.array([member.colour for member in company.members], float)
    colours /= np.linalg.norm(colours, axis=1, keepdims=True)
    for species in range(count):
        field = Field()
        field.take_on(read_model_file(tmp_path / "m.toml").model, company)
        screen = Screen(field)
        field.match([float(s == species) for s in range(count)], each)
        field.animate(1 / FPS)
        screen.draw().draw()  # the second fades the first one's points
        pixels = pygame.surfarray.array3d(screen.canvas).reshape(-1, 3)
        assert (colours @ pixels[pixels.max(axis=1) > 150].mean(axis=0)).argmax() == species


def food_shown(habitat, food, room):
    """How much the picture differs from that of bare land."""
    bare, grown = (empty(habitat, food=f, room=room).settle().light() for f in (0, food))
    return np.abs(grown - bare).sum()


@every_habitat
def test_rich_land_looks_lusher_than_poor_and_grazing_thins_it(habitat):
    rich = food_shown(habitat, 1, 1)
    assert rich > 1.8 * food_shown(habitat, 0.4, 1) > 0
    assert rich > 1.8 * food_shown(habitat, 1, 0.05)


def test_food_is_eaten_most_where_the_grazers_are_and_grows_back_gradually():
    screen = empty("meadow", food=1, room=0.5)

    def grass_on_the_left():
        screen.field.match((0, 0), 1)
        screen.field.animate(2, motion=0)
        grey = screen.draw(False, 0).grey()[:, 100:]
        return grey[:200].mean() / grey[-200:].mean()

    screen.settle()
    untouched = grass_on_the_left()
    screen.field.match((150, 0), 1)
    screen.field.flocks[0].rows[X] *= 0.4
    screen.settle()
    screen.field.match((0, 0), 1)
    screen.draw(False, 0.5)
    grazed = grass_on_the_left()
    screen.settle()
    assert grazed < 0.85 * untouched
    assert grass_on_the_left() == pytest.approx(untouched, rel=0.02)


def test_a_birth_a_catch_and_starvation_each_look_different():
    pictures = []
    for effect in (None, Effect.PULSE, Effect.SPARK, Effect.EMBER):
        screen = empty("sea")
        if effect is not None:
            screen.field.effects.start(effect, 1, np.array([[900], [500], [1], [0]], np.float32))
        screen.field.animate(0.05)
        pictures.append(screen.settle().grey())
    for index, picture in enumerate(pictures):
        assert all((np.abs(picture - other) > 0.08).sum() > 8 for other in pictures[:index])


@every_habitat
@pytest.mark.parametrize("lively", [True, False])
def test_reduced_motion_holds_each_habitat_still(habitat, lively):
    screen = empty(habitat).settle().settle()
    before = screen.light()
    for _ in range(FPS):
        screen.draw(lively)
    assert (screen.light() != before).any() == lively


def test_a_new_habitat_fades_in_within_two_seconds():
    game, screen = playing(habitat="plain")
    start = screen.settle().grey()[:, :60].mean()
    game.lab.load(moved_to("sea"))
    tops = [screen.draw(False).grey()[:, :60].mean() for _ in range(2 * FPS)]
    assert tops[-1] == pytest.approx(screen.settle().grey()[:, :60].mean(), rel=0.1)
    assert np.abs(np.diff(tops[2:])).max() < 0.25 * (tops[-1] - start)


def test_a_habitat_that_is_left_gives_back_its_pictures_without_the_garbage_collector():
    game, screen = playing(size=(320, 180))
    gc.collect()
    gc.disable()
    try:
        sheets = []
        for habitat in ("sea", "snow", "sea"):
            game.lab.load(moved_to(habitat))
            screen.settle()
            sheets.append(sum(isinstance(each, SpriteSheet) for each in gc.get_objects()))
    finally:
        gc.enable()
    assert sheets[2] == sheets[0] > 0


@pytest.mark.parametrize("density", [4, 1000])
def test_trails_add_light_and_leave_nothing_behind(density):
    game, with_trails = playing(density)
    without = Screen(with_trails.field)
    for _ in range(15):
        game.update(1 / FPS)
        with_trails.field.food = 0
        with_trails.draw()
        without.draw(lively=False)
    assert with_trails.light().sum() > 1.02 * without.light().sum()
    with_trails.field.match((0, 0), 1)
    for _ in range(60):
        with_trails.field.animate(0.1)
        with_trails.draw(seconds=0.1)
    assert np.abs(with_trails.light() - empty(food=0).settle().light()).max() < 0.001


@pytest.mark.parametrize("size", [(320, 320), (801, 483), (321, 1283), (2563, 322), (1081, 1921)])
@pytest.mark.parametrize(("density", "habitat"), [(4, "snow"), (1000, "pond")])
def test_every_pixel_is_painted_and_the_same_each_time(size, density, habitat):
    pictures = []
    for stale in ("black", "white"):
        game, screen = playing(density, size, habitat)
        for seconds in (1 / FPS, 1, 1 / FPS):
            game.update(1 / FPS)
            screen.canvas.fill(stale)
            screen.draw(seconds=seconds)
        pictures.append(pygame.image.tobytes(screen.canvas, "RGB"))
    assert pictures[0] == pictures[1]


@every_habitat
@pytest.mark.parametrize("size", [(320, 320), (240, 960), (1280, 160)])
def test_a_ground_fills_a_screen_of_any_shape(habitat, size):
    assert empty(habitat, size).settle().light().sum(axis=2).min() > 0


@pytest.mark.parametrize("density", [4, 1000])
def test_a_canvas_with_padded_rows_gets_the_same_picture(density):
    (_, plain), (_, padded) = playing(density), playing(density)
    padded.canvas = opaque((500, 270)).subsurface(plain.canvas.get_rect())
    for screen in (plain, padded):
        screen.field.animate(1 / FPS)
    assert (plain.settle().light() == padded.settle().light()).all()
