"""A meadow by a farm, just after dusk."""

from collections.abc import Iterator
from random import Random

from lvgame.habitats.animals.grazers import MOUSE, RABBIT, SHEEP
from lvgame.habitats.animals.hunters import FOX, LYNX, WOLF
from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Food, Habitat, Motes, Piece, Stage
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
)
from lvgame.habitats.props.land import BLACK, rolling, slope, stars, stone, swells, wash

_HORIZON = 0.29
_LAMP: Colour = (255, 214, 120)
_STRAW: Colour = (76, 68, 52)
_PETALS = ((150, 158, 184), (116, 98, 176))


def _blades(chance: Random, count: int, height: float, colours: tuple[Colour, Colour]) -> str:
    paths = ["", ""]
    for i in range(count):
        x = 2.2 * (i - count / 2)
        tall = height * chance.uniform(0.55, 1)
        tip = x + (x / 17 + chance.uniform(-0.25, 0.25)) * tall
        paths[i % 2] += (
            f"M{x:.1f},{i * 3 % 5} Q{x - 3:.1f},{-0.6 * tall:.1f} {tip:.1f},{-tall:.1f} "
            f"Q{x + 5:.1f},{-0.45 * tall:.1f} {x + 1:.1f},2 Z "
        )
    return shape(paths[0], colours[0]) + shape(paths[1], colours[1])


def _flower(x: float, y: float, size: float, petals: Colour) -> str:
    """Its stalk comes up from the x axis."""
    head = dots([(*towards((0, 0), 60 * i, 4.4), 2.7) for i in range(6)], petals)
    stalk = line(f"M{x / 3:.1f},0 Q{x / 2:.1f},{y / 2:.1f} {x},{y}", (40, 88, 50), 1.5)
    return stalk + placed(head + dots([(0, 0, 2.4)], (200, 164, 70)), x, y, size)


def _tuft(kind: int, growth: float) -> str:
    """Grazed, it is dry stubble; left alone, it flowers."""
    # Blue-green, since a yellower green is the predators' own colour to many colour-blind people.
    greens = mix(_STRAW, (14, 58, 52), growth**0.6), mix(_STRAW, (26, 84, 66), growth**0.6)
    tuft = _blades(Random(kind), 11, 9 + 46 * growth, greens)
    if kind < len(_PETALS) and growth > 0.65:
        tuft += _flower(9 - 20 * kind, -round(50 * growth), 2.4 * growth - 1.4, _PETALS[kind])
    return tuft


def _oak(chance: Random, leaves: Colour) -> str:
    """About 100 tall."""
    trunk = "M-8,2 C-3,-8 -3,-24 -14,-44 L-8,-46 L0,-32 L8,-48 L13,-45 C4,-26 3,-8 9,2 Z"
    crown = [(*towards((0, 0), 137.5 * i, 6.2 * i**0.5), chance.uniform(8, 12)) for i in range(36)]
    tree = shape(trunk, mix(leaves, (20, 10, 14), 0.7))
    for layer in range(3):
        boughs = [
            (1.15 * x, 0.72 * y - 64, r)
            for x, y, r in crown[layer :: layer + 1]
            if y < 40 - 22 * layer
        ]
        tree += dots(
            [(x + layer, y - layer, r - 1.5 * layer) for x, y, r in boughs],
            mix(leaves, (60, 110, 96), 0.14 * layer),
        )
    return tree


def _farm() -> str:
    return (
        shape("M-40,4 L-40,-32 L40,-32 L40,4 Z M16,-50 L16,-70 L26,-70 L26,-50 Z", (40, 34, 62))
        + shape("M40,4 L40,-26 L62,-42 L84,-26 L84,4 Z", (52, 30, 52))
        + shape("M-48,-30 L-28,-60 L28,-60 L48,-30 Z", (18, 18, 40))
        + halo(-20, -16, 34, _LAMP, 0.5)
        + shape("M-27,-23 L-14,-23 L-14,-10 L-27,-10 Z M14,-23 L27,-23 L27,-10 L14,-10 Z", _LAMP)
        + line(
            "M-20.5,-23 L-20.5,-10 M20.5,-23 L20.5,-10 M54,2 L70,-18 M54,-18 L70,2",
            (24, 20, 42),
            1.6,
        )
        + line("M0,0 L0,-16", (18, 18, 40), 10)
    )


