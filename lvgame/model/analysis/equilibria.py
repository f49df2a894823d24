"""The search for equilibria, on every face: that is, for each choice of species to be present."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import combinations

import numpy as np
from scipy.optimize import root

from lvgame.model.analysis.findings import Equilibrium
from lvgame.model.analysis.seasons import Seasons, seasons
from lvgame.model.analysis.slopes import jacobian
from lvgame.model.analysis.stability import Array, classify, is_at_rest, with_traces
from lvgame.model.declaration import Point, System
from lvgame.model.formula.source import UNDEFINED

MOST_ON_A_FACE = 32

_REACH = 28.0  # in ln: populations are sought from 1e-12 to 1e12 times the usual
_SPREADS = (1.0, 2.5, 7.0)  # in ln, of the places that are screened for a first guess
_SCREENED = 3000
_GUESSES = 24  # and as many more after each find
_GRID = 8001  # places along a single species' axis
_MOST_EVALUATIONS = 60  # from one guess
_SAME = 1e-5  # relative
_SINGULAR = 1e-6
_SIDESTEP = 0.02  # in ln, along what may be a line of equilibria
_EDGE = 1e-4  # of the usual population, where a line all but meets another face
_MOMENTS = (0.137, 0.419, 0.731, 7.93)  # in seasons


def find_equilibria(system: System) -> tuple[Equilibrium, ...]:
    everyone, timing = range(len(system.start)), seasons(system)
    found: list[Equilibrium] = []
    with np.errstate(all="ignore"):
        for size in range(len(everyone) + 1):
            for present in combinations(everyone, size):
                face = _Face(system, timing, present)
                own = sorted(face.search(), key=lambda each: each.point)
                if not all(each.isolated for each in own):
                    found = [
                        replace(each, isolated=False) if face.ends_at(each.point) else each
                        for each in found
                    ]
                found += own
    return tuple(found)


class _Face:
    """A place is ln(population / usual) of each species that is present."""

    def __init__(self, system: System, timing: Seasons, present: tuple[int, ...]) -> None:
        self._system, self._seasons, self._present = system, timing, list(present)
        self._usual = np.array(system.model.usual)[self._present]
        self._jacobian = jacobian(system)
        season = timing.period or timing.shortest or system.model.tempo
        self._times = [season * share for share in _MOMENTS] if timing.matter else [0.0]
        self._absent: Point = (0.0,) * len(system.start)
        try:
            self._jacobian(*self._point(self._usual), self._times[0])
        except UNDEFINED:
            self._absent = with_traces(system, self._absent)
        self._rate = 1 / system.model.tempo

    def search(self) -> Iterator[Equilibrium]:
        if not self._present:
            origin = (0.0,) * len(self._absent)
            if self._rests(origin):
                yield classify(self._system, self._seasons, origin, False, True)
            return
        places: list[Array] = []
        has_line, patience = False, _GUESSES
        for guess in self._guesses():
            patience -= 1
            if patience < 0 or len(places) >= MOST_ON_A_FACE:
                return
            place = self._solve(guess, in_logs=patience % 4 != 3)
            if place is None or any(abs(place - other).max() < _SAME for other in places):
                continue
            along = self._free_direction(place)
            on_a_line = along is not None and self._continues(place, along)
            if not (on_a_line and has_line):
                places.append(place)
                has_line, patience = has_line or on_a_line, patience + _GUESSES
                point = self._exact_point(place)
                yield classify(self._system, self._seasons, point, along is not None, not on_a_line)

    def ends_at(self, point: Point) -> bool:
        """Whether this face's line of equilibria runs into a point that lacks some species."""
        shares = np.array(point)[self._present] / self._usual
        if np.count_nonzero(shares) < np.count_nonzero(point) or shares.all():
            return False
        place = self._solve_across(np.log(np.where(shares, shares, _EDGE)), 1.0 * (shares == 0))
        return place is not None and np.allclose(np.exp(place), shares, _SIDESTEP, _SIDESTEP)

    def _guesses(self) -> Iterator[Array]:
        """The usual populations, then by turns a place that nearly balances and any place."""
        size = len(self._present)
        yield np.zeros(size)
        if size == 1:
            axis = np.sinh(np.linspace(-1, 1, _GRID) * math.asinh(_REACH))[:, None]
            imbalance = self._imbalance(axis)[0]
            miss = abs(imbalance)
            dips = (miss[1:-1] < miss[:-2]) & (miss[1:-1] <= miss[2:]) & (miss[1:-1] < 0.5)
            crossings = imbalance[1:-1] * imbalance[2:] < 0
            for place in sorted(axis[1:-1][dips | crossings], key=lambda place: abs(place[0])):
                yield from (place, place + 2e-3, place - 2e-3)  # two roots may share a dip
            return
        spreads = np.resize(_SPREADS, _SCREENED)[:, None]
        places = np.random.default_rng(0).normal(size=(_SCREENED, size)) * spreads
        imbalance = self._imbalance(places)
        if (imbalance == 1).all(axis=1).any() or (imbalance == -1).all(axis=1).any():
            return  # some species only ever gains here, or only loses
        for best, other in zip(np.argsort((imbalance**2).sum(axis=0)), places, strict=True):
            yield from (places[best], other)

    def _imbalance(self, places: Array) -> Array:
        """For each present species and each place: from -1, all losses, to 1, all gains."""
        columns = [np.full(len(places), animals) for animals in self._absent]
        for species, column in zip(self._present, (self._usual * np.exp(places)).T, strict=True):
            columns[species] = column
        net, gross = np.zeros((2, len(columns), len(places)))
        with suppress(*UNDEFINED):
            rates = self._system.on_arrays.rates(*columns, self._times[0])
            for term, rate in zip(self._system.model.terms, rates, strict=True):
                net[term.species] += rate
                gross[term.species] += abs(rate)
        return (net / gross)[self._present]

    def _solve(self, guess: Array, in_logs: bool = True) -> Array | None:
        """Logarithms reach far; plain numbers solve equations like Lotka and Volterra's at once."""
        equations: Callable[[Array], tuple[Array, Array]] = (
            self._in_logs if in_logs else self._plain
        )
        try:
            # The solver's first step is in proportion to its start, so that is never zero.
            found = root(
                equations,
                guess + _REACH if in_logs else np.exp(guess),
                jac=True,
                options={
                    "xtol": 1e-14,
                    "maxfev": _MOST_EVALUATIONS,
                    "factor": 0.05 if in_logs else 100,
                },
            ).x
        except UNDEFINED:
            return None
        place: Array = found - _REACH if in_logs else np.log(found)
        if not abs(place).max() < _REACH or not self._rests(point := self._exact_point(place)):
            return None
        for species, log in zip(self._present, place, strict=True):
            without = (*point[:species], 0.0, *point[species + 1 :])
            if log < -_REACH / 2 and self._rests(without):
                return None  # the search has only slid towards another face
        return place

    def _solve_across(self, guess: Array, direction: Array) -> Array | None:
        """Without moving in `direction`; on a line, the usual solver may slide anywhere."""

        def equations(raised: Array) -> tuple[Array, Array]:
            growth, slopes = self._in_logs(raised)
            return np.r_[growth, direction @ (raised - _REACH - guess)], np.r_[slopes, [direction]]

        options = {"xtol": 1e-15, "ftol": 1e-15, "maxiter": _MOST_EVALUATIONS, "factor": 0.1}
        try:
            found = root(equations, guess + _REACH, jac=True, method="lm", options=options).x
        except UNDEFINED:
            return None
        place: Array = found - _REACH
        return place if self._rests(self._exact_point(place)) else None

    def _plain(self, shares: Array) -> tuple[Array, Array]:
        """Each present species' growth per animal, and its slopes by the shares of the usual."""
        animals, present, t = self._usual * shares, self._present, self._times[0]
        point = self._point(animals)
        growth = np.array(self._system.derivative(*point, t))[present] / animals
        slopes = np.array(self._jacobian(*point, t))[present][:, present] - np.diag(growth)
        return growth, slopes * self._usual / animals[:, None]

    def _in_logs(self, raised: Array) -> tuple[Array, Array]:
        shares = np.exp(np.clip(raised - _REACH, -2 * _REACH, 2 * _REACH))
        growth, slopes = self._plain(shares)
        damping = np.hypot(growth, self._rate)[:, None]  # asinh tames what grows exponentially
        return np.arcsinh(growth / self._rate), slopes * shares / damping

    def _free_direction(self, place: Array) -> Array | None:
        """One in which no equation changes, to first order."""
        try:
            slopes = self._plain(np.exp(place))[1] * np.exp(place)
            sizes = np.maximum(abs(slopes).max(axis=1), _SINGULAR * self._rate)
            _, strengths, directions = np.linalg.svd(slopes / sizes[:, None])
        except UNDEFINED:
            return None
        # A double root has a slope of nearly zero, which scaling by the slope alone would hide.
        flat = abs(slopes).max(axis=1).min() < _SINGULAR * self._rate
        return directions[-1] if strengths[-1] < _SINGULAR or flat else None

    def _continues(self, place: Array, along: Array) -> bool:
        beside = (self._solve_across(place + way * _SIDESTEP * along, along) for way in (1, -1))
        return any(
            other is not None and 0.5 < np.linalg.norm(other - place) / _SIDESTEP < 2
            for other in beside
        )

    def _rests(self, point: Point) -> bool:
        return all(is_at_rest(self._system, point, t) for t in self._times)

    def _point(self, animals: Array) -> Point:
        point = list(self._absent)
        for species, number in zip(self._present, animals.tolist(), strict=True):
            point[species] = number
        return tuple(point)

    def _exact_point(self, place: Array) -> Point:
        """With true zeros, and without the digits that are only rounding."""
        point = self._point(self._usual * np.exp(place))
        return tuple(float(f"{n:.13g}") if s in self._present else 0.0 for s, n in enumerate(point))
