import shutil
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow


class Window:
    def __init__(self, process, environment):
        self.process, self.environment = process, environment

    def do(self, commands):
        subprocess.run(["xdotool", *commands.split()], env=self.environment, check=True)

    def until(self, last):
        """What the probe prints before `last`."""
        lines = []
        while (line := self.process.stdout.readline()).strip() != last:
            assert line, f"never printed {last!r} after {lines}"
            lines.append(line.strip())
        return lines


@contextmanager
def probe(environment):
    command = [sys.executable, str(Path(__file__).with_name("window_probe.py"))]
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as process:
        try:
            window = Window(process, environment)
            window.until("1280x720")
            yield window
        finally:
            process.kill()


@pytest.mark.parametrize("screen", ["xvfb", "desktop"])
def test_full_screen_to_a_window_and_back(screen, request):
    with probe(request.getfixturevalue(screen)) as window:
        window.do("keydown F11 sleep 1 keyup F11 key z")
        lines = window.until("add_prey")
        assert (lines.count("fullscreen"), lines[-1]) == (1, "1024x576")
        window.do("getwindowfocus -f windowsize 50 40")
        window.until("320x320")
        window.do("getwindowfocus -f windowsize 700 400")
        window.until("700x400")
        window.do("sleep 0.5 key F11")
        window.until("1280x720")
        time.sleep(1)
        window.do("mousemove 5 7 click 1")
        assert window.until("UP 5 7")[-1] == "DOWN 5 7"
        window.do("key F11")
        window.until("700x400")
        window.process.terminate()
        assert window.process.wait(10) == -signal.SIGTERM  # SDL has not taken the signal over


@pytest.mark.skipif(not shutil.which("setxkbmap"), reason="needs setxkbmap")
@pytest.mark.parametrize(
    ("layout", "keys"),
    [
        ("us", "plus minus 6 z period"),
        ("de", "plus minus 6 z period"),
        ("fr", "plus minus 6 z period"),
        ("ru", "plus minus 6 Cyrillic_ya period"),
    ],
)
def test_keys_work_on_real_layouts(xvfb, layout, keys):
    with probe(xvfb) as window:
        window.do("key F1")  # wakes the test keyboard, which would otherwise reset the layout
        window.until("help")
        subprocess.run(["setxkbmap", layout], env=xvfb, check=True)
        window.do(f"sleep 0.3 key --delay 200 {keys} Escape")  # in French, - and 6 are one key
        assert window.until("back") == ["faster", "slower", "preset_6", "add_prey", "step"]
