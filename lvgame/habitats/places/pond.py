"""A drop of pond water under the microscope."""

from lvgame.habitats.animals.microbes import AMOEBA, DIDINIUM, EUGLENA, PARAMECIUM, STENTOR
from lvgame.habitats.declaration import Habitat

HABITAT = Habitat("pond", grazers=(PARAMECIUM, STENTOR, EUGLENA), hunters=(DIDINIUM, AMOEBA))
