"""Classroom pauses: at fixed times, or whenever a species reaches a peak or a trough."""

import math
from enum import StrEnum, auto
from typing import NamedTuple

from lvgame.sim.commands import Experiment
from lvgame.sim.simulation import Simulation

_LEAST_SWING = 0.05  # of the population; a smaller ripple is not worth stopping for
_NOISE = 3.0  # standard deviations by which whole animals must turn back
_MOST_STEPS = 300  # in a frame; beyond it model time slows


class AutoPause(StrEnum):
    OFF = auto()
    TIMED = auto()
    PEAKS = auto()  # and troughs


class Turn(NamedTuple):
    species: int
    peak: bool  # or else a trough


class TurnWatcher:
    """Follows a run step by step. Any command starts it afresh, since a jump is not a turn."""

    def __init__(self) -> None:
        self._seen: tuple[Simulation, int, float] | None = None  # with its revision and time
        self._turned_at: list[float] = []  # by species: the population at its last turn
        self._furthest: list[float] = []  # from there

    def advance(self, sim: Simulation, time: float, density: float) -> Turn | None:
        """Lets `time` pass, but stops at the first turn."""
        if self._seen != (sim, sim.revision, sim.t):
            self._turned_at, self._furthest = list(sim.populations), list(sim.populations)
        turn, dt = None, sim.system.dt
        time = min(time, _MOST_STEPS * dt)
        while time > 0 and not turn:
            sim.advance(min(time, dt))
            time -= dt
            turn = self._look(sim, density)
        self._seen = sim, sim.revision, sim.t
        return turn

    def _look(self, sim: Simulation, density: float) -> Turn | None:
        for species, now in enumerate(sim.populations):
            start, furthest = self._turned_at[species], self._furthest[species]
            by_chance = sim.experiment is Experiment.CHANCE
            noise = _NOISE * math.sqrt(furthest / density) if by_chance else 0.0
            if (now - furthest) * (furthest - start) >= 0:
                self._furthest[species] = now
            elif abs(now - furthest) > noise:
                self._turned_at[species], self._furthest[species] = furthest, now
                if abs(furthest - start) > max(noise, _LEAST_SWING * max(furthest, start)):
                    return Turn(species, peak=furthest > start)
        return None
