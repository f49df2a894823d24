import math
import statistics

import pytest
from pytest import approx

from lvgame.model.breakdown import Breakdown
from lvgame.model.chance import Chance
from lvgame.model.integrate import State, rk4_step


def after(system, individuals, seed, steps):
    chance = Chance(system.start, individuals, seed)
    for _ in range(steps):
        chance.step(system, 0, system.values["dt"])
    return chance.populations


def test_the_seed_decides_the_run_and_individuals_are_whole(system):
    for individuals in (4, 4096):
        first, again, other = (after(system("default"), individuals, s, 300) for s in (1, 1, 2))
        assert first == again != other
        assert all((population * individuals).is_integer() for population in first)


@pytest.mark.parametrize("preset", ["default", "damped", "limit-cycle", "head-start"])
def test_the_mean_of_many_individuals_is_rk4s_even_with_a_long_step(system, preset):
    coarse = system(preset, dt=0.08)
    state = State(coarse.start)
    for _ in range(150):
        state, _ = rk4_step(coarse, state, 0, 0.08)
    runs = [after(coarse, 1e6, seed, 150) for seed in range(10)]
    assert [statistics.mean(each) for each in zip(*runs, strict=True)] == approx(
        state.populations, rel=3e-3
    )


@pytest.mark.parametrize("count", [10, 10_000])
def test_mean_and_variance_are_those_of_a_birth_and_death_process(system, count):
    prey = system("default", harvest=0.6, prey0=count, predator0=0, dt=0.1)
    ends = [after(prey, 1, seed, 10)[0] for seed in range(1500)]
    growth = math.exp(0.4)
    variance = count * (1.6 / 0.4) * growth * (growth - 1)
    assert statistics.mean(ends) == approx(count * growth, abs=4 * math.sqrt(variance / 1500))
    assert statistics.variance(ends) == approx(variance, rel=0.15)


@pytest.mark.parametrize("prey0", [0, 1e6])  # the prey's many events force leaps
def test_a_lone_predator_dies_as_often_as_it_should(system, prey0):
    lone = system("default", beta=1e-9, delta=1e-9, prey0=prey0, predator0=1, dt=0.1)
    alive = [after(lone, 1, seed, 10)[1] > 0 for seed in range(1500)]
    assert statistics.mean(alive) == approx(math.exp(-1), abs=0.04)


def test_extinction_is_for_good(system):
    assert after(system("over-predation", dt=0.08), 4, 0, 3000) == (0, 0)


@pytest.mark.parametrize("changes", [{"predator0": 0}, {"prey0": 1e9, "delta": 100}])
def test_a_runaway_is_reported_rather_than_overflowing(system, changes):
    with pytest.raises(Breakdown):
        after(system("default", dt=0.5, **changes), 1e6, 0, 1000)
