"""Turns the habitats' drawings into surfaces. Their colours are premultiplied by their alpha."""

import io
import math

import numpy as np
import pygame

from lvgame.habitats.drawing import bounds
from lvgame.view.kit.compat import translucent

_EDGE, _EDGE_OPACITY = 1.5, 130  # units of a drawing, and of 255
_GLOW_REACH = 12  # units of a drawing
_GLOW_CELL = 5.5  # units; the glow is blurred by shrinking it to cells of this size
_FAINTEST = 10  # alpha of 255; stamping costs by the pixel, so fainter margins are cut off
_BLOCK = 8  # pixels that are blended at once; a row's leftover ones cost more than a whole block
_GLOW_STRENGTH = 0.7
_GLOW_DARKNESS = 1.2  # its alpha beside its light, so that an animal stands out from any ground


def rasterised(
    drawing: str, scale: float, area: pygame.Rect, premultiplied: bool = True
) -> pygame.Surface:
    """The pixels `area` of a drawing, at `scale` pixels to a unit."""
    text = (
        f'<svg width="{area.w}" height="{area.h}">'
        f'<g transform="translate({-area.x} {-area.y}) scale({scale:.6f})">{drawing}</g></svg>'
    )
    loaded, picture = pygame.image.load(io.BytesIO(text.encode()), "a.svg"), translucent(area.size)
    loaded.set_alpha(None)  # so that the blit only puts its colours in the canvas's order
    picture.blit(loaded, (0, 0))
    return picture.premul_alpha() if premultiplied else picture


def lit_part(picture: pygame.Surface, faintest: int = _FAINTEST) -> pygame.Rect:
    """As `get_bounding_rect`, in a third of the time. Alpha is a pixel's highest byte."""
    lit = pygame.surfarray.pixels2d(picture) >= faintest << 24
    across, down = np.flatnonzero(lit.any(axis=1)), np.flatnonzero(lit.any(axis=0))
    if not len(across):
        return pygame.Rect(0, 0, 0, 0)
    return pygame.Rect(across[0], down[0], across[-1] - across[0] + 1, down[-1] - down[0] + 1)


def cut_out(picture: pygame.Surface, part: pygame.Rect) -> pygame.Surface:
    """With a clear margin on the right, wherever that makes it quicker to stamp."""
    padded = math.ceil(max(1, part.w) / _BLOCK) * _BLOCK, max(1, part.h)
    piece = pygame.Surface(padded, pygame.SRCALPHA, picture)
    piece.blit(picture, (0, 0), part, pygame.BLEND_RGBA_MAX)
    return piece


def trimmed(picture: pygame.Surface) -> pygame.Surface:
    """Without its clear margins, and with the same middle."""
    whole, lit = picture.get_rect(), lit_part(picture).inflate(4, 4)
    across, down = min(lit.x, whole.w - lit.right), min(lit.y, whole.h - lit.bottom)
    return picture.subsurface(whole.inflate(-2 * max(0, across), -2 * max(0, down))).copy()


def turned(picture: pygame.Surface, degrees: float) -> pygame.Surface:
    """Anticlockwise, without smoothing, which a large picture does not need and cannot afford."""
    picture.set_at((0, 0), (0, 0, 0, 0))  # the new corners take this colour
    return pygame.transform.rotate(picture, degrees)


def covered(drawing: str, scale: float) -> pygame.Rect:
    """The pixels that a drawing may touch."""
    left, top, right, bottom = (math.floor(edge * scale) for edge in bounds(drawing))
    return pygame.Rect(left - 1, top - 1, right - left + 3, bottom - top + 3)


def centred(drawing: str, scale: float, glow: float = 0) -> pygame.Surface:
    """A whole drawing with its origin in the middle, and a glow of this reach (1 is usual)."""
    area = covered(drawing, scale)
    margin = math.ceil(_GLOW_REACH * glow * scale)
    across, down = max(-area.left, area.right) + margin, max(-area.top, area.bottom) + margin
    body = translucent((2 * across, 2 * down))
    body.blit(
        rasterised(drawing, scale, area), area.move(across, down), None, pygame.BLEND_RGBA_MAX
    )
    if not glow:
        return body
    light = _blurred(body, _GLOW_CELL * glow * scale, _GLOW_STRENGTH)
    # A dark edge keeps apart animals of one colour that overlap.
    edge, width = translucent(body.get_size()), max(1, round(_EDGE * scale))
    edge.fill((0, 0, 0, _EDGE_OPACITY))
    edge.blit(body, (0, 0), None, pygame.BLEND_RGBA_MIN)
    for shift in ((width, 0), (-width, 0), (0, width), (0, -width)):
        light.blit(edge, shift, None, pygame.BLEND_PREMULTIPLIED)
    light.blit(body, (0, 0), None, pygame.BLEND_PREMULTIPLIED)
    return light


def _blurred(picture: pygame.Surface, cell: float, strength: float) -> pygame.Surface:
    width, height = picture.get_size()
    small = pygame.transform.smoothscale(
        picture, (math.ceil(width / cell), math.ceil(height / cell))
    )
    framed = translucent((small.get_width() + 2, small.get_height() + 2))
    framed.blit(small, (1, 1), None, pygame.BLEND_RGBA_MAX)
    cells = pygame.surfarray.pixels2d(framed).T.view("4u1")
    spread = cells[:-2] / 4 + cells[1:-1] / 2 + cells[2:] / 4
    spread = (spread[:, :-2] / 4 + spread[:, 1:-1] / 2 + spread[:, 2:] / 4) * strength
    spread[..., 3] = (spread[..., 3] * _GLOW_DARKNESS).clip(0, 255)
    pygame.surfarray.pixels2d(small).T.view("4u1")[:] = spread
    # Enlarging lays the first and last cells on the very edges, so it is made a little too small.
    inner = pygame.transform.smoothscale(small, (width - round(cell), height - round(cell)))
    light = translucent((width, height))
    light.blit(inner, (round(cell / 2), round(cell / 2)), None, pygame.BLEND_RGBA_MAX)
    return light


def faded(picture: pygame.Surface, opacity: float) -> pygame.Surface:
    veil = translucent(picture.get_size())
    veil.fill([round(255 * opacity)] * 4)
    veil.blit(picture, (0, 0), None, pygame.BLEND_RGBA_MULT)
    return veil
