import pygame
import pytest

from lvgame.device.input.controls import Controls
from lvgame.device.screen.display import Display
from lvgame.game.settings import Settings


@pytest.fixture
def display():
    display = Display.offscreen((800, 480))
    yield display
    display.close()


class Rig:
    """Controls with a clock, fed with synthetic events."""

    def __init__(self, display, live=False, **settings):
        self.controls = Controls(Settings(**settings), display, live)
        self.now = 0.0

    def send(self, kind, after=0.1, **fields):
        pygame.event.post(pygame.event.Event(kind, **fields))
        return self.poll(after)

    def poll(self, after=0.1):
        self.now += after
        return self.controls.poll(self.now)

    def wait(self, seconds):
        return [item for _ in range(round(seconds * 60)) for item in self.poll(1 / 60)]


@pytest.fixture
def make_rig(display):
    return lambda **settings: Rig(display, **settings)


@pytest.fixture
def rig(make_rig):
    return make_rig()
