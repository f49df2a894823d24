import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses signals and /proc")

GAME = Path(__file__).with_name("fake_game.py")
SUPERVISOR = """
import resource, sys
from pathlib import Path
from lvgame.kiosk.supervisor import Timing, supervise
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
sys.exit(supervise({command!r}, Path({state_dir!r}), Timing(**{timing!r})))
"""


def until(condition):
    deadline = time.monotonic() + 30
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return result


def alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


class Kiosk:
    def __init__(self, folder):
        self.folder = folder
        self.state_dir = folder / "state"
        self.started = []

    def start(self, order="play", command=None, **timing):
        self.order(order)
        source = SUPERVISOR.format(
            command=command or [sys.executable, str(GAME), str(self.folder), str(self.state_dir)],
            state_dir=str(self.state_dir),
            timing={"grace": 0.5, "first_delay": 0.01} | timing,
        )
        with (self.folder / "stderr").open("a") as stderr:
            supervisor = subprocess.Popen(
                [sys.executable, "-c", source],
                stderr=stderr,
                env=os.environ | {"TMPDIR": str(self.folder)},
                start_new_session=True,
            )
        self.started.append(supervisor)
        return supervisor

    def order(self, order):
        (self.folder / "order").write_text(order)

    def read(self, name):
        path = self.folder / name
        return path.read_text() if path.exists() else ""

    def pids(self, name="starts"):
        return [int(pid) for pid in self.read(name).split()]

    def playing(self, other_than=0):
        def newest():
            pids = re.findall(r"running as process (\d+)", self.read("stderr"))
            return pids and int(pids[-1]) != other_than and int(pids[-1])

        return until(newest)

    def logged(self, text, name="supervisor"):
        return until(lambda: text in self.read(f"state/{name}.log"))

    def status(self, **fields):
        def matching():
            status = json.loads(self.read("state/status.json") or "{}")
            return fields.items() <= status.items() and status

        return until(matching)

    def delays(self):
        return [float(d) for d in re.findall(r"restarting in (\S+) s", self.read("stderr"))]


@pytest.fixture
def kiosk(tmp_path):
    kiosk = Kiosk(tmp_path)
    yield kiosk
    for supervisor in kiosk.started:
        supervisor.terminate()
        supervisor.wait(30)


@pytest.mark.parametrize("name", ["SIGKILL", "SIGTERM", "SIGINT", "SIGSTOP"])
def test_a_game_that_is_signalled_comes_back(kiosk, name):
    kiosk.start(frozen=1.5)
    first = kiosk.playing()
    os.kill(first, getattr(signal, name))
    assert alive(kiosk.playing(other_than=first))
    assert not alive(first)


@pytest.mark.parametrize(
    ("order", "trace"),
    [("loop", "in endless_loop"), ("c-call", "in endless_c_call"), ("segfault", "Segmentation")],
)
def test_a_freeze_or_hard_crash_is_traced_and_replaced(kiosk, order, trace):
    kiosk.start(frozen=1)
    first = kiosk.playing()
    kiosk.order(order)
    kiosk.logged(trace)
    kiosk.order("play")
    kiosk.playing(other_than=first)
    assert not alive(first)


def test_a_game_that_never_starts_gets_longer_each_time(kiosk):
    kiosk.start("loop", starting=0.3, grace=0.1)
    kiosk.logged("no frame for 0.3 s")
    kiosk.logged("no frame for 0.6 s")


@pytest.mark.parametrize("name", ["SIGTERM", "SIGINT", "SIGHUP"])
@pytest.mark.parametrize("send", [os.kill, os.killpg], ids=["alone", "group"])
def test_a_signal_stops_the_kiosk_cleanly(kiosk, name, send):
    if signal.getsignal(signal.SIGHUP) == signal.SIG_IGN and name == "SIGHUP":
        pytest.skip("running under nohup")
    supervisor = kiosk.start(grace=20)
    game = kiosk.playing()
    send(supervisor.pid, getattr(signal, name))
    assert supervisor.wait(30) == 0
    assert not alive(game)
    if (name, send) != ("SIGHUP", os.killpg):  # the fake game does not handle a hang-up
        assert kiosk.pids("clean-exits") == [game]


def test_quitting_the_game_ends_the_kiosk(kiosk):
    assert kiosk.start("quit").wait(30) == 0
    assert len(kiosk.pids()) == 1


@pytest.mark.parametrize("state", ["play", "loop", "c-call", "stopped"])
@pytest.mark.parametrize("name", ["SIGKILL", "SIGTERM"])
def test_no_game_outlives_its_supervisor(kiosk, name, state):
    supervisor = kiosk.start()
    game = kiosk.playing()
    kiosk.order(state)
    if state == "stopped":
        os.kill(game, signal.SIGSTOP)
    elif state != "play":
        until(lambda: kiosk.pids("frozen"))
    supervisor.send_signal(getattr(signal, name))
    until(lambda: not alive(game))
    assert supervisor.wait(30) == (0 if name == "SIGTERM" else -signal.SIGKILL)


