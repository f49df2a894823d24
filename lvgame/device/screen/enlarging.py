"""Who enlarges a picture that is drawn smaller than the screen, and how small it may be."""

import os
import sys
from pathlib import Path

Size = tuple[int, int]


def has_graphics_card() -> bool:
    """Without one SDL would still enlarge, but by an OpenGL in software that is far too slow."""
    if asked := os.environ.get("SDL_RENDER_DRIVER"):
        return asked.lower() != "software"
    return sys.platform != "linux" or any(Path("/dev/dri").glob("renderD*"))


def reduced(size: Size, lines: int | None, by_card: bool) -> Size:
    """With `lines` pixels along its shorter side. A processor enlarges only by whole factors."""
    factor = max(1.0, min(size) / lines) if lines else 1.0
    if not by_card:
        factor = int(factor)
    return round(size[0] / factor), round(size[1] / factor)
