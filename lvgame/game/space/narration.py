"""One sentence on a run in space, whose means do not follow the pot's equations."""

from collections.abc import Sequence

import numpy as np

from lvgame.base.language import Phrase
from lvgame.sim.spatial import SpatialSimulation

_LOOKING_BACK = 16.0  # seconds at normal speed
_STEADY = 1.4  # the most that a total's peak is above its trough, for it to hardly change
_SWINGING = 3.0  # the least that the watched spot's is
_ALIKE = 1.05  # the thickest cell over the mean of the open ones


def narrate_space(sim: SpatialSimulation, density: float, names: Sequence[str]) -> Phrase:
    assert sim.grid
    counts = [round(density * mean) for mean in sim.populations]
    if not any(counts):
        return Phrase("space.story.empty")
    if 0 in counts:
        return Phrase("space.story.unseen", {"name": names[counts.index(0)]})
    thickest = sim.grid.populations.max(axis=(1, 2))
    land = np.count_nonzero(sim.grid.open) / sim.grid.open.size
    if (thickest * land <= [_ALIKE * mean for mean in sim.populations]).all():
        return Phrase("space.story.alike")
    since = sim.t - _LOOKING_BACK * sim.system.model.tempo
    species = slice(1, 1 + len(counts))
    totals, here = (each.since(since, 64)[:, species] for each in (sim.history, sim.spot_history))
    steady = (totals.max(axis=0) <= _STEADY * totals.min(axis=0)).all()
    peaks = here.max(axis=0)
    if steady and (peaks > _SWINGING * here.min(axis=0)).all() and (peaks > totals[-1]).all():
        return Phrase("space.story.steady")
    return Phrase("space.story.places")
