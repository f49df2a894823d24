"""Feeding a meadow: more grass means more foxes, until the balance gives way to a limit cycle."""

import math
from collections.abc import Mapping
from dataclasses import replace

from lvgame.game.actions import Action
from lvgame.game.challenges.controls import Dial, steer
from lvgame.game.challenges.mishap import Mishap
from lvgame.game.challenges.rules import TICK, Challenge, Sight, Target
from lvgame.game.challenges.unported import unported
from lvgame.model.declaration import PREDATOR, PREY
from lvgame.model.presets import models
from lvgame.model.theory import Outcome
from lvgame.sim.commands import NATURE, Cull

LINE = 20.0  # foxes
_FOOD = replace(models()["holling"].parameters["K"], span=(50, 250), step=5)
_RATES = {"alpha": 1.0, "beta": 0.05, "delta": 0.04, "gamma": 0.8, "h": 0.4, "harvest": 0.0}
_BALANCE = 33.3  # rabbits at the equilibrium, whatever the food
_FROST = Cull((0.25, 0.0), NATURE)
_FROST_SECONDS = 9.0
_FOX_POINTS = 12  # a second


class RichMeadow(Challenge):
    id = "rich-meadow"
    seconds = 40
    speed = 1.6
    density = 5.0
    star_scores = (4000, 7200, 9300)
    model = "holling"
    habitat, animals = "meadow", ("rabbit", "fox")
    target = Target(prey=(20.0, 48.0), predator=(LINE, math.inf))

    def _opening(self) -> Mapping[str, float]:
        self._frost = Mishap(_FROST, self._vary(_FROST_SECONDS, 0.05))
        start = {"prey0": self._vary(33, 0.05), "predator0": self._vary(16, 0.03)}
        return {**_RATES, "K": 60.0, **start}

    def _equip(self) -> tuple[Dial]:
        return (Dial("food", self.sim, _FOOD),)

    def _earn(self) -> float:
        return _FOX_POINTS * self.sim.populations[PREDATOR] * TICK * self.on_target

    def _drift(self) -> None:
        self._frost.strike_if_due(self.sim, self.elapsed)

    def _advise(self) -> str:
        if self._frost.is_news(self.elapsed):
            return "frost"
        theory = self.sim.system.theory
        assert theory
        if theory.outcome is Outcome.LIMIT_CYCLE:
            return "risky" if self.on_target else "too_rich"
        if theory.coexistence is None or theory.coexistence[PREDATOR] < 1.1 * LINE:
            return "hungry"
        return "steady" if self.on_target else "swinging"

    @staticmethod
    def strategy(sight: Sight) -> Action | None:
        # Feeding less as the rabbits boom and more as they dip damps the swing.
        rabbits = sight.populations[PREY] + 0.4 * sight.trend[PREY]
        wanted = 125 - 2.0 * (rabbits - _BALANCE)
        return steer(wanted - (sight.controls[0].value or 0), slack=4)


GAME = unported(RichMeadow)
