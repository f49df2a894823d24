"""Deep in a rose bush, at an insect's size."""

from collections.abc import Iterator
from random import Random

from lvgame.habitats.animals.insects import APHID, CATERPILLAR, LADYBIRD, SPIDER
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

_ROSES = ((140, 56, 112), (124, 62, 132), (146, 78, 118))
_WILTED: Colour = (70, 52, 40)
_PETAL = (
    "M0,2 C-22,2 -40,-14 -34,-30 C-30,-40 -18,-43 -10,-44 C-4,-45 -1,-49 3,-49 "
    "C8,-46 20,-46 28,-38 C42,-22 24,2 0,2 Z"
)


def _leaf(colour: Colour) -> str:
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


def _rose(colour: Colour, openness: float = 1) -> str:
    """About 100 across, from above. As it wilts, its outer petals fall."""
    bloom = ""
    for ring, (count, size) in enumerate(((5, 1.0), (5, 0.76), (3, 0.55), (3, 0.37), (2, 0.22))):
        shade = mix(colour, BLACK, 0.3 - 0.07 * ring)
        petal = (
            shape(placed(_PETAL, 0, 0, 1.1), mix(shade, BLACK, 0.75), 0.45)
            + shape(_PETAL, mix(shade, MOONLIGHT, 0.1))
            + shape(placed(_PETAL, 0.5, 1, 0.92), shade)
            + shape(placed(_PETAL, 0, 0, 0.7), mix(shade, BLACK, 0.22))
        )
        for i in range(count):
            if openness > 0.75 * size - 0.12 * (i % 3) - 0.25 * bool(ring):
                bloom += placed(petal, 0, 0, size, 360 * i / count + 41 * ring)
    return bloom + line("M-4,1 C-5,-5 4,-6 4,0 C4,3 -1,4 -1,0", mix(colour, MOONLIGHT, 0.1), 1.6)


def _bloom(kind: int, growth: float) -> str:
    green = mix(_WILTED, (20, 62, 42), growth)
    leaves = "".join(
        placed(_leaf(green), 0, 0, 0.5 + 0.36 * growth, 50 * kind + turn) for turn in (20, 130, 255)
    )
    colour = mix(_WILTED, _ROSES[kind], min(1.0, 1.3 * growth))
    return leaves + placed(_rose(colour, growth), 0, 0, 0.62 + 0.2 * growth, 40 * kind)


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
            placed(placed(_leaf(colour), 14, 0), *joint, side * size, chance.uniform(-55, 5))
        )


def _ground(stage: Stage) -> Iterator[Piece]:
    width, height, chance = stage.width, stage.height, stage.random
    yield wash(stage, (0, (8, 20, 28)), (1, (4, 12, 16)))
    blurred = [
        placed(_leaf((8, 28, 28)), x, y, chance.uniform(1.6, 2.6), chance.uniform(0, 360))
        for x, y in stage.scattered(200)
    ]
    for start in range(0, len(blurred), 8):
        yield Piece("".join(blurred[start : start + 8]), softness=5)
    for x in stage.across(400):
        yield from _cane(stage, x, chance)
    corners = (0.02, 0.27, 2.9), (0.05, 0.72, 2.2), (0.98, 0.62, 3.1), (0.95, 0.2, 1.9)
    for i, (across, down, size) in enumerate(corners):
        colour = mix(_ROSES[i % 3], BLACK, 0.25)
        yield Piece(placed(_rose(colour), across * width, down * height, size, 70 * i))


HABITAT = Habitat(
    "garden",
    grazers=(APHID, CATERPILLAR),
    hunters=(LADYBIRD, SPIDER),
    ground=_ground,
    food=Food(_bloom, 140, 235, (2, 12, 4)),
    motes=Motes(halo(0, 0, 50, (240, 220, 170), 0.7), 40, 16, (10, 6), twinkle=0.4),
)
