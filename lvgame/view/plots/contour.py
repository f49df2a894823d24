"""The curves along which a function on the unit square is zero, by marching squares."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

_CELLS = 56  # along each side
_HALVINGS = 7  # of a cell's side, to place a crossing

Function = Callable[[Any, Any], Any]


def zero_curves(function: Function) -> list[NDArray[np.complex128]]:
    """Every branch, as points x + iy. A change of sign through a pole or a jump is no zero."""
    steps = np.linspace(0, 1, _CELLS + 1)
    corners = steps[:, None] + 1j * steps
    values = function(corners.real, corners.imag)
    above = values > 0
    # Each side of a cell has a number: first those that run across, then those that run up.
    crossed = np.concatenate((above[:-1] != above[1:], above[:, :-1] != above[:, 1:]), axis=None)
    across = np.arange(crossed.size // 2).reshape(_CELLS, _CELLS + 1)
    up = across.reshape(_CELLS + 1, _CELLS) + across.size
    sides = np.stack((across[:, :-1], up[1:], across[:, 1:], up[:-1]), axis=-1).reshape(-1, 4)

    numbers = crossed.nonzero()[0]
    starts = np.concatenate((corners[:-1], corners[:, :-1]), axis=None)[numbers]
    places, true = _crossings(function, starts, np.where(numbers < across.size, 1, 1j) / _CELLS)
    points = dict(zip(numbers[true].tolist(), places[true].tolist(), strict=True))
    links: dict[int, list[int]] = {number: [] for number in points}
    for cell in sides[crossed[sides].any(axis=1)].tolist():
        ends = [side for side in cell if side in points]
        for one, other in zip(ends[::2], ends[1::2], strict=False):
            links[one].append(other)
            links[other].append(one)
    return [np.array([points[side] for side in chain]) for chain in _chains(links)]


def _crossings(function: Function, starts: Any, ways: Any) -> tuple[Any, Any]:
    """Where the sign changes along each side, and whether the function shrinks towards there."""

    def at(points: Any) -> Any:
        return function(points.real, points.imag)

    first = at(starts)
    outer = np.abs(first) + np.abs(at(starts + ways))
    for _ in range(_HALVINGS):
        ways = ways / 2
        starts = np.where((at(starts + ways) > 0) == (first > 0), starts + ways, starts)
    return starts + ways / 2, np.abs(at(starts)) + np.abs(at(starts + ways)) < outer / 2


def _chains(links: dict[int, list[int]]) -> list[list[int]]:
    """Open curves are followed from an end; what is left after them is closed."""
    chains = []
    for start in sorted(links, key=lambda side: len(links[side])):
        chain = [start]
        while links[chain[-1]]:
            following = links[chain[-1]].pop()
            links[following].remove(chain[-1])
            chain.append(following)
        if len(chain) > 1:
            chains.append(chain)
    return chains
