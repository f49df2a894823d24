import pytest
from scipy.integrate import solve_ivp

from lvgame.model.presets import resolve, shipped_presets
from lvgame.sim.simulation import Simulation


@pytest.fixture
def start():
    """Begins a run of a preset, with some values changed."""

    def begin(preset="default", seed=0, **changes):
        return Simulation(resolve(shipped_presets(), preset, None, changes.items()).system(), seed)

    return begin


@pytest.fixture
def run():
    """Steps a simulation on by some time."""

    def take_steps(sim, time):
        for _ in range(round(time / sim.system.values["dt"])):
            sim.step()
        return sim

    return take_steps


@pytest.fixture
def solve():
    """SciPy's solution of a system at some times, as rows of prey and predators."""

    def solution(system, times, start=None):
        return solve_ivp(
            lambda _, point: system.derivative(*point),
            (0, times[-1]),
            start or system.start,
            method="DOP853",
            t_eval=times,
            rtol=1e-8,
            atol=1e-100,
        ).y.T

    return solution
