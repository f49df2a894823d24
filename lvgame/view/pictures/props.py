"""Things that are done to animals, as coloured pictures. Each is within 50 units of its middle."""

import math
from collections.abc import Callable
from functools import lru_cache

import pygame

from lvgame.game.props import Prop
from lvgame.habitats.colours import BLUE, LIME, MINT, PINK, RED, WHITE, Colour, mix
from lvgame.habitats.drawing import (
    dots,
    ellipse,
    fade,
    line,
    placed,
    shape,
    straight,
    turned,
    whirl,
)
from lvgame.view.kit import theme
from lvgame.view.kit.pen import Pen
from lvgame.view.scenery.raster import rasterised

_GOLD = theme.ACCENT
_STEEL: Colour = (206, 218, 238)
_WOOD: Colour = (214, 160, 96)
_MIST: Colour = (190, 232, 255)
_HEART = (
    "M0,42 C-62,0 -44,-40 -20,-38 C-10,-37 -3,-30 0,-22 C3,-30 10,-37 20,-38 C44,-40 62,0 0,42 Z"
)

# What falls from a prop as it passes over the field.
SPRINKLES = {Prop.SPRAY: _MIST, Prop.GRASS: LIME, Prop.FOOD: _GOLD, Prop.HEART: PINK}


def _solid(path: str, colour: Colour) -> str:
    """Lit from above, with a dark edge that sets it off from any habitat."""
    paint = fade(mix(colour, WHITE, 0.3), colour, mix(colour, theme.NIGHT, 0.25))
    return line(path, theme.NIGHT, 5) + shape(path, paint)


def _rod(path: str, colour: Colour, width: float) -> str:
    return line(path, theme.NIGHT, width + 4) + line(path, colour, width)


def _block(left: float, top: float, right: float, bottom: float, r: float) -> str:
    return (
        f"M{left + r},{top} L{right - r},{top} Q{right},{top} {right},{top + r} "
        f"L{right},{bottom - r} Q{right},{bottom} {right - r},{bottom} L{left + r},{bottom} "
        f"Q{left},{bottom} {left},{bottom - r} L{left},{top + r} Q{left},{top} {left + r},{top} Z"
    )


def _spray() -> str:
    bottle = (
        "M-29,-16 L-15,-16 C-15,-4 0,4 0,18 L0,41 Q0,47 -6,47 L-38,47 Q-44,47 -44,41 "
        "L-44,18 C-44,4 -29,-4 -29,-16 Z"
    )
    head = "M-42,-28 C-42,-40 -34,-42 -28,-42 L4,-42 L4,-29 L-14,-27 L-14,-16 L-30,-16 L-30,-25 Z"
    drops = (
        (10 + reach * math.cos(turn), -33 + reach * math.sin(turn), 1.4 + reach / 24)
        for reach, turns in ((8, (0,)), (17, (-0.25, 0.3)), (26, (-0.35, 0.05, 0.45)),
                             (35, (-0.33, -0.05, 0.25, 0.55)))
        for turn in turns
    )  # fmt: skip
    return (
        _rod("M-7,-28 C-7,-20 -4,-14 0,-11", _STEEL, 4)
        + _solid(bottle, _GOLD)
        + _solid(head, _STEEL)
        + shape("M-22,12 C-17,20 -13,24 -13,29 C-13,40 -31,40 -31,29 C-31,24 -27,20 -22,12 Z",
                theme.NIGHT)
        + dots(drops, _MIST)
    )  # fmt: skip


def _net() -> str:
    bag = "M-14,-22 C-16,14 4,40 20,40 C38,40 46,6 44,-22"
    mesh = (
        "M-2,-16 C-2,10 8,32 18,40 M15,-12 L20,40 M31,-16 C33,8 30,28 22,40 "
        "M-12,-4 C4,6 30,6 43,-4 M-5,14 C8,22 28,22 39,13 M5,30 C14,34 24,34 32,29"
    )
    return (
        shape(bag + " Z", theme.NIGHT, 0.7)
        + line(mesh, _STEEL, 2)
        + line(bag, _STEEL, 3)
        + _rod("M-14,-24 L-45,-38", _WOOD, 7)
        + _rod(ellipse(15, -22, 29, 11), _GOLD, 5)
    )


def _hearts() -> str:
    heart = _solid(_HEART, PINK)
    return placed(heart, -9, 10, 0.82, -10) + placed(heart, 28, -28, 0.4, 16)


def _grass() -> str:
    blade = "M-6,0 C-7,-30 -2,-58 10,-82 C7,-54 7,-26 7,0 Z"
    blades = (
        (-18, -0.62, -26), (18, 0.66, 26), (-10, -0.86, -8), (10, 0.86, 10), (0, 1.02, -5),
    )  # fmt: skip
    tuft = (placed(_solid(blade, LIME), x, 38, size, turn) for x, size, turn in blades)
    return "".join(tuft) + _solid("M-38,46 C-24,28 24,28 38,46 Z", (150, 104, 66))


def _food() -> str:
    jar = _solid(_block(-17, -16, 17, 34, 7), BLUE) + _solid(_block(-19, -29, 19, -14, 5), _STEEL)
    jar += dots([(-6, 4, 4), (7, 9, 4), (-3, 19, 4)], _GOLD)
    crumbs = ((22, 18, 4), (37, 16, 3.4), (30, 30, 4.2), (43, 33, 3.2), (19, 38, 3.4), (34, 44, 3))
    return placed(jar, -6, -12, 1, 125) + dots(crumbs, _GOLD)