def _clear_of_the_oaks(stage: Stage, x: float, y: float) -> bool:
    return min(x, stage.width - x) > 220 or y > _HORIZON * stage.height + 140


def _ground(stage: Stage) -> Iterator[Piece]:
    width, height, chance = stage.width, stage.height, stage.random
    top = _HORIZON * height
    moon = 0.3 * width, top - 135
    sky = (0, (10, 10, 38)), (0.14, (34, 26, 76)), (_HORIZON - 0.02, (112, 62, 96))
    glow = halo(0.6 * width, top, 460, (230, 130, 90), 0.55) + halo(
        *moon, 170, (200, 190, 240), 0.35
    )
    yield wash(stage, *sky, (_HORIZON + 0.04, (24, 42, 50)), (1, (8, 14, 22)), over=glow)
    yield stars(stage, 0.7 * top)
    yield Piece(
        placed(
            shape(
                "M8,-36 C-44,-36 -44,40 12,36 C20,35 26,31 30,26 C-14,34 -24,-22 8,-36 Z",
                (250, 240, 214),
            ),
            *moon,
        )
    )
    yield Piece(slope(stage, rolling(stage, top - 52, 20, 1000), 70, (44, 36, 80)))
    hill = rolling(stage, top - 20, 13, 1300)
    for x in stage.across(150):
        yield Piece(placed(_oak(chance, (20, 30, 54)), x, hill(x) + 6, chance.uniform(0.3, 0.7)))
    yield Piece(slope(stage, hill, 50, (20, 36, 54)))
    yield Piece(placed(_farm(), 0.68 * width, hill(0.68 * width) + 12, 1.1))
    near = rolling(stage, top + 14, 6, 1500)
    yield Piece(slope(stage, near, height - top, fade((24, 42, 50), (18, 27, 34), (8, 14, 22))), 3)
    yield from swells(stage, top, (26, 48, 54), (14, 24, 32), 5)
    posts = [(x, near(x) + 14) for x in range(-20, round(width) + 60, 58)]
    rails = "".join(straight(*((x, y - lift) for x, y in posts)) for lift in (11, 25))
    uprights = "".join(straight((x, y), (x + chance.uniform(-2, 2), y - 34)) for x, y in posts)
    yield Piece(line(rails, (62, 56, 72), 3.5) + line(uprights, (78, 68, 82), 6))
    for x, y in stage.scattered(560, _HORIZON):
        burrow = shape("M-60,4 C-40,-44 40,-44 60,4 Z", fade((46, 42, 38), (24, 28, 28)))
        burrow += shape("M-20,4 C-20,-26 20,-26 20,4 Z", (4, 6, 10))
        yield Piece(
            placed(
                burrow + placed(stone(chance, (34, 40, 48), (50, 58, 66)), 66, 8, 0.3),
                x,
                y,
                0.3 + 0.8 * y / height,
            )
        )
    for x, size in ((70, 2.9), (width - 40, 2.4)):
        shadow = shape(ellipse(0, 2, 44, 5), BLACK, 0.25)
        yield Piece(placed(shadow + _oak(chance, (14, 44, 46)), x, top + 110, size))
    for x in stage.across(130):
        size = 1.4 + 3 * abs(2 * x / width - 1) ** 3
        yield Piece(
            placed(_blades(chance, 9, 60, ((6, 20, 20), (10, 32, 26))), x, height + 4, size)
        )


HABITAT = Habitat(
    "meadow",
    grazers=(RABBIT, SHEEP, MOUSE),
    hunters=(FOX, LYNX, WOLF),
    ground=_ground,
    food=Food(_tuft, 100, 58, (0, 17, 13), _clear_of_the_oaks),
    motes=Motes(
        halo(0, 0, 50, (230, 220, 90), 0.8) + dots([(0, 0, 9)], (255, 246, 180)),
        30,
        54,
        twinkle=0.8,
    ),
    horizon=_HORIZON,
)
