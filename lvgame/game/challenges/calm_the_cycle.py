"""A few releases to shrink a wild orbit. A release helps only while its species is scarce."""

import math
from collections.abc import Mapping

from lvgame.game.actions import Action
from lvgame.game.challenges.controls import Button
from lvgame.game.challenges.rules import TICK, Challenge, Sight, Target
from lvgame.game.challenges.unported import unported
from lvgame.model.declaration import PREDATOR, PREY, SPECIES, Point
from lvgame.sim.commands import Release

BALANCE = 40.0  # animals of each species at the equilibrium
RELEASE = 4.0  # animals
_RATES = {"alpha": 1.0, "beta": 1 / BALANCE, "delta": 1 / BALANCE, "gamma": 1.0, "harvest": 0.0}
_BUTTONS = (("release_prey", Action.LEFT), ("release_predators", Action.RIGHT))
_WILD, _RING = 1.2, 0.25  # swings
_WORTHWHILE = 0.07  # of swing; a perfect release takes away 0.1 to 0.25
_CALMING_POINTS = 7000  # for taking away the whole swing
_RING_POINTS = 100  # a second


def swing(populations: Point) -> float:
    """The size of the orbit, from the conserved V: for a small one, its radius over BALANCE."""
    shares = (animals / BALANCE for animals in populations)
    return math.sqrt(max(0.0, 2 * sum(share - 1 - math.log(share) for share in shares)))


def _on_orbit(size: float, angle: float) -> Point:
    """Where a ray from the equilibrium, on logarithmic axes, meets the orbit of this swing."""
    reach = size
    for _ in range(12):
        point = (
            BALANCE * math.exp(reach * math.cos(angle)),
            BALANCE * math.exp(reach * math.sin(angle)),
        )
        reach *= size / swing(point)
    return point


def _gain(populations: Point, species: int) -> float:
    """The swing that a release would take away."""
    x, y = populations
    return swing(populations) - swing((x + RELEASE, y) if species == PREY else (x, y + RELEASE))


class CalmTheCycle(Challenge):
    id = "calm-the-cycle"
    seconds = 40
    speed = 0.65
    density = 3.0
    star_scores = (3500, 6200, 9200)
    model = "classic"
    habitat, animals = "snow", ("hare", "lynx")
    target = Target(orbit=tuple(_on_orbit(_RING, math.tau * step / 48) for step in range(49)))

    def _opening(self) -> Mapping[str, float]:
        self._ring_seconds = 0.0
        # Both species start plentiful, so that releasing at once is the wrong thing to do.
        prey, predators = _on_orbit(_WILD, self._vary(0.5, 0.5))
        return {**_RATES, "prey0": prey, "predator0": predators}

    def _equip(self) -> tuple[Button, ...]:
        self._buttons = tuple(
            self._releaser(name, action, Release(species, RELEASE), cooldown=0.4, stock=4)
            for species, (name, action) in enumerate(_BUTTONS)
        )
        return self._buttons

    @property
    def on_target(self) -> bool:
        return swing(self.sim.populations) <= _RING

    def _earn(self) -> float:
        self._ring_seconds += TICK * self.on_target
        calmed = 1 - swing(self.sim.populations) / _WILD
        return _CALMING_POINTS * calmed + _RING_POINTS * self._ring_seconds - self._points

    def _drift(self) -> None:
        """Nothing but the player disturbs the orbit."""

    def _advise(self) -> str:
        populations = self.sim.populations
        if self.on_target:
            return "calm"
        if all(button.spent for button in self._buttons):
            return "spent"
        for species, name in ((PREY, "prey_now"), (PREDATOR, "predators_now")):
            near_trough = populations[species] < 0.8 * populations[1 - species]
            helps = _gain(populations, species) > _WORTHWHILE
            if near_trough and helps and not self._buttons[species].spent:
                return name
        return "wait"

    @staticmethod
    def strategy(sight: Sight) -> Action | None:
        for species in SPECIES:
            # A species is at its fewest just as the other one passes the balance.
            at_trough = abs(sight.populations[1 - species] / BALANCE - 1) < 0.4
            helps = _gain(sight.populations, species) > _WORTHWHILE
            button = sight.controls[species]
            if at_trough and helps and button.remaining and button.ready == 1:
                return button.actions[0]
        return None


GAME = unported(CalmTheCycle)
