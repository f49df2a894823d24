"""The field shows the true numbers, and the true rates."""

import random

import numpy as np
import pytest

from lvgame.field.arena import Arena
from lvgame.field.flock import ROWS, Flock, X, Y
from lvgame.field.follower import capped_density
from lvgame.model.presets import shipped_presets
from lvgame.model.terms import Kind
from lvgame.sim.commands import Cull, Experiment, Release, Restart, SetExperiment
from lvgame.sim.simulation import Simulation

PREY, PREDATOR = 0, 1  # of the pond that these tests use


@pytest.mark.parametrize("seed", range(3))
def test_counts_are_exact_after_every_frame_through_jumps_and_caps(pond, seed):
    dice, here = random.Random(seed), pond(seed=seed)
    here.cap = 20_000
    presets = [p for p in shipped_presets().values() if p.model.closed_forms]
    presets += [shipped_presets()[name] for name in ("chaos", "kelp-forest", "seasons")] * 4
    for _ in range(70):
        species = len(here.sim.populations)
        match dice.randrange(7):
            case 0:
                here.density = dice.choice([0.001, 1, 4, 25, 200, 2000, 10_000])
            case 1:
                preset = dice.choice(presets)
                here.sim, here.cast = Simulation(preset.system()), preset.cast
            case 2:
                here.sim.apply(Release(dice.randrange(species), dice.choice([-1e6, -3, 5, 4000])))
            case 3:
                here.sim.apply(
                    dice.choice([Restart(), Cull(tuple(dice.choices([0, 0.5, 1], k=species)))])
                )
            case 4:
                here.cap = dice.choice([100, 1500, 20_000])
            case 5:
                here.sim.apply(SetExperiment(dice.choice(list(Experiment)), here.density))
            case 6:
                aspect = dice.choice([0.25, 1, 16 / 9, 5])
                here.field.fit(Arena(aspect, 0.1, dice.choice([0.1, 0.3, 0.72, 1])))
        here.follow()
        for _ in here.frames(0.2, dice.choice([10, 30]), dice.choice([0, 1, 5])):
            density, field = here.follower.density, here.field
            assert field.counts == tuple(round(density * n) for n in here.sim.populations)
            assert sum(field.counts) <= here.cap
            assert density == here.density or sum(field.counts) > 0.85 * here.cap
            for flock in field.flocks:
                assert np.isfinite(flock.rows).all()
                assert ((flock.rows[X] >= 0) & (flock.rows[X] < field.arena.width)).all()
                assert ((flock.rows[Y] >= 0) & (flock.rows[Y] < field.arena.height)).all()


def test_a_capped_density_is_a_round_number_that_fits():
    assert capped_density(4, (15, 8), 500) == 4
    assert capped_density(10_000, (100, 50), 500_000) == 3300
    assert capped_density(4, (1e7, 0), 500_000) == 0.049


# Each start is an equilibrium, and each rate is its term worked out by hand there.
@pytest.mark.parametrize(("density", "fps"), [(4, 30), (4, 60), (30, 144), (500, 30)])
@pytest.mark.parametrize(
    ("preset", "values", "rates"),
    [
        (
            "default",
            {"prey0": 12, "predator0": 8, "harvest": 0.2},
            {
                (PREY, Kind.BORN): 12,
                (PREY, Kind.CAUGHT): 9.6,
                (PREY, Kind.HARVESTED): 2.4,
                (PREDATOR, Kind.BORN_OF_FOOD): 9.6,
                (PREDATOR, Kind.STARVED): 8,
                (PREDATOR, Kind.HARVESTED): 1.6,
            },
        ),
        (
            "coexistence",
            {"prey0": 50, "predator0": 40, "K1": 74},
            {
                (0, Kind.BORN): 45,
                (0, Kind.CROWDED_OUT): 45 * 50 / 74,
                (0, Kind.OUTCOMPETED): 45 * 24 / 74,
                (1, Kind.BORN): 32,
                (1, Kind.CROWDED_OUT): 32 * 40 / 65,
                (1, Kind.OUTCOMPETED): 32 * 25 / 65,
            },
        ),
    ],
)
def test_at_equilibrium_counts_stand_still_and_events_run_at_the_terms_rates(
    pond, preset, values, rates, density, fps
):
    here = pond(preset, density, **values)
    start = here.field.counts
    for _ in here.frames(3, fps, speed=2):
        assert here.field.counts == start
    expected = {event: rate * density * 6 for event, rate in rates.items()}
    assert dict(here.field.events) == pytest.approx(expected, rel=0.01, abs=2)


def test_nothing_is_born_or_dies_while_model_time_stands_still(pond):
    here = pond()
    here.run(0.5, speed=0)
    assert not here.field.events


def test_removing_particles_keeps_exactly_the_others():
    flock = Flock()
    flock.add(np.tile(np.arange(3000, dtype=np.float32), (ROWS, 1)))
    gone = np.random.default_rng(0).permutation(3000)[:1200]
    flock.remove(gone)
    assert sorted(flock.rows[X]) == sorted(set(range(3000)) - set(gone))
    assert (flock.rows == flock.rows[X]).all()
