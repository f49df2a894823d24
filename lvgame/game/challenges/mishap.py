"""Bad luck that comes round again, so that no setting can simply be left alone."""

from dataclasses import dataclass

from lvgame.sim.commands import Command
from lvgame.sim.simulation import Simulation

_NEWS_SECONDS = 1.5


@dataclass
class Mishap:
    command: Command
    gap: float  # seconds before the first one, and between them
    count: int = 0

    def strike_if_due(self, sim: Simulation, now: float) -> None:
        if now >= (self.count + 1) * self.gap:
            self.count += 1
            sim.apply(self.command)

    def is_news(self, now: float) -> bool:
        return self.count > 0 and now - self.count * self.gap < _NEWS_SECONDS
