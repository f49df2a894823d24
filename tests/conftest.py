"""Real screens for the tests that need a window."""

import os
import shutil
import subprocess
import time
from contextlib import contextmanager

import pytest


def _require(*programs):
    if missing := [program for program in programs if not shutil.which(program)]:
        pytest.skip(f"needs {' and '.join(missing)}")


@contextmanager
def _running(command, **options):
    with subprocess.Popen(command, stderr=subprocess.DEVNULL, **options) as process:
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(5)
            except subprocess.TimeoutExpired:
                process.kill()


@pytest.fixture
def no_screen():
    """The environment of a computer with no display, and a sound card that plays nowhere."""
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "SDL_")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(screens)}
    return {**kept, "SDL_AUDIODRIVER": "dummy"}


@pytest.fixture
def xvfb(no_screen):
    """The environment of a fresh 1280x720 screen with no window manager."""
    _require("Xvfb", "xdotool")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp"]
    with _running([*command, "-noreset"], stdout=subprocess.PIPE, text=True) as server:
        number = server.stdout.readline().strip()
        assert number, "Xvfb did not start"
        yield {**no_screen, "DISPLAY": f":{number}"}


@pytest.fixture
def desktop(xvfb, tmp_path_factory):
    """The same, with the openbox window manager running."""
    _require("openbox")
    home = tmp_path_factory.mktemp("openbox")
    command = ["openbox", "--sm-disable", "--startup", "touch ready"]
    environment = {**xvfb, "HOME": str(home)}
    with _running(command, env=environment, cwd=home, stdout=subprocess.DEVNULL):
        deadline = time.monotonic() + 20
        while not (home / "ready").exists():
            assert time.monotonic() < deadline, "openbox did not start"
            time.sleep(0.02)
        yield xvfb
