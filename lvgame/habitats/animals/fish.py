"""Fish."""

from lvgame.habitats.declaration import Animal

SARDINE = Animal(
    "sardine",
    size=1.25,
    pace=1.0,
    words="fish herring anchovy anchovies fisch hering poisson sardina pez peces",
)
TUNA = Animal("tuna", size=2.0, pace=1.3, words="cod thunfisch thon atun")
SHARK = Animal("shark", size=2.9, pace=1.2, words="hai requin tiburon")
