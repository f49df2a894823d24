"""The kelp forest's plants and animals, and the jellyfish."""

from lvgame.habitats.declaration import Animal

KELP = Animal("kelp", size=2.0, pace=0, words="seaweed algae plant tang alge algue alga")
URCHIN = Animal("urchin", size=1.0, pace=0.3, words="seeigel oursin erizo")
CRAB = Animal("crab", size=1.2, pace=0.5, words="krabbe krebs crabe cangrejo")
OTTER = Animal("otter", size=2.3, pace=1.2, words="seeotter loutre nutria")
JELLYFISH = Animal("jellyfish", size=1.3, pace=0.45, words="qualle meduse medusa")