@pytest.mark.parametrize(("order", "status"), [("play", 0), ("loop", 75)])
def test_the_closed_link_alone_ends_a_game(kiosk, order, status):
    """What Windows and macOS rely on."""
    kiosk.order(order)
    command = [sys.executable, GAME, kiosk.folder, kiosk.state_dir]
    environment = os.environ | {"LVGAME_SUPERVISED": "20" if order == "play" else "0.1"}
    ended = subprocess.run(command, input=b"?", capture_output=True, env=environment, timeout=30)
    assert ended.returncode == status
    assert b"fake_game.py" in ended.stderr  # the traceback that the byte asks for


def test_failures_back_off_until_the_game_plays_steadily(kiosk):
    kiosk.start("crash", first_delay=0.02, longest_delay=0.1, steady=0.1)
    until(lambda: len(kiosk.delays()) >= 5)
    assert kiosk.delays()[:5] == [0.02, 0.04, 0.08, 0.1, 0.1]
    kiosk.logged("RuntimeError: the pond ran dry", "game")
    kiosk.order("play")
    game = kiosk.playing()
    time.sleep(1.5)
    os.kill(game, signal.SIGKILL)
    kiosk.playing(other_than=game)
    assert kiosk.delays()[-1] == 0.02


def test_the_status_tells_of_a_restart_loop_and_of_a_stopped_kiosk(kiosk):
    supervisor = kiosk.start(steady=1, longest_delay=0.05)
    first = kiosk.playing()
    kiosk.status(pid=first, trial=0)
    kiosk.order("crash")
    kiosk.status(pid=first, problems=["not-running", "restart-loop"])
    kiosk.order("play")
    game = kiosk.status(trial=1)["pid"]
    kiosk.logged("mended: restart-loop")
    assert kiosk.read("stderr").count("problem: restart-loop") == 1
    supervisor.terminate()
    kiosk.status(pid=game, problems=["not-running"])


def test_a_missing_display_is_waited_for_quietly(kiosk):
    kiosk.start("no-display", display_delay=0.01)
    kiosk.status(problems=["no-screen", "not-running"], frame=0)
    written, tries = (kiosk.state_dir / "status.json").stat().st_mtime_ns, len(kiosk.pids())
    until(lambda: len(kiosk.pids()) >= tries + 3)
    assert (kiosk.state_dir / "status.json").stat().st_mtime_ns == written  # so that it ages
    kiosk.order("play")
    kiosk.playing()
    assert kiosk.delays() == []
    assert kiosk.read("stderr").count("no screen found") == 1
    assert kiosk.read("stderr").count("waiting for a display") == 1


def test_a_command_that_cannot_start_is_retried_and_the_wait_can_be_interrupted(kiosk):
    supervisor = kiosk.start(command=[str(kiosk.folder / "missing")], first_delay=1000)
    kiosk.logged("cannot start the game")
    supervisor.terminate()
    assert supervisor.wait(30) == 0


@pytest.mark.parametrize("writable", [True, False])
def test_a_second_kiosk_is_refused_but_a_dead_one_leaves_no_lock(kiosk, writable):
    if not writable:
        (kiosk.folder / "file").touch()
        kiosk.state_dir = kiosk.folder / "file" / "state"
    first = kiosk.start()
    game = kiosk.playing()
    assert kiosk.start().wait(30) == 1
    assert "RunError: a kiosk is already running" in kiosk.read("stderr")
    assert kiosk.pids() == [game]
    first.kill()
    first.wait()
    kiosk.start()
    kiosk.playing(other_than=game)


def test_a_full_disk_sets_off_no_restart(kiosk):
    kiosk.state_dir.mkdir()
    for name in ("status.json", "game.log", "supervisor.log"):
        (kiosk.state_dir / name).symlink_to("/dev/full")
    kiosk.start(frozen=1.5)
    game = kiosk.playing()
    time.sleep(2.5)
    assert kiosk.pids() == [game]
    assert "Traceback" not in kiosk.read("stderr")


def test_a_suspended_kiosk_resumes_the_same_game(kiosk):
    supervisor = kiosk.start(frozen=1.5)
    game = kiosk.playing()
    os.killpg(supervisor.pid, signal.SIGSTOP)
    time.sleep(2)
    os.killpg(supervisor.pid, signal.SIGCONT)
    time.sleep(0.5)
    assert alive(game)
    assert "frozen" not in kiosk.read("stderr")


def test_the_supervisor_stays_small():
    check = "import sys, lvgame.kiosk.supervisor; assert not {'numpy', 'pygame'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", check], check=True)
