"""Aphids on roses: a tempting spray that kills both species, or a few boxes of ladybirds."""

from collections.abc import Mapping
from functools import partial

from lvgame.game.actions import Action
from lvgame.game.challenges.controls import Button
from lvgame.game.challenges.mishap import Mishap
from lvgame.game.challenges.rules import TICK, Challenge, Sight, Target
from lvgame.game.challenges.unported import unported
from lvgame.model.declaration import PREDATOR, PREY
from lvgame.sim.commands import NATURE, Cull, Release

LINE = 55.0  # aphids
_RATES = {"alpha": 1.0, "beta": 0.05, "delta": 0.008, "gamma": 0.48, "K": 400.0, "m": 0.0}
_SPRAY = Cull((0.5, 0.5))
_BOX = Release(PREDATOR, 7.0)
_FEWEST_APHIDS = 5.0  # below this, as many again fly in
_SWARM = Release(PREY, 12.0, player=NATURE)
_SWARM_SECONDS = 14.0
_POINTS = 220  # a second under the line
_APHID_POINTS = 4  # a second: won for each aphid under the line, lost for each one over it


class PestControl(Challenge):
    id = "pest-control"
    seconds = 40
    speed = 0.7
    density = 4.0
    star_scores = (5000, 7500, 9500)
    model = "logistic"
    habitat, animals = "garden", ("aphid", "ladybird")
    target = Target(prey=(0.0, LINE))

    def _opening(self) -> Mapping[str, float]:
        self._swarm = Mishap(_SWARM, self._vary(_SWARM_SECONDS, 0.04))
        start = {"prey0": self._vary(30, 0.1), "predator0": self._vary(26, 0.05)}
        return {**_RATES, "harvest": 0.0, **start}

    def _equip(self) -> tuple[Button, Button]:
        self._spray = Button("spray", Action.LEFT, partial(self.sim.apply, _SPRAY), cooldown=4.0)
        self._boxes = self._releaser("ladybirds", Action.RIGHT, _BOX, cooldown=0.6, stock=7)
        return self._spray, self._boxes

    def _earn(self) -> float:
        room = LINE - self.sim.populations[PREY]
        return TICK * (_POINTS * self.on_target + _APHID_POINTS * room)

    def _drift(self) -> None:
        self._swarm.strike_if_due(self.sim, self.elapsed)
        if self.sim.populations[PREY] < _FEWEST_APHIDS:
            self.sim.apply(Release(PREY, _FEWEST_APHIDS, player=NATURE))

    def _below(self, species: int, animals: float) -> bool:
        """Aphids are never lost, because new ones fly in."""
        return species == PREDATOR and super()._below(species, animals)

    def _advise(self) -> str:
        aphids = self.sim.populations[PREY]
        rising = self.trend[PREY] > 0
        if rising and self.elapsed - self._spray.pressed_at < 2.5:
            return "sprayed"
        if self._swarm.is_news(self.elapsed):
            return "swarm"
        if not rising:
            return "eating" if aphids > LINE else "save"
        if self._boxes.spent:
            return "spent"
        if aphids > LINE:
            return "outbreak"
        return "release" if aphids + 3 * self.trend[PREY] > LINE else "watch"

    @staticmethod
    def strategy(sight: Sight) -> Action | None:
        aphids, rise = sight.populations[PREY], sight.trend[PREY]
        boxes = sight.controls[1]
        due = rise > 0 and aphids + rise > LINE
        return boxes.actions[0] if due and boxes.remaining and boxes.ready == 1 else None


GAME = unported(PestControl)
