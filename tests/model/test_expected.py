"""Every preset against expected.csv, from an eighth-order adaptive solver at tolerance 1e-12."""

import csv
from pathlib import Path

import pytest
from pytest import approx

import lvgame

with Path(__file__).with_name("expected.csv").open(encoding="utf-8") as table:
    EXPECTED = {row["id"]: row for row in csv.DictReader(table)}


def figures(preset, *columns):
    return [float(cell) for column in columns if (cell := EXPECTED[preset][column])]


def test_the_table_covers_every_preset_of_the_four_first_models():
    first = ("classic", "logistic", "holling", "competition")
    assert {p["id"] for p in lvgame.presets() if p["model"] in first} == set(EXPECTED)


@pytest.mark.parametrize("preset", EXPECTED)
def test_states(preset):
    _, early, _, _, late = lvgame.simulate(preset, until=48, every=12)
    wanted = figures(preset, "x12", "y12", "x48", "y48")
    assert [*early[1:], *late[1:]] == approx(wanted, rel=1e-4, abs=0)


@pytest.mark.parametrize("preset", EXPECTED)
def test_analysis(preset):
    found = lvgame.analyze(preset)
    assert found["outcome"] == EXPECTED[preset]["outcome"]
    assert found["stability"] == (EXPECTED[preset]["stability"] or None)
    assert (found["equilibrium"] or []) == approx(figures(preset, "x_rest", "y_rest"), rel=1e-8)
    periods = [] if found["period"] is None else [found["period"]]
    assert periods == approx(figures(preset, "period"), rel=1e-7)
