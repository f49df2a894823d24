import time

import pygame
import pytest

from lvgame.app.clock import FrameClock
from lvgame.app.frame import Exhibit
from lvgame.app.launch import Launch
from lvgame.app.live import play
from lvgame.device.input.script import KeyScript
from lvgame.device.screen.display import Display
from lvgame.game.settings import Settings
from lvgame.game.status import status

SIXTY_DAYS = 60 * 86_400  # seconds; a count of milliseconds has wrapped by then
KEYS = "0:space 0.11-0.91:right 0.31:z"


class Computer:
    """A monotonic clock that moves only by sleeping, and oversleeps as real ones do."""

    def __init__(self, uptime=0):
        self.ns = self._start = uptime * 10**9
        self.slept = 0.0

    @property
    def elapsed(self):
        return (self.ns - self._start) / 1e9

    def sleep(self, seconds):
        self.slept += seconds
        self.spend(seconds + 0.0003)

    def spend(self, seconds):
        self.ns += round(seconds * 1e9)

    def clock(self):
        return FrameClock(lambda: self.ns, self.sleep)


def test_sixty_frames_a_second_asleep_between_them():
    computer = Computer()
    clock = computer.clock()
    for _ in range(601):
        now, _ = clock.tick()
        computer.spend(0.004)
    assert now == pytest.approx(10, abs=0.001)
    assert computer.slept == pytest.approx(10 - 600 * 0.0043, abs=0.001)
    assert clock.worked == 0.004


def test_frames_are_even_where_the_monotonic_clock_is_coarse(monkeypatch):
    computer, tick = Computer(), 15_625_000  # nanoseconds, as on Windows
    monkeypatch.setattr(time, "monotonic_ns", lambda: computer.ns // tick * tick)
    monkeypatch.setattr(time, "perf_counter_ns", lambda: computer.ns)
    clock = FrameClock(sleep=computer.sleep)
    clock.tick()
    assert [clock.tick()[1] for _ in range(60)] == pytest.approx([1 / 60] * 60, abs=0.001)


def test_a_stall_is_not_followed_by_a_burst():
    computer = Computer()
    clock = computer.clock()
    clock.tick()
    computer.spend(5)
    assert [clock.tick()[1] for _ in range(4)] == pytest.approx([5, *[1 / 60] * 3], abs=0.001)


def live(uptime, launch, work=0.0, seconds=1):
    """The live loop's final game and picture, on a computer that has been up for so long."""
    computer, script, display = Computer(uptime), KeyScript(KEYS), Display.offscreen((480, 320))
    present, pictures = display.present, []

    def present_slowly():
        computer.spend(work)
        pictures[:] = [pygame.image.tobytes(display.canvas, "RGB")]
        script.post(computer.elapsed)
        present()

    display.present = present_slowly
    exhibit = play(launch, display, lambda: computer.elapsed > seconds, new_clock=computer.clock)
    return exhibit.game, pictures[0]


def test_a_clock_started_at_sixty_days_plays_like_one_started_at_zero():
    launch = Launch(Settings(volume=0, welcome=False), kiosk=True)
    (fresh, picture), (old, old_picture) = live(0, launch), live(SIXTY_DAYS, launch)
    assert status(fresh)["parameters"]["alpha"] > 1.05
    assert (status(old), old_picture) == (status(fresh), picture)


def test_so_does_a_game_that_has_itself_run_for_sixty_days(display):
    def played(origin):
        exhibit, script = (
            Exhibit(Launch(Settings(welcome=False), kiosk=True), display),
            KeyScript(KEYS),
        )
        for number in range(64):
            script.post(number / 64)
            exhibit.frame(origin + number / 64, 1 / 64)
        return status(exhibit.game), pygame.image.tobytes(display.canvas, "RGB")

    assert played(SIXTY_DAYS) == played(0)


@pytest.mark.parametrize(("work", "shed"), [(0.01, False), (0.05, True)])
def test_the_governor_is_told_the_work_and_not_the_sleep(work, shed):
    game, _ = live(0, Launch(Settings(volume=0)), work, seconds=2.4)
    assert game.shared.governor.slow is shed
