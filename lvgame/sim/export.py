"""A run as CSV."""

import csv
import io

from lvgame.base.files import csv_text
from lvgame.sim.commands import Experiment
from lvgame.sim.history import Record
from lvgame.sim.simulation import Simulation


def run_as_csv(sim: Simulation, preset: str) -> str:
    """One row a sample, with the parameters then in force, since they can change during a run."""
    records = list(sim.log.records)
    if records[-1].t < sim.t:
        records.append(Record(sim.t, sim.populations, sim.twin, sim.system.values, sim.experiment))
    species, names = sim.system.model.names, list(sim.system.model.parameters)
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    twins = [f"twin_{name}" for name in species]
    writer.writerow(["t", *species, "model", "preset", *names, "experiment", *twins])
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
            ]
        )
    return text.getvalue()
