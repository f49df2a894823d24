"""Mammals that hunt."""

from lvgame.habitats.declaration import Animal

LYNX = Animal("lynx", size=1.75, pace=1.3, words="bobcat luchs lince")
FOX = Animal("fox", size=1.95, pace=1.25, words="fuchs renard zorro")
WOLF = Animal("wolf", size=2.2, pace=1.35, words="wolves loup lobo")
