"""A northern wood in winter."""

from lvgame.habitats.animals.grazers import HARE, MOOSE, MOUSE
from lvgame.habitats.animals.hunters import FOX, LYNX, WOLF
from lvgame.habitats.declaration import Habitat

HABITAT = Habitat("snow", grazers=(HARE, MOOSE, MOUSE), hunters=(LYNX, WOLF, FOX))
