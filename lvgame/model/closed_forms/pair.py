"""Equilibria, stability and endings of a pair of species, from its theory and in no time."""

import math

from lvgame.model.analysis.findings import Ending, Equilibrium, Stability
from lvgame.model.declaration import Point, System
from lvgame.model.integrate import State
from lvgame.model.theory import ROUNDING, Outcome, Theory

PREY, PREDATOR = 0, 1
COMPLEX_STEP = 1e-30  # f'(x) = Im f(x + ih) / h has no cancellation, so h can be this small

Matrix = tuple[Point, Point]  # rows


def theory_of(system: System) -> Theory:
    assert system.theory
    return system.theory


def equilibria(system: System) -> tuple[Equilibrium, ...]:
    """The origin, then each species alone, then both together: those that exist."""
    x, y = theory_of(system).alone
    points = ((0.0, 0.0), x and (x, 0.0), y and (0.0, y), theory_of(system).coexistence)
    return tuple(_classify(system, point) for point in points if point)


def ending(system: System, state: State) -> Ending:
    """Without its cycle, which takes time to measure."""
    theory, here = theory_of(system), state.populations
    leads_to = outcome(system, state)
    if leads_to is Outcome.DEPENDS_ON_START and (saddle := theory.coexistence):
        # A rival below the saddle cannot come back against one above it.
        if here[0] > saddle[0] and here[1] < saddle[1]:
            leads_to = Outcome.SPECIES_1_WINS
        elif here[0] < saddle[0] and here[1] > saddle[1]:
            leads_to = Outcome.SPECIES_2_WINS
    return _ending(system, leads_to, here)


def endings(system: System) -> tuple[Ending, ...]:
    """Of starts with both species. Exactly matched rivals end anywhere between the two given."""
    outcomes = [theory_of(system).outcome]
    if outcomes == [Outcome.DEPENDS_ON_START]:
        outcomes = [Outcome.SPECIES_1_WINS, Outcome.SPECIES_2_WINS]
    return tuple(_ending(system, each, (1.0, 1.0)) for each in outcomes)


def _ending(system: System, leads_to: Outcome, here: Point) -> Ending:
    theory = theory_of(system)
    first, second = theory.alone
    point: Point | None = None
    match leads_to:
        case Outcome.CYCLES | Outcome.LIMIT_CYCLE:
            return Ending(leads_to, (True, True))
        case Outcome.AT_EQUILIBRIUM:
            point = here
        case Outcome.COEXISTENCE:
            point = theory.coexistence
        case Outcome.EMPTY | Outcome.BOTH_DIE_OUT:
            point = (0.0, 0.0)
        case Outcome.SPECIES_2_WINS:
            point = (0.0, second or 0.0)
        case Outcome.PREDATORS_DIE_OUT if not here[PREY]:
            point = (0.0, 0.0)
        case Outcome.PREDATORS_DIE_OUT | Outcome.PREY_ALONE | Outcome.SPECIES_1_WINS:
            if not first:  # the harvest cancels the births, and the prey stay wherever they end
                return Ending(leads_to, (True, False))
            point = (first, 0.0)
    return Ending(leads_to, tuple(map(bool, point)) if point else None, point)


def outcome(system: System, state: State) -> Outcome:
    """Where a run from `state` leads. Rivals that can each win stay "depends on start"."""
    if state.populations[0] and state.populations[1]:
        return Outcome.AT_EQUILIBRIUM if _at_rest(system, state) else theory_of(system).outcome
    if not state.populations[0] and not state.populations[1]:
        return Outcome.EMPTY
    if system.model.rivals:
        return Outcome.SPECIES_1_WINS if state.populations[0] else Outcome.SPECIES_2_WINS
    if state.populations[1]:
        return Outcome.PREDATORS_DIE_OUT
    if theory_of(system).alone[PREY]:
        return Outcome.PREY_ALONE
    if theory_of(system).outcome is Outcome.BOTH_DIE_OUT:
        return Outcome.BOTH_DIE_OUT
    growth = _jacobian(system, (0.0, 0.0))[PREY][PREY]
    return Outcome.PREY_UNBOUNDED if growth > 0 else Outcome.PREY_ALONE


def _jacobian(system: System, point: Point) -> Matrix:
    """The derivative's partial derivatives, with terms that cancel giving exactly zero."""
    x, y = point
    by_x, by_y = (
        _net(system, [rate.imag / COMPLEX_STEP for rate in rates])
        for rates in (
            system.rates(complex(x, COMPLEX_STEP), y),
            system.rates(x, complex(y, COMPLEX_STEP)),
        )
    )
    return (by_x[PREY], by_y[PREY]), (by_x[PREDATOR], by_y[PREDATOR])


def _net(system: System, amounts: list[float], rounding: float = 1e-15) -> list[float]:
    """Gains less losses for each species, from one amount for each term."""
    net, gross = [0.0, 0.0], [0.0, 0.0]
    for term, amount in zip(system.model.terms, amounts, strict=True):
        net[term.species] += amount
        gross[term.species] += abs(amount)
    return [n if abs(n) > rounding * g else 0.0 for n, g in zip(net, gross, strict=True)]


def _at_rest(system: System, state: State) -> bool:
    return not any(
        _net(system, list(system.rates(state.populations[0], state.populations[1])), ROUNDING)
    )


def _classify(system: System, point: Point) -> Equilibrium:
    (a, b), (c, d) = _jacobian(system, point)
    mean, determinant = (a + d) / 2, a * d - b * c
    discriminant = ((a - d) / 2) ** 2 + b * c
    if discriminant < 0:
        frequency = math.sqrt(-discriminant)
        eigenvalues = complex(mean, frequency), complex(mean, -frequency)
        return Equilibrium(point, _spiral(system), eigenvalues)
    # The smaller root comes from the product, which keeps its digits.
    larger = mean + math.copysign(math.sqrt(discriminant), mean)
    low, high = sorted((larger + 0.0, determinant / larger + 0.0 if larger else 0.0))
    if determinant > 0:
        stability = Stability.STABLE_NODE if mean < 0 else Stability.UNSTABLE_NODE
    else:
        stability = Stability.SADDLE if determinant < 0 else Stability.DEGENERATE
    return Equilibrium(point, stability, (complex(high), complex(low)))


def _spiral(system: System) -> Stability:
    """Asks the theory: exactly on a threshold the eigenvalues look like a centre's."""
    match theory_of(system).outcome:
        case Outcome.CYCLES:
            return Stability.CENTRE
        case Outcome.COEXISTENCE:
            return Stability.STABLE_SPIRAL
    return Stability.UNSTABLE_SPIRAL
