"""Pond life under the microscope."""

from lvgame.habitats.declaration import Animal

PARAMECIUM = Animal(
    "paramecium", size=1.35, pace=0.85, words="paramecia pantoffeltierchen paramecie paramecio"
)
STENTOR = Animal("stentor", size=1.55, pace=0.7, words="trompetentierchen")
EUGLENA = Animal("euglena", size=1.4, pace=0.8, words="euglenae augentierchen euglene")
DIDINIUM = Animal("didinium", size=1.45, pace=1.25, words="didinia nasentierchen")
AMOEBA = Animal("amoeba", size=2.1, pace=0.6, words="amoebae ameba amobe amibe")
