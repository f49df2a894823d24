"""A rocky floor in shallow water, where kelp grows."""

from collections.abc import Iterator

from lvgame.habitats.animals.fish import ORCA, SARDINE, SHARK
from lvgame.habitats.animals.shore import CRAB, KELP, OTTER, URCHIN, kelp_plant
from lvgame.habitats.declaration import Food, Habitat, Pattern, Piece, Stage
from lvgame.habitats.drawing import fade, halo, placed
from lvgame.habitats.props.land import rolling, slope, stone, swells, wash
from lvgame.habitats.props.water import BUBBLES, scallop, sponges, starfish, surface

_HORIZON = 0.3


def _young_kelp(kind: int, growth: float) -> str:
    blades = 1 + round((5 + kind) * growth)
    return kelp_plant(blades, kind / 3, ((24, 58, 50), (38, 78, 60)), (52, 88, 66))


def _ground(stage: Stage) -> Iterator[Piece]:
    width, height, chance = stage.width, stage.height, stage.random
    top = _HORIZON * height
    sun = halo(0.4 * width, 0, 700, (50, 150, 170), 0.6)
    yield wash(
        stage,
        (0, (8, 62, 88)),
        (_HORIZON, (8, 52, 74)),
        (0.5, (8, 32, 52)),
        (1, (4, 14, 28)),
        over=sun,
    )
    yield surface(stage)
    for colour, size in (((8, 52, 72), 1.7), ((6, 40, 58), 2.5)):
        for x in stage.across(130 * size):
            plant = kelp_plant(chance.randint(7, 11), chance.random(), (colour, colour), colour)
            yield Piece(placed(plant, x, top + 16 * size, size * height / 1080), softness=2)
    floor = fade((12, 48, 68), (8, 30, 50))
    yield Piece(slope(stage, rolling(stage, top + 20, 12, 800), 0.2 * height, floor), softness=3)
    yield from swells(stage, top, (16, 52, 72), (8, 24, 42), 5)
    for i, (x, y) in enumerate(stage.scattered(250, _HORIZON - 0.05)):
        size = (0.3 + y / height) * chance.uniform(0.6, 1.3)
        rock = stone(chance, (14, 34, 54), (22, 52, 72))
        litter = (
            starfish((84, 60, 96)),
            scallop((56, 76, 104)),
            stone(chance, (14, 34, 54), (22, 52, 72)),
        )
        yield Piece(
            placed(rock + placed(litter[i % 3], 62, 14, 0.42, 12), x, max(y, top + 50), size)
        )
    for edge, inwards in ((0, 1), (width, -1)):
        for share, inset in ((0.66, 20), (0.86, 90)):
            plant = kelp_plant(13, chance.random(), ((8, 40, 46), (12, 54, 54)), (16, 64, 60))
            x, y = edge + inwards * inset, share * height
            yield Piece(placed(plant, x, y, 4.4))
            yield Piece(placed(sponges(chance, (56, 58, 116)), x + 70 * inwards, y - 20, 1.1))
            yield Piece(placed(stone(chance, (10, 26, 44), (18, 44, 64)), x, y + 30, 2.8))


HABITAT = Habitat(
    "kelp-forest",
    grazers=(URCHIN, CRAB, SARDINE),
    hunters=(OTTER, ORCA, SHARK),
    ground=_ground,
    food=Food(_young_kelp, 165, 118, (4, 12, 0)),
    lights=((Pattern.SHAFTS, (12, 34, 34)), (Pattern.RIPPLES, (2, 20, 22))),
    motes=BUBBLES,
    horizon=_HORIZON,
    plant=KELP,
)
