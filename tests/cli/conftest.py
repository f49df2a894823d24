import json
from typing import NamedTuple

import pytest

from lvgame.cli.main import main


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Runs a command line in this process, in an empty folder. The first text is split up."""
    monkeypatch.chdir(tmp_path)

    def run(words, *more):
        try:
            status = main([*words.split(), *more])
        except SystemExit as leaving:
            status = leaving.code
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture
def render(run, tmp_path):
    """Renders a small picture, and returns the final status."""

    def render(words, keys=""):
        outcome = run(f"render --out a.png --status a.json --size 480x320 {words} --keys", keys)
        assert outcome == (0, "", "")
        return json.loads((tmp_path / "a.json").read_text())

    return render
