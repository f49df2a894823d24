"""The spoon that stirs the particles together when their run leaves space for one pot."""

import math

import numpy as np

from lvgame.field.arena import Arena
from lvgame.field.flock import TRAIT, Floats, X, Y

SECONDS = 1.8

_TURNING = 6.0  # radians a second in the middle of the field, at the height of the stir


def whirl(rows: Floats, arena: Arena, seconds: float, left: float) -> None:
    """One eddy that fills the field and keeps within its walls. `left` is of SECONDS."""
    top, high = arena.sky * arena.height, (1 - arena.sky) * arena.height
    across, down = rows[X] * (math.pi / arena.width), (rows[Y] - top) * (math.pi / high)
    # Each at its own pace, so that the waves dissolve and do not merely turn.
    turn = (0.3 + 1.4 * rows[TRAIT]) * (_TURNING * seconds * math.sin(math.pi * left / SECONDS))
    across += turn * np.sin(across) * np.cos(down)
    down -= turn * np.cos(across) * np.sin(down)
    rows[X], rows[Y] = across * (arena.width / math.pi), down * (high / math.pi) + top
    arena.bounce(rows)
