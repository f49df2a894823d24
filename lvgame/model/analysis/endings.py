"""Where runs lead, in the words that suit the model."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from lvgame.model.analysis.findings import Ending, Equilibrium
from lvgame.model.analysis.follow import follow
from lvgame.model.analysis.stability import is_at_rest
from lvgame.model.declaration import Model, Point, System
from lvgame.model.integrate import State
from lvgame.model.theory import ROUNDING, Outcome

_EVALUATIONS = 700_000  # of the equations, for the run itself
_OTHER_STARTS = 6
_OTHER_EVALUATIONS = 30_000  # for each of those
_SPREAD = (-2.5, 1.2)  # of other starts, in ln(population / usual)


def find_ending(system: System, known: Sequence[Equilibrium], state: State, t: float) -> Ending:
    start = state.populations
    later = (0, 0.137, 2.93, 41.3, 977.1) if system.model.depends_on_time else (0,)
    if all(is_at_rest(system, start, t + wait, ROUNDING) for wait in later) and not state.sunk:
        ending = Ending(Outcome.AT_EQUILIBRIUM, tuple(map(bool, start)), start)
        return ending if all(start) else _named(system.model, start, ending)
    return _named(system.model, start, follow(system, known, state, t, _EVALUATIONS))


def find_endings(system: System, known: Sequence[Equilibrium]) -> tuple[Ending, ...]:
    """Every stable equilibrium, and whatever else some scattered starts lead to."""
    usual = system.model.usual
    found = [
        Ending(Outcome.SETTLES, tuple(map(bool, each.point)), each.point)
        for each in reversed(known)
        if each.stability.attracts
    ]
    levels = np.tile(np.linspace(*_SPREAD, _OTHER_STARTS), (len(usual), 1))
    for logs in np.random.default_rng(0).permuted(levels, axis=1).T:
        start = State(tuple((usual * np.exp(logs)).tolist()))
        ending = follow(system, known, start, 0.0, _OTHER_EVALUATIONS)
        if ending.is_settled and not any(map(ending.is_like, found)):
            found.append(ending)
    return tuple(_named(system.model, usual, ending) for ending in found)


def _named(model: Model, start: Point, ending: Ending) -> Ending:
    """A predator and its prey, or two rivals, get the words that the first four models have."""
    is_pair = len(start) == 2
    chase = next(iter(model.food_web)) if is_pair and len(model.food_web) == 1 else None
    if ending.outcome is Outcome.UNBOUNDED and chase and ending.breakdown:
        is_prey = ending.breakdown.species == model.names[chase[1]]
        return replace(ending, outcome=Outcome.PREY_UNBOUNDED) if is_prey else ending
    if ending.point is None:
        return ending
    alive = [species for species, animals in enumerate(ending.point) if animals]
    lost = [s for s, animals in enumerate(start) if animals and s not in alive]
    if len(alive) == len(start):
        outcome = Outcome.COEXISTENCE if len(alive) > 1 else Outcome.SETTLES
    elif not alive and not lost:
        outcome = Outcome.EMPTY
    elif chase and lost == [chase[0]]:
        outcome = Outcome.PREDATORS_DIE_OUT
    elif not alive:
        outcome = Outcome.BOTH_DIE_OUT if is_pair else Outcome.ALL_DIE_OUT
    elif chase and alive == [chase[1]]:
        outcome = Outcome.PREY_ALONE
    elif is_pair and model.rivals:
        outcome = (Outcome.SPECIES_1_WINS, Outcome.SPECIES_2_WINS)[alive[0]]
    else:
        outcome = Outcome.SOME_DIE_OUT if lost else Outcome.SOME_ABSENT
    return replace(ending, outcome=outcome)
