"""The equations on a grid, against answers that are known without it."""

import math

import numpy as np
import pytest
from scipy.fft import dctn, idctn
from scipy.integrate import solve_ivp

import lvgame
from lvgame.base.errors import InputError, RunError
from lvgame.model.space.brushes import Stroke
from lvgame.sim.commands import Brush, Tool
from tests.space.fields import HOLLING, run_for, running, space

STILL = '[equations]\nx = "0*x"\n'
HEAP = '[start]\nx = "100*exp(-((east - 8)^2 + (north - 9)^2)/4)"\n'
EVEN = "[start]\nprey = 30\npredator = 8\n"


def holling(x, y):
    meals = x * y / (1 + 0.04 * x)
    return x * (1 - x / 150) - 0.1 * meals, 0.05 * meals - 0.5 * y


def test_the_means_are_those_of_a_spectral_solver(file):
    start = '[start]\nprey = "17 + 12*cos(3*pi*east/32)"\npredator = "13 + 8*cos(2*pi*north/18)"\n'
    path = file(HOLLING + start + space(cells=64, spread="{ prey = 0.2, predator = 0.4 }"))
    north, east = np.mgrid[0.25:18:0.5, 0.25:32:0.5]
    waves = np.add.outer((np.arange(36) * np.pi / 18) ** 2, (np.arange(64) * np.pi / 32) ** 2)

    def slopes(_, flat):
        planes = flat.reshape(2, 36, 64)
        spreading = [d * idctn(-waves * dctn(p)) for d, p in zip((0.2, 0.4), planes, strict=True)]
        return (np.array(holling(*planes)) + spreading).ravel()

    first = [17 + 12 * np.cos(3 * np.pi * east / 32), 13 + 8 * np.cos(2 * np.pi * north / 18)]
    solved = solve_ivp(slopes, (0, 20), np.ravel(first), t_eval=(10, 20), rtol=1e-6).y
    rows = np.array(list(lvgame.simulate(model=path, until=20, every=10)))
    assert rows[1:, 1:] == pytest.approx(solved.reshape(2, -1, 2).mean(axis=1).T, rel=0.02)


def test_a_uniform_start_follows_the_well_mixed_run(preset):
    sim = running(preset(HOLLING + EVEN + space(cells=8)))
    run_for(sim, 20)
    mixed = solve_ivp(lambda _, n: holling(*n), (0, sim.t), (30, 8), rtol=1e-10, atol=1e-12)
    assert sim.populations == pytest.approx(mixed.y[:, -1], rel=1e-3)
    assert not np.ptp(sim.grid.populations, axis=(1, 2)).any()


def test_a_heap_widens_as_diffusion_says(preset):
    sim = running(preset(STILL + HEAP.replace("- 8", "- 16") + space(cells=64)))
    run_for(sim, 4)
    columns = sim.grid.populations[0].sum(axis=0)
    variance = np.average((np.arange(0.25, 32, 0.5) - 16) ** 2, weights=columns)
    assert variance == pytest.approx(2 + 2 * 0.5 * sim.t, rel=1e-3)


@pytest.mark.parametrize("barrier", ["-1", "min(1 - abs(east - 12), 14 - north)"])
@pytest.mark.parametrize("spread", [0.5, 40])  # the second needs its steps split
def test_spreading_alone_conserves_animals(preset, barrier, spread):
    sim = running(preset(STILL + HEAP + space(spread=spread, more=f'barrier = "{barrier}"')))
    before = sim.populations[0]
    assert run_for(sim, 6) == pytest.approx(before, rel=1e-5)
    plane = sim.grid.populations[0]
    assert plane.min() >= 0 and plane[:, 14:].sum() > 0 and not plane[~sim.grid.open].any()


@pytest.mark.parametrize("lean", [0, 0.07, 0.2, 0.3])
def test_no_animal_crosses_a_drawn_barrier_until_it_is_taken_down(preset, lean):
    sim = running(preset(STILL + '[start]\nx = "max(0, 3 - east)"\n' + space(spread=20)))
    wall = Stroke((0.55 - lean, 0), (0.55 + lean, 1), 1e-4)
    sim.apply(Brush(Tool.BUILD, wall))
    run_for(sim, 5)
    assert not sim.grid.populations[0, :, -2:].any()
    sim.apply(Brush(Tool.REMOVE, wall._replace(radius=0.05)))
    run_for(sim, 5)
    assert sim.grid.open.all() and sim.grid.populations[0].min() > 0


def test_building_and_stirring_lose_no_animal(preset):
    sim, random = running(preset(STILL + HEAP + space())), np.random.default_rng(0)
    before = sim.populations[0]
    for tool in [Tool.BUILD, Tool.STIR, Tool.STIR, Tool.REMOVE] * 25:
        start, end = random.uniform(-0.1, 1.1, (2, 2))
        sim.apply(Brush(tool, Stroke(tuple(start), tuple(end), random.uniform(0, 0.13)), 0, 0.1))
        sim.step()
        assert sim.populations[0] == pytest.approx(before, rel=1e-4)
        assert sim.grid.populations.min() >= 0


@pytest.mark.parametrize(("r", "spread"), [(1, 0.5), (2, 1)])
def test_a_front_moves_at_twice_the_root_of_growth_times_spread(file, r, spread):
    text = f'[equations]\nx = "{r}*x*(1 - x)"\n[start]\nx = "exp(-east^2)"\n'
    rows = list(lvgame.simulate(model=file(text + space(90, 2, 180, spread)), until=24, every=12))
    speed = (rows[2].x - rows[1].x) * 90 / 12
    assert speed == pytest.approx(2 * math.sqrt(r * spread), rel=0.1)


@pytest.mark.parametrize("loss", ["40", "300*x", "5*x^2", "9*sqrt(x)"])
def test_nothing_goes_negative(preset, loss):
    sim = running(preset(f'[equations]\nx = "-{loss}"\n' + HEAP + space()))
    for _ in range(40):
        sim.step()
        assert sim.grid.populations.min() >= 0
    assert sim.stopped or sim.populations[0] < 0.5


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (EVEN + space(cells=4000), "1,000,000 in all"),
        (EVEN + space(cells=10**9), "4096|4,096"),
        (EVEN + space(height=1e9), "a side"),
        (EVEN + space(spread=1e6), "spread must be at most"),
        (EVEN + space(spread=-1), "spread"),
        (EVEN + space(spread="{ prey = 1 }"), "predator.*missing"),
        (EVEN + space(more='barrier = "1"'), "leave some of the field open"),
        (EVEN + "[space]\nwidth = 3\n", "height.*missing"),
        (EVEN.replace("30", '"cos(east)"') + space(), "must not be negative.*east ="),
        (EVEN.replace("30", '"log(east - 5)"') + space(), "must have a value everywhere"),
    ],
)
def test_a_space_past_the_limits_is_refused_before_any_step(file, text, words):
    with pytest.raises(InputError, match=words):
        lvgame.simulate(model=file(HOLLING + text), until=1)


def test_a_run_of_days_is_refused_and_a_rate_past_the_limit_stops_it(file):
    with pytest.raises(InputError, match="lower until or the cells"):
        lvgame.simulate(preset="spirals", until=1e6, every=1e5)
    text = 'dt = 0.05\n[equations]\nx = "-1e7*x"\n' + HEAP + space()
    with pytest.raises(RunError, match="stopped at t=0"):
        list(lvgame.simulate(model=file(text), until=1))
