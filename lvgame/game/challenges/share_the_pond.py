"""Two competitors, while the weather favours each in turn and their haunts overlap ever more."""

import math
from collections.abc import Mapping
from dataclasses import replace

from lvgame.game.actions import Action
from lvgame.game.challenges.controls import Button, Dial, steer
from lvgame.game.challenges.rules import TICK, Challenge, Sight, Target
from lvgame.game.challenges.unported import unported
from lvgame.model.declaration import Point
from lvgame.model.presets import models
from lvgame.sim.commands import NATURE, SetParameter

LINE = 22.0  # animals of each species
_SHARE = replace(models()["competition"].parameters["K2"], span=(30, 90), step=3)
_RATES = {"r1": 1.0, "r2": 1.0, "K1": 60.0, "K2": 60.0}
# The overlap is √(a₁₂a₂₁). From 1 up, no share of the food lets both species settle together.
_FRESH_OVERLAP = 0.6
_OVERLAP_GROWTH = 0.035  # a second
_CROWDED_OVERLAP = 1.0
_WEATHER_SWING = 0.5  # of the logarithms of a₁₂ and a₂₁, in opposite directions
_POINTS = 7.5  # a second, for each animal of the rarer species


class ShareThePond(Challenge):
    id = "share-the-pond"
    seconds = 40
    speed = 1.0
    density = 5.0
    star_scores = (3500, 7500, 9200)
    model = "competition"
    habitat, animals = "pond", ("paramecium", "stentor")
    target = Target(prey=(LINE, math.inf), predator=(LINE, math.inf))

    def _opening(self) -> Mapping[str, float]:
        self._weather_seconds = self._vary(24, 0.1) * self._random.choice((-1, 1))
        start = {"prey0": self._vary(36, 0.05), "predator0": self._vary(36, 0.05)}
        return {**_RATES, "a12": _FRESH_OVERLAP, "a21": _FRESH_OVERLAP, **start}

    def _equip(self) -> tuple[Dial, Button]:
        self._reeds = Button("reeds", Action.CONFIRM, self._drift, cooldown=1.0, stock=3)
        return Dial("food", self.sim, _SHARE, counterweight="K1"), self._reeds

    def _earn(self) -> float:
        return _POINTS * min(self.sim.populations) * TICK * self.on_target

    @property
    def _overlap(self) -> float:
        return _FRESH_OVERLAP + _OVERLAP_GROWTH * (self.elapsed - max(0, self._reeds.pressed_at))

    def _drift(self) -> None:
        weather = math.sin(math.tau * self.elapsed / self._weather_seconds)
        favour = math.exp(_WEATHER_SWING * weather)
        self.sim.apply(SetParameter("a12", self._overlap * favour, player=NATURE))
        self.sim.apply(SetParameter("a21", self._overlap / favour, player=NATURE))

    def _advise(self) -> str:
        crowded = self._overlap >= _CROWDED_OVERLAP
        if crowded and not self._reeds.spent:
            return "plant"
        lead = _lead(self.sim.populations, self.trend)
        if abs(lead) > 10:
            return "feed_2" if lead > 0 else "feed_1"
        return "knife_edge" if crowded else "sharing"

    @staticmethod
    def strategy(sight: Sight) -> Action | None:
        reeds = sight.controls[1]
        if sight.advice == "plant" and reeds.remaining and reeds.ready == 1:
            return reeds.actions[0]
        return steer(_lead(sight.populations, sight.trend), slack=5)


def _lead(populations: Point, trend: Point) -> float:
    """How many animals species 1 will be ahead in a moment."""
    return populations[0] - populations[1] + 1.5 * (trend[0] - trend[1])


GAME = unported(ShareThePond)
