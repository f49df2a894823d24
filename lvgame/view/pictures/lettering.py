"""A title in large letters on the open field, with a soft shadow in place of a panel."""

from collections.abc import Mapping

import pygame

from lvgame.habitats.colours import MINT, RED, Colour
from lvgame.view.frame import Frame
from lvgame.view.kit import theme, typeface
from lvgame.view.kit.box import Box
from lvgame.view.kit.compat import translucent
from lvgame.view.kit.pen import Words
from lvgame.view.kit.typeface import Weight

_LEADING = 1.08
_SHADOW = 0.3  # its reach, in type sizes
_SHADOW_OPACITY = 170


def draw_title(frame: Frame, box: Box, size: float) -> None:
    """The exhibit's own, or the museum's. The words for the two kinds have their colours."""
    pen, text = frame.pen, frame.pen.language.text
    title = frame.shared.settings.title or text("attract.title")
    tints = (text("welcome.predators").casefold(), RED), (text("welcome.prey").casefold(), MINT)
    area = pen.pixels(box)
    picture, pixels, ink = pen.cache.made(_set, title, round(size * pen.scale), area.size, tints)
    place = picture.get_rect(center=area.center)
    pen.paste(picture, place)
    pen.words.append(Words(title, ink.move(place.topleft), pixels, True))


def _set(
    title: str, pixels: int, room: tuple[int, int], tints: tuple[tuple[str, Colour], ...]
) -> tuple[pygame.Surface, int, pygame.Rect]:
    """The picture, the type size that fitted, and where the letters are in it."""
    while True:
        lines = typeface.wrap(title, pixels, Weight.BLACK, room[0])
        words_whole = sum(len(line.split()) for line in lines) == len(title.split())
        if pixels <= 12 or (
            len(lines) * pixels * _LEADING <= room[1] and (words_whole or pixels < 30)
        ):
            break
        pixels -= 1 + pixels // 16
    margin = round(2 * _SHADOW * pixels)
    wide = max(typeface.width(line, pixels, Weight.BLACK) for line in lines)
    ink = pygame.Rect(margin, margin, wide, round(len(lines) * pixels * _LEADING))
    letters = translucent((ink.right + margin, ink.bottom + margin))
    for row, line in enumerate(lines):
        _write(
            letters,
            line,
            pixels,
            ink.centerx,
            margin + (row + 0.5) * pixels * _LEADING,
            dict(tints),
        )
    picture = _shadow(letters, max(1, round(_SHADOW * pixels)))
    picture.blit(letters, (0, 0))
    return picture, pixels, ink


def _write(
    canvas: pygame.Surface, line: str, pixels: int, x: float, y: float, tints: Mapping[str, Colour]
) -> None:
    x -= typeface.width(line, pixels, Weight.BLACK) / 2
    for word in line.split(" "):
        picture = typeface.render(
            word, pixels, Weight.BLACK, tints.get(word.casefold(), theme.TEXT)
        )
        canvas.blit(picture, (x, y - picture.get_height() / 2))
        x += typeface.width(word + " ", pixels, Weight.BLACK)


def _shadow(letters: pygame.Surface, cell: int) -> pygame.Surface:
    width, height = letters.get_size()
    scale = pygame.transform.smoothscale
    small = scale(letters, (max(2, width // cell), max(2, height // cell)))
    small.fill((0, 0, 0, 255), None, pygame.BLEND_RGBA_MULT)
    small.blit(small.copy(), (0, 0))
    soft = scale(
        scale(small, (width // 8 + 1, height // 8 + 1)), (width // 12 + 1, height // 12 + 1)
    )
    soft.blit(soft.copy(), (0, 0))
    soft.fill((*theme.NIGHT, 0), None, pygame.BLEND_RGBA_MAX)
    soft.fill((255, 255, 255, _SHADOW_OPACITY), None, pygame.BLEND_RGBA_MULT)
    return scale(soft, (width, height))
