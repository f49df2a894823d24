"""Gives each species of a model an animal and a colour, and all of them a habitat."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import lru_cache

from lvgame.base.errors import choose
from lvgame.habitats import catalogue, colours
from lvgame.habitats.colours import Colour
from lvgame.habitats.declaration import Animal, Habitat

FoodWeb = frozenset[tuple[int, int]]  # pairs of species: the eater and the eaten

_PLAIN = "plain"
# For species that have to share an animal: later grazers are smaller, and later hunters larger.
_REPEAT_SIZES = ((1.0, 0.6, 1.5, 0.4, 2.1, 0.3), (1.0, 1.5, 0.6, 2.1, 0.4, 0.3))
_SMALLEST_HUNTER = 0.75  # of its prey's size, if the habitat has one so large


@dataclass(frozen=True)
class Member:
    """One species, as it is shown."""

    animal: Animal
    colour: Colour
    size: float  # the animal's, unless another species has the same animal
    grazes: bool  # it lives on the habitat's food, and not on another species

    @property
    def text_colour(self) -> Colour:
        return colours.for_text(self.colour)


@dataclass(frozen=True)
class Cast:
    habitat: Habitat
    members: tuple[Member, ...]


def cast(
    habitat: str | None, animals: Sequence[str | None], food_web: Collection[tuple[int, int]]
) -> Cast:
    """Fills in whatever is None. `animals` has an entry for each of one to six species."""
    known = catalogue.animals()
    named = tuple(None if a is None else known[choose("animal", a, known)] for a in animals)
    if habitat is not None:
        habitat = choose("habitat", habitat, catalogue.habitats())
    return _cast(habitat, named, frozenset(pair for pair in food_web if pair[0] != pair[1]))


@lru_cache(maxsize=64)
def _cast(name: str | None, named: tuple[Animal | None, ...], web: FoodWeb) -> Cast:
    habitat = catalogue.habitats()[name] if name else _home([a for a in named if a])
    levels = [_level(species, web) for species in range(len(named))]
    animals = _animals(habitat, named, levels, web)
    members: list[Member] = []
    for species, colour in enumerate(_colours(levels)):
        animal = animals[species]
        sizes = [animal.size * times for times in _REPEAT_SIZES[levels[species] > 0]]
        size = next(
            s for s in sizes if not any(m.animal is animal and m.size == s for m in members)
        )
        members.append(Member(animal, colour, size, grazes=levels[species] == 0))
    return Cast(habitat, tuple(members))


def _home(animals: list[Animal]) -> Habitat:
    """The habitat that has most of these animals, and in its leading parts."""

    def fit(habitat: Habitat) -> tuple[int, int]:
        parts = (habitat.grazers, habitat.hunters, (habitat.plant,))
        ranks = [part.index(animal) for part in parts for animal in animals if animal in part]
        return len(ranks), -sum(ranks)

    return max(catalogue.habitats().values(), key=fit) if animals else catalogue.habitats()[_PLAIN]


def _level(species: int, web: FoodWeb, above: frozenset[int] = frozenset()) -> int:
    """The length of the longest food chain under a species."""
    above |= {species}
    foods = [eaten for eater, eaten in web if eater == species and eaten not in above]
    return max((1 + _level(food, web, above) for food in foods), default=0)


def _animals(
    habitat: Habitat, named: tuple[Animal | None, ...], levels: list[int], web: FoodWeb
) -> list[Animal]:
    chosen = {species: animal for species, animal in enumerate(named) if animal}
    ladder = [habitat.grazers, habitat.hunters]
    foot = [animal for animal, level in zip(named, levels, strict=True) if level == 0]
    if habitat.plant and (habitat.plant in foot or (max(levels) > 1 and None in foot)):
        ladder.insert(0, (habitat.plant, *habitat.grazers))
    for species in sorted(set(range(len(named))) - set(chosen), key=lambda s: (levels[s], s)):
        # Where all eat each other in a ring, none is more of a hunter than the rest.
        choices = ladder[min(levels[species], len(ladder) - 1) if foot else 0]
        prey = [chosen[eaten].size for eater, eaten in web if eater == species and eaten in chosen]
        least = _SMALLEST_HUNTER * max(prey, default=0) if foot else 0
        taken = list(chosen.values())
        chosen[species] = min(choices, key=lambda a: (taken.count(a), a.size < least))
    return [chosen[species] for species in range(len(named))]


def _colours(levels: list[int]) -> list[Colour]:
    """Mint for the foot of the food web and red for its top, if anything is eaten."""
    everyone = range(len(levels))
    given = {min(everyone, key=levels.__getitem__): colours.MINT}
    if max(levels) > 0:
        given[max((s for s in everyone if s not in given), key=levels.__getitem__)] = colours.RED
    for species in everyone:
        if species not in given:
            spare = colours.EATERS if levels[species] else colours.RIVALS
            given[species] = next(colour for colour in spare if colour not in given.values())
    return [given[species] for species in everyone]
