"""What a museum stored with release a82ed55 opens, whole."""

import json
import shlex
import shutil
from datetime import date

import pytest

from lvgame.game.scores import Scores
from tests.release.commands import MUSEUM, run


def titles(flags=""):
    return {p["id"]: p["title"] for p in run(f"presets --json {{config}} {flags}")["out"]}


@pytest.mark.parametrize("name", ["lvgame.toml", "example.toml"])
def test_a_config_is_still_valid(name):
    assert run(f"check --config {shlex.quote(str(MUSEUM / name))}")["exit"] == 0


def test_a_museums_presets_beat_built_in_ones_of_the_same_id():
    own = {
        "kelp-forest": "Our kelp",
        "hunt": "The night hunt",
        "islands": "Two finches",
        "chaos": "Wild swings",
    }
    assert own.items() <= titles().items()


def test_a_museums_words_are_still_shown():
    assert titles()["default"] == "Round and round"
    assert titles("--lang de")["hudson-bay"] == "Unsere Felle"
    assert titles("--lang de")["kelp-forest"] == "Unser Tang"


@pytest.mark.parametrize("language", ["en-gb", "de"])
def test_every_screen_plays_in_a_museums_language(language):
    keys = "0.1:i 0.3:p 0.5:h 0.7:escape 0.9:return 1.1:escape 1.3:m 1.5:m"
    command = f"render --out {{out}}/a.png --seconds 1.7 {{config}} --lang {language}"
    assert run(f"{command} --keys '{keys}'")["exit"] == 0


def test_scores_are_read_and_outlast_a_new_one(tmp_path):
    path = shutil.copy(MUSEUM / "scores.json", tmp_path / "scores.json")
    stored = json.loads(path.read_text())["challenges"]
    Scores(path).add("fishing-fleet", "NEW", 1, 1)
    scores = Scores(path)
    assert len(stored) == 5
    for challenge, rows in stored.items():
        kept = [vars(e) | {"day": e.day.isoformat()} for e in scores.best(challenge)]
        for row, entry in zip(rows, kept[: len(rows)], strict=True):
            assert row.items() <= entry.items()


def test_counts_carry_on_in_the_same_file(tmp_path):
    month = f"{date.today():%Y-%m}"
    (released,) = MUSEUM.glob("counts-*.csv")
    lines = released.read_text("utf-8-sig").replace("2026-12-21", f"{month}-01").splitlines()
    path = tmp_path / f"counts-{month}.csv"
    path.write_bytes(released.read_bytes().replace(b"2026-12-21", f"{month}-01".encode()))
    (tmp_path / "idle.toml").write_text("idle_seconds = 2")
    config, state = (shlex.quote(str(each)) for each in (tmp_path / "idle.toml", tmp_path))
    soak = f"soak --hours 0.005 --size 480x320 --config {config} --state-dir {state}"
    assert run(soak)["exit"] == 0

    def amounts(rows):
        return {tuple(row.split(",")[:3]): float(row.split(",")[3]) for row in rows[1:]}

    then, now = amounts(lines), amounts(path.read_text("utf-8-sig").splitlines())
    assert all(now[key] >= amount for key, amount in then.items())
    assert sum(now.values()) > sum(then.values())
    assert not list(tmp_path.glob("*damaged*"))
