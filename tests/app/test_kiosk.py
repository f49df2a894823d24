"""`lvgame kiosk`: the real supervisor with the real game."""

import os
import signal
from pathlib import Path

import pytest

SMALL = "kiosk --windowed --size 480x320"
JUMPING_CLOCK = """
import itertools, time
real, jumps = time.time, itertools.cycle((-86_400, 0, 40_000_000))
time.time = lambda: real() + next(jumps)
time.time_ns = lambda: int(time.time() * 1e9)
"""


@pytest.fixture
def unseen(no_screen):
    return no_screen | {"SDL_VIDEODRIVER": "dummy"}


def replaced_after(kiosk, number):
    pid = kiosk.status()["pid"]
    kiosk.until(lambda: f"running as process {pid}" in kiosk.output)
    os.kill(pid, number)
    status = kiosk.status(lambda status: status["pid"] != pid)
    assert not Path(f"/proc/{pid}").exists()
    return status


@pytest.mark.slow
def test_a_killed_signalled_or_frozen_game_comes_back_and_sigterm_ends_all(start, unseen):
    kiosk = start(SMALL, unseen)
    for number in (signal.SIGKILL, signal.SIGTERM, signal.SIGSTOP):
        assert replaced_after(kiosk, number)["scene"] == "attract"
    second = start(SMALL, unseen)
    assert second.ends() == 1
    assert "already running" in second.output
    kiosk.process.terminate()
    assert kiosk.ends() == 0
    log = (kiosk.state / "supervisor.log").read_text()
    assert all(words in log for words in ("signal 9", "status 75", "frozen", "live.py"))


def test_a_config_broken_meanwhile_does_not_stop_a_restart(start, unseen, tmp_path):
    (tmp_path / "c.toml").write_text("density = 9\nchallenges = []\nplaylist = ['damped']")
    kiosk = start(f"{SMALL} --config c.toml", unseen)
    kiosk.status()
    (tmp_path / "c.toml").write_text("density = ")
    assert replaced_after(kiosk, signal.SIGKILL)["preset"] == "damped"
    os.killpg(kiosk.process.pid, signal.SIGINT)  # as Ctrl+C does
    assert kiosk.ends() == 0
    assert "last config that worked" in (kiosk.state / "game.log").read_text()


@pytest.mark.slow
def test_at_boot_a_faulty_config_is_refused_or_else_replaced_by_the_last_good(
    start, unseen, tmp_path
):
    config, words = tmp_path / "c.toml", f"{SMALL} --config c.toml"
    config.write_text("densty = 9")
    for _ in range(2):
        refused = start(words, unseen)
        assert (refused.ends(), refused.output.count("\n")) == (2, 1)
    assert refused.status()["problems"] == ["faulty-config", "not-running"]
    assert (refused.state / "supervisor.log").read_text().count("densty") == 1

    pid = None
    for text in ("challenges = []\nplaylist = ['damped']\n", "", "densty = 9"):
        config.write_text(text)
        kiosk = start(words, unseen)
        status = kiosk.status(lambda status, old=pid: status["pid"] != old)
        assert status["preset"] == "damped"
        assert status["problems"] == ([] if "damped" in text else ["faulty-config"])
        kiosk.process.terminate()
        assert kiosk.ends() == 0
        pid = status["pid"]
    log = (kiosk.state / "game.log").read_text()
    assert [log.count(said) for said in ("is empty", "densty", "faulty-config")] == [1, 1, 2]


def test_only_staff_can_leave(start, desktop):
    kiosk = start("kiosk", desktop)
    pid = kiosk.status(lambda status: status["scene"] == "attract")["pid"]
    kiosk.has_size("1280x720")
    kiosk.xdotool("key --delay 50 z Escape Escape Tab alt+F4 F11 F12 e ctrl+q space")
    status = kiosk.status(lambda status: status["paused"])
    assert (status["pid"], status["scene"]) == (pid, "explore")
    kiosk.has_size("1280x720")
    kiosk.xdotool("key ctrl+shift+q")
    assert kiosk.ends() == 0
    assert not list(kiosk.state.glob("lvgame-*"))
    assert ",visits,,1," in next(kiosk.state.glob("counts-*.csv")).read_text(encoding="utf-8")


def test_an_unusable_state_directory_neither_stops_play_nor_restarts_it(start, xvfb, tmp_path):
    (tmp_path / "state").write_text("a file")
    kiosk = start(SMALL, xvfb)
    kiosk.until(lambda: "running as process" in kiosk.output)
    kiosk.until(lambda: "problem: state-unwritable" in kiosk.output)
    kiosk.xdotool("key z sleep 1.2 key ctrl+shift+q")
    assert kiosk.ends() == 0
    assert kiosk.output.count("running as process") == 1
    assert "Traceback" not in kiosk.output


def test_it_waits_for_a_display(start, no_screen):
    kiosk = start("kiosk", no_screen)
    kiosk.until(lambda: "waiting for a display" in kiosk.output)
    assert kiosk.status()["problems"] == ["no-screen", "not-running"]
    kiosk.process.terminate()
    assert kiosk.ends() == 0


def test_changes_of_the_system_clock_disturb_nothing(start, unseen, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(JUMPING_CLOCK)
    path = os.pathsep.join(filter(None, (str(tmp_path), unseen.get("PYTHONPATH"))))
    kiosk = start(f"{SMALL} --challenge fishing-fleet", unseen | {"PYTHONPATH": path})
    first = kiosk.status()
    later = kiosk.status(lambda status: status["frame"] > first["frame"] + 70)
    assert (later["pid"], later["scene"]) == (first["pid"], "challenge")  # no idle reset
    kiosk.process.terminate()
    assert kiosk.ends() == 0
