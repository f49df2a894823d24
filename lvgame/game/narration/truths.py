"""Every sentence that is true of a moment, the one most worth saying first.

A sentence is yielded only under the condition that it states. None says "few" or "many" of a
species that can be seen, since that depends on how many particles stand for an animal.
"""

from collections.abc import Iterator
from contextlib import suppress

from lvgame.game.narration.causes import causes
from lvgame.game.narration.losses import absences, cascades, dooms, hidden
from lvgame.game.narration.moment import Moment, Sentence, distance, lasting, passing
from lvgame.model.analysis import Stability
from lvgame.model.analysis.seasons import seasons
from lvgame.model.formula.source import UNDEFINED
from lvgame.model.theory import Outcome

# How near to an equilibrium, as a share of it, counts as there, and as nearly there.
_SETTLED, _SETTLING = 0.01, 0.15
_MONTHS = 12  # moments at which a year is tried


def truths(moment: Moment) -> Iterator[Sentence]:
    with suppress(*UNDEFINED):  # the run is about to stop, and will say why
        yield from cascades(moment)
        yield from absences(moment)
        if moment.in_space or not any(moment.populations):
            return
        yield from hidden(moment)
        yield from dooms(moment)
        if moment.smooth:
            yield from causes(moment)
            yield lasting("chance")
            return
        yield from _balance(moment)
        yield from _rivalry(moment)
        for kind in (_long_run, causes) if _ending_tells_more(moment) else (causes, _long_run):
            yield from kind(moment)


def _ending_tells_more(moment: Moment) -> bool:
    """The run is nearly there, or its ending is the whole point of the model."""
    ending = moment.ending
    if ending and ending.point:
        return distance(moment.populations, ending.point) < _SETTLING
    return moment.seasonal or bool(ending and ending.outcome is Outcome.CHAOS)


def _balance(moment: Moment) -> Iterator[Sentence]:
    ending = moment.ending
    if not ending:
        return
    if ending.point and distance(moment.populations, ending.point) < _SETTLED:
        yield passing("balanced")
    for each in moment.equilibria:
        away = distance(moment.populations, each.point)
        if each.stability is Stability.CENTRE and away < _SETTLED:
            yield passing("balanced")
        elif each.stability is Stability.UNSTABLE_SPIRAL and 0 < away < _SETTLING:
            yield passing("unsettling")


def _rivalry(moment: Moment) -> Iterator[Sentence]:
    if not (moment.system.model.rivals and len(moment.populations) == 2 and moment.endings):
        return
    outcomes = {ending.outcome for ending in moment.endings}
    shared = [each for each in moment.equilibria if all(each.point)]
    can_each_win = {Outcome.SPECIES_1_WINS, Outcome.SPECIES_2_WINS} <= outcomes
    if any(each.isolated for each in shared):
        if can_each_win and Outcome.COEXISTENCE not in outcomes:
            yield lasting("rivals_fierce")
        elif outcomes == {Outcome.COEXISTENCE}:
            yield lasting("rivals_share")
    elif shared or (can_each_win and moment.system.theory):  # a line, which closed forms leave out
        yield lasting("rivals_alike")


def _long_run(moment: Moment) -> Iterator[Sentence]:
    ending, endings, model = moment.ending, moment.endings, moment.system.model
    if not ending:
        return
    survivors = [species for species, lives in enumerate(ending.survivors or ()) if lives]
    match ending.outcome:
        case Outcome.CHAOS:
            yield lasting("chaos")
        case Outcome.QUASI_PERIODIC:
            yield lasting("never_quite")
        case Outcome.LIMIT_CYCLE if moment.seasonal:
            yield from _season(moment)
            yield lasting("seasons")
        case Outcome.CYCLES | Outcome.LIMIT_CYCLE:
            chases = [link for link in sorted(model.food_web) if sorted(link) == survivors]
            only_cycle = ending.outcome is Outcome.LIMIT_CYCLE and endings and len(endings) == 1
            if moment.maths and only_cycle and chases:
                yield lasting("limit_cycle")
            if len(chases) == 1 and _follows(moment, *chases[0]):
                yield lasting("chase", eater=chases[0][0], food=chases[0][1])
            yield lasting("repeats")
        case Outcome.UNDECIDED:
            yield lasting("undecided")
        case Outcome.UNBOUNDED | Outcome.PREY_UNBOUNDED:
            yield lasting("endless", species=moment.soaring)
        case _ if ending.point and any(ending.point):
            both = len(survivors) == len(ending.point) == 2
            yield lasting("settling" if both else "levelling")


def _season(moment: Moment) -> Iterator[Sentence]:
    """Whether a usual number of animals would do better now than over the whole year."""
    system, year = moment.system, seasons(moment.system).period
    if not year:
        return
    species = system.model.timed_species[0]
    times = (moment.t + year * month / _MONTHS for month in range(_MONTHS))
    growth = [system.derivative(*system.usual, t)[species] for t in times]
    lead = growth[0] - sum(growth) / _MONTHS
    if max(growth) > min(growth):
        yield passing("good_season" if lead > 0 else "hard_season", species=species)


def _follows(moment: Moment, eater: int, food: int) -> bool:
    """The eater peaks soon after its food, as it always does in the models with closed forms."""
    cycle = moment.ending and moment.ending.cycle
    if not cycle or moment.system.theory:
        return bool(moment.system.theory)
    return ((cycle.lags[eater] or 0) - (cycle.lags[food] or 0)) % cycle.period < cycle.period / 2
