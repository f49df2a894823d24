"""Where things happen in the field, and how animals move."""

import numpy as np
import pytest
from scipy.spatial import KDTree

from lvgame.field.arena import Arena
from lvgame.field.effects import EFFECT, Effect
from lvgame.field.flock import DRAWN_IN_A_SWARM, TRAIT, VX, VY, X, Y
from lvgame.sim.commands import Release

PREY, PREDATOR = SPECIES = 0, 1  # of the pond that these tests use

WIDTH, TOP, BOTTOM = 1920, 0.12 * 1080, 0.72 * 1080


def places(rows):
    return rows[X : Y + 1].T


def nearest(rows, others, rank=1):
    return KDTree(places(others)).query(places(rows), [rank])[0][:, 0]


def missing(rows, others):
    """The particles of `rows` that are not among `others`, known by their lifelong trait."""
    return rows[:, ~np.isin(rows[TRAIT], others[TRAIT])]


@pytest.mark.parametrize("density", [4, 200])
def test_births_are_beside_a_parent_and_catches_at_a_predator(pond, density):
    here = pond(density=density)
    here.run(1.5, fps=30)
    births, catches, bystanders = [], [], []
    for _ in range(90):
        before = [here.rows(species) for species in SPECIES]
        here.sim.advance(1 / 30)
        here.follow()
        for species in SPECIES:
            births.extend(nearest(missing(here.rows(species), before[species]), before[species]))
        catches.extend(nearest(missing(before[PREY], here.rows(PREY)), before[PREDATOR]))
        bystanders.extend(nearest(here.rows(PREY), before[PREDATOR]))
        here.field.animate(1 / 30)
    assert min(len(births), len(catches)) > 100
    assert max(births) < 2 * here.field.animal_size
    assert np.percentile(catches, 90) < 60  # about a predator's length at the default density
    assert np.median(catches) < 0.75 * np.median(bystanders)


def test_each_kind_of_event_leaves_its_mark_unless_effects_are_off(pond):
    shown = {}
    for share in (1, 0):
        here = pond()
        here.field.effects_share = share
        here.run(1.2, fps=20)
        shown[share] = set(here.field.effects.showing[EFFECT].tolist())
    assert shown[1] >= {Effect.PULSE, Effect.SPARK, Effect.EMBER}
    assert not shown[0]


def test_a_release_appears_where_it_was_asked_for(pond):
    here = pond()
    before = here.rows(PREY)
    here.sim.apply(Release(PREY, 10, (0.25, 0.5)))
    here.follow()
    newcomers = missing(here.rows(PREY), before)
    assert newcomers.shape[1] == 40
    assert places(newcomers).mean(axis=0) == pytest.approx((480, 540), abs=25)
    assert Effect.RIPPLE in here.field.effects.showing[EFFECT]


def test_prey_herd_and_flee_while_predators_hunt_and_keep_apart(pond):
    here = pond()
    here.run(2, fps=30)
    fleeing, hunting, spacing, overlapping = [], [], [], []
    for _ in here.frames(6.3, fps=30):
        prey, hunters = here.rows(PREY), here.rows(PREDATOR)
        for own, others, approaches in ((prey, hunters, fleeing), (hunters, prey, hunting)):
            distance, index = KDTree(places(others)).query(places(own))
            way = (places(others)[index] - places(own)) / distance[:, None]
            approaches.extend((way * own[VX : VY + 1].T).sum(axis=1)[distance < 120])
        at_random = 0.5 * np.sqrt(WIDTH * (BOTTOM - TOP) / prey.shape[1])  # Clark and Evans
        spacing.append(nearest(prey, prey, 2).mean() / at_random)
        overlapping.extend(nearest(hunters, hunters, 2) < 2.5 * here.field.animal_size)
    assert np.mean(fleeing) < -40
    assert np.mean(hunting) > 40
    assert np.mean(spacing) < 0.8  # 1 for prey placed at random
    assert np.mean(overlapping) < 0.1


