"""A model's rates in the units of the counts: the same story, at their size and their pace."""

from collections.abc import Callable

import numpy as np

from lvgame.fitting.counts import Array
from lvgame.model.declaration import Model, Values

_SAMPLES = 24
_FURTHEST = 60  # e-folds
_STEP = 1e-3
_SWITCHED_ON = 0.1  # a rate that is 0 is given the size at which it changes growth by this share


def slopes(model: Model, rates: Array, populations: Array, times: Array) -> Array:
    """A row for each species, as in `populations`. NaN where a formula has no value."""
    with np.errstate(all="ignore"):
        rows = model.for_arrays(*rates).derivative(*populations, times)
    return np.array([row + 0 * times for row in rows])


def solve_logs(misses: Callable[[Array], Array], unknowns: int, pull: float) -> Array:
    """The logarithms of the factors that make `misses` least, each pulled a little towards 0."""
    from scipy.optimize import least_squares

    def all_misses(logs: Array) -> Array:
        with np.errstate(all="ignore"):
            found = np.nan_to_num(misses(logs.clip(-_FURTHEST, _FURTHEST)).ravel(), nan=1e3)
        return np.concatenate((np.clip(found, -1e30, 1e30), pull * logs))

    if not unknowns:
        return np.zeros(0)
    tight = dict.fromkeys(("ftol", "gtol"), 1e-8 if pull else 1e-15)
    logs: Array = least_squares(all_misses, np.zeros(unknowns), max_nfev=80, **tight).x
    return logs.clip(-_FURTHEST, _FURTHEST)


class Scaling:
    """Knows the model at `values`, around its usual populations."""

    def __init__(self, model: Model, values: Values) -> None:
        self._model = model
        usual = np.array(model.bind(values).usual)
        self._usual = np.where(usual > 0, usual, usual.max() or 1.0)
        random = np.random.default_rng(0)
        self._shares = np.exp(random.uniform(-1, 1, (len(usual), _SAMPLES)))
        self._times = random.uniform(0, 2, _SAMPLES) * model.tempo
        self.given = np.array(model.rate_values(values), dtype=float)
        self._frequency = self._find_frequency()
        self.rates = self.given.copy()  # with none at 0
        for index in np.flatnonzero(self.given == 0):
            self.rates[index] = self._switched_on(int(index))

    def _growth(self, rates: Array) -> Array:
        populations = self._usual[:, None] * self._shares
        growth: Array = slopes(self._model, rates, populations, self._times) / populations
        return np.nan_to_num(growth)

    def _find_frequency(self) -> float:
        """Of small swings about the usual populations; or how fast they settle."""
        count = len(self._usual)
        nudged = self._usual[:, None] * (1 + 1e-6 * np.eye(count, count + 1))
        found = slopes(self._model, self.given, nudged, np.zeros(count + 1))
        jacobian = np.nan_to_num((found[:, :-1] - found[:, -1:]) / (1e-6 * self._usual))
        roots = np.linalg.eigvals(jacobian)
        typical = float(np.abs(self._growth(self.given)).mean()) or 1 / self._model.tempo
        frequency = float(np.abs(roots.imag).max() or np.abs(roots).mean())
        return frequency if frequency > 0.05 * typical else typical

    def _effect(self, index: int, value: float) -> Array:
        changed = self.given.copy()
        changed[index] = value
        return (self._growth(changed) - self._growth(self.given)).ravel()

    def _switched_on(self, index: int) -> float:
        sizes = (10.0**power for power in range(-12, 12))
        wanted = _SWITCHED_ON * self._frequency
        return next((size for size in sizes if np.abs(self._effect(index, size)).max() > wanted), 1)

    def is_spare(self, index: int, free: list[int]) -> bool:
        """Whether this rate is 0, and the `free` ones can do all that it would: as with harvest."""
        if self.given[index]:
            return False
        own = self._effect(index, 1e-6 * self.rates[index])
        others = [self._effect(i, self.given[i] * (1 + 1e-6)) for i in free if self.given[i]]
        basis = np.array([np.zeros_like(own), *others]).T
        rest = own - basis @ np.linalg.lstsq(basis, own, rcond=None)[0]
        return bool(np.linalg.norm(rest) <= 1e-4 * np.linalg.norm(own))

    def to(self, sizes: Array, frequency: float) -> Array:
        """Rates with which each term does to populations of these sizes what it does now."""
        faster = frequency / self._frequency
        owners = [term.species for term in self._model.terms]

        def per_animal(rates: Array, usual: Array, times: Array) -> Array:
            with np.errstate(all="ignore"):
                terms = self._model.for_arrays(*rates).rates(*usual[:, None] * self._shares, times)
                rows = np.array([term + 0 * times for term in terms]) / usual[owners, None]
                logs: Array = np.log(np.abs(rows))
            return logs

        now = per_animal(self.rates, self._usual, self._times)
        known = np.isfinite(now)

        def solved(share: float, rates: Array) -> Array:
            """The logarithms of the factors on `rates`, for this share of the way."""
            usual, pace = self._usual * (sizes / self._usual) ** share, faster**share

            def misses(logs: Array) -> Array:
                found = per_animal(rates * np.exp(logs), usual, self._times / pace)
                missed: Array = (found - now - np.log(pace))[known]
                return missed

            return solve_logs(misses, len(rates), 1e-3)

        # A leap would lose its way where a term changes sign, as 1 − x/K does. But a rate's unit
        # is a product of powers, so a short step shows the direction of the whole way.
        heading = np.clip(solved(_STEP, self.rates) / _STEP, -_FURTHEST, _FURTHEST)
        rates: Array = self.rates * np.exp(heading)
        rates *= np.exp(solved(1, rates))
        return rates
