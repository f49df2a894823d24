"""How each species behaves towards the others, from who eats whom."""

from dataclasses import dataclass

from lvgame.habitats.cast import Cast
from lvgame.habitats.declaration import Bearing
from lvgame.model.declaration import Model

_CRUISE = 120.0  # field units a second, at a pace of 1


@dataclass(frozen=True)
class Manners:
    foods: tuple[int, ...]  # the species that it chases
    foes: tuple[int, ...]  # those that it flees
    rivals: tuple[int, ...]  # the rest, which it keeps away from
    cruise: float  # field units a second; 0 if it is rooted
    size: float  # beside the other species
    level: bool  # it is seen from the side, so it would rather go across than up or down

    @property
    def hunts(self) -> bool:
        """It hunts alone, where the others keep in herds."""
        return bool(self.foods) and not self.foes


def manners(model: Model, cast: Cast) -> tuple[Manners, ...]:
    found = []
    for own, member in enumerate(cast.members):
        foods = tuple(sorted(eaten for eater, eaten in model.food_web if eater == own))
        foes = tuple(sorted(eater for eater, eaten in model.food_web if eaten == own))
        rest = tuple(
            species
            for species, other in enumerate(cast.members)
            if species not in (own, *foods, *foes) and other.animal.pace
        )
        level = member.animal.bearing in (Bearing.SWIMS, Bearing.RUNS)
        found.append(Manners(foods, foes, rest, _CRUISE * member.animal.pace, member.size, level))
    return tuple(found)
