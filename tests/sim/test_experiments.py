import math

import numpy as np
import pytest
from pytest import approx

from lvgame.model.presets import shipped_presets
from lvgame.sim.commands import (
    Experiment,
    Release,
    Restart,
    SetExperiment,
    SetParameter,
    SetPopulations,
)
from lvgame.sim.simulation import Simulation


def energy(x, y):
    """The default preset's V, less its value at the equilibrium."""
    return sum(n / 10 - 1 - math.log(n / 10) for n in (x, y))


@pytest.mark.parametrize("harvest", [0, 0.3, 0.6])
def test_averages_show_volterras_principle(start, run, harvest):
    sim = run(start(), 4)
    sim.apply(SetParameter("harvest", harvest))
    assert sim.averages.value is None
    run(sim, 18)
    assert sim.averages.value == pytest.approx((10 + 10 * harvest, 10 - 10 * harvest), rel=1e-4)


def test_until_a_cycle_is_whole_the_average_is_over_all_the_time(start, run):
    averages = run(start(predator0=0), 2).averages
    assert averages.value == pytest.approx((15 * math.expm1(2) / 2, 0), rel=1e-4)


def test_euler_spirals_out_while_rk4_closes(start, run):
    growths = []
    for dt in (0.02, 0.01):
        sim = start(dt=dt)
        sim.apply(SetExperiment(Experiment.EULER))
        energies = [energy(*run(sim, 6.4).twin) for _ in range(5)]
        assert energies == sorted(energies)
        assert sim.populations == run(start(dt=dt), 32).populations
        assert energy(*sim.populations) == pytest.approx(energy(15, 8), rel=1e-7)
        growths.append(math.log(energies[-1] / energy(15, 8)))
    assert growths == pytest.approx([32 * 0.02, 32 * 0.01], rel=0.1)  # exp(αγ·dt·t) for small loops


def test_euler_blowing_up_does_not_end_the_run(start, run):
    sim = start("boom-and-bust", dt=0.5)
    sim.apply(SetExperiment(Experiment.EULER))
    sim.apply(Release(1, -7.99))
    assert not run(sim, 100).stopped
    assert np.isfinite(sim.history.since(0)).all()


def by_chance(sim, individuals=4):
    sim.apply(SetExperiment(Experiment.CHANCE, individuals))
    return sim


def test_chance_is_seeded_and_a_restart_draws_afresh(start, run):
    sims = [run(by_chance(start(seed=seed)), 3) for seed in (1, 1, 2)]
    first, same, other = (sim.history.since(0).tolist() for sim in sims)
    assert first == same != other
    sims[0].apply(Restart())
    assert run(sims[0], 3).history.since(0).tolist() != first


def test_chance_has_whole_individuals_beside_the_smooth_solution(start, run):
    sim = run(by_chance(start()), 3)
    assert sim.twin == run(start(), 3).populations != sim.populations
    assert (sim.history.since(0)[:, 1:3] * 4 % 1 == 0).all()


def test_many_individuals_follow_the_smooth_solution(start, run):
    sim = run(by_chance(start(), 10_000), 6)
    assert sim.populations == pytest.approx(sim.twin, rel=0.05)


def test_ending_an_experiment_carries_on_from_what_was_shown(start, run):
    sim = run(by_chance(start()), 3)
    shown = sim.populations
    sim.apply(SetExperiment(Experiment.NONE))
    assert (sim.t, sim.populations, sim.twin) == (3, shown, None)


def test_a_second_start_runs_beside_the_first_unless_an_experiment_is_on(run):
    chaos = shipped_presets()["chaos"]
    sim = Simulation(chaos.system(), second_start=chaos.second_start)
    assert sim.twin == approx([1.01 * animals for animals in sim.populations])
    alone = Simulation(chaos.system())
    alone.apply(SetPopulations(sim.twin))
    assert run(sim, 5).twin == approx(run(alone, 5).populations)
    sim.apply(SetExperiment(Experiment.EULER))
    assert sim.twin == sim.populations
    sim.apply(SetExperiment(Experiment.NONE))
    assert sim.experiment is Experiment.SECOND_START
