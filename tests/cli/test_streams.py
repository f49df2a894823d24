"""The command as a process: its streams and its exit status."""

import json
import os
import subprocess
import sys
import tomllib

import pytest

from lvgame.base.assets import ASSETS
from lvgame.base.language import shipped_text
from lvgame.model.presets import shipped_presets

LVGAME = [sys.executable, "-m", "lvgame"]


def lvgame(words, env=None, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([*LVGAME, *words.split()], env=env, timeout=60, **options)


def test_a_closed_pipe_is_no_error():
    command = [*LVGAME, "simulate", "--until", "1e6"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().strip() == b"t,prey,predator"
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_a_full_disk_is_an_error():
    with open("/dev/full", "wb") as full:  # noqa: PTH123
        done = lvgame("presets", stdout=full)
    assert (done.returncode, done.stderr.count(b"\n")) == (1, 1)
    assert b"No space left" in done.stderr


def test_a_terminal_without_greek():
    legacy = os.environ | {"PYTHONIOENCODING": "ascii"}
    assert len(lvgame("presets", legacy).stdout.splitlines()) == len(shipped_presets())
    done = lvgame("analyze --set ω=1", legacy)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)


@pytest.mark.parametrize(
    ("kind", "original"),
    [("config", (ASSETS / "example.toml").read_text("utf-8")), ("language", shipped_text("en"))],
    ids=["config", "language"],
)
def test_examples_survive_a_legacy_code_page(kind, original):
    printed = lvgame(f"check --example {kind}", os.environ | {"PYTHONIOENCODING": "cp1252"}).stdout
    assert tomllib.loads(printed.decode("ascii")) == tomllib.loads(original)


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/stdout")
def test_the_status_can_be_added_to_a_log_with_no_banner(tmp_path):
    log = tmp_path / "log"
    log.write_text("earlier\n")
    quiet = {name: value for name, value in os.environ.items() if not name.startswith("PYGAME")}
    with log.open("a") as stdout:
        words = "render --out a.png --seconds 0 --size 320x320 --status /dev/stdout"
        done = lvgame(words, quiet, stdout=stdout, cwd=tmp_path)
    earlier, status = log.read_text().splitlines()
    assert (earlier, json.loads(status)["frame"], done.stderr) == ("earlier", 1, b"")


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere there is always a display")
def test_without_a_display_it_names_render(no_screen, tmp_path):
    done = lvgame("--state-dir state", no_screen, cwd=tmp_path)
    assert (done.returncode, done.stdout, done.stderr.count(b"\n")) == (1, b"", 1)
    assert b"lvgame render" in done.stderr


def test_the_supervisor_and_the_calculator_need_no_pygame():
    imports = "; ".join(f"import lvgame.cli.commands.{name}" for name in ("kiosk", "simulate"))
    code = f"import sys; {imports}; sys.exit('pygame' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
