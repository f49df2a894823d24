import doctest
import itertools
import json
import subprocess
import sys
import tracemalloc

import pytest
from pytest import approx

import lvgame
import lvgame.api


def test_the_public_names():
    wanted = {"InputError", "RunError", "__version__", "analyze", "fit", "presets", "simulate"}
    assert set(lvgame.__all__) == wanted


def test_the_examples_in_the_docstrings_are_true():
    failed, tried = doctest.testmod(lvgame.api)
    assert tried and not failed


def test_calculating_needs_neither_pygame_nor_numpy():
    code = (
        "import sys, lvgame, lvgame.cli.science; lvgame.presets(); lvgame.analyze();"
        "list(lvgame.simulate(until=1)); print({'pygame', 'numpy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_presets_are_plain_data_that_the_caller_may_change():
    first = lvgame.presets()[0]
    assert list(first) == ["id", "model", "parameters", "title", "caption"]
    rates = {"alpha": 1, "beta": 0.1, "delta": 0.1, "gamma": 1}
    assert first["parameters"] == rates | {"prey0": 15, "predator0": 8, "dt": 0.01}
    first["parameters"]["alpha"] = 5
    assert lvgame.presets()[0]["parameters"]["alpha"] == 1


@pytest.mark.parametrize("chance", [False, True])
@pytest.mark.parametrize(
    ("until", "every", "times"),
    [
        (0, None, [0]),
        (0.025, None, [0, 0.01, 0.02, 0.025]),
        (0.3, 0.1, [0, 0.1, 0.2, 0.3]),
        (0.9, 0.3, [0, 0.3, 0.6, 0.9]),
        (1, 0.37, [0, 0.37, 0.74, 1]),
        (1, 5, [0, 1]),
    ],
)
def test_rows_start_at_zero_and_end_exactly_at_until(until, every, times, chance):
    assert [row.t for row in lvgame.simulate(until=until, every=every, chance=chance)] == times


def test_rows_between_steps_are_true_values():
    alone = {"predator0": 0, "prey0": 1, "dt": 0.03}
    for row in lvgame.simulate(parameters=alone, until=1, every=0.007):
        assert row.prey == approx(2.718281828459**row.t, rel=1e-7)


@pytest.mark.parametrize("options", [{}, {"method": "euler"}, {"chance": True, "density": 500}])
def test_the_spacing_of_rows_never_changes_the_run(options):
    runs = (lvgame.simulate(until=3.005, every=every, **options) for every in (None, 0.0137, 9))
    assert len({list(run)[-1] for run in runs}) == 1


def test_euler_takes_plain_steps():
    _, row = lvgame.simulate(until=0.01, method="Euler")
    assert row == approx((0.01, 15.03, 8.04))


def test_a_long_run_streams_in_constant_memory():
    rows = lvgame.simulate(until=1e6)
    tracemalloc.start()
    try:
        assert sum(1 for _ in itertools.islice(rows, 10_000)) == 10_000
        assert tracemalloc.get_traced_memory()[1] < 100_000
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"until": -1}, "until must be"),
        ({"until": float("nan")}, "until must be"),
        ({"until": 1e9}, "1e\\+11 steps; the limit is 1,000,000,000"),
        ({"until": 100, "every": 1e-9}, "rows; the limit is"),
        ({"every": 0}, "every must be"),
        ({"method": "eular"}, "did you mean 'euler'"),
        ({"method": "euler", "chance": True}, "cannot be combined"),
        ({"chance": "no"}, "True or False"),
        ({"density": 0}, "density must be"),
        ({"seed": -1}, "seed must be"),
        ({"seed": 1.5}, "seed must be"),
        ({"parameters": "alpha=2"}, "parameters must be"),
        ({"preset": 3}, "unknown preset"),
    ],
)
def test_bad_values_are_refused_before_the_first_row(options, message):
    with pytest.raises(lvgame.InputError, match=message):
        lvgame.simulate(**{"until": 1} | options)


def test_a_runaway_says_when_it_happened():
    with pytest.raises(lvgame.RunError, match=r"t=342\.\d+: .*without bound"):
        list(lvgame.simulate(parameters={"predator0": 0}, until=1000, every=100))


def test_an_analysis_is_json_with_the_same_keys_for_every_model():
    found = lvgame.analyze(parameters={"harvest": 0.5})
    assert json.loads(json.dumps(found)) == found
    assert (found["preset"], found["parameters"]["harvest"]) == ("custom", 0.5)
    assert found["equilibrium"] == approx([15, 5])
    assert found["conserved"] == approx(1.5 - 1.5 * 2.7080502 + 0.8 - 0.5 * 2.0794415)
    holling = lvgame.analyze(model="holling")
    assert holling["thresholds"] == [
        {
            "name": "limit_cycle",
            "parameter": "K",
            "value": 75,
            "limit": approx(175 / 3),
            "holds": True,
        }
    ]
    assert list(found) == list(holling) == list(lvgame.analyze("species-1-wins"))
