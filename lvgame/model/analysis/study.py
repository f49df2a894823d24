"""The three questions of analysis, put to a model's closed forms or else answered by numbers.

Each answer is repeatable, and takes a bounded number of evaluations of the equations.
"""

from dataclasses import replace

from lvgame.model.analysis.findings import Ending, Equilibrium
from lvgame.model.closed_forms import pair
from lvgame.model.closed_forms.orbit import orbit
from lvgame.model.declaration import System
from lvgame.model.integrate import State
from lvgame.model.theory import Outcome

Equilibria = tuple[Equilibrium, ...]


def equilibria(system: System) -> Equilibria:
    """Those with no negative population, the fewest species first."""
    if system.theory:
        return pair.equilibria(system)
    from lvgame.model.analysis.equilibria import find_equilibria

    return find_equilibria(system)


def ending(system: System, known: Equilibria, state: State, t: float = 0.0) -> Ending:
    """Where the run from `state` at time `t` leads."""
    if system.theory:
        return replace(pair.ending(system, state), cycle=orbit(system, state))
    from lvgame.model.analysis.endings import find_ending

    return find_ending(system, known, state, t)


def endings(system: System, known: Equilibria) -> tuple[Ending, ...]:
    """The different places to which starts with every species lead."""
    if system.theory:
        return pair.endings(system)
    from lvgame.model.analysis.endings import find_endings

    return find_endings(system, known)


def including(
    own: Ending, others: tuple[Ending, ...], system: System, state: State
) -> tuple[Ending, ...]:
    """A run's own ending, then the others, unless it lacks a species or is already at rest."""
    arriving = {term.species for term in system.model.terms if not term.per_animal}
    whole = all(n or species in arriving for species, n in enumerate(state.populations))
    if not whole or own.outcome is Outcome.AT_EQUILIBRIUM:
        return (own,)
    return (own, *(other for other in others if not other.is_like(own)))
