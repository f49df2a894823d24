"""Seeded random parameters against SciPy, with the equations written out a second time."""

import random

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

import lvgame
from lvgame.model.presets import models

FIRST_FOUR = ("classic", "logistic", "holling", "competition")


def growth_rates(p, x, y):
    """Per animal. The three predator-prey models are one formula with terms left out."""
    if "r1" in p:
        first = p["r1"] * (1 - (x + p["a12"] * y) / p["K1"])
        return np.array([first, p["r2"] * (1 - (y + p["a21"] * x) / p["K2"])])
    hunting = 1 / (1 + p["beta"] * p.get("h", 0) * x)
    prey = p["alpha"] * (1 - x / p.get("K", np.inf)) - p["beta"] * y * hunting
    predator = p["delta"] * x * hunting - p["gamma"] - p.get("m", 0) * y
    return np.array([prey, predator]) - p["harvest"]


def in_logs(p):
    return lambda _, logs: growth_rates(p, *np.exp(np.minimum(logs, 50)))


def solve(p, until, tolerance=1e-10, **options):
    start = np.log([p["prey0"], p["predator0"]])
    return solve_ivp(
        in_logs(p), (0, until), start, "LSODA", rtol=tolerance, atol=tolerance, **options
    )


@pytest.fixture
def cases(random_system):
    def draw(model, count, wanted=lambda system: True):
        generator = random.Random(7)
        while count:
            system = random_system(models()[model], generator)
            if wanted(system):
                count -= 1
                yield system.values

    return draw


@pytest.mark.parametrize("model", FIRST_FOUR)
def test_runs(cases, model):
    for p in cases(model, 12):
        *_, last = lvgame.simulate(model=model, parameters=p, until=5, every=5)
        assert last[1:] == approx(np.exp(solve(p, 5).y[:, -1]), rel=2e-3, abs=0), p


@pytest.mark.parametrize("model", FIRST_FOUR)
def test_equilibria_and_eigenvalues(cases, model):
    for p in cases(model, 30, lambda system: system.theory.outcome != "limit cycle"):
        for each in lvgame.analyze(model=model, parameters=p)["equilibria"]:
            point = np.array(each["point"])
            assert point * growth_rates(p, *point) == approx([0, 0], abs=1e-9)
            columns = [
                (point + h) * growth_rates(p, *point + h)
                - (point - h) * growth_rates(p, *point - h)
                for h in 1e-5 * np.eye(2)
            ]
            wanted = np.sort_complex(np.linalg.eigvals(np.array(columns) / 2e-5))
            found = np.sort_complex([complex(*value) for value in each["eigenvalues"]])
            assert found == approx(wanted, abs=1e-6), p


@pytest.mark.parametrize("model", ["logistic", "holling", "competition"])
def test_runs_end_where_the_outcome_says(cases, model):
    unsettled = ("limit cycle", "depends on start")
    for p in cases(model, 15, lambda system: system.theory.outcome not in unsettled):
        found = lvgame.analyze(model=model, parameters=p)
        end = np.exp(solve(p, 3000, 1e-6).y[:, -1])
        survivors = {
            "coexistence": [True, True],
            "predators die out": [True, False],
            "species 1 wins": [True, False],
            "species 2 wins": [False, True],
            "both die out": [False, False],
        }
        assert list(end > 1e-3) == survivors[found["outcome"]], p


@pytest.mark.parametrize(("model", "kind"), [("classic", "cycles"), ("holling", "limit cycle")])
def test_periods_ranges_and_lags(cases, model, kind):
    for p in cases(model, 4, lambda system: system.theory.outcome == kind):
        found = lvgame.analyze(model=model, parameters=p)
        period = found["period"]

        def predator_peak(t, logs, p=p):
            return in_logs(p)(t, logs)[1]

        predator_peak.direction = -1
        if kind == "limit cycle":  # skip the approach: the lap must close where it is said to
            just_past_the_peak = found["equilibrium"][0] * (1 - 1e-6)
            p = p | {"prey0": just_past_the_peak, "predator0": found["predator_range"][1]}
        until = 2.2 * period
        run = solve(p, until, events=predator_peak, dense_output=True, max_step=period / 500)
        first, second = run.t_events[0][-2:]
        assert second - first == approx(period, rel=1e-4), p
        lap = run.sol(np.linspace(first, second, 20_000))
        assert lap.min(axis=1) / np.log(10) == approx(found["log10_troughs"], rel=1e-3, abs=1e-3)
        peaks = np.exp([run.sol(second - found["lag"])[0], run.sol(second)[1]])
        assert peaks == approx([found["prey_range"][1], found["predator_range"][1]], rel=1e-4), p
        assert np.exp(lap[0].max()) <= peaks[0] * (1 + 1e-5)
