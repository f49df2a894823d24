"""What algebra says about a system: its equilibria, their stability and where a run leads."""

import math
from dataclasses import dataclass
from enum import StrEnum

from lvgame.model.declaration import PREDATOR, PREY, Point, System
from lvgame.model.integrate import State
from lvgame.model.theory import ROUNDING, Outcome, Theory

COMPLEX_STEP = 1e-30  # f'(x) = Im f(x + ih) / h has no cancellation, so h can be this small

Matrix = tuple[Point, Point]  # rows


class Stability(StrEnum):
    CENTRE = "centre"
    STABLE_SPIRAL = "stable spiral"
    STABLE_NODE = "stable node"
    UNSTABLE_SPIRAL = "unstable spiral"
    UNSTABLE_NODE = "unstable node"
    SADDLE = "saddle"
    DEGENERATE = "degenerate"  # an eigenvalue is zero; only where a species is absent


@dataclass(frozen=True)
class Equilibrium:
    point: Point
    stability: Stability
    eigenvalues: tuple[complex, complex]  # the larger real or imaginary part first


def algebra(system: System) -> Theory:
    assert system.theory
    return system.theory


def equilibria(system: System) -> tuple[Equilibrium, ...]:
    """The origin, then each species alone, then both together: those that exist."""
    x, y = algebra(system).alone
    points = ((0.0, 0.0), x and (x, 0.0), y and (0.0, y), algebra(system).coexistence)
    return tuple(_classify(system, point) for point in points if point)


def coexistence(system: System) -> Equilibrium | None:
    """The isolated equilibrium with both species present."""
    point = algebra(system).coexistence
    return _classify(system, point) if point else None


def small_period(system: System) -> float | None:
    """The period of a tiny swing about the coexistence point, if it swings at all."""
    equilibrium = coexistence(system)
    frequency = equilibrium.eigenvalues[0].imag if equilibrium else 0.0
    return math.tau / frequency if frequency else None


def outcome(system: System, state: State) -> Outcome:
    """Where a run from `state` leads. Rivals that can each win stay "depends on start"."""
    if state.populations[0] and state.populations[1]:
        return Outcome.AT_EQUILIBRIUM if _at_rest(system, state) else algebra(system).outcome
    if not state.populations[0] and not state.populations[1]:
        return Outcome.EMPTY
    if system.model.rivals:
        return Outcome.SPECIES_1_WINS if state.populations[0] else Outcome.SPECIES_2_WINS
    if state.populations[1]:
        return Outcome.PREDATORS_DIE_OUT
    if algebra(system).alone[PREY]:
        return Outcome.PREY_ALONE
    if algebra(system).outcome is Outcome.BOTH_DIE_OUT:
        return Outcome.BOTH_DIE_OUT
    growth = jacobian(system, (0.0, 0.0))[PREY][PREY]
    return Outcome.PREY_UNBOUNDED if growth > 0 else Outcome.PREY_ALONE


def jacobian(system: System, point: Point) -> Matrix:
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
    (a, b), (c, d) = jacobian(system, point)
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
    match algebra(system).outcome:
        case Outcome.CYCLES:
            return Stability.CENTRE
        case Outcome.COEXISTENCE:
            return Stability.STABLE_SPIRAL
    return Stability.UNSTABLE_SPIRAL
