"""Feeding a meadow: more grass means more foxes, until the balance gives way to a limit cycle."""

import math
from collections.abc import Mapping
from dataclasses import replace

from lvgame.game.actions import Action
from lvgame.game.challenges.controls import Dial, steer
from lvgame.game.challenges.rules import TICK, Challenge, Sight, Target
from lvgame.model.declaration import PREDATOR, PREY, Outcome
from lvgame.model.parameters import CAPACITY
from lvgame.sim.commands import Cull

LINE = 20.0  # foxes
RABBITS = (18.0, 52.0)
_FOOD = replace(CAPACITY, keys=(50, 250), step=5)
_RATES = {"alpha": 1.0, "beta": 0.05, "delta": 0.04, "gamma": 0.8, "h": 0.4, "harvest": 0.0}
_BALANCE = 33.3  # rabbits at the equilibrium, whatever the food
_FROST = Cull(prey=0.2, predator=0.0)
_FROST_SECONDS = 9.0
_FOX_POINTS = 12  # a second


class RichMeadow(Challenge):
    id = "rich-meadow"
    seconds = 40
    speed = 1.6
    density = 5.0
    star_scores = (4000, 7000, 8700)
    model = "holling"
    target = Target(prey=RABBITS, predator=(LINE, math.inf))

    def _opening(self) -> Mapping[str, float]:
        self._next_frost = self._vary(_FROST_SECONDS, 0.15)
        start = {"prey0": self._vary(33, 0.05), "predator0": self._vary(16, 0.03)}
        return {**_RATES, "K": 60.0, **start}

    def _equip(self) -> tuple[Dial]:
        return (Dial("food", self.sim, _FOOD),)

    def _earn(self) -> float:
        rabbits, foxes = self.sim.populations
        on_target = RABBITS[0] <= rabbits <= RABBITS[1] and foxes >= LINE
        return _FOX_POINTS * foxes * TICK if on_target else 0.0

    def _drift(self) -> None:
        if self.elapsed >= self._next_frost:
            self._next_frost += self._vary(_FROST_SECONDS, 0.15)
            self.sim.apply(_FROST)

    def _advise(self) -> str:
        theory = self.sim.system.theory
        if theory.outcome is Outcome.LIMIT_CYCLE:
            return "too_rich"
        if theory.coexistence is None or theory.coexistence[PREDATOR] < 1.08 * LINE:
            return "hungry"
        return "steady" if self._earn() else "settling"

    @staticmethod
    def strategy(sight: Sight) -> Action | None:
        # Feeding less as the rabbits boom and more as they dip damps the swing.
        rabbits = sight.populations[PREY] + 0.8 * sight.trend[PREY]
        wanted = 115 - 2.0 * (rabbits - _BALANCE)
        return steer(wanted - (sight.controls[0].value or 0), slack=4)
