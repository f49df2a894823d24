"""The open sea."""

from lvgame.habitats.animals.fish import SARDINE, SHARK, TUNA
from lvgame.habitats.animals.shore import JELLYFISH
from lvgame.habitats.declaration import Habitat

HABITAT = Habitat("sea", grazers=(SARDINE, JELLYFISH), hunters=(TUNA, SHARK))
