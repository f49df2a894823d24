"""Flags, the config, and what is said of mistakes."""

import json
import re
from pathlib import Path

import pytest

import lvgame
from lvgame.cli.grammar import COMMANDS, FLAGS

RENDER = "render --out a.png"


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("rendr", "did you mean 'render'?"),
        ("--windowed kiosc", "did you mean 'kiosk'?"),
        ("--sped 3", "did you mean '--speed'?"),
        ("simulate --untill=3", "did you mean '--until'?"),
        ("analyze --until 3", "belongs to: simulate"),
        ("simulate 5", "unexpected '5'"),
        ("simulate", "--until 50"),
        ("simulate --until", "--until"),
        ("simulate --until -1e5", "'-1e5'"),
        ("simulate --until -inf", "'-inf'"),
        ("simulate --until 1 --method rk5", "did you mean 'rk4'?"),
        ("simulate --until 1 --seed 1.5", "whole number"),
        ("analyze --preset defalt", "did you mean 'default'?"),
        ("analyze --model holing", "did you mean 'holling'?"),
        ("analyze --preset default --model holling", "give only one"),
        ("analyze --set alpha", "NAME=VALUE"),
        ("analyze --set =1", "NAME=VALUE"),
        ("analyze --set alpha=", "alpha must be a number"),
        ("analyze --set alpha=nan", "'nan'"),
        ("analyze --set alpah=1", "did you mean 'alpha'?"),
        ("presets --config missing.toml", "missing.toml"),
        ("presets --config=", "must be a path"),
        ("--speed 51", "0 to 50"),
        ("--density 0", "--density"),
        ("--lang xx", "choose from en"),
        ("--size 100x100", "320 to 8192"),
        ("--size big", "1920x1080"),
        ("--display -1", "0 to 15"),
        ("--challenge fishing", "did you mean 'fishing-fleet'?"),
        ("--autoplay", "needs --challenge"),
        ("kiosk --state-dir state --rotate 45", "90, 180, 270"),
        ("render", "--out picture.png"),
        ("render --out a.gif", ".png"),
        ("render --out missing/a.png --seconds 80000", "folder does not exist"),
        ("render --out %d/%d.png", "one frame number"),
        (f"{RENDER} --status . --seconds 80000", "directory"),
        (f"{RENDER} --status a.png", "same file"),
        (f"{RENDER} --seconds 1e9", "0 to 86400"),
        (f"{RENDER} --nth 2", "%04d"),
        ("render --out frames/%04d.png --keys 1:spcae", "did you mean 'space'?"),
        ("bench --particles 1e9", "1 to 2000000"),
        ("bench --particles 5 --density 5", "only one"),
        ("soak --hours 0", "--hours"),
        ("check --example servise", "did you mean 'service'?"),
        ("analyze" + " --json" * 1000, "1000 words"),
    ],
    ids=lambda text: text[:40],
)
def test_bad_input_gets_one_line_and_leaves_nothing_behind(run, tmp_path, words, said):
    status, out, err = run(words)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert said in err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_explains_its_flags(run, command):
    status, out, _ = run(f"{command} --help")
    assert status == 0
    assert all(flag in out for flag in COMMANDS[command].flags)
    assert run(f"help {command}").out == out


def test_the_manual_has_every_flag_and_no_other():
    manual = (Path(__file__).parents[2] / "docs/commands.md").read_text(encoding="utf-8")
    assert set(re.findall(r"`(--[a-z-]+)", manual)) == {*FLAGS, "--help", "--version"}


def test_version(run):
    assert run("--version") == (0, f"lvgame {lvgame.__version__}\n", "")


def test_set_takes_greek_commas_and_any_case_before_or_after_the_command(run):
    found = json.loads(run("--set α=1,5 analyze --json --set GAMMA=2 --set=Beta=.5").out)
    assert found["equilibrium"] == pytest.approx([2 / 0.1, 1.5 / 0.5])
    assert found["preset"] == "custom"


def test_a_value_is_never_taken_for_the_command(run, tmp_path):
    (tmp_path / "check").write_text("")
    assert len(json.loads(run("--config check presets --json").out)) == len(lvgame.presets())


def test_presets_of_one_model(run):
    listed = json.loads(run("presets --json --model competition").out)
    assert listed == [preset for preset in lvgame.presets() if preset["model"] == "competition"]


def test_simulate_passes_on_its_flags(run):
    lines = run("simulate --until 2 --every 1 --chance --seed 7 --density 9").out.splitlines()
    wanted = lvgame.simulate(until=2, every=1, chance=True, seed=7, density=9)
    assert [tuple(map(float, line.split(","))) for line in lines[1:]] == list(wanted)


def test_flags_beat_the_config_and_leave_the_rest_of_it(render, tmp_path):
    (tmp_path / "c.toml").write_text('presets = ["damped"]\nspeed = 20\ndensity = 2')
    keys = ("preset", "speed", "density")
    status = render("--seconds 0 --config c.toml")
    assert [status[key] for key in keys] == ["damped", 20, 2]
    status = render("--seconds 0 --config c.toml --preset coexistence --speed 2,5")
    assert [status[key] for key in keys] == ["coexistence", 2.5, 2]
    status = render("--seconds 0 --config c.toml --set K=77")
    assert (status["model"], status["parameters"]["K"]) == ("logistic", 77)
