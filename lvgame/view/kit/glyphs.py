"""Which characters the font can show."""

import pygame

from lvgame.view.kit import theme
from lvgame.view.kit.typeface import Weight, render

_PIXELS = 24
_NO_GLYPH = "\u4e2d"  # the font has no Chinese, so this gives its box for a missing character


def missing_glyphs(text: str) -> set[str]:
    weights = (Weight.REGULAR, Weight.BOLD, Weight.BLACK)
    return {c for c in set(text) if any(_look(c, w) == _look(_NO_GLYPH, w) for w in weights)}


def _look(character: str, weight: Weight) -> bytes:
    picture = render(character, _PIXELS, weight, theme.TEXT)
    return pygame.image.tobytes(picture, "RGBA") if picture.get_width() else b""
