"""Plain shapes, for a model that is about no animal in particular."""

from lvgame.habitats.declaration import Animal

DOT = Animal("dot", size=1.0, pace=1.0)
RING = Animal("ring", size=1.15, pace=1.0)
DIAMOND = Animal("diamond", size=1.25, pace=1.0)
DART = Animal("dart", size=1.5, pace=1.33)
STAR = Animal("star", size=1.6, pace=1.2)
CRESCENT = Animal("crescent", size=1.7, pace=1.25)
