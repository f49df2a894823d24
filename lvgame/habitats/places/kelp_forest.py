"""A kelp forest."""

from lvgame.habitats.animals.fish import SARDINE, SHARK
from lvgame.habitats.animals.shore import CRAB, KELP, OTTER, URCHIN
from lvgame.habitats.declaration import Habitat

HABITAT = Habitat(
    "kelp-forest", grazers=(URCHIN, CRAB, SARDINE), hunters=(OTTER, SHARK), plant=KELP
)
