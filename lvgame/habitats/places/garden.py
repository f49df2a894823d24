"""Deep in a rose bush, at an insect's size."""

from collections.abc import Iterator
from functools import lru_cache
from random import Random

from lvgame.habitats.animals.insects import (
    APHID,
    BUTTERFLY,
    CATERPILLAR,
    DRAGONFLY,
    LADYBIRD,
    SPIDER,
)
from lvgame.habitats.colours import Colour, mix
from lvgame.habitats.declaration import Food, Habitat, Motes, Piece, Stage
from lvgame.habitats.drawing import (
    both_sides,
    fade,
    halo,
    line,
    placed,
    shape,
    smooth,
    straight,
    warped,
    wave,
)
from lvgame.habitats.props.land import BLACK, MOONLIGHT, wash

_ROSES = ((138, 48, 112), (120, 54, 128), (138, 68, 116))
_WILTED: Colour = (70, 52, 40)
# From back to front: a petal's outline, and how fresh the rose must be for it not to have fallen.
_OUTER_PETALS = (
    ("M0,10 L-31,-16 C-38,-36 -14,-50 0,-43 C14,-52 40,-38 33,-14 Z", 0.3),
    ("M-4,20 C-28,28 -48,14 -53,-6 C-46,-12 -44,-28 -26,-26 Z", 0.6),
    ("M4,20 C28,30 50,14 54,-8 C46,-12 44,-28 26,-24 Z", 0.45),
    ("M4,6 C-12,0 -32,2 -45,15 C-40,24 -38,36 -22,42 C-14,44 -6,42 2,46 C12,32 10,18 4,6 Z", 0.15),
    ("M-2,10 C10,0 34,3 46,17 C40,24 38,36 24,41 C14,44 6,40 -2,41 C-8,30 -8,18 -2,10 Z", 0.75),
)
_CUP = (
    "M-22,-22 C-24,-40 22,-42 23,-22 L0,0 Z",
    "M-13,-26 C-12,-37 13,-37 14,-26 L0,-8 Z",
    "M-20,-29 C-10,-22 8,-21 20,-29 C20,-12 10,0 0,0 C-10,0 -20,-12 -20,-29 Z",
    "M-29,-24 C-14,-22 6,-10 16,14 C6,27 -14,25 -22,11 C-27,0 -23,-12 -29,-24 Z",
    "M29,-25 C12,-21 -5,-8 -12,19 C0,29 18,23 23,9 C27,-2 23,-14 29,-25 Z",
)


@lru_cache(maxsize=8)
def leaf(colour: Colour) -> str:
    """100 long from the origin, with a toothed edge."""

    def half_width(x: float) -> float:
        return float(31 * abs(wave((x / 100) ** 0.8 / 2)) ** 0.9)

    teeth = [
        (x + lean, -half_width(x) * depth)
        for x in range(4, 100, 6)
        for lean, depth in ((2.5, 1), (2, 0.9))
    ]
    half = straight((0, 0), *teeth, (102, 0))
    veins = "".join(
        f"M{x},0 Q{x + 6},{-0.5 * half_width(x + 18):.1f} {x + 18},{-0.8 * half_width(x + 18):.1f} "
        for x in range(6, 76, 14)
    )
    return (
        shape(half, fade(mix(colour, MOONLIGHT, 0.04), colour))
        + shape(warped(half, lambda x, y: (x, -y)), mix(colour, BLACK, 0.22))
        + line(both_sides(veins) + "M-14,0 L96,0", mix(colour, (90, 150, 110), 0.2), 0.9)
    )


def _rose(colour: Colour, freshness: float = 1) -> str:
    """About 100 across. As it wilts, its outer petals fall."""
    rim, depth = mix(colour, MOONLIGHT, 0.16), mix(colour, (20, 0, 20), 0.62)
    bloom = ""
    for i, (petal, needs) in enumerate(_OUTER_PETALS):
        if freshness > needs:
            paint = (
                fade(depth, mix(colour, depth, 0.4), colour)
                if i > 2
                else fade(colour, depth, depth)
            )
            bloom += shape(petal, paint) + line(petal, rim, 0.9, 0.6)
    for petal in _CUP:
        bloom += shape(petal, fade(colour, mix(colour, depth, 0.5), depth)) + line(
            petal, rim, 0.9, 0.6
        )
    return bloom + line("M-9,-28 C-8,-34 9,-34 8,-28 C6,-24 -3,-25 -2,-29", depth, 2)


def _bloom(kind: int, growth: float) -> str:
    green = mix(_WILTED, (20, 62, 42), growth)
    leaves = "".join(
        placed(leaf(green), 0, 0, 0.5 + 0.36 * growth, 50 * kind + turn) for turn in (20, 130, 255)
    )
    colour = mix(_WILTED, _ROSES[kind], min(1.0, 1.3 * growth))
    return leaves + placed(
        _rose(colour, growth), 0, 0, 0.62 + 0.2 * growth, 18 * (kind - 1) + 110 * (1 - growth) ** 2
    )


def _cane(stage: Stage, x: float, chance: Random) -> Iterator[Piece]:
    """A thorny stem from the foot of the stage to its top, with its leaves."""
    lean, lag = chance.uniform(-0.35, 0.35), chance.random()
    heights = range(round(stage.height) + 90, -180, -90)
    joints = [(x + lean * (y - stage.height / 2) + 46 * wave(lag + y / 900), y) for y in heights]
    thorn = shape("M4,-11 C12,-5 20,2 27,12 C18,8 10,9 4,11 Z", (54, 44, 42))
    thorns = "".join(placed(thorn, *joint, 1 if i % 2 else -1) for i, joint in enumerate(joints))
    path = smooth(joints)
    yield Piece(thorns + line(path, (18, 44, 34), 15) + line(placed(path, -3, 0), (30, 62, 44), 4))
    for i, joint in enumerate(joints[1::2]):
        colour = mix((8, 34, 32), (16, 50, 38), chance.random())
        side = 1 if i % 2 else -1
        size = chance.uniform(1.9, 2.7)
        yield Piece(
            placed(placed(leaf(colour), 14, 0), *joint, side * size, chance.uniform(-55, 5))
        )


def _ground(stage: Stage) -> Iterator[Piece]:
    chance = stage.random
    yield wash(stage, (0, (8, 20, 28)), (1, (4, 12, 16)))
    blurred = [
        placed(leaf((8, 28, 28)), x, y, chance.uniform(1.6, 2.6), chance.uniform(0, 360))
        for x, y in stage.scattered(200)
    ]
    for start in range(0, len(blurred), 8):
        yield Piece("".join(blurred[start : start + 8]), softness=5)
    for x in stage.across(400):
        yield from _cane(stage, x, chance)


HABITAT = Habitat(
    "garden",
    grazers=(APHID, CATERPILLAR, BUTTERFLY),
    hunters=(LADYBIRD, SPIDER, DRAGONFLY),
    ground=_ground,
    food=Food(_bloom, 150, 215, (2, 12, 4)),
    motes=Motes(halo(0, 0, 50, (240, 220, 170), 0.7), 40, 16, (10, 6), twinkle=0.4),
)
