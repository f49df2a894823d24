"""A clearing in a northern wood, on a winter's night."""

from collections.abc import Iterator
from random import Random

from lvgame.habitats.animals.grazers import HARE, MOOSE, MOUSE
from lvgame.habitats.animals.hunters import FOX, LYNX, WOLF
from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Food, Habitat, Motes, Pattern, Piece, Stage
from lvgame.habitats.drawing import (
    dots,
    ellipse,
    fade,
    halo,
    line,
    placed,
    shape,
    straight,
    towards,
    warped,
)
from lvgame.habitats.props.land import MOONLIGHT, rolling, slope, stars, stone, swells, wash

_HORIZON = 0.29
_NEEDLES: Colour = (8, 24, 44)
_SNOW: Colour = (122, 148, 204)
_SHADOW: Colour = (14, 22, 58)


def _spruce(chance: Random, needles: Colour, snow: Colour) -> str:
    """100 tall, with snow on each tier."""
    tree = shape(ellipse(-5, 0, 30, 4.5), _SHADOW, 0.45) + line("M0,0 L0,-14", needles, 4)
    boughs = (
        "M0,-26 C-7,-13 -17,-5 -30,1 L-20,1 L-21,4 L-10,2 L-6,5 L0,2 L7,5 L11,2 L21,4 "
        "L20,1 L30,1 C17,-5 7,-13 0,-26 Z"
    )
    load = (
        "M0,-26 C-7,-13 -16,-6 -27,-1 C-21,1 -17,-2 -14,-5 C-13,0 -6,0 -3,-6 C0,-1 7,-1 9,-6 "
        "C13,0 21,1 28,-0.5 C17,-6 7,-13 0,-26 Z"
    )
    tier = shape(boughs, needles) + shape(load, fade(mix(snow, needles, 0.55), snow))
    for i in range(6):
        size = 1 - 0.135 * i
        tree += placed(
            tier,
            0,
            -11 - 18.5 * i + 0.5 * i * i,
            size * chance.choice((1, -1)),
            chance.uniform(-3, 3),
        )
    return tree


def _mountain(chance: Random) -> str:
    """100 tall, lit from the right."""
    left, right = chance.uniform(150, 200), chance.uniform(150, 200)
    return (
        shape(
            straight(
                (-left, 0), (-70, -58), (-52, -62), (0, -100), (44, -64), (62, -62), (right, 0)
            ),
            (40, 54, 106),
        )
        + shape("M0,-100 L-52,-62 L-36,-64 L-34,-52 L-16,-64 L-6,-50 L4,-66 Z", (62, 80, 138))
        + shape(
            "M0,-100 L-4,-78 L4,-66 L-6,-50 L14,-60 L26,-48 L32,-60 L62,-62 L44,-64 Z",
            (104, 126, 186),
        )
    )


def _willow(kind: int, growth: float) -> str:
    """A shrub that stands out of the snow. Hares strip its leaves and bite its twigs short."""
    chance, twigs, leaves, frost = Random(kind), "", "", ""
    leaf = "M0,0 C3,-4.5 10,-4.5 15,0 C10,4.5 3,4.5 0,0 Z"
    for i in range(5):
        angle = -90 + 23 * (i - 2) + chance.uniform(-6, 6)
        length = chance.uniform(38, 48) - 5 * abs(i - 2)
        root = (2.0 * (i - 2), 0.0)
        tip = towards(root, angle, length * (0.35 + 0.65 * growth))
        twigs += straight(root, tip)
        for j in range(round(5 * growth - 0.2 * (i % 2))):
            colour = (22, 66, 66) if (i + j) % 2 else (38, 90, 76)
            at = towards(root, angle, length * (0.25 + 0.17 * j))
            leaves += placed(shape(leaf, colour), *at, 1, angle + (42 if j % 2 else -42))
        if growth > 0.6:
            frost += placed(
                shape("M-8,1 C-7,-7 7,-7 8,1 C4,-1 -3,3 -8,1 Z", _SNOW, 0.85),
                tip[0],
                tip[1] - 3,
                1,
                (angle + 90) / 2,
            )
    shadow = shape(ellipse(-6, 3, 14 + 16 * growth, 5), _SHADOW, 0.3)
    return shadow + line(twigs, (22, 20, 40), 2.4) + leaves + frost


def _in_the_clearing(stage: Stage, x: float, y: float) -> bool:
    return min(x, stage.width - x) > 170 and y > _HORIZON * stage.height + 60


def _ground(stage: Stage) -> Iterator[Piece]:
    width, height, chance = stage.width, stage.height, stage.random
    top = _HORIZON * height
    moon = 0.7 * width, top - 135
    sky = (0, (4, 8, 28)), (_HORIZON, (20, 34, 80)), (0.5, (40, 58, 110)), (1, (26, 40, 86))
    yield wash(stage, *sky, over=halo(*moon, 330, (130, 160, 230), 0.55))
    yield stars(stage, top)
    craters = [(-12, -10, 8), (13, 6, 10), (-8, 18, 5), (12, -20, 4)]
    yield Piece(placed(dots([(0, 0, 40)], MOONLIGHT) + dots(craters, (196, 206, 240)), *moon))
    for x in stage.across(270):
        size = chance.uniform(1.1, 1.7) if abs(x - moon[0]) > 230 else 0.85
        yield Piece(placed(_mountain(chance), x, top, size))
    spire = "M0,-60 L7,-40 L4,-40 L12,-20 L7,-20 L17,6 L-17,6 L-7,-20 L-12,-20 L-4,-40 L-7,-40 Z "
    wood = "".join(placed(spire, x, top, chance.uniform(0.5, 1.1)) for x in stage.across(15))
    yield Piece(shape(wood, (12, 24, 56)))
    snowfield = fade((100, 126, 186), (52, 72, 128), (40, 58, 110))
    yield Piece(slope(stage, rolling(stage, top, 4, 900), 0.2 * height, snowfield), softness=2)
    yield from swells(stage, top, (76, 98, 158), (40, 56, 110), 6)
    for x in stage.across(62):
        aside = abs(2 * x / width - 1)
        if chance.random() < 0.25 + aside:
            tree = _spruce(chance, (12, 28, 56), (140, 164, 216))
            yield Piece(
                placed(tree, x, top + 14 + 40 * aside**2, chance.uniform(0.6, 0.9) + 0.8 * aside**2)
            )
    for x, y in stage.scattered(520, _HORIZON):
        rock = warped(stone(chance, (26, 36, 74), (112, 136, 192)), lambda u, v: (u, 0.8 * v))
        yield Piece(placed(rock, x, y, 0.2 + 0.7 * y / height))
    for edge, inwards in ((0, 1), (width, -1)):
        for share, inset, size in ((0.44, 110, 2.4), (0.58, 20, 3.4), (0.9, -10, 4.4)):
            y = (share + 0.02 * inwards) * height
            yield Piece(
                placed(_spruce(chance, _NEEDLES, (122, 148, 204)), edge + inwards * inset, y, size)
            )


HABITAT = Habitat(
    "snow",
    grazers=(HARE, MOOSE, MOUSE),
    hunters=(LYNX, WOLF, FOX),
    ground=_ground,
    food=Food(_willow, 92, 108, (0, 3, 0), _in_the_clearing),
    lights=((Pattern.AURORA, (16, 96, 84)),),
    motes=Motes(
        halo(0, 0, 50, MOONLIGHT, 1) + dots([(0, 0, 20)], MOONLIGHT, 0.7), 170, 19, (-16, 46)
    ),
    horizon=_HORIZON,
)
