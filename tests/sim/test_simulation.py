import math
import random

import pytest

from lvgame.sim.commands import NATURE, Cull, Release, Restart, SetParameter, SetPopulations
from lvgame.sim.simulation import RUNAWAY_ANIMALS


@pytest.mark.parametrize("preset", ["default", "damped", "limit-cycle", "head-start"])
def test_a_run_matches_scipy_however_time_is_portioned(start, run, solve, preset):
    sim, rng = start(preset), random.Random(1)
    while sim.t < 12 - 1e-9:
        sim.advance(rng.choice([0, 1e-4, 1 / 60, 0.5]), stop=12)
        assert 0 <= sim.clock - sim.t <= sim.system.values["dt"]
    assert sim.t == pytest.approx(12)
    assert sim.populations == run(start(preset), 12).populations
    assert sim.populations == pytest.approx(solve(sim.system, [12])[0], rel=1e-6)


def test_a_parameter_acts_from_the_present_state(start, run, solve):
    sim = run(start(), 3)
    here = sim.populations
    sim.apply(SetParameter("alpha", 1.7))
    sim.apply(SetParameter("dt", 0.025))
    assert (sim.t, sim.populations) == (3, here)
    run(sim, 4)
    assert sim.t == 7
    assert sim.populations == pytest.approx(solve(sim.system, [4], here)[0], rel=1e-6)


@pytest.mark.parametrize(
    ("command", "populations"),
    [
        (Release(0, 5), (20, 8)),
        (Release(1, -3), (15, 5)),
        (Release(1, -100), (15, 0)),
        (Cull((0.2, 0.5)), (12, 4)),
        (SetPopulations((2, 3)), (2, 3)),
    ],
)
def test_an_intervention_moves_the_state_and_leaves_a_mark(start, command, populations):
    sim = start()
    sim.apply(command)
    assert sim.populations == populations
    assert [mark.command for mark in sim.interventions] == [command]
    assert sim.history.since(0)[-2:, 1:3].tolist() == [[15, 8], list(populations)]


@pytest.mark.parametrize(
    ("command", "populations"), [(Restart(), (15, 8)), (SetParameter("prey0", 30), (30, 8))]
)
def test_a_restart_forgets_the_run(start, run, command, populations):
    sim = run(start(), 2)
    sim.apply(Release(0, 1))
    sim.apply(command)
    assert (sim.t, sim.populations) == (0, populations)
    assert not sim.interventions and len(sim.history.since(0)) == len(sim.log.records) == 1


def test_a_held_key_leaves_one_mark_and_marks_are_bounded(start, run):
    sim = start()
    for press in range(20):
        run(sim, 0.05).apply(SetParameter("alpha", 1 + press / 20))
    sim.apply(SetParameter("gamma", 0.9, player=NATURE))
    assert len(sim.interventions) == 1
    for press in range(500):
        sim.apply(Release(press % 2, 1))
    assert len(sim.interventions) < 100


def test_time_slows_rather_than_the_frame_when_steps_are_tiny(start):
    sim = start(dt=1e-6)
    sim.advance(0.5)
    reached = sim.t
    sim.advance(0)
    assert 0 < sim.t == reached < 0.01


def test_unchecked_prey_stop_at_the_limit(start, run):
    sim = run(start(predator0=0), 20)
    assert sim.stopped
    assert sim.t == pytest.approx(math.log(RUNAWAY_ANIMALS / 15), abs=0.01)
    sim.apply(SetParameter("alpha", 0.5))
    assert sim.stopped
    sim.apply(SetPopulations((15, 8)))
    assert not run(sim, 1).stopped


def test_a_run_too_fast_for_its_step_carries_on_with_a_smaller_one(start):
    sim = start(beta=1, predator0=1e4, dt=1)
    sim.step()
    assert sim.stopped and sim.t == 0
    sim.apply(SetParameter("dt", 0.01))
    sim.step()
    assert not sim.stopped and sim.t == 0.01
