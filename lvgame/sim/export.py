"""A run as CSV."""

import csv
import io
from collections.abc import Sequence

import numpy as np

from lvgame.base.files import csv_text
from lvgame.model.space.grid import Grid, centres
from lvgame.sim.commands import Experiment
from lvgame.sim.simulation import Simulation


def run_as_csv(sim: Simulation, preset: str) -> str:
    """One row a sample, with the parameters then in force, since they can change during a run."""
    records = list(sim.log.records)
    if records[-1].t < sim.t:
        records.append(sim.record)
    species, names = sim.system.model.names, list(sim.system.model.parameters)
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    twins = [f"twin_{name}" for name in species]
    spatial = any(record.in_space for record in records)
    writer.writerow(
        ["t", *species, "model", "preset", *names, "experiment", *twins, *["in_space"] * spatial]
    )
    for record in records:
        writer.writerow(
            [
                f"{record.t:.12g}",
                *record.main,
                csv_text(sim.system.model.name),
                csv_text(preset),
                *(record.values[name] for name in names),
                "" if record.experiment is Experiment.NONE else record.experiment,
                *(record.twin or [""] * len(species)),
                *[int(record.in_space)] * spatial,
            ]
        )
    return text.getvalue()


def grid_as_csv(grid: Grid, species: Sequence[str]) -> str:
    """One row a cell, as it is now."""
    columns = np.broadcast_arrays(*centres(grid.space), *grid.populations, ~grid.open)
    text, header = io.StringIO(), ",".join(["east", "north", *species, "barrier"])
    np.savetxt(
        text, np.reshape(columns, (len(columns), -1)).T, "%.7g", ",", header=header, comments=""
    )
    return text.getvalue()
