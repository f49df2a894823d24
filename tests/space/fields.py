"""Small runs in space, and ways to measure them."""

from dataclasses import replace

import numpy as np

from lvgame.model.presets import shipped_presets
from lvgame.sim.spatial import SpatialSimulation

PRESETS = [preset.id for preset in shipped_presets().values() if preset.space]

HOLLING = """
[equations]
prey = "prey*(1 - prey/150) - 0.1*prey*predator/(1 + 0.04*prey)"
predator = "0.05*prey*predator/(1 + 0.04*prey) - 0.5*predator"
"""


def space(width=32, height=18, cells=32, spread=0.5, more=""):
    return (
        f"[space]\nwidth = {width}\nheight = {height}\ncells = {cells}\nspread = {spread}\n{more}\n"
    )


def coarse(name, columns=96):
    """A preset on fewer cells."""
    preset = shipped_presets()[name]
    return replace(preset, space=replace(preset.space, columns=columns))


def running(preset):
    return SpatialSimulation(preset.system(), 0, None, preset.space)


def run_for(sim, time):
    """The means after each step."""
    means = []
    for _ in range(round(time / sim.dt)):
        sim.step()
        means.append(sim.populations)
    assert not sim.stopped
    return np.array(means)


def block_correlation(field, grid, species):
    """Of the particles with the grid, on 16 × 9 blocks of a landscape screen."""
    x, y = field.flocks[species].rows[:2]
    edges = [(0, field.arena.height), (0, field.arena.width)]
    counted = np.histogram2d(y, x, (9, 16), edges)[0]
    plane = grid.populations[species]
    wanted = plane.reshape(9, len(plane) // 9, 16, -1).sum(axis=(1, 3))
    return np.corrcoef(counted.ravel(), wanted.ravel())[0, 1]
