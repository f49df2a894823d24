"""Fishing effort on a sea whose seasons change. The nets take tuna and the sardines they eat."""

import math
from collections.abc import Mapping
from dataclasses import replace

from lvgame.game.actions import Action
from lvgame.game.challenges.controls import Dial, steer
from lvgame.game.challenges.rules import TICK, Challenge, Sight, Target
from lvgame.game.challenges.unported import unported
from lvgame.model.declaration import PREDATOR
from lvgame.model.presets import models
from lvgame.sim.commands import NATURE, SetParameter

LINE = 15.0  # tuna; a catch taken below it earns nothing
_EFFORT = replace(models()["logistic"].parameters["harvest"], span=(0, 0.8))
_RATES = {"alpha": 1.6, "beta": 0.025, "delta": 0.016, "gamma": 0.3, "m": 0.015, "harvest": 0.0}
_CAPACITY = 85.0  # sardines, in an average season
_SEASON_SWING = 0.4  # of the capacity's logarithm
_TUNA_POINTS = 66


class FishingFleet(Challenge):
    id = "fishing-fleet"
    seconds = 40
    speed = 0.9
    density = 4.0
    star_scores = (5500, 7500, 9000)
    model = "logistic"
    habitat, animals = "sea", ("sardine", "tuna")
    target = Target(predator=(LINE, math.inf))

    def _opening(self) -> Mapping[str, float]:
        self._year = self._vary(20, 0.06)  # seconds
        start = {"prey0": self._vary(46, 0.05), "predator0": self._vary(30, 0.03)}
        return {**_RATES, "K": _CAPACITY, **start}

    def _equip(self) -> tuple[Dial]:
        self._effort = Dial("effort", self.sim, _EFFORT)
        return (self._effort,)

    def _earn(self) -> float:
        landed = self._effort.value * self.sim.populations[PREDATOR] * self.speed * TICK
        return _TUNA_POINTS * landed * self.on_target

    @property
    def _season(self) -> float:
        """From -1 at its leanest to 1 at its richest."""
        return math.sin(math.tau * self.elapsed / self._year)

    def _drift(self) -> None:
        capacity = _CAPACITY * math.exp(_SEASON_SWING * self._season)
        self.sim.apply(SetParameter("K", capacity, player=NATURE))

    def _advise(self) -> str:
        tuna, trend = self.sim.populations[PREDATOR], self.trend[PREDATOR]
        if not self.on_target:
            return "recovering" if trend > 1 or not self._effort.value else "too_few"
        if tuna + 1.5 * trend < LINE and self._effort.value:
            return "lean" if self._season < 0 else "falling"
        return "plenty" if tuna + 1.5 * trend > 1.3 * LINE else "steady"

    @staticmethod
    def strategy(sight: Sight) -> Action | None:
        return steer(
            sight.populations[PREDATOR] + 1.2 * sight.trend[PREDATOR] - 1.15 * LINE, slack=1.0
        )


GAME = unported(FishingFleet)
