"""play.py, with a stand-in for Python's venv and pip so that nothing is downloaded."""

import importlib.util
from pathlib import Path

import pytest


@pytest.fixture
def script(tmp_path, monkeypatch):
    """A copy of play.py in a new folder. `steps` lists what it did, and `failing` what fails."""
    copy = tmp_path / "play.py"
    copy.write_bytes((Path(__file__).parents[2] / "play.py").read_bytes())
    (tmp_path / "pyproject.toml").write_text("one")
    spec = importlib.util.spec_from_file_location("play", copy)
    script = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(script)
    script.steps, script.failing = [], None

    def succeeds(command):
        step = "venv" if "venv" in command else command[-1]
        script.steps.append(step)
        script.VENV.mkdir(exist_ok=True)
        (script.VENV / "pyvenv.cfg").touch()
        return step != script.failing

    script.succeeds, script.has_pip = succeeds, lambda: True
    script.hand_over = lambda arguments: script.steps.append(" ".join(arguments[-2:]))
    monkeypatch.chdir(tmp_path)
    return script


def test_it_installs_once_and_again_when_the_project_changes(script, tmp_path, capsys):
    for arguments in (["presets"], ["check"], ["test"], ["test", "-m", "slow"], ["check"]):
        script.main(arguments)
    (tmp_path / "pyproject.toml").write_text("two")
    script.main(["presets"])
    assert script.steps == [
        "venv", ".", "lvgame presets", "lvgame check", ".[test]", "-m not slow", "-m slow",
        "lvgame check", ".", "lvgame presets",
    ]  # fmt: skip
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize(("step", "advice"), [("venv", "python3-venv"), (".", "connection")])
def test_a_failed_step_says_what_to_do_and_is_tried_again(script, step, advice):
    script.failing = step
    with pytest.raises(SystemExit, match=advice):
        script.main(["check"])
    script.failing = None
    script.main(["check"])
    assert (script.steps.count(step), script.steps[-1]) == (2, "lvgame check")
