import json
import math
import random

import pytest
from pytest import approx

from lvgame.model.analysis.findings import coexistence, small_period
from lvgame.model.closed_forms.pair import equilibria, outcome
from lvgame.model.integrate import State
from lvgame.model.preset import Preset
from lvgame.model.presets import models
from lvgame.model.report import report

HOPF = 2 * 50 / 3 + 25  # K = 2x* + 1/(βh) at the rates of limit-cycle
EVEN = {"a12": 0.8, "a21": 1.25, "K2": 50}  # a₁₂a₂₁ = 1


@pytest.mark.parametrize(
    ("preset", "changes", "leads_to", "stability"),
    [
        ("coexistence", EVEN | {"K1": 41}, "species 1 wins", None),
        ("coexistence", EVEN | {"K1": 39}, "species 2 wins", None),
        ("coexistence", EVEN | {"K1": 40}, "depends on start", None),
        ("coexistence", EVEN | {"K1": 40, "prey0": 12}, "at equilibrium", None),
        ("coexistence", {"a12": 0.55, "K2": 100, "K1": 55, "a21": 2}, "species 1 wins", None),
        ("coexistence", {"a12": 0, "a21": 0}, "coexistence", "stable node"),
        ("limit-cycle", {"h": 1}, "predators die out", None),  # δ = γβh
        ("limit-cycle", {"h": 2}, "predators die out", None),
        ("limit-cycle", {"h": 0}, "coexistence", "stable spiral"),
        ("limit-cycle", {"h": 5e-324}, "coexistence", "stable spiral"),
        ("limit-cycle", {"K": HOPF * (1 - 1e-9)}, "coexistence", "stable spiral"),
        ("limit-cycle", {"K": HOPF}, "coexistence", "stable spiral"),
        ("limit-cycle", {"K": HOPF * (1 + 1e-9)}, "limit cycle", "unstable spiral"),
        ("limit-cycle", {"h": 0.85, "K": 1000}, "limit cycle", "unstable node"),
        ("damped", {"K": 35}, "predators die out", None),  # K = γ/δ
        ("damped", {"K": 35.001}, "coexistence", "stable node"),
        ("damped", {"K": 1e9}, "coexistence", "stable spiral"),
        ("default", {"harvest": 1}, "predators die out", None),
        ("default", {"harvest": 1.5}, "both die out", None),
        ("damped", {"harvest": 0.8}, "both die out", None),
        ("limit-cycle", {"harvest": 1}, "both die out", None),
        ("default", {"prey0": 0, "predator0": 0}, "empty", "centre"),
        ("default", {"prey0": 0}, "predators die out", "centre"),
        ("default", {"predator0": 0}, "prey grow without bound", "centre"),
        ("default", {"predator0": 0, "harvest": 1}, "prey alone", None),
        ("default", {"predator0": 0, "harvest": 2}, "both die out", None),
        ("damped", {"predator0": 0}, "prey alone", "stable spiral"),
        ("species-1-wins", {"prey0": 0}, "species 2 wins", None),
        ("species-2-wins", {"predator0": 0}, "species 1 wins", None),
        ("default", {"prey0": 10, "predator0": 10}, "at equilibrium", "centre"),
        ("head-start", {"prey0": 70 / 2.4, "predator0": 70 / 2.4}, "at equilibrium", "saddle"),
    ],
)
def test_degenerate_cases(system, preset, changes, leads_to, stability):
    edge = system(preset, **changes)
    found = report(Preset("edge", edge.model, edge.values))
    assert (found["outcome"], found["stability"]) == (leads_to, stability)
    assert (found["period"] is not None) == (leads_to == "limit cycle")
    json.dumps(found, allow_nan=False)


def test_equilibria_include_the_origin_and_the_boundaries(system):
    assert [(each.point, each.stability) for each in equilibria(system("head-start"))] == [
        ((0, 0), "unstable node"),
        ((70, 0), "stable node"),
        ((0, 70), "stable node"),
        (approx((70 / 2.4, 70 / 2.4)), "saddle"),
    ]


def test_a_zero_eigenvalue_is_degenerate(system):
    assert equilibria(system("damped", K=35))[1].stability == "degenerate"
    assert equilibria(system("default", harvest=1))[0].stability == "degenerate"


def test_a_centre_has_no_real_part_and_the_textbook_small_period(system):
    bay = system("hudson-bay", harvest=0.1)
    frequency = math.sqrt((0.5469 - 0.1) * (0.8001 + 0.1))
    assert [value.real for value in coexistence(equilibria(bay)).eigenvalues] == [0, 0]
    assert small_period(equilibria(bay)) == approx(2 * math.pi / frequency)
    assert small_period(equilibria(system("coexistence"))) is None


def test_a_large_capacity_still_spirals_in(system):
    eigenvalues = coexistence(equilibria(system("slow-spiral"))).eigenvalues
    assert eigenvalues == approx((-0.07 + 0.676j, -0.07 - 0.676j), abs=1e-3)


def test_a_population_below_the_floor_is_still_present(system):
    assert outcome(system("default"), State((1e-300, 1e-300), (-5000, -5000))) == "cycles"


@pytest.mark.parametrize("model", [name for name, each in models().items() if each.closed_forms])
def test_any_values_within_the_hard_limits_give_valid_json(random_system, model):
    generator = random.Random(1)
    for _ in range(40):
        wild = random_system(models()[model], generator, hard=True)
        found = report(Preset("wild", wild.model, wild.values))
        json.dumps(found, allow_nan=False)
        assert found["stability"] != "degenerate"
        assert found["period"] or found["outcome"] != "cycles"
