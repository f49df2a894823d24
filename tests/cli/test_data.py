"""`lvgame fit`, `--data`, and a config's preset with a data file."""

import json
import re
import tomllib
from pathlib import Path

import numpy as np
import pygame
import pytest

import lvgame
from lvgame.cli.commands import fit as command
from lvgame.config.last_good import KioskConfig
from lvgame.config.load import load_settings
from lvgame.model.presets import find_model
from tests.fitting.runs import RATES, as_csv, noisy

HOSTILE = '=Hares\\ "{x}" #\'é'


@pytest.fixture
def counts(tmp_path):
    """In days and thousands, the predator first, with a gap."""
    times, counts = noisy()
    counts[1, 3] = np.nan
    header = 'day,Lynx (pelts),"{}"'.format(HOSTILE.replace('"', '""'))
    path = tmp_path / "park.csv"
    path.write_text(as_csv(times * 50, counts[::-1] * 1000, header, 16), encoding="utf-8")
    return path


def test_the_command_prints_what_the_function_returns(run, counts):
    found = json.loads(run("fit park.csv --json").out)
    assert (
        found
        == lvgame.fit(counts)
        == lvgame.fit(counts, time=1, species=(3, "lynx")) | {"notes": found["notes"]}
    )
    assert (found["model"], found["points"], found["r2"]) == ("classic", 79, 1)
    assert found["species"] == [HOSTILE, "Lynx (pelts)"]
    assert found["parameters"]["alpha"] == pytest.approx(RATES["alpha"] / 50, rel=1e-5)
    assert (found["held"], found["time"]["origin"]) == (["harvest"], 16)


def test_the_readable_form_names_a_bad_fit(run, counts):
    status, out, _ = run("fit park.csv --set alpha=1/500 --set beta=1e-5 --set gamma=1e-4")
    assert status == 0
    for words in ("Time is 'day'", "1 gap", "t = 0 is 16", "held", "a poor fit", "fits badly"):
        assert words in out


@pytest.mark.parametrize("model", ["classic", "logistic"])
def test_the_written_file_replays_the_counts_without_the_data_file(run, render, counts, model):
    assert run(f"fit park.csv --model {model} --out fit.toml").status == 0
    counts.unlink()
    path = counts.with_name("fit.toml")
    assert tomllib.loads(path.read_text("utf-8"))["species"]["prey"]["name"] == HOSTILE
    seen = find_model(path, {}).observed
    assert (len(seen.of(0)[0]), len(seen.of(1)[0]), seen.time_at_t0) == (40, 39, 16)
    *_, last = lvgame.simulate(model=path, until=seen.times[-1])
    assert last[1:] == pytest.approx([each[-1] for each in seen.counts], rel=1e-3)
    assert render("--model fit.toml --kiosk --seconds 0.2")["frame"] == 12
    counts.with_name("c.toml").write_text('own_presets.ours.model = "fit.toml"')
    assert load_settings(counts.with_name("c.toml")).presets["ours"].observed.times == seen.times


def test_the_plot_shows_each_species_curve(run, counts):
    assert run("fit park.csv --plot fit.png --lang de").status == 0
    pixels = pygame.surfarray.array3d(pygame.image.load(counts.with_name("fit.png")))
    for half, colour in zip(
        np.split(pixels, [580], axis=1), ((92, 255, 192), (255, 75, 58)), strict=True
    ):
        assert (half == colour).all(axis=2).any(axis=1).mean() > 0.8  # right across the picture


def test_progress_is_shown_and_an_interrupted_fit_writes_nothing(run, counts, monkeypatch):
    def show(self, share, r2, shown=command._Progress.show):
        shown(self, share, r2)
        if share > 0.2:
            raise KeyboardInterrupt

    monkeypatch.setattr(command, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(command._Progress, "show", show)
    status, out, err = run("fit park.csv --json --out fit.toml")
    assert (status, out) == (130, "")
    assert "fitting: 0%" in err and "interrupted" in err
    assert not counts.with_name("fit.toml").exists()


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ("fit", "needs a file"),
        ("fit none.csv", "none.csv: cannot be read"),
        ("fit park.csv more.csv", "unexpected"),
        ("fit park.csv --out park.csv", "must name a .toml"),
        ("fit park.csv --plot no/a.png", "folder does not exist"),
        ("fit park.csv --species 2", "needs 2 different columns"),
        ("fit park.csv --time week", "no column is 'week'"),
        ("fit park.csv --set dt=0.1", "no step"),
        ("render --out a.png --time day", "needs --data"),
    ],
)
def test_bad_input(run, counts, words, complaint):
    status, out, err = run(words)
    assert (status, out) == (2, "")
    assert complaint in err


def test_play_starts_from_the_first_counts_and_stays_on_their_scale(run, counts):
    def populations(flags):
        words = f"render --out a.png --status a.json --size 480x320 --data park.csv {flags}"
        assert run(words).status == 0
        return [*json.loads(counts.with_name("a.json").read_text())["populations"].values()]

    assert populations("--seconds 0") == pytest.approx([50_000, 9000])
    assert populations("--seconds 0 --species 2,3 --set y0=7") == pytest.approx([9000, 7])
    prey, lynx = populations("--seconds 2 --model holling --keys 0.1:shift+r")
    assert 5000 < prey < 80_000 and 5000 < lynx < 50_000 and prey != pytest.approx(50_000, rel=0.1)


def test_a_configs_data_file_outlives_its_loss(counts, tmp_path):
    config = tmp_path / "c.toml"
    config.write_text(
        '[own_presets.park]\ndata = { file = "park.csv", species = [3, "Lynx"] }\n'
        'prey = "Hares"\nparameters = { alpha = 0.018 }'
    )
    kiosk = KioskConfig(config, tmp_path / "state")
    preset = kiosk.load().presets["park"]
    kiosk.keep()
    assert (preset.values["alpha"], preset.values["prey0"]) == (0.018, 50_000)
    assert [preset.texts[f"species.{name}"][""] for name in preset.model.names] == ["Hares", "Lynx"]
    assert all(gauge.span[1] < 1e-4 for gauge in preset.model.rates if gauge.name == "beta")
    counts.unlink()
    assert kiosk.load().presets["park"].observed.of(1) == preset.observed.of(1)
    assert "park.csv: cannot be read" in kiosk.mistake


def test_a_preset_keeps_both_its_model_file_and_its_data_file(counts, tmp_path):
    model, config = tmp_path / "own.toml", tmp_path / "c.toml"
    model.write_text(
        'equations = { x = "r*x*(1 - x/K) - a*x*y", y = "b*x*y - y" }\n'
        "parameters = { r = 1, K = 100, a = 0.1, b = 0.05 }\nstart = { x = 30, y = 5 }"
    )
    config.write_text('[own_presets.park]\nmodel = "own.toml"\ndata = "park.csv"')
    kiosk = KioskConfig(config, tmp_path / "state")
    before = kiosk.load().presets["park"]
    kiosk.keep()
    counts.unlink()
    model.unlink()
    after = kiosk.load().presets["park"]
    assert kiosk.mistake and after.values == before.values
    assert after.values["K"] > after.values["x0"] == 50_000


def test_the_teachers_example_prints_what_its_page_shows(run, tmp_path):
    page = (Path(__file__).parents[2] / "docs" / "data.md").read_text("utf-8")
    table, shown = re.findall(r"```(?:csv|text)\n(.*?)```", page, re.S)
    (tmp_path / "park.csv").write_text(table)
    assert run("fit park.csv").out == shown
