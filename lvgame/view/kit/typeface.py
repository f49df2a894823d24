"""The one font family, and how a line of it is set."""

import io
from enum import StrEnum
from functools import cache, lru_cache
from pathlib import Path

import font_source_sans_pro
import pygame

from lvgame.view.kit.compat import translucent
from lvgame.view.kit.theme import Colour

RAISED_MINUS = "⁻"  # not in the font, so it is set from a small minus

_FONTS_KEPT = 96
_RAISED_SHARE = 0.62


class Weight(StrEnum):
    REGULAR = "SourceSansPro"
    BOLD = "SourceSansProSemibold"
    BLACK = "SourceSansProBlack"
    ITALIC = "SourceSansProSemiboldIt"  # has no Greek


@cache
def _font_file(weight: Weight) -> bytes:
    """Read once, so that fonts hold no file open."""
    return Path(font_source_sans_pro.font_files_otf[weight.value]).read_bytes()


@lru_cache(_FONTS_KEPT)
def font(pixels: int, weight: Weight) -> pygame.font.Font:
    pygame.font.init()
    return pygame.font.Font(io.BytesIO(_font_file(weight)), max(1, pixels))


def printable(text: str) -> str:
    """SDL refuses NUL and lone surrogates, and draws a box for a tab or a line break."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in "\u00a0\u202f" else " " for c in text)


def width(text: str, pixels: int, weight: Weight) -> int:
    return font(pixels, weight).size(printable(text).replace(RAISED_MINUS, "-"))[0]


def render(text: str, pixels: int, weight: Weight, colour: Colour) -> pygame.Surface:
    face = font(pixels, weight)
    first, *others = printable(text).split(RAISED_MINUS)
    if not others:
        return _run(face, first, colour)
    minus = _run(font(round(pixels * _RAISED_SHARE), weight), "−", colour)
    runs = [_run(face, first, colour)]
    for other in others:
        runs += minus, _run(face, other, colour)
    line = translucent((sum(run.get_width() for run in runs), face.get_height()))
    x = 0
    for run in runs:
        line.blit(run, (x, 0))
        x += run.get_width()
    return line


def _run(face: pygame.font.Font, text: str, colour: Colour) -> pygame.Surface:
    if not face.size(text)[0]:  # rendering it would raise
        return translucent((0, face.get_height()))
    return face.render(text, True, colour)


def wrap(text: str, pixels: int, weight: Weight, room: float) -> list[str]:
    """Lines no wider than `room` pixels. A word is split only if it cannot fit on a line."""
    lines = [""]
    for word in filter(None, printable(text).split(" ")):
        joined = f"{lines[-1]} {word}".lstrip(" ")
        if width(joined, pixels, weight) <= room:
            lines[-1] = joined
        elif width(word, pixels, weight) <= room:
            lines.append(word)
        else:
            lines[-1] += " " * bool(lines[-1])
            for letter in word:
                if lines[-1] and width(lines[-1] + letter, pixels, weight) > room:
                    lines.append("")
                lines[-1] += letter
    return lines


def evened(lines: list[str], pixels: int, weight: Weight) -> list[str]:
    """The same words on as many lines of about one width, so that none is left with a last word."""
    text = " ".join(lines)
    room = max(width(line, pixels, weight) for line in lines)
    longest_word = max(width(word, pixels, weight) for word in text.split(" "))
    even = max(longest_word, width(text, pixels, weight) // len(lines))
    for narrower in range(even, room, max(1, pixels)):
        if len(tried := wrap(text, pixels, weight, narrower)) == len(lines):
            return tried
    return lines


def shorten(text: str, pixels: int, weight: Weight, room: float) -> str:
    """The start of `text` and an ellipsis, within `room` pixels."""
    keep = min(len(text), int(room / pixels * 5))  # no letter is narrower than this allows for
    while keep and width(text[:keep] + "…", pixels, weight) > room:
        keep -= 1
    return text[:keep].rstrip() + "…"
