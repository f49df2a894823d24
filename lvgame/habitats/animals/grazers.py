"""Mammals that graze."""

from lvgame.habitats.declaration import Animal

HARE = Animal("hare", size=1.3, pace=1.0, words="hase schneehase lievre liebre")
RABBIT = Animal("rabbit", size=1.2, pace=0.9, words="bunny bunnies kaninchen lapin conejo")
MOUSE = Animal("mouse", size=1.0, pace=0.85, words="mice vole lemming maus mause souris raton")
MOOSE = Animal("moose", size=2.4, pace=0.7, words="elk elch elan orignal orignaux alce")
