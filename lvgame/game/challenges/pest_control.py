"""Aphids on roses: a tempting spray that kills both species, or a few boxes of ladybirds."""

from collections.abc import Mapping
from functools import partial

from lvgame.game.actions import Action
from lvgame.game.challenges.controls import Button
from lvgame.game.challenges.rules import TICK, Challenge, Sight, Target
from lvgame.model.declaration import PREDATOR, PREY
from lvgame.sim.commands import Cull, Release

LINE = 55.0  # aphids
_RATES = {"alpha": 1.0, "beta": 0.05, "delta": 0.008, "gamma": 0.48, "K": 400.0, "m": 0.0}
_SPRAY = Cull(prey=0.5, predator=0.6)
_BOX = Release(PREDATOR, 7.0)
_ENOUGH_LADYBIRDS = 19.0  # about as many as eat aphids as fast as they are born
_FEWEST_APHIDS = 5.0  # below this, as many again fly in
_POINTS = 250  # a second under the line
_DAMAGE = 5  # points a second, for each aphid over the line


class PestControl(Challenge):
    id = "pest-control"
    seconds = 40
    speed = 0.7
    density = 4.0
    star_scores = (5000, 7500, 9000)
    model = "logistic"
    target = Target(prey=(0.0, LINE))

    def _opening(self) -> Mapping[str, float]:
        start = {"prey0": self._vary(30, 0.1), "predator0": self._vary(26, 0.05)}
        return {**_RATES, "harvest": 0.0, **start}

    def _equip(self) -> tuple[Button, Button]:
        self._spray = Button("spray", Action.LEFT, partial(self.sim.apply, _SPRAY), cooldown=3.0)
        self._boxes = self._releaser("ladybirds", Action.RIGHT, _BOX, cooldown=0.6, stock=7)
        return self._spray, self._boxes

    def _earn(self) -> float:
        excess = self.sim.populations[PREY] - LINE
        return TICK * (_POINTS if excess <= 0 else -_DAMAGE * excess)

    def _drift(self) -> None:
        if self.sim.populations[PREY] < _FEWEST_APHIDS:
            self.sim.apply(Release(PREY, _FEWEST_APHIDS))

    def _below(self, species: int, animals: float) -> bool:
        """Aphids are never lost, because new ones fly in."""
        return species == PREDATOR and super()._below(species, animals)

    def _advise(self) -> str:
        aphids, ladybirds = self.sim.populations
        rising = self.trend[PREY] > 0
        if rising and self.elapsed - self._spray.pressed_at < 2.5:
            return "sprayed"
        if not rising:
            return "eating" if aphids > LINE else "save"
        if self._boxes.spent:
            return "spent"
        return "release" if aphids > 0.6 * LINE and ladybirds < _ENOUGH_LADYBIRDS else "watch"

    @staticmethod
    def strategy(sight: Sight) -> Action | None:
        aphids, rise = sight.populations[PREY], sight.trend[PREY]
        boxes = sight.controls[1]
        due = rise > 0 and aphids + 2 * rise > LINE
        return boxes.actions[0] if due and boxes.remaining and boxes.ready == 1 else None
