"""The particles and the light of a run in space."""

from itertools import cycle

import numpy as np
import pytest

from lvgame.field.arena import Arena
from lvgame.game.game import Game
from lvgame.game.quality import LOW, Detail
from lvgame.game.scores import Scores
from lvgame.game.settings import Settings
from lvgame.model.presets import shipped_presets
from lvgame.model.space.brushes import Stroke
from lvgame.sim.commands import Brush, Release, Tool
from tests.space.fields import PRESETS, block_correlation, coarse
from tests.view.light import FPS, Screen
from tests.view.test_flashes import flashing_share


def playing(preset, **settings):
    return Game(Settings(start=preset, **settings), Scores(None))


@pytest.mark.parametrize(
    "name", [p if p == "spirals" else pytest.param(p, marks=pytest.mark.slow) for p in PRESETS]
)
def test_the_particles_are_as_many_as_the_means_say_and_where_the_grid_says(name):
    game = playing(shipped_presets()[name])
    field, sim = game.shared.field, game.lab.sim
    for frame in range(10 * FPS):
        game.update(1 / FPS)
        assert field.counts == tuple(round(game.lab.density * mean) for mean in sim.populations)
        for species in (
            range(len(field.counts)) if frame % FPS == FPS - 1 and frame > 3 * FPS else ()
        ):
            assert block_correlation(field, sim.grid, species) > 0.95


def test_the_particles_keep_to_the_grid_at_low_quality_too():
    game = playing(shipped_presets()["spirals"])
    game.shared.governor.detail = LOW
    for frame in range(150):
        game.update(1 / 60)
        for species in (0, 1) if frame % 10 == 9 else ():
            assert block_correlation(game.shared.field, game.lab.sim.grid, species) > 0.95


def test_the_screen_and_the_cap_on_particles_do_not_change_the_run():
    plain, changing = (playing(coarse("spirals", 48), density=100) for _ in range(2))
    for aspect, limit in [(9 / 16, None), (4 / 3, 1500), (32 / 9, 3000), (16 / 9, None)] * 3:
        changing.shared.field.fit(Arena(aspect))
        changing.shared.governor.detail = Detail(limit and LOW.lines, limit, smooth_plots=not limit)
        for game in (plain, changing) * 3:
            game.update(1 / FPS)
        density = changing.shared.follower.density
        assert changing.shared.field.counts[0] == round(density * changing.lab.sim.populations[0])
    assert np.array_equal(plain.lab.sim.grid.populations, changing.lab.sim.grid.populations)
    assert block_correlation(changing.shared.field, changing.lab.sim.grid, 0) > 0.95


def fastest(lab):
    """The shortest cycle that the gauges reach."""
    for name, value in {"alpha": 3, "gamma": 1.4, "delta": 0.15, "h": 0.3, "K": 160}.items():
        lab.set_value(name, value)


def filmed(game, seconds, press=None):
    screen, frames = Screen(game.shared.field).settle(), []
    for frame in range(seconds * FPS):
        if press and frame % 4 == 3:
            press(game.lab)
        game.update(1 / FPS)
        frames.append(screen.draw(not game.lab.reduced_motion).light(2))
    return frames


def dabs():
    """Each species in turn, on the same place."""
    species, place = cycle((0, 1)), (0.5, 0.5)
    return lambda lab: lab.sim.apply(Release(next(species), 5, place))


def other_presets():
    presets = cycle([coarse("invasion"), shipped_presets()["hudson-bay"], coarse("islands")])
    return lambda lab: lab.load(next(presets), 50)


@pytest.mark.parametrize(
    ("name", "press"),
    [
        ("spirals", None),
        *(pytest.param(p, None, marks=pytest.mark.slow) for p in PRESETS if p != "spirals"),
        pytest.param("spirals", fastest, marks=pytest.mark.slow),
        pytest.param("spirals", dabs(), marks=pytest.mark.slow),
        pytest.param("invasion", lambda lab: lab.restart(), marks=pytest.mark.slow),
        pytest.param("invasion", lambda lab: lab.switch_space(), marks=pytest.mark.slow),
        pytest.param("spirals", lambda lab: lab.switch_space(), marks=pytest.mark.slow),
        pytest.param("spirals", other_presets(), marks=pytest.mark.slow),
    ],
)
def test_waves_at_top_speed_flash_at_most_three_times_a_second(name, press):
    assert flashing_share(filmed(playing(coarse(name), speed=50), 3, press)) < 0.25


@pytest.mark.parametrize("detail", [Detail(), LOW])
def test_a_stroke_across_the_other_species_shows_in_the_next_frame(detail):
    game = playing(coarse("invasion", 48), speed=0, density=100)
    game.shared.governor.detail = detail
    game.update(1 / 60)
    screen = Screen(game.shared.field).settle().draw().draw()
    before = screen.light()[240, 230]
    game.lab.sim.apply(Brush(Tool.PAINT, Stroke((0.4, 0.85), (0.6, 0.85), 0.036), 1))
    game.update(1 / 60)
    red, green, _ = screen.draw(seconds=1 / 60).light()[225:255, 226:234].mean(axis=(0, 1))
    assert before[1] > before[0] and red > green


def test_reduced_motion_calms_the_waves():
    def change(reduced):
        frames = np.array(filmed(playing(coarse("spirals"), reduced_motion=reduced), 1))
        blocks = frames.reshape(len(frames), 48, 5, 27, 5, 3).mean(axis=(2, 4))
        return np.abs(blocks[6:] - blocks[:-6]).mean()

    assert change(True) < 0.5 * change(False)
