"""Plain shapes on dark water."""

from lvgame.habitats.animals.shapes import CRESCENT, DART, DIAMOND, DOT, RING, STAR
from lvgame.habitats.declaration import Habitat

HABITAT = Habitat("plain", grazers=(DOT, RING, DIAMOND), hunters=(DART, STAR, CRESCENT))
