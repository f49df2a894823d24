"""How a round ended, for someone who reads no plot: a face, and the animals that are left."""

import math

import pygame

from lvgame.game.rounds.round import Round
from lvgame.habitats.drawing import dots, line, shape
from lvgame.view.kit import theme
from lvgame.view.kit.box import Box
from lvgame.view.kit.pen import Pen
from lvgame.view.kit.typeface import Weight
from lvgame.view.scenery.portraits import portrait
from lvgame.view.scenery.raster import covered, rasterised

_SHORT = 0.3  # of a round; with a species under its line for longer, nobody smiles
_GROUND = (12, 34, 58)
_EYES = dots([(-16, -10, 6), (16, -10, 6)], theme.NIGHT)
_HEAD = dots([(0, 0, 48)], theme.ACCENT) + _EYES
_SAD = (
    dots([(0, 0, 48)], theme.MUTED)
    + _EYES
    + line("M-20,27 C-10,12 10,12 20,27", theme.NIGHT, 6)
    + shape("M23,-2 C36,16 14,20 23,-2 Z", theme.TEXT)
)
_FLAT = _HEAD + line("M-16,20 L16,20", theme.NIGHT, 6)
_GLAD = _HEAD + line("M-20,14 C-10,29 10,29 20,14", theme.NIGHT, 6)
_DELIGHTED = _HEAD + shape("M-27,8 L27,8 C24,42 -24,42 -27,8 Z", theme.NIGHT)


def survivors(game: Round) -> list[int]:
    return [count * (kind not in game.minor) for kind, count in enumerate(game.world.counts)]


def draw_ending(pen: Pen, box: Box, game: Round, most: int) -> None:
    """`most` is the number of survivors that fills the picture."""
    face, box = box.cut_left(min(box.h, 96), 8)
    picture = pen.cache.made(_face, _mood(game), face.w * pen.scale / 100)
    pen.paste(picture, picture.get_rect(center=pen.pixels(face).center))
    if (key := f"challenge.{game.id}.catch") in pen.language.strings:
        words, box = box.cut_bottom(28)
        share = round(game.record.caught.total() / len(game.players))
        key += "_together" * (len(game.players) > 1)
        text = pen.language.text(key, number=share, left=sum(survivors(game)))
        pen.text(text, words, theme.SMALL, weight=Weight.BOLD)
    pen.plate(box, _GROUND, 10)
    size = min(54, 0.8 * box.h)
    room, index = box.inset(size / 2 + 4, 0.4 * size), 0
    places = round(1.5 * box.w * box.h / size**2)
    for member, count in zip(game.world.cast.members, survivors(game), strict=True):
        picture = portrait(member, round(size * pen.scale))
        for _ in range(math.ceil(count * places / max(most, places))):
            x = room.x + room.w * min(1, index / places)
            y = room.y + room.h * (0.382 * index % 1)
            pen.paste(picture, picture.get_rect(center=(x * pen.scale, y * pen.scale)))
            index += 1


def _mood(game: Round) -> str:
    if game.stars == len(game.star_scores):
        return _DELIGHTED
    if game.record.lost:
        return _SAD
    short = any(game.record.share_below(*line) > _SHORT for line in game.lines.items())
    return _GLAD if game.stars and not short else _FLAT


def _face(drawing: str, scale: float) -> pygame.Surface:
    return rasterised(drawing, scale, covered(drawing, scale), premultiplied=False)
