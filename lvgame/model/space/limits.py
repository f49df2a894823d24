"""Refuses a space that cannot be run, before any work is done."""

from lvgame.base.errors import InputError
from lvgame.model.declaration import System, Values
from lvgame.model.formula.source import UNDEFINED
from lvgame.model.space.declaration import MOST_SUB_STEPS, Space

_MOST_FOR_SPREADING = MOST_SUB_STEPS // 2  # the rest are kept for the terms


def check_spread(space: Space, values: Values, dt: float) -> float:
    """The sub-steps that spreading alone needs in one step. Raises InputError."""
    try:
        coefficients = space.coefficients(values)
    except UNDEFINED:
        raise InputError("space.spread must have a value with these parameters") from None
    if not min(coefficients) >= 0:
        raise InputError(f"space.spread must be 0 or more, not {min(coefficients):g}")
    needed = dt * space.leaving(max(coefficients))
    if not needed <= _MOST_FOR_SPREADING:
        raise InputError(
            f"space.spread must be at most {_MOST_FOR_SPREADING / dt / space.leaving(1):.3g} with"
            f" these cells and dt={dt:g}, not {max(coefficients):g}; use fewer cells, a wider field"
            " or a smaller dt"
        )
    return needed


def check_space(space: Space, system: System) -> None:
    """Raises InputError unless a run can begin with this system's values."""
    from lvgame.model.space.start import first_grid  # here, so that only space pays for numpy

    check_spread(space, system.values, system.dt)
    if not first_grid(space, system).open.any():
        raise InputError("space.barrier must leave some of the field open: where it is 0 or less")
