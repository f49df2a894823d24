"""Plain shapes on dark water."""

from collections.abc import Iterator

from lvgame.habitats.animals.shapes import CRESCENT, DART, DIAMOND, DOT, RING, STAR
from lvgame.habitats.declaration import Food, Habitat, Pattern, Piece, Stage
from lvgame.habitats.drawing import halo
from lvgame.habitats.props.land import wash
from lvgame.habitats.props.specks import plankton


def _ground(stage: Stage) -> Iterator[Piece]:
    reach = 0.7 * max(stage.width, stage.height)
    depths = halo(stage.width / 2, 0.4 * stage.height, reach, (8, 18, 44), 1)
    yield wash(stage, (0, (3, 7, 18)), (1, (3, 7, 16)), over=depths)


HABITAT = Habitat(
    "plain",
    grazers=(DOT, RING, DIAMOND),
    hunters=(DART, STAR, CRESCENT),
    ground=_ground,
    food=Food(lambda kind, growth: plankton(kind, growth, (60, 140, 220)), 130, 190, (0, 5, 10)),
    lights=((Pattern.RIPPLES, (0, 40, 74)),),
)
