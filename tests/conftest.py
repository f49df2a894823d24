"""Real screens for the tests that need a window."""

import os
import shutil
import subprocess
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

# As in the command line. On a busy machine numpy's threads wait for each other in every product.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

_SCREENS = {"xvfb", "desktop", "xorg", "xephyr", "weston"}
_XORG_CONFIG = """
Section "ServerFlags"
    Option "AutoAddDevices" "false"
    Option "AutoAddGPU" "false"
EndSection
Section "Device"
    Identifier "card"
    Driver "dummy"
    VideoRam 64000
EndSection
Section "Monitor"
    Identifier "monitor"
    HorizSync 5-200
    VertRefresh 5-200
EndSection
Section "Screen"
    Identifier "screen"
    Device "card"
    Monitor "monitor"
    DefaultDepth 24
    SubSection "Display"
        Depth 24
        Modes "800x600"
    EndSubSection
EndSection
"""


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if _SCREENS & set(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.slow)


def _require(*programs):
    """.ci/run has installed them all, so there a skip would hide a test."""
    if missing := [program for program in programs if not shutil.which(program)]:
        (pytest.fail if os.environ.get("LVGAME_NO_SKIPS") else pytest.skip)(f"needs {missing}")


def _until(condition, what):
    deadline = time.monotonic() + 40
    while not condition():
        assert time.monotonic() < deadline, f"{what} did not start"
        time.sleep(0.02)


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
def require():
    return _require


@pytest.fixture
def run_beside():
    """Starts another program, which ends with the test."""
    with ExitStack() as started:

        def run(command, environment, **options):
            _require(command[0])
            quiet = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL}
            return started.enter_context(_running(command, env=environment, **quiet | options))

        yield run


@pytest.fixture
def x_server(no_screen, run_beside):
    def start(command, environment=no_screen):
        _require("xdotool")
        command = [*command, "-displayfd", "1", "-nolisten", "tcp", "-noreset"]
        server = run_beside(command, environment, stdout=subprocess.PIPE, text=True)
        number = server.stdout.readline().strip()
        assert number, f"{command[0]} did not start"
        return {**no_screen, "DISPLAY": f":{number}"}

    return start


@pytest.fixture
def xvfb(x_server):
    """The environment of a fresh 1280x720 screen with no window manager."""
    return x_server(["Xvfb", "-screen", "0", "1280x720x24"])


@pytest.fixture
def xorg(x_server, tmp_path):
    """A whole X server, whose outputs DUMMY0, DUMMY1 and so on have modes. The first is 800x600."""
    (tmp_path / "xorg.conf").write_text(_XORG_CONFIG)
    files = ["-config", tmp_path / "xorg.conf", "-logfile", tmp_path / "xorg.log"]
    return x_server(["Xorg", *files, "-novtswitch", "-sharevts"])


@pytest.fixture
def xephyr(x_server, xvfb):
    """A 640x480 screen that can be rotated."""
    return x_server(["Xephyr", "-screen", "640x480"], xvfb)


@pytest.fixture
def openbox(run_beside, tmp_path_factory):
    """Starts the window manager on a screen."""

    def start(screen):
        home = tmp_path_factory.mktemp("openbox")
        command = ["openbox", "--sm-disable", "--startup", "touch ready"]
        run_beside(command, {**screen, "HOME": str(home)}, cwd=home)
        _until((home / "ready").exists, "openbox")
        return screen

    return start


@pytest.fixture
def desktop(xvfb, openbox):
    """A 1280x720 screen with a window manager."""
    return openbox(xvfb)


class Weston:
    """A Wayland compositor, whose one 800x600 output is the top left of the X screen `host`."""

    def __init__(self, host, run_beside, folder):
        self.host, self._run_beside, self._socket = host, run_beside, Path(folder, "wayland-1")
        self._settings = {"XDG_RUNTIME_DIR": folder, "HOME": folder}
        self.clients = {**host, **self._settings, "WAYLAND_DISPLAY": self._socket.name}
        del self.clients["DISPLAY"]

    def start(self):
        command = "weston --backend=x11-backend.so --use-pixman --no-config --idle-time=0"
        command += f" --width=800 --height=600 --socket={self._socket.name}"
        self._socket.unlink(missing_ok=True)
        self.process = self._run_beside(command.split(), self.host | self._settings)
        _until(self._socket.exists, "weston")
        # With no window manager, X sends the keys to whatever is under the pointer.
        subprocess.run(["xdotool", "mousemove", "799", "300"], env=self.host, check=True)


@pytest.fixture
def weston(xvfb, run_beside):
    """Not started yet."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:  # a socket's path must be short
        yield Weston(xvfb, run_beside, folder)
