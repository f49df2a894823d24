"""The grid that a run in space begins with."""

import math
from typing import Any

import numpy as np

from lvgame.base.errors import InputError
from lvgame.model.declaration import Point, System, Values
from lvgame.model.formula.source import UNDEFINED, evaluate, on_arrays
from lvgame.model.formula.tree import Formula
from lvgame.model.space.declaration import PLACE_NAMES, Pattern, Space
from lvgame.model.space.grid import Cells, Grid, centres
from lvgame.model.space.swirls import swirled

_ROUNDING = 1e-9  # of a pattern's highest value; as when 1 + cos(...) comes out just below zero


def first_grid(
    space: Space, system: System, start: Point | None = None, kind: type[Any] = np.float32
) -> Grid:
    """From `start`, or else the system's. Raises InputError where a formula has no value."""
    start, values, names = start or system.start, system.values, system.model.names
    populations = np.empty((len(start), space.rows, space.columns))
    populations[:] = (
        swirled(space, system, start) if space.swirls else np.reshape(start, (-1, 1, 1))
    )
    for species, plane in enumerate(populations):
        if pattern := space.patterns[species]:
            plane[:] = _scaled(space, pattern, values, names[species], start[species])
        if where := space.only_where[species]:
            plane *= everywhere(space, where, values, f"space.only_where.{names[species]}") > 0
    is_open = np.ones(populations.shape[1:], bool)
    if space.barrier:
        is_open = everywhere(space, space.barrier, values, "space.barrier") <= 0
    return Grid(space, (populations * is_open).astype(kind), is_open)


def _scaled(space: Space, pattern: Pattern, values: Values, species: str, mean: float) -> Cells:
    """A start that was set to another number keeps its shape, and has that number as its mean."""
    plane = start_values(space, pattern.formula, values, f"start.{species}")
    if mean == pattern.mean:
        return plane
    return plane * (mean / plane.mean()) if plane.any() else plane + mean


def start_values(space: Space, formula: Formula, values: Values, name: str) -> Cells:
    plane = everywhere(space, formula, values, name)
    if plane.min() < -_ROUNDING * plane.max():
        raise InputError(
            f"{name} must not be negative, but is {plane.min():.3g} at"
            f" {_where(space, int(plane.argmin()))}; write max(0, ...) to stop it at zero"
        )
    return np.maximum(plane, 0)


def everywhere(space: Space, formula: Formula, values: Values, name: str) -> Cells:
    """The formula's value in the middle of each cell."""
    place = dict(zip(PLACE_NAMES, (*centres(space), space.width, space.height), strict=True))
    try:
        with np.errstate(all="ignore"):
            value = evaluate(formula, {**place, **values}, on_arrays())
    except UNDEFINED:
        value = math.nan
    plane = np.broadcast_to(np.asarray(value, float), (space.rows, space.columns))
    if not (usable := np.abs(plane) <= 1e12).all():
        raise InputError(
            f"{name} must have a value everywhere, of at most 1e+12, but has none at"
            f" {_where(space, int(usable.argmin()))}"
        )
    return plane


def _where(space: Space, cell: int) -> str:
    (east, north), (row, column) = centres(space), divmod(cell, space.columns)
    return f"east = {east[0, column]:.4g}, north = {north[row, 0]:.4g}"
