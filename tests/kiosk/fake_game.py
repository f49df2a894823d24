"""A stand-in for the game on the real heartbeat: `fake_game.py FOLDER STATE_DIR`.

It notes its starts in FOLDER and does as FOLDER/order says.
"""

import itertools
import os
import signal
import sys
import time
from pathlib import Path

from lvgame.kiosk.heartbeat import EXIT_NO_DISPLAY, EXIT_RESTART, Heartbeat
from lvgame.kiosk.logs import start_logging
from lvgame.kiosk.status import StatusFile

folder, state_dir = map(Path, sys.argv[1:])
signalled = []
for number in (signal.SIGTERM, signal.SIGINT):
    signal.signal(number, lambda *_: signalled.append(True))
heartbeat = Heartbeat.from_environment()
start_logging(state_dir, "game")
status = StatusFile(state_dir)


def note(name):
    with (folder / name).open("a") as file:
        print(os.getpid(), file=file)


def order():
    return (folder / "order").read_text()


def endless_loop():
    note("frozen")
    while True:
        print("still here", end="\r", flush=True)
        time.sleep(0.05)


def endless_c_call():
    note("frozen")
    sum(itertools.repeat(0))


def crash():
    raise RuntimeError("the pond ran dry")


def no_display():
    print("no screen found", file=sys.stderr)
    sys.exit(EXIT_NO_DISPLAY)


ORDERS = {
    "loop": endless_loop,
    "c-call": endless_c_call,
    "crash": crash,
    "segfault": lambda: os.kill(os.getpid(), signal.SIGSEGV),
    "no-display": no_display,
    "quit": sys.exit,
}

first_order = order()
note("starts")
ORDERS.get(first_order, lambda: None)()
while not heartbeat.orphaned and not signalled:
    heartbeat.beat(time.monotonic())
    status.update(time.monotonic(), lambda: {"pid": os.getpid(), "trial": heartbeat.on_trial})
    time.sleep(0.02)
    ORDERS.get(order(), lambda: None)()
status.close()
note("clean-exits")
sys.exit(EXIT_RESTART if signalled else 0)