def _bowl() -> str:
    crumbs = [(x, -6, 9) for x in (-27, -9, 9, 27)] + [(x, -19, 9) for x in (-18, 0, 18)]
    bowl = "M-45,-2 L45,-2 C43,22 28,34 16,36 L-16,36 C-28,34 -43,22 -45,-2 Z"
    return dots([*crumbs, (0, -32, 9)], _GOLD) + _solid(bowl, _STEEL)


def _dice() -> str:
    face = _solid(_block(-22, -22, 22, 22, 8), (240, 244, 252))
    three = [(-11, -11, 4.6), (0, 0, 4.6), (11, 11, 4.6)]
    five = [*three, (-11, 11, 4.6), (11, -11, 4.6)]
    return placed(face + dots(three, theme.NIGHT), 21, -19, 0.95, 18) + placed(
        face + dots(five, theme.NIGHT), -17, 17, 1.12, -14
    )


def _twins() -> str:
    bowl = "M-26,-32 C-58,-2 -38,38 -16,40 L16,40 C38,38 58,-2 26,-32 Z"
    fish = "M22,6 C12,-8 -6,-6 -12,3 L-24,-5 L-24,17 L-12,9 C-6,18 12,20 22,6 Z"

    def sea(colour: Colour) -> str:
        return (
            _solid(bowl, (40, 96, 170))
            + line(bowl, _MIST, 4)
            + shape(fish, colour)
            + dots([(12, 4, 2.4)], theme.NIGHT)
        )

    return placed(sea(theme.TWIN), 20, -20, 0.64) + placed(sea(MINT), -19, 20, 0.64)


def _calculator() -> str:
    keys = [(x, y, 5.4) for x in (-17, 0, 17) for y in (2, 17, 32)]
    return turned(
        _solid(_block(-31, -44, 31, 44, 9), (104, 130, 180))
        + shape(_block(-23, -36, 23, -11, 4), theme.NIGHT)
        + line("M-17,-23 C-11,-38 -6,-30 0,-23 C6,-16 11,-9 17,-24", MINT, 3.4)
        + dots(keys[:-1], WHITE)
        + dots(keys[-1:], _GOLD),
        -8,
    )


def _spoon() -> str:
    pot = "M-38,0 L38,0 L36,32 Q35,44 23,44 L-23,44 Q-35,44 -36,32 Z"
    return (
        _rod("M-38,12 L-46,12 M38,12 L46,12", _STEEL, 6)
        + _solid(pot, _STEEL)
        + _solid(ellipse(0, 0, 38, 12), (30, 70, 110))
        + line("M-27,0 C-20,8 10,9 24,3", MINT, 3.5)
        + line("M27,-2 C16,-9 -8,-9 -20,-4", RED, 3.5)
        + _rod("M2,1 L30,-44", _WOOD, 7)
    )


def _chart() -> str:
    points = ((-24, 22), (-13, -10), (0, 8), (11, 20), (24, -16))
    return (
        _solid(_block(-37, -38, 37, 45, 7), _WOOD)
        + shape(_block(-31, -30, 31, 39, 3), (240, 244, 252))
        + _solid(_block(-15, -46, 15, -29, 5), _STEEL)
        + line(straight(*points), (20, 150, 110), 3.5)
        + dots([(x, y, 4.6) for x, y in points], RED)
    )


def _fence() -> str:
    rails = (_solid(_block(-47, y, 47, y + 11, 3), mix(_WOOD, theme.NIGHT, 0.2)) for y in (-14, 16))
    posts = (
        _solid(
            straight((x - 9, 42), (x - 9, -28), (x, -42), (x + 9, -28), (x + 9, 42)) + " Z", _WOOD
        )
        for x in (-29, 0, 29)
    )
    return "".join((*rails, *posts))


def _stopwatch() -> str:
    return (
        _rod("M0,-28 L0,-42 M-10,-43 L10,-43 M26,-20 L33,-28", _STEEL, 7)
        + _solid(ellipse(0, 8, 38), _STEEL)
        + shape(ellipse(0, 8, 30), WHITE)
        + shape("M0,8 L0,-22 C17,-22 30,-9 30,8 Z", _GOLD)
        + line("M0,8 L19,-11", RED, 5)
        + dots([(0, 8, 5)], theme.NIGHT)
    )


def _spiral() -> str:
    return whirl(45, MINT, 8) + turned(whirl(45, RED, 8), 180)


_DRAWINGS: dict[Prop, Callable[[], str]] = {
    Prop.SPRAY: _spray,
    Prop.NET: _net,
    Prop.HEART: _hearts,
    Prop.GRASS: _grass,
    Prop.FOOD: _food,
    Prop.BOWL: _bowl,
    Prop.DICE: _dice,
    Prop.TWINS: _twins,
    Prop.CALCULATOR: _calculator,
    Prop.SPOON: _spoon,
    Prop.CHART: _chart,
    Prop.FENCE: _fence,
    Prop.SPIRAL: _spiral,
    Prop.STOPWATCH: _stopwatch,
}


@lru_cache(maxsize=48)
def _picture(prop: Prop, pixels: int) -> pygame.Surface:
    reach = round(0.56 * pixels) + 1
    area = pygame.Rect(-reach, -reach, 2 * reach, 2 * reach)
    return rasterised(_DRAWINGS[prop](), pixels / 100, area, premultiplied=False)


def draw_prop(pen: Pen, prop: Prop, x: float, y: float, size: float) -> None:
    picture = _picture(prop, max(2, round(size * pen.scale)))
    pen.paste(picture, picture.get_rect(center=(round(x * pen.scale), round(y * pen.scale))))
