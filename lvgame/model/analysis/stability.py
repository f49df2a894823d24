"""Whether a point is at rest, and what a small push does to it."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import expm
from scipy.sparse.csgraph import connected_components

from lvgame.model.analysis.findings import Equilibrium, Stability
from lvgame.model.analysis.seasons import Seasons
from lvgame.model.analysis.slopes import jacobian
from lvgame.model.declaration import Point, System
from lvgame.model.formula.source import UNDEFINED

Array = NDArray[np.float64]

TRACE = 1e-100  # of a usual population: stands for zero where a formula has no value at zero

_NUDGE = 1e-6
_ZERO = 1e-11  # of the fastest rate; a smaller real part is rounding
_ZERO_AT_A_DOUBLE_ROOT = 1e-6  # which is itself found to half the digits
_SLICES = 256  # of a season


def with_traces(system: System, point: Sequence[float], trace: float = TRACE) -> Point:
    return tuple(n or trace * usual for n, usual in zip(point, system.model.usual, strict=True))


def is_at_rest(system: System, point: Point, t: float = 0.0, tolerance: float = 1e-10) -> bool:
    """Whether every equation is zero, to this share of what its parts amount to."""
    try:
        return _balances(system, point, t, tolerance, 0.0)
    except UNDEFINED:
        pass
    try:  # as x·log(x) or x·y/(x + y) tend to zero
        return _balances(system, with_traces(system, point), t, tolerance, TRACE**0.25)
    except UNDEFINED:
        return False


def _balances(system: System, point: Point, t: float, tolerance: float, slack: float) -> bool:
    slopes = system.derivative(*point, t)
    gross = [0.0] * len(point)
    for term, rate in zip(system.model.terms, system.rates(*point, t), strict=True):
        gross[term.species] += abs(rate)
    for index, animals in enumerate(point):  # parts that cancel within one term show in its slope
        nudged = system.derivative(*point[:index], animals * (1 + _NUDGE), *point[index + 1 :], t)
        for species, slope in enumerate(nudged):
            gross[species] += abs(slope - slopes[species]) / _NUDGE
    return all(
        abs(slope) <= tolerance * size + slack * usual < np.inf
        for slope, size, usual in zip(slopes, gross, system.model.usual, strict=True)
    )


def classify(
    system: System, seasons: Seasons, point: Point, singular: bool, isolated: bool
) -> Equilibrium:
    """Under seasons, the eigenvalues are Floquet exponents."""
    if seasons.matter and not seasons.period:
        return Equilibrium(point, Stability.DEGENERATE, (), isolated)
    times = (np.arange(_SLICES) + 0.5) * seasons.period / _SLICES if seasons.period else np.zeros(1)
    try:
        matrices = np.array([_slopes(system, point, t) for t in times.tolist()])
        roots = _floquet(matrices, seasons.period) if seasons.period else None
        roots = np.linalg.eigvals(matrices[0]) if roots is None else roots
        fastest = max(system.pace(*with_traces(system, point)) if all(point) else 0, *abs(roots))
    except UNDEFINED:  # which includes numpy's LinAlgError
        return Equilibrium(point, Stability.DEGENERATE, (), isolated)
    zero = fastest * (_ZERO_AT_A_DOUBLE_ROOT if singular else _ZERO)
    cleaned = [
        complex(
            root.real if abs(root.real) > zero else 0,
            root.imag if abs(root.imag) > max(zero, _ZERO_AT_A_DOUBLE_ROOT * abs(root)) else 0,
        )
        for root in roots
    ]
    cleaned.sort(key=lambda root: (-root.real, -abs(root.imag), -root.imag))
    return Equilibrium(point, _stability(cleaned), tuple(cleaned), isolated)


def _slopes(system: System, point: Point, t: float) -> Array:
    slopes_at = jacobian(system)
    system.derivative(*point, t)  # where this has no value, slopes depend on the way in
    try:
        return np.array(slopes_at(*point, t))
    except UNDEFINED:  # x·sqrt(x) has a slope at zero, though sqrt(x) has none
        near, nearer = (
            np.array(slopes_at(*with_traces(system, point, trace), t)) for trace in (1e-80, TRACE)
        )
        if not np.allclose(near, nearer, atol=1e-15):
            raise
        return np.where(abs(nearer) > 1e-15, nearer, 0.0)


def _floquet(matrices: Array, period: float) -> NDArray[np.complex128]:
    """Each group of species that act on each other is taken alone, which keeps its digits."""
    count, groups = connected_components(matrices.any(axis=0), connection="strong")
    exponents = []
    for group in range(count):
        members = np.flatnonzero(groups == group)
        block = matrices[:, members][:, :, members]
        mean = np.linalg.eigvals(block.mean(axis=0))
        if len(members) == 1:
            exponents += list(mean)
            continue
        shift = mean.real.max()  # taken out, so that a long season does not overflow
        over_a_season = np.eye(len(members))
        for step in expm((block - shift * np.eye(len(members))) * period / len(block)):
            over_a_season = step @ over_a_season
        multipliers = np.linalg.eigvals(over_a_season) + complex(TRACE)
        exponents += list(np.log(multipliers) / period + shift)
    return np.array(exponents, complex)


def _stability(roots: Sequence[complex]) -> Stability:
    grows, shrinks = any(r.real > 0 for r in roots), any(r.real < 0 for r in roots)
    turns = any(root.imag for root in roots)
    if grows and shrinks:
        return Stability.SADDLE
    if 0 in roots:
        return Stability.DEGENERATE
    if grows:
        return Stability.UNSTABLE_SPIRAL if turns else Stability.UNSTABLE_NODE
    if not all(root.real for root in roots):
        return Stability.CENTRE
    return Stability.STABLE_SPIRAL if turns else Stability.STABLE_NODE
