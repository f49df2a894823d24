"""A rose garden."""

from lvgame.habitats.animals.insects import APHID, CATERPILLAR, LADYBIRD, SPIDER
from lvgame.habitats.declaration import Habitat

HABITAT = Habitat("garden", grazers=(APHID, CATERPILLAR), hunters=(LADYBIRD, SPIDER))
