import math
import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import closing

import pytest

from lvgame.base.errors import RunError
from lvgame.model.analysis import study
from lvgame.model.presets import shipped_presets
from lvgame.sim.worker.background import Background
from lvgame.sim.worker.task import Inline

SPIN = "open({!r}, 'w').close()\nwhile True: pass"


def wait_for(condition):
    for _ in range(3000):
        if condition():
            return
        time.sleep(0.01)
    raise AssertionError("it never happened")


def finished(task):
    wait_for(lambda: task.done)
    return task


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout
    return bool(state.strip()) and not state.strip().startswith(b"Z")


@pytest.fixture
def worker():
    threads = threading.active_count()
    with closing(Background()) as background:
        yield background
    wait_for(lambda: threading.active_count() <= threads)


def test_results_and_errors_are_those_of_working_inline(worker):
    system = shipped_presets()["too-few"].system()
    for each in (worker, Inline()):
        assert finished(each.submit(study.equilibria, system)).result == study.equilibria(system)
        assert isinstance(finished(each.submit(math.sqrt, -1)).error, ValueError)


def test_what_is_printed_or_will_not_pickle_does_no_harm(worker):
    assert finished(worker.submit(os.write, 1, b"noise")).result == 5
    assert finished(worker.submit(lambda: 1)).error
    assert finished(worker.submit(threading.Lock)).error
    assert finished(worker.submit(abs, -2)).result == 2


def test_a_cancelled_task_is_interrupted_and_one_in_the_queue_never_starts(worker, tmp_path):
    pid = finished(worker.submit(os.getpid)).result
    running = worker.submit(exec, SPIN.format(str(tmp_path / "first")), {})
    waiting = worker.submit(exec, SPIN.format(str(tmp_path / "second")), {})
    wait_for((tmp_path / "first").exists)
    waiting.cancel()
    running.cancel()
    assert finished(worker.submit(os.getpid)).result == pid
    assert not (running.done or waiting.done or (tmp_path / "second").exists())


def test_a_crash_fails_its_own_task_only(worker):
    assert isinstance(finished(worker.submit(os._exit, 3)).error, RunError)
    pid = finished(worker.submit(os.getpid)).result
    os.kill(pid, signal.SIGKILL)
    assert finished(worker.submit(os.getpid)).result not in (pid, None)


def test_ctrl_c_is_left_to_the_game(worker):
    assert finished(worker.submit(signal.raise_signal, signal.SIGINT)).error is None


def test_a_task_that_hangs_is_given_up():
    with closing(Background(patience=0.2)) as worker:
        assert "too long" in str(finished(worker.submit(time.sleep, 1000)).error)


def test_an_idle_process_ends_and_another_comes_when_needed():
    with closing(Background(idle=0.05)) as worker:
        pid = finished(worker.submit(os.getpid)).result
        wait_for(lambda: not is_running(pid))
        assert finished(worker.submit(abs, -1)).result == 1


def test_a_busy_worker_ends_when_the_game_is_killed(tmp_path):
    spin = SPIN.format(str(tmp_path / "busy"))
    game = f"""
import os, time
from lvgame.sim.worker.background import Background
worker = Background()
task = worker.submit(os.getpid)
worker.submit(exec, {spin!r}, {{}})
while not task.done: time.sleep(0.01)
print(task.result, flush=True)
time.sleep(60)"""
    with subprocess.Popen([sys.executable, "-c", game], stdout=subprocess.PIPE) as process:
        pid = int(process.stdout.readline())
        wait_for((tmp_path / "busy").exists)
        process.kill()
    wait_for(lambda: not is_running(pid))
