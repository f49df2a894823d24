"""One screen for each scene: `draw_NAME` in the file NAME.py, which is read at its first use."""

import importlib
from collections.abc import Callable
from functools import cache
from typing import Any

from lvgame.view.frame import Frame


@cache
def screen_of(scene: str) -> Callable[[Frame, Any], None]:
    name = scene.replace(" ", "_")
    draw: Callable[[Frame, Any], None] = getattr(
        importlib.import_module(f"{__name__}.{name}"), f"draw_{name}"
    )
    return draw
