"""Who eats whom: from the columns' names, else from whose rise follows whose."""

from collections.abc import Sequence
from itertools import permutations

import numpy as np

from lvgame.base.errors import InputError, quote
from lvgame.records import words
from lvgame.records.series import Series, Wanted

_CLEAR = 2.0  # standard errors


def in_model_order(series: Sequence[Series], wanted: Wanted) -> tuple[tuple[Series, ...], str]:
    """The series in the order of the model's species, and the reason for it."""
    orders = list(permutations(range(len(series))))  # the file's own is first, and so wins a tie

    def namesakes(order: tuple[int, ...]) -> int:
        pairs = zip(order, wanted.names, strict=True)
        return sum(words.same_name(series[index].name, name) for index, name in pairs)

    def chosen(order: tuple[int, ...], reason: str) -> tuple[tuple[Series, ...], str]:
        return tuple(series[index] for index in order), reason

    most = max(map(namesakes, orders))
    orders = [order for order in orders if namesakes(order) == most]
    if len(orders) == 1:
        return chosen(orders[0], "by name" if most else "")
    if not wanted.meals:
        return chosen(orders[0], "in the file's order")
    levels = [words.level(each.name) for each in series]
    for order in orders:
        pairs = [(levels[order[eaten]], levels[order[eater]]) for eaten, eater in wanted.meals]
        if all(low is not None and high is not None and low < high for low, high in pairs):
            return chosen(order, "by name")
    lags = {
        pair: _lag(series[pair[0]], series[pair[1]]) for pair in permutations(range(len(series)), 2)
    }

    def evidence(order: tuple[int, ...]) -> float:
        return sum(lags[order[eaten], order[eater]] for eaten, eater in wanted.meals)

    best = max(orders, key=lambda order: round(evidence(order), 6))
    if evidence(best) < _CLEAR * len(wanted.meals) ** 0.5:
        names = " and ".join(quote(each.column) for each in series)
        raise InputError(
            f"neither the names nor the counts of {names} show who eats whom;"
            f" give them to --species in the order {','.join(wanted.names)}"
        )
    return chosen(best, "by whose peaks follow whose")


def _lag(first: Series, second: Series) -> float:
    """How surely the counts circle with `second` behind `first`, in standard errors."""
    times = np.unique(min(first.times, second.times, key=len))
    start, end = max(first.times[0], second.times[0]), min(first.times[-1], second.times[-1])
    times = times[(start <= times) & (times <= end)]
    if len(times) < 4:
        return 0.0
    x, y = (np.sqrt(np.interp(times, each.times, each.counts)) for each in (first, second))
    x, y = x - x.mean(), y - y.mean()
    scores = [0.0]
    # Dense, noisy counts show their turning only over several rows, so longer strides are tried.
    for stride in (stride for stride in (1, 2, 4, 8, 16, 32, 64) if len(times) // stride >= 4):
        a, b = (v[: len(v) // stride * stride].reshape(-1, stride).mean(axis=1) for v in (x, y))
        swept = a[:-1] * b[1:] - a[1:] * b[:-1]
        size = np.sqrt((a**2).mean() * (b**2).mean())
        scores.append(
            float(swept.mean() * len(swept) ** 0.5 / (swept.std() + 0.01 * size + 1e-300))
        )
        if abs(scores[-1]) >= _CLEAR:
            break
    return scores[-1] if abs(scores[-1]) >= _CLEAR else scores[1]