@pytest.mark.parametrize("density", [4, 400])
def test_rivals_hold_ground_of_their_own(pond, density):
    here = pond("coexistence", density)
    here.run(4, fps=20)
    first, second = here.rows(0), here.rows(1)
    assert np.mean(nearest(first, first, 2) < nearest(first, second)) > 0.7


@pytest.mark.parametrize("density", [4, 1000])
def test_motion_is_alike_at_30_and_120_frames_a_second(pond, density):
    start, ends, speeds = pond(density=density).rows(PREY), [], []
    for fps in (30, 120):
        here = pond(density=density)
        here.run(0.5, fps, speed=0)
        ends.append(places(here.rows(PREY)))
        here.run(1.5, fps, speed=0)
        speeds.append(np.hypot(*here.rows(PREY)[VX : VY + 1]).mean())
    travelled = np.median(np.hypot(*(ends[1] - places(start)).T))
    assert travelled > 20
    assert np.median(np.hypot(*(ends[1] - ends[0]).T)) < 0.2 * travelled
    assert speeds[0] == pytest.approx(speeds[1], rel=0.1)


@pytest.mark.parametrize(("density", "speed"), [(4, 1), (4, 0), (1000, 1), (1000, 0)])
def test_nothing_gathers_in_corners_on_a_grid_or_under_panels(pond, density, speed):
    here = pond(density=density)
    here.run(10, fps=15, speed=speed)
    stride = 1 + density // 20  # an even sample of about two hundred
    seen = [here.rows(PREY)[:, ::stride] for _ in here.frames(30, fps=15, speed=speed)]
    x, y = np.hstack(seen)[X : Y + 1]
    to_side, to_panel = np.minimum(x, WIDTH - x), np.minimum(y - TOP, BOTTOM - y)
    even_share = 4 * 100 * 100 / (WIDTH * (BOTTOM - TOP))
    assert np.mean((to_side < 100) & (to_panel < 100)) < 1.8 * even_share
    assert np.mean(to_side < 30) < 1.6 * 60 / WIDTH
    assert np.mean(y > BOTTOM) < 0.12  # an even spread would put 0.28 there
    assert np.histogram(x, 6, (0, WIDTH))[0].min() > 0.4 * len(x) / 6
    for cell in (16, 40):  # the grids that steer them
        for place in (x, y):
            assert abs(np.exp(2j * np.pi * place / cell).mean()) < 0.05


def test_a_new_band_moves_nobody_at_once_and_empties_the_covered_part_soon(pond):
    here = pond(density=25)
    here.run(1, fps=30)
    before = here.rows(PREY)
    here.field.fit(Arena(16 / 9, 0.5, 1))
    assert (here.rows(PREY) == before).all()
    here.run(4, fps=30, speed=0)
    assert np.mean(here.rows(PREY)[Y] < 540) < 0.1


def test_the_animals_that_stand_for_a_swarm_die_a_few_at_a_time(pond):
    here = pond(density=2000)
    shown, deaths = here.rows(PREY)[TRAIT, :DRAWN_IN_A_SWARM], []
    for _ in here.frames(3, fps=30):
        before, shown = shown, here.rows(PREY)[TRAIT, :DRAWN_IN_A_SWARM]
        deaths.append(np.mean(before != shown))
    assert max(deaths) < 0.2
    assert sum(deaths) > 0


@pytest.mark.parametrize("density", [4, 1000])
def test_land_animals_never_walk_on_the_sky(pond, density):
    here = pond("hudson-bay", density)
    horizon = here.cast.habitat.horizon * here.field.arena.height
    here.field.release(0, 20, (0.5, 0.01))
    assert horizon > 200
    for _ in here.frames(2, fps=30):
        assert min(flock.rows[Y].min() for flock in here.field.flocks) >= horizon - 0.01
