"""Sentences about species that are gone, out of sight or on their way out."""

from collections.abc import Iterator
from itertools import permutations

from lvgame.game.narration.moment import Moment, Sentence, lasting, passing
from lvgame.model.analysis.findings import coexistence
from lvgame.model.terms import Kind
from lvgame.model.theory import Outcome

_MARKED = 1.25  # the least ratio of two populations that is called up or down


def cascades(moment: Moment) -> Iterator[Sentence]:
    """An eater is lost, so its food ends higher, and the food of that lower, than with it."""
    end, model = moment.ending and moment.ending.point, moment.system.model
    if not end or moment.smooth:
        return
    whole = coexistence(moment.equilibria)
    before = whole.point if whole and whole.stability.attracts else model.usual
    for (eater, food), (grazer, below) in permutations(sorted(model.food_web), 2):
        is_lost = not end[eater] and not moment.is_seen(eater)
        is_marked = end[food] > _MARKED * before[food] and _MARKED * end[below] < before[below]
        if grazer == food and is_lost and is_marked and moment.populations[below]:
            yield lasting("cascade", eater=eater, food=food, species=below)


def absences(moment: Moment) -> Iterator[Sentence]:
    gone = [species for species in moment.everyone if moment.is_gone(species)]
    for species in gone:
        if moment.smooth and moment.smooth[species]:
            yield lasting("lost_by_chance", species=species)
    if len(gone) == len(moment.populations):
        yield lasting("empty")
        return
    for eater, food in sorted(moment.system.model.food_web) if gone else ():
        if food in gone and moment.populations[eater] and _has_nothing_to_eat(moment, eater):
            yield lasting("no_food", eater=eater, food=food)
        if eater in gone and moment.populations[food] and not moment.smooth:
            yield from _released(moment, eater, food)
    for species in gone:
        yield lasting("gone", species=species)


def _has_nothing_to_eat(moment: Moment, eater: int) -> bool:
    gains = [t for t in moment.system.model.terms if t.species == eater and t.kind.is_gain]
    return all(term.partner is not None and moment.is_gone(term.partner) for term in gains)


def _released(moment: Moment, eater: int, food: int) -> Iterator[Sentence]:
    """What becomes of a species whose eater is gone."""
    ending = moment.ending
    if ending and ending.outcome in (Outcome.UNBOUNDED, Outcome.PREY_UNBOUNDED):
        if moment.soaring == food:
            yield lasting("unchecked", eater=eater, food=food)
    elif ending and ending.point and ending.point[food]:
        yield lasting("levels_off", eater=eater, food=food)


def hidden(moment: Moment) -> Iterator[Sentence]:
    for species in moment.everyone:
        if moment.populations[species] and not moment.is_seen(species):
            if moment.maths:
                yield passing("hidden_number", species=species)
            yield passing("fading" if moment.is_doomed(species) else "hidden", species=species)


def dooms(moment: Moment) -> Iterator[Sentence]:
    """Among whole individuals, only what no luck can undo."""
    model, theory = moment.system.model, moment.system.theory
    doomed = [species for species in moment.everyone if moment.is_doomed(species)]
    if not doomed or (moment.smooth and (model.rivals or not theory)):
        return
    if theory and model.food_web and all(moment.populations):
        if theory.alone[0] is None:
            yield lasting("overharvested" if len(doomed) > 1 else "harvest_matches")
        else:
            slow = any(limit.name == "predators_eat_fast_enough" for limit in theory.thresholds)
            yield lasting("slow_eaters" if slow else "too_little_food")
    for species in doomed:
        if _is_below_a_threshold(moment, species):
            yield lasting("too_few", species=species)
    others = [s for s in moment.everyone if moment.populations[s] and s not in doomed]
    if model.rivals and len(others) == 1 and _would_live_alone(moment, doomed):
        contest = moment.endings is None or len(moment.endings) > 1
        if not contest or all(_is_squeezed(moment, each, others[0]) for each in doomed):
            yield lasting("wins", species=others[0])
        if len(moment.populations) == 2:
            return  # until then, that the start decides is the better thing to say
    if len(doomed) > 1 and not others:
        yield lasting("all_doomed")
    for species in doomed:
        yield lasting("doomed", species=species)


def _levels_alone(moment: Moment, species: int) -> list[float]:
    points = (each.point for each in moment.equilibria)
    return sorted(point[species] for point in points if point[species] == sum(point) > 0)


def _would_live_alone(moment: Moment, doomed: list[int]) -> bool:
    return all(_levels_alone(moment, species) for species in doomed)


def _is_squeezed(moment: Moment, loser: int, winner: int) -> bool:
    return moment.change(loser) < 0 and moment.populations[loser] < moment.populations[winner] / 10


def _is_below_a_threshold(moment: Moment, species: int) -> bool:
    """It would shrink even if left alone, though a larger number would grow."""
    levels = _levels_alone(moment, species)
    alone = moment.change(species, without=(Kind.CAUGHT, Kind.OUTCOMPETED))
    return len(levels) > 1 and moment.populations[species] < levels[0] and alone < 0
