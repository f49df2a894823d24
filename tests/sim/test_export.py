import csv
import io

import numpy as np

from lvgame.sim.commands import Experiment, Release, SetExperiment, SetParameter
from lvgame.sim.export import run_as_csv


def table(sim, preset="default"):
    return list(csv.DictReader(io.StringIO(run_as_csv(sim, preset))))


def numbers(rows, *columns):
    return np.array([[float(row[column]) for column in columns] for row in rows])


def test_the_whole_run_is_exported_with_its_parameters(start, run, solve):
    sim = run(start(), 5.03)
    rows = table(sim)
    assert rows[0] == {
        "t": "0", "prey": "15.0", "predator": "8.0", "model": "classic", "preset": "default",
        "alpha": "1.0", "beta": "0.1", "delta": "0.1", "gamma": "1.0", "harvest": "0.0",
        "prey0": "15.0", "predator0": "8.0", "dt": "0.01",
        "experiment": "", "twin_prey": "", "twin_predator": "",
    }  # fmt: skip
    assert len(rows) > 100 and rows[-1]["t"] == "5.03"
    expected = solve(sim.system, numbers(rows, "t")[:, 0])
    np.testing.assert_allclose(numbers(rows, "prey", "predator"), expected, rtol=1e-6)


def test_rows_show_what_was_changed_and_when(start, run):
    sim = run(start(), 1)
    sim.apply(SetParameter("alpha", 1.5))
    run(sim, 1).apply(Release(0, 4))
    rows = table(run(sim, 1))
    assert all((alpha == 1.5) == (t > 1) for t, alpha in numbers(rows, "t", "alpha"))
    at_release = [prey for t, prey in numbers(rows, "t", "prey") if t == 2]
    assert at_release[-1] == at_release[0] + 4


def test_an_experiment_exports_both_traces(start):
    sim = start()
    sim.apply(SetExperiment(Experiment.EULER))
    sim.step()
    last = table(sim)[-1:]
    assert last[0]["experiment"] == "euler"
    np.testing.assert_allclose(numbers(last, "twin_prey", "twin_predator"), [[15.03, 8.04]])


def test_an_operators_name_stays_text(start):
    assert table(start(), '=1+1, "x"')[0]["preset"] == '\'=1+1, "x"'
