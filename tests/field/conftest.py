import pytest

from lvgame.field.arena import Arena
from lvgame.field.follower import Follower
from lvgame.model.presets import shipped_presets
from lvgame.sim.simulation import Simulation


class Pond:
    """A simulation and its field, with panels over the top and the bottom."""

    def __init__(self, preset="default", density=4, seed=0, **values):
        preset = shipped_presets()[preset]
        self.sim = Simulation(preset.model.bind({**preset.values, **values}), seed)
        self.density, self.cap = density, 500_000
        self.follower = Follower(seed)
        self.field = self.follower.field
        self.cast = preset.cast
        self.field.fit(Arena(16 / 9, 0.12, 0.72))
        self.follow()

    def follow(self):
        self.follower.follow(self.sim, self.cast, self.density, self.cap)

    def frames(self, seconds, fps=60, speed=1.0):
        for _ in range(round(seconds * fps)):
            self.sim.advance(speed / fps)
            self.follow()
            self.field.animate(1 / fps)
            yield

    def run(self, seconds, fps=60, speed=1.0):
        for _ in self.frames(seconds, fps, speed):
            pass

    def rows(self, species):
        return self.field.flocks[species].rows.copy()


@pytest.fixture
def pond():
    return Pond
