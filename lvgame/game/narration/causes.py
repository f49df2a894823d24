"""Sentences on why a species that can be seen is rising or falling just now."""

from collections.abc import Iterator

from lvgame.game.narration.moment import Moment, Sentence, passing
from lvgame.model.terms import Kind

_NOTICEABLE = 0.002  # of the turnover; a smaller change is neither a rise nor a fall
_PLENTY = 1e3  # times the food that there is, or usually is


def causes(moment: Moment) -> Iterator[Sentence]:
    seen = [species for species in moment.everyone if moment.is_seen(species)]
    clear = [s for s in seen if abs(moment.change(s)) > _NOTICEABLE * moment.turnover(s)]
    rising = [species for species in clear if moment.change(species) > 0]
    falling = [species for species in clear if species not in rising]
    links = sorted(moment.system.model.food_web)
    for species in falling:
        if moment.change(species, without=[Kind.HARVESTED]) > 0:
            yield passing("harvested", species=species)
        unmolested = moment.change(species, without=[Kind.CAUGHT, Kind.OUTCOMPETED])
        if unmolested < 0 < moment.change(species, without=[Kind.CROWDED_OUT]):
            yield passing("crowded", species=species)
    for eater, food in links:
        if eater in rising and food in falling and _is_eaten_down(moment, eater, food):
            yield passing("eaten", eater=eater, food=food)
    for eater, food in links:
        if (
            eater in rising
            and food in seen
            and moment.change(eater, [Kind.BORN_OF_FOOD], food) <= 0
        ):
            yield passing("fed", eater=eater, food=food)
    for eater, food in links:
        if food in rising and eater in falling and moment.change(food, [Kind.ARRIVED]) > 0:
            yield passing("outbreeds", food=food)
    for eater, food in links:
        if eater in falling and _more_would_do(moment, eater, food):
            yield passing("hungry", eater=eater, food=food)
    for eater, food in links:
        if eater in seen and food in falling and _is_eaten_down(moment, eater, food):
            yield passing("eaten", eater=eater, food=food)
    if not links:
        yield from (passing("rising", species=species) for species in rising)
        yield from (passing("falling", species=species) for species in falling)


def _is_eaten_down(moment: Moment, eater: int, food: int) -> bool:
    return moment.change(food, [Kind.CAUGHT], eater) > 0


def _more_would_do(moment: Moment, eater: int, food: int) -> bool:
    """It would fall even if nothing ate it, and enough of this food would make it rise."""
    system, plenty = moment.system, list(moment.populations)
    plenty[food] = _PLENTY * max(plenty[food], system.model.usual[food])
    unmolested = moment.change(eater, without=[Kind.CAUGHT, Kind.HARVESTED])
    return unmolested < 0 < system.derivative(*plenty, moment.t)[eater]
