"""`bench` and `soak`."""

import json
import os
import sys
from itertools import count

import pygame
import pytest

from lvgame.device.screen.display import Display
from lvgame.game.challenges import CHALLENGES
from lvgame.game.scenes.scene import RoundScene, Scene
from lvgame.game.scenes.sheets import InputTest
from lvgame.view.view import View

BRIEF_SOAK = "soak --hours 0.002 --size 320x320 --nth 1"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def before_each_drawing(monkeypatch, mischief):
    draw = View.draw
    monkeypatch.setattr(View, "draw", lambda *arguments: (mischief(), draw(*arguments))[1])


def test_bench_holds_the_count_above_the_cap(run, tmp_path):
    (tmp_path / "c.toml").write_text("particle_cap = 100")
    status, out, _ = run("bench --particles 3000 --frames 5 --size 480x320 --config c.toml --json")
    found = json.loads(out)
    assert (status, found["particles"], found["size"], found["frames"]) == (0, 3000, [480, 320], 5)
    assert 0 < found["median_ms"] <= found["p99_ms"]
    assert found["ratio"] == pytest.approx(found["baseline_ms"] / found["median_ms"], abs=0.02)
    assert found["numpy_ratio"] == pytest.approx(
        found["mean_ms"] / found["numpy_mean_ms"], rel=0.05
    )


def test_bench_in_words(run):
    status, out, _ = run("bench --frames 2 --size 320x320")
    assert status == 0
    assert all(word in out for word in ("particles at 320x320", "median", "baseline", "ratio"))


@pytest.mark.slow
def test_a_short_soak_passes_and_keeps_the_kiosks_records(run, tmp_path):
    status, out, err = run("soak --hours 0.025 --seed 31 --state-dir state --json")
    assert (status, err) == (0, "")
    report = json.loads(out)
    assert sum(period["frames"] for period in report["periods"]) == pytest.approx(900, abs=8)
    assert {"attract", "explore", "menu", "challenge", "result"} <= set(report["scenes"])
    assert "visits" in next((tmp_path / "state").glob("counts-*.csv")).read_text(encoding="utf-8")


def test_the_soak_reports_an_exception_and_goes_on(run, monkeypatch):
    frames = count(-3)
    before_each_drawing(monkeypatch, lambda: 1 / next(frames))
    status, out, err = run(BRIEF_SOAK)
    assert (status, len(out.splitlines())) == (1, 10)
    assert "ZeroDivisionError" in err
    assert "raised an exception: 1" in err


@on_linux
def test_the_soak_notices_leaks(run, monkeypatch):
    files, memory = [], []

    def leak():
        files.append(os.open(os.devnull, os.O_RDONLY))
        memory.append(b"x" * 2_000_000)

    before_each_drawing(monkeypatch, leak)
    status, _, err = run(BRIEF_SOAK)
    for descriptor in files:
        os.close(descriptor)
    assert status == 1
    assert "memory_mb grew" in err
    assert "open_files grew" in err


def test_bench_times_frames_that_are_drawn_and_shown(run, monkeypatch):
    pictures, present = set(), Display.present

    def watch(display):
        colours = pygame.surfarray.array2d(display.canvas)
        if len(set(colours.flat)) > 100:  # the baseline has three
            pictures.add(colours.tobytes())
        present(display)

    monkeypatch.setattr(Display, "present", watch)
    assert run("bench --frames 6 --size 320x320").status == 0
    assert len(pictures) == 12  # as many again to warm up


@pytest.mark.slow
def test_bench_visits_every_kind_of_screen(run, monkeypatch):
    scenes, draw = set(), View.draw
    monkeypatch.setattr(View, "draw", lambda v, *a: (scenes.add(type(v._game.scene)), draw(v, *a)))
    status, out, _ = run("bench --screens --frames 2 --size 480x320 --quality low --json")
    found = json.loads(out)
    assert status == 0
    assert all(0 < row["mean_ms"] <= row["p99_ms"] for row in found)
    assert set(CHALLENGES) <= {row["screen"] for row in found}
    kinds = {*Scene.__subclasses__(), *RoundScene.__subclasses__()} - {RoundScene}
    own = {kind for kind in kinds if kind.__module__.startswith("lvgame")}
    assert own - scenes == {InputTest}  # which is the staff's
