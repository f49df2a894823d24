"""A script written against release a82ed55 keeps working. Later releases may only add."""

import json
import math

import pytest

import lvgame
from tests.release import commands

PRINTED = json.loads((commands.HERE / "printed.json").read_text())
ATTRACT_CHOOSES = ("density", "particles")
WORDS = ("title", "caption")  # of built-in presets, which may be reworded


def assert_kept(then, now, where="", values=True):
    """Every field is still there, with the same value or at least the same type."""
    if isinstance(then, dict):
        for key, value in then.items():
            assert key in now, f"{where} lost {key}"
            assert_kept(value, now[key], f"{where}.{key}", values and key not in WORDS)
    elif isinstance(then, list) and then and isinstance(then[0], dict) and "id" in then[0]:
        ids = [entry["id"] for entry in then]
        assert_kept({e["id"]: e for e in then}, {e["id"]: e for e in now}, where, values)
        assert now[0]["id"] == ids[0]
        assert {e["id"] for e in now} >= set(ids)
    elif isinstance(then, list):
        assert len(now) == len(then), where
        for index, (before, after) in enumerate(zip(then, now, strict=True)):
            assert_kept(before, after, f"{where}[{index}]", values)
    elif not values:
        numbers = isinstance(then, int | float) and isinstance(now, int | float)
        assert numbers or then is None or type(now) is type(then), where
    elif isinstance(then, float):
        tiny = 1e-9 if "eigenvalues" in where else 0
        assert math.isclose(now, then, rel_tol=1e-6, abs_tol=tiny), f"{where}: {now} != {then}"
    else:
        assert now == then, where


@pytest.mark.parametrize("command", commands.COMMANDS)
def test_a_command_prints_what_it_did(command):
    then, now = dict(PRINTED[command]), commands.run(command)
    if command.startswith("analyze") and "--json" not in command and not then["exit"]:
        del then["out"]
        assert all(line in now["out"] for line in PRINTED[command]["out"][1:])  # after the title
    if "--kiosk" in command:  # how full attract mode makes the field is its own choice
        then["status"] = {k: v for k, v in then["status"].items() if k not in ATTRACT_CHOOSES}
    assert_kept(then, now)


@pytest.mark.parametrize("command", commands.SHAPES)
def test_a_command_keeps_its_fields(command):
    then, now = json.loads(json.dumps(PRINTED[command])), commands.run(command)
    assert now["exit"] == 0
    if "status" in then:
        assert now["status"]["scene"] == "challenge"
        then["status"]["parameters"] = {}  # a game's model is one of its rules
    if "scenes" in then["out"]:
        then["out"]["scenes"] = {}
    assert_kept(then, now, values=False)


def test_the_python_api_returns_what_it_did():
    then = PRINTED["python"]
    assert_kept(then, commands.calls(then["analyze"]))


def test_the_python_api_keeps_its_names_and_errors():
    released = {"InputError", "RunError", "__version__", "analyze", "presets", "simulate"}
    assert released <= set(lvgame.__all__)
    assert issubclass(lvgame.InputError, ValueError)
    assert issubclass(lvgame.RunError, RuntimeError)
    t, prey, predator = row = next(lvgame.simulate(until=1))
    assert (t, prey, predator) == (row.t, row.prey, row.predator) == (0, 15, 8)
    with pytest.raises(lvgame.InputError):
        lvgame.simulate(until=-1)
    with pytest.raises(lvgame.RunError):
        list(lvgame.simulate(until=1000, every=500, parameters={"predator0": 0}))


@pytest.mark.parametrize("kind", ["", "config", "service", "autostart", "language"])
def test_check_prints_each_example(kind):
    printed = commands.run(f"check --example {kind}")
    assert printed["exit"] == 0
    assert len(printed["out"]) > 5
