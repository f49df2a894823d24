"""A meadow at night."""

from lvgame.habitats.animals.grazers import HARE, MOUSE, RABBIT
from lvgame.habitats.animals.hunters import FOX, LYNX, WOLF
from lvgame.habitats.declaration import Habitat

HABITAT = Habitat("meadow", grazers=(RABBIT, MOUSE, HARE), hunters=(FOX, LYNX, WOLF))
