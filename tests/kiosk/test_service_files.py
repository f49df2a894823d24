import configparser
import os
import shlex
import subprocess

import pytest

from lvgame.base.assets import ASSETS

UNIT, ENTRY = ASSETS / "service" / "lvgame.service", ASSETS / "service" / "lvgame.desktop"


@pytest.fixture
def at_home(tmp_path):
    """An environment whose home has lvgame where the technician's page puts it."""
    program = tmp_path / "lvgame" / "bin" / "lvgame"
    program.parent.mkdir(parents=True)
    program.write_text('#!/bin/sh\necho "$PWD" "$@"\n')
    program.chmod(0o755)
    return os.environ | {"HOME": str(tmp_path), "XDG_RUNTIME_DIR": str(tmp_path)}


def run(command, environment):
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=60)
    return done.returncode, done.stdout + done.stderr


def test_systemd_accepts_the_unit(at_home, require):
    require("systemd-analyze")
    status, output = run(["systemd-analyze", "--user", "verify", UNIT], at_home)
    assert status == 0, output
    assert "lvgame" not in output  # an unknown setting is only a warning


def test_the_autostart_entry_is_valid(at_home, require):
    require("desktop-file-validate")
    assert run(["desktop-file-validate", ENTRY], at_home) == (0, "")


def test_the_autostart_entry_starts_the_kiosk_at_home(at_home, require):
    require("sh")
    entry = configparser.ConfigParser()
    entry.read(ENTRY)
    _, output = run(shlex.split(entry["Desktop Entry"]["Exec"]), at_home)
    assert output == f"{at_home['HOME']} kiosk --config lvgame.toml\n"
