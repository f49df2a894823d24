"""The open sea, between two reefs."""

from collections.abc import Iterator

from lvgame.habitats.animals.fish import ORCA, SARDINE, SHARK, TUNA, TURTLE
from lvgame.habitats.animals.shore import JELLYFISH
from lvgame.habitats.colours import Colour
from lvgame.habitats.declaration import Food, Habitat, Pattern, Piece, Stage
from lvgame.habitats.drawing import dots, fade, halo, line, placed, shape
from lvgame.habitats.props.land import rolling, slope, stone, wash
from lvgame.habitats.props.specks import plankton
from lvgame.habitats.props.water import BUBBLES, coral, scallop, sponges, starfish, surface, weed

_DISTANT: Colour = (4, 20, 50)
_ROCK, _ROCK_TOP = (10, 22, 52), (24, 48, 92)
_LIFE = (
    (coral, (104, 62, 150)),
    (weed, (16, 84, 104)),
    (sponges, (44, 78, 160)),
    (coral, (30, 104, 150)),
    (weed, (22, 70, 110)),
    (sponges, (104, 60, 132)),
)


def _wreck() -> str:
    hull = (
        "M-150,-78 L-96,-72 L-92,-52 L30,-48 L40,-36 L52,-50 L100,-56 L108,-70 L150,-76 "
        "C138,-30 116,0 90,20 L-120,20 C-140,-10 -148,-44 -150,-78 Z "
        "M-46,-178 L44,-182 C50,-160 46,-140 40,-122 L28,-140 L14,-116 L2,-134 L-14,-110 "
        "L-26,-136 L-42,-120 C-38,-140 -40,-160 -46,-178 Z"
    )
    spars = (
        "M0,-48 L0,-225 M-52,-178 L50,-182 M-84,-60 L-88,-150 M-112,-126 L-62,-132 "
        "M140,-72 L200,-104"
    )
    rigging = "M0,-220 C50,-150 110,-110 190,-99 M0,-220 C-30,-190 -60,-165 -88,-148"
    ports = [(x, -28, 6) for x in range(-96, 100, 38)]
    return (
        shape(hull, _DISTANT)
        + line(spars, _DISTANT, 6)
        + line(rigging, _DISTANT, 1.5)
        + dots(ports, (12, 46, 88))
    )


def _reef(stage: Stage, edge: float, inwards: int) -> Iterator[Piece]:
    """Boulders that climb one edge of the stage, with something growing on each."""
    chance, size = stage.random, min(1.0, stage.width / 1500)
    for i in range(7):
        x = edge + inwards * size * (10 + 44 * i + 70 * (i % 2))
        y = stage.height * (0.56 + 0.06 * i + 0.02 * inwards)
        grow, colour = _LIFE[(i + inwards) % len(_LIFE)]
        yield Piece(placed(stone(chance, _ROCK, _ROCK), edge, y + 170 * size, 4.4 * size), 2)
        yield Piece(
            placed(grow(chance, colour), x, y - 20, size * chance.uniform(1.6, 2.2), 6 * inwards)
        )
        yield Piece(
            placed(stone(chance, _ROCK, _ROCK_TOP), x - 20 * inwards, y + 46 * size, 2.6 * size)
        )


def _ground(stage: Stage) -> Iterator[Piece]:
    width, height, chance = stage.width, stage.height, stage.random
    sun = halo(0.36 * width, -0.05 * height, 760, (30, 116, 180), 0.6)
    yield wash(
        stage,
        (0, (6, 42, 90)),
        (0.35, (4, 24, 56)),
        (0.7, (8, 36, 74)),
        (1, (3, 12, 34)),
        over=sun,
    )
    yield surface(stage)
    far = rolling(stage, 0.7 * height, 22, 900)
    yield Piece(placed(_wreck(), 0.63 * width, far(0.63 * width), 1.15, -11))
    yield Piece(slope(stage, far, 0.2 * height, _DISTANT), softness=3)
    yield Piece(
        "".join(
            placed(weed(chance, _DISTANT), x, far(x) + 8, chance.uniform(0.4, 1))
            for x in stage.across(170)
        ),
        2,
    )
    sand = rolling(stage, 0.79 * height, 14, 1300)
    yield Piece(slope(stage, sand, 0.23 * height, fade((20, 46, 82), (5, 14, 36))), softness=3)
    for i, x in enumerate(stage.across(150)):
        y = sand(x) + chance.uniform(20, 0.18 * height)
        grow, colour = _LIFE[i % len(_LIFE)]
        litter = (stone(chance, _ROCK, _ROCK_TOP), starfish((96, 62, 112)), scallop((60, 76, 124)))
        yield Piece(
            placed(litter[i % 3], x + 60, y + 16, 0.5, chance.uniform(-9, 9))
            + placed(grow(chance, colour), x, y, chance.uniform(0.5, 0.9))
        )
    yield from _reef(stage, 0, 1)
    yield from _reef(stage, width, -1)


HABITAT = Habitat(
    "sea",
    grazers=(SARDINE, JELLYFISH, TURTLE),
    hunters=(TUNA, SHARK, ORCA),
    ground=_ground,
    food=Food(lambda kind, growth: plankton(kind, growth, (110, 176, 150)), 86, 88, (0, 8, 2)),
    lights=((Pattern.SHAFTS, (10, 30, 42)), (Pattern.RIPPLES, (0, 14, 26))),
    motes=BUBBLES,
)
