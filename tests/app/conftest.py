import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import pytest

from lvgame.device.screen.display import Display


@pytest.fixture
def display():
    display = Display.offscreen((480, 320))
    yield display
    display.close()


class Program:
    """lvgame as a real process, in a process group of its own."""

    def __init__(self, words, environment, folder):
        self.environment = environment | {"TMPDIR": str(folder)}
        self.state = folder / "state"
        self._output = folder / f"output-{time.monotonic_ns()}"
        with self._output.open("wb") as output:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "lvgame", "--state-dir", "state", *words.split()],
                env=self.environment,
                cwd=folder,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )

    @property
    def output(self):
        return self._output.read_text()

    def until(self, condition):
        deadline = time.monotonic() + 40
        while not (result := condition()):
            assert time.monotonic() < deadline, f"it never happened; it said:\n{self.output}"
            time.sleep(0.03)
        return result

    def status(self, condition=bool):
        """Waits for a kiosk's status that meets the condition."""

        def matching():
            with suppress(FileNotFoundError):
                status = json.loads((self.state / "status.json").read_text())
                return condition(status) and status

        return self.until(matching)

    def xdotool(self, commands):
        command = ["xdotool", *commands.split()]
        return subprocess.run(command, env=self.environment, capture_output=True, text=True).stdout

    def has_size(self, size):
        self.until(lambda: f": {size}\n" in self.xdotool("getwindowfocus -f getwindowgeometry"))

    def ends(self):
        """The exit status, once no process of its group is left."""
        status = self.process.wait(40)
        with pytest.raises(ProcessLookupError):
            os.killpg(self.process.pid, 0)
        return status


@pytest.fixture
def start(tmp_path):
    if sys.platform != "linux":
        pytest.skip("uses process groups and X")
    started = []

    def start(words, environment):
        started.append(Program(words, environment, tmp_path))
        return started[-1]

    yield start
    for program in started:
        if program.process.poll() is None:
            os.killpg(program.process.pid, signal.SIGKILL)
            program.process.wait()
